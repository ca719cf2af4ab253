package org.finback.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.finback.MapCounts;
import org.finback.Progress;
import org.finback.study.internal.Journal;
import org.finback.study.internal.Runner;
import org.finback.study.internal.Trial;
import org.jspecify.annotations.Nullable;

/** One run of a study: takes trials from the journal or else from a runner, which starts only when it is first needed. */
final class Session implements AutoCloseable {
    private final Journal journal;
    private final Supplier<Runner> starter;
    private final Progress progress;
    private final int total;
    private final Map<List<Double>, Trial> fresh = new HashMap<>();
    private @Nullable Runner runner;
    private int resumed;

    /** Takes the number of designs, or the most that a search may try. */
    Session(Journal journal, Supplier<Runner> starter, Progress progress, int total) {
        this.journal = journal;
        this.starter = starter;
        this.progress = progress;
        this.total = total;
    }

    List<Trial> solve(List<double[]> designs) {
        List<double[]> missing = designs.stream()
                .filter(values -> journal.find(values).isEmpty())
                .toList();
        resumed += designs.size() - missing.size();
        report();
        if (!missing.isEmpty()) {
            runner = runner == null ? starter.get() : runner;
            runner.solve(missing, trial -> {
                journal.add(trial);
                fresh.put(Trial.key(trial.values()), trial);
                report();
            });
        }
        return designs.stream()
                .map(values ->
                        journal.find(values).orElseGet(() -> Objects.requireNonNull(fresh.get(Trial.key(values)))))
                .toList();
    }

    int resumed() {
        return resumed;
    }

    MapCounts maps() {
        return new MapCounts(
                sum(MapCounts::built) + (runner == null ? 0 : runner.builtAhead()),
                sum(MapCounts::fromCache),
                sum(MapCounts::interpolated));
    }

    private long sum(ToLongFunction<MapCounts> count) {
        return fresh.values().stream().map(Trial::maps).mapToLong(count).sum();
    }

    private void report() {
        progress.report("Designs", (long) resumed + fresh.size(), total);
    }

    @Override
    public void close() {
        if (runner != null) {
            runner.close();
        }
    }
}
