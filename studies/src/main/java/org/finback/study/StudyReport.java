package org.finback.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.Device;
import org.finback.output.internal.files.FileNames;
import org.finback.output.internal.plot.Decibels;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.plot.Scale;
import org.finback.output.internal.plot.Series;
import org.finback.output.internal.report.Page;
import org.jspecify.annotations.Nullable;

/** A study's page: the designs' curves overlaid, a search's course, and the failures. */
final class StudyReport {
    private static final int MOST_CURVES = 60;
    private static final int MOST_PLOTS = 8;

    private final Device device;
    private final StudyResult result;
    private final @Nullable Objective objective;
    private final List<Design> solved;
    private final List<String> names;
    private final Page page;

    /** A quantity of a design at the frequency of an index. */
    @FunctionalInterface
    private interface Quantity {
        double of(Design design, int index);
    }

    StudyReport(Device device, StudyResult result, @Nullable Objective objective) {
        this.device = device;
        this.result = result;
        this.objective = objective;
        solved = result.designs().stream()
                .filter(design -> design.failure().isEmpty())
                .toList();
        names = List.copyOf(solved.get(0).parameters().keySet());
        page = new Page(device.name().isEmpty() ? "Study" : device.name(), "A study of " + String.join(", ", names));
    }

    static String label(Design design) {
        return design.parameters().entrySet().stream()
                .map(parameter -> parameter.getKey() + " = " + Phrases.number(parameter.getValue()))
                .collect(Collectors.joining(", "));
    }

    Page page(List<String> files) {
        page.section("Study");
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("designs solved", String.valueOf(solved.size()));
        facts.put("failed", String.valueOf(result.designs().size() - solved.size()));
        facts.put("maps built", String.valueOf(result.maps().built()));
        facts.put("time", Numerals.of(result.seconds(), 3) + " s");
        page.facts(facts);
        if (!result.warnings().isEmpty()) {
            page.warnings(result.warnings());
        }
        result.best().ifPresent(best -> search(Objects.requireNonNull(objective), best));
        curves();
        page.section("Designs");
        table(
                "Solved",
                solved,
                objective == null ? "maps built" : "objective",
                design -> objective == null
                        ? String.valueOf(design.maps().built())
                        : Numerals.of(design.score().orElse(Double.NaN), 5));
        List<Design> failed = result.designs().stream()
                .filter(design -> design.failure().isPresent())
                .toList();
        if (!failed.isEmpty()) {
            page.section("Failures");
            table("Not solved", failed, "why", design -> design.failure().orElseThrow());
        }
        page.section("Files");
        page.links(files);
        return page;
    }

    private void search(Objective goal, Design best) {
        page.section("Search");
        Design start = result.designs().get(0);
        page.text("Objective: the " + goal + ".");
        Map<String, Design> pair = new LinkedHashMap<>(Map.of("after", best));
        if (start.failure().isEmpty()) {
            pair.put("before", start);
        }
        List<Series> target = goal.curve().stream()
                .map(table -> series(
                        "target",
                        best,
                        (design, index) -> table.at(design.trial().frequencies()[index])))
                .toList();
        device.probes().keySet().stream()
                .filter(goal::isAtProbe)
                .forEach(probe -> levels("plot-before-after", probe, pair, target));
        device.terminals().stream()
                .filter(goal::isAtTerminal)
                .forEach(terminal -> reflections("plot-before-after", terminal, pair));
        table(
                "Before and after",
                List.of(start, best),
                "objective",
                design -> Numerals.of(design.score().orElse(Double.NaN), 5));
        double[] scores = result.designs().stream()
                .mapToDouble(design -> design.score().orElse(Double.NaN))
                .toArray();
        double[] least = scores.clone();
        Arrays.parallelPrefix(least, (before, next) -> next < before || Double.isNaN(before) ? next : before);
        double[] order =
                IntStream.rangeClosed(1, scores.length).asDoubleStream().toArray();
        page.figure(
                "plot-search",
                new Plot(
                        "The course of the search",
                        Scale.linear("Design", ""),
                        Scale.linear("Objective", ""),
                        List.of(new Series("least so far", order, least), new Series("each design", order, scores))));
    }

    private void curves() {
        page.section("Curves");
        int count = Math.min(MOST_CURVES, solved.size());
        Map<String, Design> shown = new LinkedHashMap<>();
        for (int index = 0; index < count; index++) {
            Design design = solved.get((int) (index * (solved.size() - 1L) / Math.max(1, count - 1)));
            shown.put(label(design), design);
        }
        List<String> probes =
                device.probes().keySet().stream().limit(MOST_PLOTS).toList();
        List<String> terminals = device.terminals().stream().limit(MOST_PLOTS).toList();
        if (count < solved.size()
                || device.probes().size() > MOST_PLOTS
                || device.terminals().size() > MOST_PLOTS) {
            page.text("The plots show at most " + MOST_CURVES + " evenly spread designs, at the first " + MOST_PLOTS
                    + " probes and terminals. The CSV files hold all.");
        }
        List<String> stems = FileNames.stems(probes);
        probes.forEach(probe -> levels("plot-level-" + stems.get(probes.indexOf(probe)), probe, shown, List.of()));
        List<String> terminalStems = FileNames.stems(terminals);
        terminals.forEach(terminal ->
                reflections("plot-reflection-" + terminalStems.get(terminals.indexOf(terminal)), terminal, shown));
    }

    private void levels(String key, String probe, Map<String, Design> designs, List<Series> more) {
        List<Series> curves = series(designs, (design, index) -> Decibels.level(design.pressure(index, probe)));
        curves.addAll(more);
        plot(key, "Level at " + probe, Scale.decibels("Sound pressure level re 20 µPa", "dB"), curves);
    }

    private void reflections(String key, String terminal, Map<String, Design> designs) {
        plot(
                key,
                "Reflection at " + terminal,
                Scale.share("Reflected power"),
                series(designs, (design, index) -> 100 * design.reflection(index, terminal)));
    }

    private void plot(String key, String title, Scale scale, List<Series> curves) {
        DoubleSummaryStatistics band = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.x()))
                .summaryStatistics();
        page.figure(key, new Plot(title, Scale.frequency(band.getMin(), band.getMax()), scale, curves));
    }

    private static List<Series> series(Map<String, Design> designs, Quantity quantity) {
        List<Series> curves = new ArrayList<>();
        designs.forEach((name, design) -> curves.add(series(name, design, quantity)));
        return curves;
    }

    private static Series series(String name, Design design, Quantity quantity) {
        double[] frequencies = design.trial().frequencies();
        List<Integer> rising = IntStream.range(0, frequencies.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> frequencies[index]))
                .toList();
        return new Series(
                name,
                rising.stream().mapToDouble(index -> frequencies[index]).toArray(),
                rising.stream().mapToDouble(index -> quantity.of(design, index)).toArray());
    }

    private void table(String caption, List<Design> designs, String heading, Function<Design, String> last) {
        List<List<String>> rows = designs.stream()
                .map(design -> Stream.concat(
                                design.parameters().values().stream().map(value -> Numerals.of(value, 7)),
                                Stream.of(last.apply(design)))
                        .toList())
                .toList();
        page.table(caption, Stream.concat(names.stream(), Stream.of(heading)).toList(), rows);
    }
}
