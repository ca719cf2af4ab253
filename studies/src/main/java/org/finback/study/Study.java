package org.finback.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.finback.Progress;
import org.finback.Settings;
import org.finback.core.InputException;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.io.DeviceFile;
import org.finback.io.Results;
import org.finback.study.internal.Cluster;
import org.finback.study.internal.Journal;
import org.finback.study.internal.LocalRunner;
import org.finback.study.internal.Runner;
import org.finback.study.internal.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Solves a device file for many values of its parameters: every combination, a sample, or a search for the best. Each
 * method that sets something changes this study and returns it.
 *
 * <pre>{@code
 * StudyResult result = Study.of(DeviceFile.read(Path.of("plug.yaml")))
 *         .vary(Parameter.between("slot", 1, 2).steps(11))
 *         .vary(Parameter.of("length", 10, 15, 20))
 *         .run(Path.of("plug-study"));
 * }</pre>
 */
public final class Study {
    private static final long MOST_MAP_MEMORY = 1L << 30;
    private static final int MOST_WARNINGS = 10;

    private final DeviceFile file;
    private final List<Parameter> parameters = new ArrayList<>();
    private Settings settings;
    private int samples;
    private long seed = 1;
    private @Nullable Objective objective;
    private Optimizer optimizer = Optimizer.BOBYQA;
    private int evaluations;
    private @Nullable String master;
    private boolean restart;
    private boolean report = true;
    private Progress progress = (stage, done, total) -> {};

    private Study(DeviceFile file) {
        this.file = file;
        settings = Settings.defaults().withTolerance(file.tolerance());
    }

    /** Begins a study of a file as it was read, with its overrides, frequencies and tolerance. Later edits play no role. */
    public static Study of(DeviceFile file) {
        return new Study(file);
    }

    /** Varies one of the file's parameters. In a grid, the one given last changes fastest. */
    public Study vary(Parameter parameter) {
        Objective.find(
                "parameter", parameter.name(), List.copyOf(file.parameters().keySet()));
        if (names().contains(parameter.name())) {
            throw new InputException(
                    Words.quote(parameter.name()) + " is varied twice", "Give all its values in one list");
        }
        parameters.add(parameter);
        return this;
    }

    /** Solves a Latin hypercube sample of so many designs in place of the grid. */
    public Study sample(int count) {
        samples = requireCount(count, 1);
        return this;
    }

    /** Searches within the parameters' bounds, from the file's own values, and tries at most so many designs. */
    public Study minimize(Objective goal, Optimizer method, int mostDesigns) {
        goal.check(file.device(), file.frequencies().toArray());
        evaluations = requireCount(mostDesigns, 2);
        objective = goal;
        optimizer = method;
        return this;
    }

    /** Sets the seed of a sample and of CMA-ES, which is 1 by default. */
    public Study seed(long newSeed) {
        seed = newSeed;
        return this;
    }

    /** Sets how designs are solved, the tolerance included. */
    public Study settings(Settings newSettings) {
        settings = newSettings;
        return this;
    }

    /** Solves on the Spark cluster at a URL such as {@code spark://host:7077}. It needs {@code finback-cluster}. */
    public Study master(String url) {
        master = url;
        return this;
    }

    /** Discards the folder's journal, and so solves every design anew. */
    public Study restart() {
        restart = true;
        return this;
    }

    /** Writes numbers only, with no page or pictures. */
    public Study withoutReport() {
        report = false;
        return this;
    }

    /** Sets who hears how many designs are done. */
    public Study progress(Progress listener) {
        progress = listener;
        return this;
    }

    /**
     * Solves the designs that the folder's journal lacks, and then replaces the folder's results.
     *
     * @throws InputException if no design can be solved, or the folder holds an unfinished study of something else
     */
    public StudyResult run(Path folder) {
        long start = System.nanoTime();
        List<double[]> planned = plan();
        var subject = new Subject(file.origin(), names(), settings);
        Supplier<Runner> runner = runner(subject, folder);
        List<String> warnings = new ArrayList<>(file.warnings());
        try (var journal = Journal.open(Results.requireWritable(folder), subject.identity(), restart, warnings::add);
                var session =
                        new Session(journal, runner, progress, objective == null ? planned.size() : evaluations)) {
            int outdated = journal.forget(subject::isOutdated);
            if (outdated > 0) {
                warnings.add("An earlier version's sweeps could be wrong on this device, so " + outdated
                        + " of the journal's designs were not used.");
            }
            Function<List<double[]>, List<Design>> solver = some -> session.solve(some).stream()
                    .map(trial -> new Design(file.device(), subject.named(trial.values()), trial, objective))
                    .toList();
            var search = new Search(
                    parameters,
                    evaluations,
                    values -> solver.apply(List.of(values)).get(0));
            List<Design> designs = objective == null
                    ? solver.apply(planned)
                    : search.run(optimizer, seed, planned.get(0), warnings::add);
            Design best = search.best().orElse(null);
            requireResults(designs, objective == null || best != null);
            warnings.addAll(warnings(designs));
            var result = new StudyResult(designs, best, session, warnings, (System.nanoTime() - start) / 1e9);
            new StudyFiles(file.device(), subject, result, objective).write(folder, report);
            journal.finish();
            return result;
        }
    }

    /** The designs of a grid or a sample, or the one that a search starts from. */
    private List<double[]> plan() {
        if (parameters.isEmpty() || (objective != null && parameters.stream().allMatch(Parameter::isFixed))) {
            throw new InputException("nothing is varied", "Give a range for one of the file's parameters");
        }
        if (objective != null && samples > 0) {
            throw new InputException("the study is both a sample and a search", "Choose one of the two");
        }
        List<double[]> designs;
        if (objective != null) {
            designs = List.of(names().stream()
                    .mapToDouble(
                            name -> Objects.requireNonNull(file.parameters().get(name)))
                    .toArray());
        } else {
            designs = samples > 0 ? Designs.latinHypercube(parameters, samples, seed) : Designs.grid(parameters);
        }
        double bytes = (double) Double.BYTES
                * Math.max(designs.size(), evaluations)
                * file.frequencies().count()
                * (1
                        + 2 * file.device().probes().size()
                        + file.device().terminals().size());
        if (bytes > Runtime.getRuntime().maxMemory() / 4.0) {
            throw new InputException(
                    "the results would take " + Phrases.number(bytes / (1 << 30))
                            + " GiB, which is over a quarter of the heap",
                    "Take fewer designs, frequencies or probes, or allow more memory");
        }
        return designs;
    }

    private Supplier<Runner> runner(Subject subject, Path folder) {
        String url = master;
        if (url == null) {
            long memory = Math.min(MOST_MAP_MEMORY, Runtime.getRuntime().maxMemory() / 5);
            return () -> new LocalRunner(subject, memory, folder.resolve(".study-maps"));
        }
        Cluster cluster = Cluster.find();
        return () -> cluster.connect(url, subject);
    }

    private List<String> names() {
        return parameters.stream().map(Parameter::name).toList();
    }

    private static void requireResults(List<Design> designs, boolean scored) {
        Optional<Design> failed =
                designs.stream().filter(design -> design.failure().isPresent()).findFirst();
        if (!scored || designs.stream().allMatch(design -> design.failure().isPresent())) {
            throw new InputException(
                    failed.map(design -> "no design could be solved. With " + StudyReport.label(design) + ", "
                                    + design.failure().orElseThrow().replaceFirst("\\.$", ""))
                            .orElse("the objective has no value for any design, as at a silent probe"),
                    "Check the device and the ranges of the parameters");
        }
    }

    /** Each different warning once, with the designs that it is about. */
    private static List<String> warnings(List<Design> designs) {
        Map<String, List<Design>> concerned = new LinkedHashMap<>();
        designs.forEach(design -> design.warnings()
                .forEach(warning -> concerned
                        .computeIfAbsent(warning, unused -> new ArrayList<>())
                        .add(design)));
        List<String> warnings = new ArrayList<>();
        long failed =
                designs.stream().filter(design -> design.failure().isPresent()).count();
        if (failed > 0) {
            warnings.add(failed + " of the " + designs.size() + " designs failed; failures.csv says why.");
        }
        concerned.entrySet().stream().limit(MOST_WARNINGS).forEach(entry -> {
            int others = entry.getValue().size() - 1;
            warnings.add("With " + StudyReport.label(entry.getValue().get(0))
                    + (others > 0 ? " and " + others + " more" : "") + ": " + entry.getKey());
        });
        if (concerned.size() > MOST_WARNINGS) {
            warnings.add("There are " + (concerned.size() - MOST_WARNINGS) + " more warnings in designs.csv.");
        }
        return warnings;
    }

    private static int requireCount(int count, int least) {
        if (count < least || count > Designs.MOST) {
            throw new InputException("the number of designs is " + count, "Give from " + least + " to " + Designs.MOST);
        }
        return count;
    }
}
