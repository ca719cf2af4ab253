package org.finback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whole commands beside those of the last release, which is built from this repository. Each starts with an empty cache. */
final class AgainstRelease {
    private static final String RELEASE = "4a1769f";
    static final Path DEVICES = Path.of("examples", "devices");
    private static final int NOISY_ROWS = 3000;
    private static final int SMOOTH_ROWS = 57;

    /** In mm, from peak to peak. */
    private static final double NOISE = 0.04;

    private AgainstRelease() {}

    static void commands(Table table) throws IOException {
        Path release = Timing.scratch("release");
        Timing.command("git", "clone", "--quiet", "--no-checkout", ".", release.toString());
        Timing.command("git", "-C", release.toString(), "checkout", "--quiet", RELEASE);
        String old = release.resolve("finback").toString();
        Timing.command(old, "--version");
        Timing.command("./finback", "--version");

        Path plug = DEVICES.resolve("phase-plug.yaml");
        row(table, "the README's command, report included", solve(old, plug), solve("./finback", plug));
        for (String name : List.of(
                "tutorial-3-one-slot", "tutorial-4-phase-plug", "tutorial-2-resonator", "reference/round-plug")) {
            Path device = DEVICES.resolve(name + ".yaml");
            String[] options = {"--frequencies", "500:20000:600"};
            row(table, name + ", 600 frequencies", solve(old, device, options), solve("./finback", device, options));
        }
        row(
                table,
                "a 1.4 m bore, 1,000 frequencies at 1e-3: its smooth form, and 3,000 noisy rows simplified",
                solve(old, bore(SMOOTH_ROWS, 0, "smooth: true")),
                solve("./finback", bore(NOISY_ROWS, NOISE, "simplify: " + 1.25 * NOISE)));
    }

    private static void row(Table table, String work, double before, double now) {
        table.row("%s | %.1f s | %.1f s | %.1f", work, before, now, before / now);
    }

    private static double solve(String launcher, Path device, String... options) {
        Path folder = Timing.scratch("command");
        List<String> words = new ArrayList<>(List.of(
                launcher,
                "solve",
                device.toString(),
                "--cache",
                folder.resolve("cache").toString(),
                "--out",
                folder.resolve("results").toString()));
        words.addAll(List.of(options));
        return Timing.command(words.toArray(String[]::new));
    }

    /** A trumpet's shape: a lead pipe, a cylinder and a Bessel bell. */
    private static Path bore(int rows, double noise, String smoothing) throws IOException {
        var random = new Random(1);
        String table = IntStream.range(0, rows)
                .mapToObj(row -> {
                    double x = 1400.0 * row / (rows - 1);
                    double radius = 5.8 - 1.5 * Math.exp(-x / 120) + 54 * Math.pow(1 + (1400 - x) / 90, -2);
                    return "[" + x + ", " + (radius + noise * (random.nextDouble() - 0.5)) + "]";
                })
                .collect(Collectors.joining(", "));
        return Files.writeString(
                Timing.scratch("bore").resolve("bore.yaml"),
                String.join(
                        "\n",
                        "format: 1",
                        "geometry: axisymmetric",
                        "units: mm",
                        "tolerance: 1e-3",
                        "frequencies: {from: 30, to: 3000, count: 1000}",
                        "components: {bore: {type: horn, " + smoothing + ", table: [" + table + "]}}",
                        "parts: {bore: bore}",
                        "terminals: {lips: {at: bore.in, termination: plane, drive: 1}, bell: {at: bore.out, termination: plane}}",
                        "probes: {cup: [10, 0]}"));
    }
}
