package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finback.io.DeviceFile;
import org.junit.jupiter.api.Test;

class SimplifyTest extends CommandFixture {
    private static final String BORE = """
        geometry: axisymmetric
        units: mm
        frequencies: [900]
        components: {bore: %s}
        parts: {bore: bore}
        terminals: {in: {at: bore.in, drive: 1}, out: bore.out}
        probes: {end: [190, 0]}
        """;

    private double level(String component) throws IOException {
        Run run = solve(BORE.formatted(component), "--no-report");
        assertThat(run.err()).isEmpty();
        return Double.parseDouble(
                Files.readAllLines(folder.resolve("out/probes.csv")).get(1).split(",")[4]);
    }

    /** The truth is the horn that was scanned. A radius that is off by 0.03 mm changes the level by under 0.05 dB. */
    @Test
    void theHintsRemedyGivesTheScannedHorn() throws IOException {
        var random = new Random(5);
        write(
                "scan.csv",
                IntStream.rangeClosed(0, 500)
                        .mapToObj(row ->
                                row * 0.4 + "," + (5 * Math.pow(4, row / 500.0) + random.nextDouble(-0.01, 0.01)))
                        .collect(Collectors.joining("\n", "x,radius\n", "\n")));
        assertThat(DeviceFile.read(write("raw.yaml", BORE.formatted("{type: horn, table: scan.csv}")))
                        .warnings())
                .singleElement()
                .asString()
                .contains("raw.yaml:4", "'simplify: DISTANCE'");
        assertThat(level("{type: horn, table: scan.csv, simplify: 0.03}"))
                .isCloseTo(level("{type: horn, radius_in: 5, radius_out: 20, length: 200}"), within(0.05));
        Run refused = solve(BORE.formatted("{type: horn, table: scan.csv, simplify: -1}"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("device.yaml:4", "simplify");
    }
}
