package org.finback.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.core.Geometry;
import org.finback.examples.Paper;
import org.finback.examples.RandomCavity;
import org.finback.examples.ReferenceDevice;
import org.slf4j.LoggerFactory;

/** Random devices with thermoviscous walls, beside the linearized Navier–Stokes equations in FreeFEM. */
final class LayerSurvey {
    private static final int FIRST_SEED = 3000;
    private static final int DEVICES_A_FAMILY = 15;
    private static final double TOLERANCE = 1e-4;

    private LayerSurvey() {}

    private record Finding(double error, boolean warned) {}

    static void run(Table table) {
        int seed = FIRST_SEED;
        for (Geometry geometry : Timing.isInstalled(FreeFem.PROGRAM)
                ? new Geometry[] {Geometry.PLANAR, Geometry.AXISYMMETRIC}
                : new Geometry[0]) {
            for (boolean open : new boolean[] {false, true}) {
                List<Finding> findings = IntStream.range(seed, seed + DEVICES_A_FAMILY)
                        .parallel()
                        .mapToObj(own -> compare(own, RandomCavity.of(own, geometry, open), open))
                        .toList();
                seed += DEVICES_A_FAMILY;
                double[] errors = findings.stream().mapToDouble(Finding::error).toArray();
                table.row(
                        "%s, %s | %d | %d | %d | %.0e | %.0e",
                        geometry == Geometry.PLANAR ? "planar" : "round",
                        open ? "open" : "closed",
                        findings.size(),
                        findings.stream().filter(Finding::warned).count(),
                        findings.stream()
                                .filter(one -> !one.warned && !(one.error <= TOLERANCE))
                                .count(),
                        Timing.median(errors),
                        Arrays.stream(errors).max().orElseThrow());
            }
        }
    }

    /**
     * An open device's pressure is that of its flow alone, which takes finer elements than a cavity's. Where the two still differ by half
     * the tolerance, FreeFEM's own error may be the cause, so its grid is refined once.
     */
    private static Finding compare(int seed, RandomCavity cavity, boolean open) {
        Sweep sweep = Timing.cold(cavity.device(), Settings.defaults(), cavity.frequencies());
        double error = open ? error(seed, cavity, sweep, 4, 4) : error(seed, cavity, sweep, 3, 3);
        if (error > TOLERANCE / 2) {
            try {
                error = error(seed, cavity, sweep, 4, 2.5);
            } catch (IllegalStateException tooLarge) {
                LoggerFactory.getLogger(LayerSurvey.class).debug("Seed {}: FreeFEM failed on the finer grid", seed);
            }
        }
        return new Finding(error, sweep.warnings().stream().anyMatch(warning -> warning.contains("may miss")));
    }

    private static double error(int seed, RandomCavity cavity, Sweep sweep, int degree, double ratio) {
        Path folder = Path.of("target", "benchmarks", "layer-survey", String.valueOf(seed))
                .toAbsolutePath();
        List<List<Complex>> truths = NavierStokes.solveOnGrid(
                        cavity.device().layout(),
                        degree,
                        ratio,
                        cavity.frequencies().toArray(),
                        folder)
                .pressures();
        double[] errors = IntStream.range(0, truths.size())
                .mapToDouble(index -> Paper.error(ReferenceDevice.probes(sweep, index), truths.get(index)))
                .toArray();
        LoggerFactory.getLogger(LayerSurvey.class)
                .debug("Seed {}: errors {} against {}; {}", seed, errors, truths, sweep.warnings());
        return Arrays.stream(errors).max().orElseThrow();
    }
}
