package org.finback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.Solution;
import org.finback.core.Point;
import org.finback.coupling.Device;
import org.finback.examples.ReferenceDevice;
import org.finback.io.DeviceFile;

/** The reference phase plug's sweep and field map, in units of one frequency, and the command's start. */
final class PhasePlugCosts {
    private PhasePlugCosts() {}

    static void sweepAndField(Table table) {
        var reference = ReferenceDevice.named("phase-plug");
        Device device = reference.file().device();
        Settings settings = Settings.defaults();
        double[] singles = {1000, 6000, 16_000};
        double one = Timing.warm(5, 5, () -> {
                    for (double frequency : singles) {
                        Timing.cold(device, settings, Frequencies.of(frequency));
                    }
                })
                / singles.length;
        table.row("one frequency | %.2f s | 1", one);
        Frequencies sweep = Frequencies.linear(100, 20_000, 1991);
        Settings cached = settings.withCache(Timing.scratch("plug"));
        double first = Timing.seconds(() -> Timing.cold(device, cached, sweep));
        table.row("1,991 frequencies, empty cache | %.1f s | %.0f", first, first / one);
        double again = Timing.warm(1, 3, () -> Timing.cold(device, cached, sweep));
        table.row("the same again, from the cache on disk | %.2f s | %.1f", again, again / one);
        try (var finback = Finback.create()) {
            Solution solution = finback.solve(device, 16_000);
            // A drawn field is cached, so each try takes other points.
            var random = new Random(1);
            double field = Timing.warm(2, 5, () -> solution.pressures(grid(1e-4 * random.nextDouble())));
            table.row("a field map of 500 by 500 points at 16 kHz | %.2f s | %.1f", field, field / one);
        }
    }

    /** The chamber and the open air are rigid and symmetric. Moving one corner of each by a nanometre hides that from the solver. */
    static void mirror(Table table) throws IOException {
        Path original = Path.of("examples", "devices", "phase-plug.yaml");
        String text = Files.readString(original);
        for (String corner : List.of("[0, 15", "[-4, 26")) {
            if (!text.contains(corner + "]")) {
                throw new IllegalStateException("The phase plug has no corner " + corner + "]");
            }
            text = text.replace(corner + "]", corner + ".000001]");
        }
        DeviceFile symmetric = DeviceFile.read(original);
        Device lopsided = DeviceFile.read(
                        Files.writeString(Timing.scratch("mirror").resolve("plug.yaml"), text))
                .device();
        for (Frequencies frequencies : List.of(Frequencies.of(16_000), symmetric.frequencies())) {
            double halves = Timing.warm(5, 5, () -> Timing.cold(symmetric.device(), Settings.defaults(), frequencies));
            double whole = Timing.warm(5, 5, () -> Timing.cold(lopsided, Settings.defaults(), frequencies));
            table.row("%,d | %.2f s | %.2f s | %.1f", frequencies.count(), halves, whole, whole / halves);
        }
    }

    private static List<Point> grid(double shift) {
        List<Point> grid = new ArrayList<>();
        for (int row = 0; row < 500; row++) {
            for (int column = 0; column < 500; column++) {
                grid.add(new Point(shift - 0.02 + 0.12 * column / 499, -0.06 + 0.12 * row / 499));
            }
        }
        return grid;
    }

    static void commands(Table table) {
        Path folder = Timing.scratch("commands");
        String slit = ReferenceDevice.named("slit").path().toString();
        String plug = ReferenceDevice.named("phase-plug").path().toString();
        double version = Timing.warm(0.1, 9, () -> Timing.command("./finback", "--version"));
        table.row("`finback --version` | %.2f s | 1", version);
        double check =
                Timing.warm(0.1, 9, () -> Timing.command("./finback", "check", slit, "--out", folder.toString()));
        table.row("`finback check` on the slit | %.2f s | %.1f", check, check / version);
        double solve = Timing.warm(
                0.1,
                3,
                () -> Timing.command(
                        "./finback", "solve", plug, "--no-cache", "--no-report", "--out", folder.toString()));
        table.row(
                "`finback solve` on the phase plug, three frequencies, no cache or report | %.2f s | %.1f",
                solve, solve / version);
    }
}
