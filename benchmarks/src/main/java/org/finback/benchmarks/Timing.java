package org.finback.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.coupling.Device;

/** Clocks, for work in this JVM and for whole commands. */
final class Timing {
    private Timing() {}

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double best(double... times) {
        return Arrays.stream(times).min().orElseThrow();
    }

    static double median(double... values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** The best of some runs, after running for a while to warm up. A shared machine only ever adds time. */
    static double warm(double warmUpSeconds, int runs, Runnable work) {
        for (double spent = 0; spent < warmUpSeconds; ) {
            spent += seconds(work);
        }
        double[] times = new double[runs];
        Arrays.setAll(times, run -> seconds(work));
        return best(times);
    }

    /** A sweep by a new solver, which has nothing to reuse. */
    static Sweep cold(Device device, Settings settings, Frequencies frequencies) {
        try (var finback = Finback.create(settings)) {
            return finback.sweep(device, frequencies);
        }
    }

    static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** Runs a program to its end, and returns what it printed. */
    static List<String> run(ProcessBuilder command) {
        try {
            Process process = command.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command.command() + " failed:\n" + output);
            }
            return output.lines().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static double command(String... words) {
        return seconds(() -> run(new ProcessBuilder(words)));
    }

    /** An empty folder under target. */
    static Path scratch(String name) {
        Path folder = Path.of("target", "benchmarks", name).toAbsolutePath();
        try (Stream<Path> old = Files.walk(Files.createDirectories(folder))) {
            for (Path path : old.sorted(Comparator.reverseOrder())
                    .filter(path -> !path.equals(folder))
                    .toList()) {
                Files.delete(path);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return folder;
    }

    static String resource(String name) {
        try (var stream = Objects.requireNonNull(Timing.class.getResourceAsStream(name))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Times the whole command with no cache, and with some more of its words. */
    static double solveCommand(Path device, String... more) {
        return command(Stream.concat(
                        Stream.of(
                                "./finback",
                                "solve",
                                device.toString(),
                                "--no-cache",
                                "--out",
                                scratch("solve").toString()),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    /** Times the whole command for 1,991 frequencies from 100 Hz to 20 kHz, with a cache in a folder. */
    static double sweepCommand(Path device, Path folder) {
        return command(
                "./finback",
                "solve",
                device.toString(),
                "--frequencies",
                "100:20000:1991",
                "--no-report",
                "--cache",
                folder.resolve("cache").toString(),
                "--out",
                folder.resolve("results").toString());
    }
}
