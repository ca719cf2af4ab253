package org.finback.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.core.Geometry;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.examples.Paper;
import org.finback.examples.ReferenceDevice;
import org.finback.io.DeviceFile;
import org.finback.subdomains.library.Round;
import org.slf4j.LoggerFactory;

/** What thermoviscous walls cost. */
final class LayerCosts {
    private static final Settings LOOSE = Settings.defaults().withTolerance(1e-3);
    private static final int SWEEP = 200;

    /** Each is a degree and an interpolation error, from coarse to fine. */
    private static final double[][] MESHES = {
        {3, 0.4}, {3, 0.3}, {3, 0.2}, {3, 0.1}, {2, 0.2}, {2, 0.14}, {2, 0.1}, {2, 0.07}, {2, 0.04}
    };

    private LayerCosts() {}

    static void ratios(Table table) {
        Device lossy = ReferenceDevice.named("round-plug").file().device();
        Device exact = thermoviscous("round-plug");
        for (double frequency : new double[] {1000, 10_000}) {
            double thin = seconds(lossy, frequency);
            double full = seconds(exact, frequency);
            table.row(
                    "round-plug at %,.0f Hz, thermoviscous against lossy | %.2f s | %.2f s | %.1f",
                    frequency, full, thin, full / thin);
        }
        double longer = seconds(capillary(0.3), 1000);
        double shorter = seconds(capillary(0.03), 1000);
        table.row(
                "a capillary of 0.5 mm at 1,000 Hz, 300 mm long against 30 mm | %.3f s | %.3f s | %.1f",
                longer, shorter, longer / shorter);
    }

    private static Device thermoviscous(String name) {
        try {
            Path file = Timing.scratch("layers").resolve("device.yaml");
            Files.writeString(
                    file,
                    "walls: thermoviscous\n"
                            + Files.readString(ReferenceDevice.named(name).path())
                                    .replace("type: lossy", "type: thermoviscous"));
            return DeviceFile.read(file).device();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Device capillary(double length) {
        return Device.builder()
                .geometry(Geometry.AXISYMMETRIC)
                .part("tube", Round.tube(2.5e-4, length).withWalls(Wall.thermoviscous()))
                .terminal("in", "tube.in", 1.0)
                .terminal("out", "tube.out")
                .build();
    }

    private static double seconds(Device device, double frequency) {
        return Timing.warm(2, 2, () -> Timing.cold(device, Settings.defaults(), Frequencies.of(frequency)));
    }

    /** FreeFEM has the quickest of its meshes that meets 1e-3, and both cores. */
    static void againstNavierStokes(Table table) {
        for (String name : Timing.isInstalled(FreeFem.PROGRAM) ? List.of("pinhole", "panel") : List.<String>of()) {
            var reference = ReferenceDevice.named(name);
            double[] frequencies = reference.file().frequencies().toArray();
            FreeFem.Run best = null;
            double met = 0;
            for (double[] mesh : MESHES) {
                if (mesh[0] != met) {
                    FreeFem.Run run = NavierStokes.solve(
                            reference.file().device().layout(),
                            (int) mesh[0],
                            mesh[1],
                            frequencies,
                            Timing.scratch("navier-stokes"));
                    LoggerFactory.getLogger(LayerCosts.class)
                            .debug(
                                    "{}: {} unknowns, error {}, {} s",
                                    mesh,
                                    run.unknowns(),
                                    error(reference, run),
                                    Timing.median(run.seconds()));
                    if (error(reference, run) < 1e-3) {
                        met = mesh[0];
                        best = best == null || Timing.median(run.seconds()) < Timing.median(best.seconds())
                                ? run
                                : best;
                    }
                }
            }
            FreeFem.Run quickest = Objects.requireNonNull(best, "no mesh meets 1e-3");
            double theirs = Timing.median(quickest.seconds()) * SWEEP / 2;
            Frequencies band = Frequencies.log(frequencies[0], frequencies[frequencies.length - 1], SWEEP);
            double ours = Timing.warm(1, 1, () -> Timing.cold(reference.file().device(), LOOSE, band));
            table.row(
                    "%s | %,d unknowns, %.0e, %.1f s | %.0e, %.1f s | %.1f",
                    name,
                    quickest.unknowns(),
                    error(reference, quickest),
                    theirs,
                    reference.error(Timing.cold(
                            reference.file().device(), LOOSE, reference.file().frequencies())),
                    ours,
                    theirs / ours);
        }
    }

    private static double error(ReferenceDevice reference, FreeFem.Run run) {
        return IntStream.range(0, run.pressures().size())
                .mapToDouble(index -> Paper.error(
                        run.pressures().get(index), reference.pressures().get(index)))
                .max()
                .orElseThrow();
    }
}
