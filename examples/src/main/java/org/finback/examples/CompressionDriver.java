package org.finback.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.finback.Finback;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.io.DeviceFile;
import org.finback.io.Pictures;
import org.finback.io.Results;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.plot.Scale;
import org.finback.output.internal.plot.Series;

/** Sweeps a compression driver on a plane-wave tube and on a horn, with and without losses, and draws the four curves. */
final class CompressionDriver {
    private CompressionDriver() {}

    static void run(Path folder) throws IOException {
        List<Series> curves = new ArrayList<>();
        for (String name : List.of("lossy-on-tube", "rigid-on-tube", "lossy-on-horn", "rigid-on-horn")) {
            DeviceFile file = DeviceFile.read(Path.of("examples", "devices", "driver", name + ".yaml"));
            try (var finback = Finback.create(Settings.defaults().withTolerance(file.tolerance()))) {
                Sweep sweep = finback.sweep(file.device(), file.frequencies());
                double[] levels = IntStream.range(0, sweep.frequencies().count())
                        .mapToDouble(index -> Results.level(sweep.pressure(index, "microphone")))
                        .toArray();
                curves.add(
                        new Series(name.replace('-', ' '), sweep.frequencies().toArray(), levels));
                System.out.printf(
                        Locale.ROOT,
                        "%s: %d frequencies from %d maps in %.0f s%n",
                        name,
                        levels.length,
                        sweep.maps().built(),
                        sweep.seconds());
                if (name.equals("lossy-on-horn")) {
                    Pictures.field(
                            sweep.solution(levels.length - 30), file.device(), folder.resolve("driver-field.png"));
                }
            }
        }
        var plot = new Plot(
                "A compression driver whose diaphragm moves at 1 mm/s",
                Scale.frequency(500, 20_000),
                Scale.decibels("Level", "dB"),
                curves);
        Files.write(folder.resolve("driver-level.png"), plot.png());
    }
}
