package org.finback.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.core.Medium;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Duct;

/** Small devices with closed forms, and readers of what is written about them. */
final class Sweeps {
    static final double SOUND_SPEED = 343;
    static final double DENSITY = 1.2;
    static final Medium MEDIUM = Medium.of(SOUND_SPEED, DENSITY, 1.5e-5, 0.71, 1.4);
    static final Finback SOLVER = Finback.create(Settings.defaults().withThreads(1));

    private Sweeps() {}

    /** A rigid duct of 100 by 20 mm, with a wave of 1 Pa sent in. */
    static Device.Builder duct() {
        return Device.builder()
                .medium(MEDIUM)
                .part("duct", Duct.of(0.02, 0.1).withWalls(Wall.rigid()))
                .terminal("inlet", "duct.in", 1)
                .terminal("outlet", "duct.out");
    }

    static Sweep sweep(Device.Builder device, double... frequencies) {
        return SOLVER.sweep(device.build(), Frequencies.of(frequencies));
    }

    static List<Map<String, String>> csv(Path file) throws IOException {
        try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            return parser.stream().map(CSVRecord::toMap).toList();
        }
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** The rows of a file with spaces between its numbers, less comments and options. */
    static List<List<Double>> spaced(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.matches("[*!#].*"))
                .map(line ->
                        List.of(line.split(" ")).stream().map(Double::valueOf).toList())
                .toList();
    }
}
