package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The truth is the phase of a plane wave at the end of two rigid ducts. */
@Timeout(300)
class WatchTest extends CommandFixture {
    private static final String DEVICE = """
            units: mm
            walls: rigid
            medium: {sound_speed: 360, density: 1.2, kinematic_viscosity: 1.5e-5, prandtl: 0.7, gamma: 1.4}
            frequencies: %s
            components: {a: {type: duct, width: 5, length: 10}, b: {type: taper_table, table: widths.csv}}
            parts: {a: a, b: b}
            connect: [[a.out, b.in]]
            terminals: {in: {at: a.in, drive: 1}, out: b.out}
            """;

    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private Thread watch;

    private void start(String frequencies, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "watch",
                write("device.yaml", DEVICE.formatted(frequencies)).toString(),
                "--out",
                folder.resolve("out").toString(),
                "--no-cache"));
        arguments.addAll(List.of(options));
        var printed = new PrintWriter(new StringWriter()) {
            @Override
            public void println(String line) {
                lines.add(line);
            }
        };
        watch = new Thread(() -> Main.run(printed, printed, arguments.toArray(String[]::new)));
        watch.start();
    }

    @AfterEach
    void stop() throws InterruptedException {
        watch.interrupt();
        watch.join();
    }

    private String next(String start) throws InterruptedException {
        String line = lines.take();
        return line.startsWith(start) ? line : next(start);
    }

    /** At 1 kHz a millimetre is a degree. */
    private void assertLength(double millimetres) throws IOException, InterruptedException {
        next("All results");
        String row = Files.readAllLines(folder.resolve("out/scattering.csv")).stream()
                .filter(line -> line.contains(",in,0,out,0,"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(row.substring(row.lastIndexOf(',') + 1))).isCloseTo(-millimetres, within(1e-4));
    }

    @Test
    void followsANamedFileFromBeforeItExistsAndBuildsOnlyWhatChanged() throws Exception {
        start("[1000]");
        assertThat(next("error: ")).contains("widths.csv");
        write("widths.csv", "0,5\n20,5");
        assertThat(next("New curves")).contains("2 maps built");
        assertLength(30);

        Files.move(write("widths.new", "0,5\n35,5"), folder.resolve("widths.csv"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(next("New curves")).contains("1 maps built");
        assertLength(45);

        byte[] good = Files.readAllBytes(folder.resolve("out/scattering.csv"));
        write("widths.csv", "0,5\n35,-5");
        assertThat(next("error: ")).contains("widths.csv:2");
        assertThat(folder.resolve("out/scattering.csv")).hasBinaryContent(good);
        assertThat(folder.resolve("out/report.html")).content().contains("widths.csv:2", "<h2>Terminals</h2>");
    }

    @Test
    void aSaveCancelsTheSolveBeforeIt() throws Exception {
        write("widths.csv", "0,5\n20,5");
        start("[1000]", "--no-interpolation");
        assertLength(30);
        // The heading's warning shows that the long solve has been read.
        write(
                "device.yaml",
                DEVICE.formatted("{from: 100, to: 20000, count: 100000}").replace("widths.csv", "{file: odd.csv}"));
        write("odd.csv", "x,size\n0,5\n20,5");
        next("warning: ");
        write("device.yaml", DEVICE.formatted("[1000]").replace("length: 10", "length: 15"));
        next("Cancelled");
        assertLength(35);
    }
}
