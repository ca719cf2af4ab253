package org.finback.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** How soon finback watch shows a change, and how much memory it keeps. */
final class DesignLoop {
    private static final int TRIES = 5;
    private static final int SAVES = 200;

    private DesignLoop() {}

    /** A running watch of a copy of a device, in which one number changes. */
    private static final class Watch implements AutoCloseable {
        private final Path file;
        private final String text;
        private final Process process;
        private final BufferedReader printed;

        Watch(String device, String key) throws IOException {
            Path folder = Timing.scratch("watch");
            String original = Files.readString(AgainstRelease.DEVICES.resolve(device + ".yaml"));
            text = original.replaceFirst(key + ": [\\d.]+", key + ": VALUE");
            file = Files.writeString(folder.resolve("device.yaml"), original);
            process = new ProcessBuilder(command("watch", folder))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            printed = process.inputReader(StandardCharsets.UTF_8);
            await("All results");
        }

        String[] command(String name, Path folder) {
            return new String[] {
                "./finback",
                name,
                file.toString(),
                "--out",
                folder.resolve("results").toString(),
                "--cache",
                folder.resolve("cache").toString()
            };
        }

        /** The seconds until the page has the new curves. It returns when the fields are there too. */
        double save(double value) throws IOException {
            Files.writeString(file, text.replace("VALUE", String.valueOf(value)));
            long start = System.nanoTime();
            await("New curves");
            double seconds = (System.nanoTime() - start) / 1e9;
            await("All results");
            return seconds;
        }

        private void await(String start) {
            if (printed.lines().noneMatch(line -> line.startsWith(start))) {
                throw new IllegalStateException("The watch has ended.");
            }
        }

        double residentMegabytes() throws IOException {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmRSS"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .sum();
        }

        @Override
        public void close() {
            process.destroy();
        }
    }

    static void delays(Table table) throws IOException {
        delay(table, "the width of all five slots", "tutorial-4-phase-plug", "slot_width", 1);
        delay(table, "the exit of the one slot", "tutorial-3-one-slot", "width_out", 8);
    }

    private static void delay(Table table, String change, String device, String key, double value) throws IOException {
        double[] cold = new double[TRIES];
        double[] warm = new double[TRIES];
        try (var watch = new Watch(device, key)) {
            for (int index = 0; index < TRIES; index++) {
                warm[index] = watch.save(value * (1.04 + 0.04 * index));
                cold[index] = Timing.command(watch.command("solve", Timing.scratch("cold")));
            }
        }
        table.row(
                "%s: %s | %.1f s | %.1f s | %.2f",
                device, change, Timing.median(cold), Timing.median(warm), Timing.median(warm) / Timing.median(cold));
    }

    static void memory(Table table) throws IOException {
        double[] resident = new double[SAVES];
        try (var watch = new Watch("tutorial-1-slit", "length")) {
            for (int save = 0; save < SAVES; save++) {
                watch.save(30 + 0.01 * save);
                resident[save] = watch.residentMegabytes();
            }
        }
        for (int first = 0; first < SAVES; first += SAVES / 4) {
            table.row(
                    "%d to %d | %.0f MB",
                    first + 1,
                    first + SAVES / 4,
                    Timing.median(Arrays.copyOfRange(resident, first, first + SAVES / 4)));
        }
    }
}
