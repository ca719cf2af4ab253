package org.finback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Frequencies;
import org.finback.PartSummary;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.benchmarks.FreeFem.Grading;
import org.finback.coupling.internal.fit.Candidates;
import org.finback.examples.Paper;
import org.finback.examples.ReferenceDevice;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.plot.Scale;
import org.finback.output.internal.plot.Series;

/** Finback beside finite elements, at equal measured error and on equal cores. */
final class AgainstFreeFem {
    /** The best of a search over elements, sizes and growth rates, at each level of error. */
    private static final List<Grading> RESONATOR = List.of(
            new Grading("P4", 6e-3, 30e-6, 100e-6, 4e-3, 1e-3, 1),
            new Grading("P4", 6e-3, 20e-6, 10e-6, 2e-3, 600e-6, 0.85),
            new Grading("P4", 6e-3, 10e-6, 10e-6, 2e-3, 600e-6, 0.7),
            new Grading("P4", 6e-3, 10e-6, 8e-6, 2e-3, 600e-6, 0.68),
            new Grading("P4", 5e-3, 8e-6, 10e-6, 2e-3, 700e-6, 0.72),
            new Grading("P4", 5e-3, 8e-6, 8e-6, 1e-3, 500e-6, 0.69),
            new Grading("P4", 6e-3, 12e-6, 10e-6, 2e-3, 600e-6, 0.65),
            new Grading("P4", 6e-3, 9e-6, 6e-6, 2e-3, 800e-6, 0.66),
            new Grading("P4", 6e-3, 10e-6, 6e-6, 2e-3, 500e-6, 0.62),
            new Grading("P4", 4e-3, 5e-6, 2e-6, 300e-6, 150e-6, 0.65),
            new Grading("P4", 4e-3, 5e-6, 2e-6, 300e-6, 150e-6, 0.5),
            new Grading("P4", 4e-3, 3e-6, 1e-6, 100e-6, 200e-6, 0.4),
            new Grading("P4", 3e-3, 2e-6, 1e-6, 80e-6, 150e-6, 0.37),
            new Grading("P4", 3e-3, 1e-6, 0.5e-6, 50e-6, 150e-6, 0.35));

    private static final List<Grading> ROUND_PLUG = List.of(
            new Grading("P4", 3e-3, 3e-6, 30e-6, 100e-6, 200e-6, 0.7),
            new Grading("P4", 3e-3, 2.5e-6, 30e-6, 200e-6, 300e-6, 0.66),
            new Grading("P4", 3e-3, 2e-6, 30e-6, 500e-6, 200e-6, 0.6));

    private static final double[] TOLERANCES = {1e-3, 3e-4, 1e-4, 6e-5, 3e-5, 1e-5, 3e-6, 1e-6, 3e-7, 1e-7, 3e-8, 1e-8};
    private static final int REPEATS = 5;

    /** The band of the sweeps, in Hz. */
    private static final double LOW = 100;

    private static final double HIGH = 20_000;

    /** The peer's fit takes the fewest solves from this number on that bring it within this error of its own plain sweep. */
    private static final int FEWEST_SOLVES = 20;

    private static final double FIT_ERROR = 5e-7;

    private AgainstFreeFem() {}

    /** A setting's worst error over the reference's frequencies, and its mean time for one of them. */
    private record Measured(int setting, int unknowns, double error, double seconds) {}

    static boolean isMissing() {
        boolean missing = !Timing.isInstalled(FreeFem.PROGRAM);
        if (missing) {
            System.out.println(
                    "FreeFEM is not installed (Debian: freefem++ and libfreefem++), so the comparison with it is skipped.");
        }
        return missing;
    }

    static void oneFrequency(Table table) throws IOException {
        var reference = ReferenceDevice.named("resonator");
        List<Measured> ours = new ArrayList<>();
        for (int setting = 0; setting < TOLERANCES.length; setting++) {
            Settings settings = Settings.defaults().withThreads(1).withTolerance(TOLERANCES[setting]);
            Frequencies frequencies = reference.file().frequencies();
            double seconds = Timing.warm(
                    setting == 0 ? 12 : 1,
                    15,
                    () -> Timing.cold(reference.file().device(), settings, frequencies));
            Sweep sweep = Timing.cold(reference.file().device(), settings, frequencies);
            ours.add(new Measured(
                    setting,
                    sweep.parts().stream().mapToInt(PartSummary::unknowns).sum(),
                    reference.error(sweep),
                    seconds / frequencies.count()));
        }
        List<Series> curves = new ArrayList<>(List.of(series("Finback", ours)));
        if (!isMissing()) {
            List<Measured> theirs = ladder(reference, RESONATOR);
            curves.add(series("FreeFEM, P4", theirs));
            for (double error : new double[] {1e-6, 1e-8}) {
                Measured peer = fastest(theirs, error);
                Measured asked = ours.stream()
                        .filter(one -> TOLERANCES[one.setting] == error)
                        .findFirst()
                        .orElseThrow();
                for (Measured own : List.of(fastest(ours, error), asked)) {
                    table.row(
                            "%.0e | %,d unknowns, %.1e, %.0f ms | %.0e | %,d unknowns, %.1e, %.1f ms | %.1f",
                            error,
                            peer.unknowns,
                            peer.error,
                            1000 * peer.seconds,
                            TOLERANCES[own.setting],
                            own.unknowns,
                            own.error,
                            1000 * own.seconds,
                            peer.seconds / own.seconds);
                }
            }
        }
        var plot = new Plot(
                "The resonator: one frequency on one core",
                Scale.log("Time", "ms"),
                Scale.log("Measured error", ""),
                curves);
        Files.writeString(Path.of("docs", "images", "error-against-time.svg"), plot.svg("figure"));
    }

    private static Series series(String name, List<Measured> points) {
        List<Measured> sorted = points.stream()
                .filter(point ->
                        points.stream().noneMatch(other -> other.seconds < point.seconds && other.error < point.error))
                .sorted(Comparator.comparingDouble(Measured::seconds))
                .toList();
        return new Series(
                name,
                sorted.stream().mapToDouble(point -> 1000 * point.seconds).toArray(),
                sorted.stream().mapToDouble(Measured::error).toArray());
    }

    private static Measured fastest(List<Measured> points, double error) {
        return points.stream()
                .filter(point -> point.error <= error)
                .min(Comparator.comparingDouble(Measured::seconds))
                .orElseThrow();
    }

    private static List<Measured> ladder(ReferenceDevice reference, List<Grading> gradings) {
        double[] once = reference.file().frequencies().toArray();
        double[] repeated = IntStream.range(0, REPEATS * once.length)
                .mapToDouble(index -> once[index % once.length])
                .toArray();
        List<Measured> ladder = new ArrayList<>();
        for (Grading grading : gradings) {
            FreeFem.Run run =
                    new FreeFem(reference.file().device().layout()).solve(grading, repeated, Timing.scratch("peer"));
            double error = IntStream.range(0, once.length)
                    .mapToDouble(index -> Paper.error(
                            run.pressures().get(index), reference.pressures().get(index)))
                    .max()
                    .orElseThrow();
            ladder.add(new Measured(ladder.size(), run.unknowns(), error, Timing.best(run.seconds())));
        }
        return ladder;
    }

    /** FreeFEM runs in one process a core: at every frequency, and then at as few as a rational fit needs for the same results. */
    static void sweeps(Table table) {
        if (isMissing()) {
            return;
        }
        Timing.command("./finback", "--version");
        Frequencies all = Frequencies.linear(LOW, HIGH, 1991);
        for (String name : List.of("resonator", "round-plug")) {
            var reference = ReferenceDevice.named(name);
            List<Grading> gradings = name.equals("resonator") ? RESONATOR.subList(2, 11) : ROUND_PLUG;
            Measured chosen = fastest(ladder(reference, gradings), 1e-6);
            Grading grading = gradings.get(chosen.setting);
            double[] ours = new double[3];
            Arrays.setAll(ours, run -> Timing.sweepCommand(reference.path(), Timing.scratch("sweep")));
            double whole = Timing.best(ours);
            double warm = Timing.warm(8, 2, () -> Timing.cold(reference.file().device(), Settings.defaults(), all));

            // Its cost is the same at every frequency, so it solves every tenth and that is scaled up.
            double[] tenth = Frequencies.linear(LOW, HIGH, 200).toArray();
            List<FreeFem.Run> plain = onAllCores(reference, grading, tenth);
            double solving = plain.stream()
                            .mapToDouble(run -> Arrays.stream(run.seconds()).sum())
                            .max()
                            .orElseThrow()
                    * all.count()
                    / tenth.length;
            String format = "%s | %,d unknowns, %.1e, %s | %.1f s | %.1f s | %.1f | %.1f s | %.1f";
            table.row(
                    format,
                    name,
                    chosen.unknowns,
                    chosen.error,
                    "every frequency",
                    solving,
                    whole,
                    solving / whole,
                    warm,
                    solving / warm);

            int solves = FEWEST_SOLVES;
            while (error(fit(reference, grading, solves), tenth, FreeFem.pressures(plain)) > FIT_ERROR) {
                solves += 4;
            }
            int enough = solves;
            double fitted =
                    Timing.warm(0, 3, () -> Arrays.stream(all.toArray()).forEach(fit(reference, grading, enough)::at));
            table.row(
                    format,
                    name,
                    chosen.unknowns,
                    chosen.error,
                    enough + " solves and a fit",
                    fitted,
                    whole,
                    fitted / whole,
                    warm,
                    fitted / warm);
        }
    }

    private static PeerFit fit(ReferenceDevice reference, Grading grading, int solves) {
        double[] samples = Candidates.spread(LOW, HIGH, solves);
        return new PeerFit(samples, FreeFem.pressures(onAllCores(reference, grading, samples)));
    }

    private static double error(PeerFit fit, double[] frequencies, List<List<Complex>> truths) {
        return IntStream.range(0, frequencies.length)
                .mapToDouble(index -> Paper.error(fit.at(frequencies[index]), truths.get(index)))
                .max()
                .orElseThrow();
    }

    private static List<FreeFem.Run> onAllCores(ReferenceDevice reference, Grading grading, double[] frequencies) {
        return FreeFem.onAllCores(
                frequencies,
                (own, folder) -> new FreeFem(reference.file().device().layout()).solve(grading, own, folder));
    }
}
