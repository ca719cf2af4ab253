package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.finback.io.Sweeps.DENSITY;
import static org.finback.io.Sweeps.MEDIUM;
import static org.finback.io.Sweeps.SOUND_SPEED;
import static org.finback.io.Sweeps.csv;
import static org.finback.io.Sweeps.duct;
import static org.finback.io.Sweeps.number;
import static org.finback.io.Sweeps.spaced;
import static org.finback.io.Sweeps.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.finback.Frequencies;
import org.finback.Sweep;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.library.Sections;
import org.junit.jupiter.api.Test;

/** The files of numbers against closed forms, and the care that is taken of the folder. */
class ResultsTest extends Scratch {
    private static final double IMPEDANCE = DENSITY * SOUND_SPEED;

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    @Test
    void aQuarterWavelengthOfDuctTurnsS21ByMinus90Degrees() throws IOException {
        Results.of(sweep(duct(), 857.5)).withoutReport().write(folder);
        assertThat(folder.resolve("network.s2p")).content().contains("exp(+i omega t)", "# Hz S RI R 20580\n");
        List<Double> row = spaced(folder.resolve("network.s2p")).get(0);
        assertThat(row.get(0)).isEqualTo(857.5);
        assertThat(Math.hypot(row.get(1), row.get(2))).isLessThan(1e-6);
        assertThat(Math.hypot(row.get(3), row.get(4))).isCloseTo(1, within(1e-6));
        assertThat(Math.toDegrees(Math.atan2(row.get(4), row.get(3)))).isCloseTo(-90, within(1e-4));
    }

    @Test
    void aPistonOnAMatchedDuctGivesRhoC() throws IOException {
        var device = Device.builder()
                .medium(MEDIUM)
                .part(
                        "piston",
                        Sections.piston(0.02, 0.1, Wall.rigid().moving(1)).withWalls(Wall.rigid()))
                .terminal("tube", "piston.out")
                .probe("face", Point.ORIGIN)
                .probe("eighth", new Point(0.05, 0));
        Results.of(sweep(device, 857.5)).withoutReport().withObservedError(3e-8).write(folder);
        Map<String, String> face = csv(folder.resolve("probes.csv")).get(0);
        assertThat(number(face, "re")).isCloseTo(IMPEDANCE, withinPercentage(1e-4));
        assertThat(number(face, "im")).isCloseTo(0, within(1e-6 * IMPEDANCE));
        List<Double> eighth = spaced(folder.resolve("probe-eighth.frd")).get(0);
        assertThat(eighth.get(1)).isCloseTo(143.2586, within(1e-4));
        assertThat(eighth.get(2)).isCloseTo(-45, within(1e-4));
        JsonNode summary = summary();
        assertThat(summary.get("observed_error").asDouble()).isEqualTo(3e-8);
        assertThat(summary.get("power_unit").asText()).isEqualTo("W/m");
        assertThat(summary.at("/power/0/supplied").asDouble()).isCloseTo(IMPEDANCE * 0.02 / 2, withinPercentage(1e-3));
        assertThat(summary.at("/power/0/outgoing/tube").asDouble())
                .isCloseTo(IMPEDANCE * 0.02 / 2, withinPercentage(1e-3));
    }

    /** Far below cut-on, a step from width 1 to 3 reflects −1/2 of the pressure and loads the inlet with a third. */
    @Test
    void aStepFollowsTheLumpedFormulas() throws IOException {
        var device = Device.builder()
                .medium(MEDIUM)
                .part("step", Sections.step(0.001, 0.003, 0.002, 0.002).withWalls(Wall.rigid()))
                .terminal("narrow", "step.in")
                .terminal("wide", "step.out");
        Results.of(sweep(device, 10)).withoutReport().write(folder);
        Map<String, String> narrow = csv(folder.resolve("terminals.csv")).get(0);
        assertThat(number(narrow, "reflection")).isCloseTo(0.25, within(1e-4));
        assertThat(number(narrow, "absorption")).isCloseTo(0, within(1e-5));
        assertThat(number(narrow, "reference_impedance")).isCloseTo(IMPEDANCE / 0.001, withinPercentage(1e-9));
        assertThat(number(narrow, "impedance_re")).isCloseTo(IMPEDANCE / 0.003, withinPercentage(0.01));
        Map<String, String> through = csv(folder.resolve("transmission.csv")).get(0);
        assertThat(through).containsEntry("from", "narrow").containsEntry("to", "wide");
        assertThat(number(through, "transmission_loss_db")).isCloseTo(-10 * Math.log10(0.75), within(1e-3));
        assertThat(number(csv(folder.resolve("scattering.csv")).get(0), "re")).isCloseTo(-0.5, within(1e-4));
        // With one reference on both sides, a step is a plain connection.
        List<Double> row = spaced(folder.resolve("network.s2p")).get(0);
        assertThat(row.get(1)).isCloseTo(0, within(1e-4));
        assertThat(row.get(3)).isCloseTo(1, within(1e-4));
    }

    @Test
    void higherModesAreListedAboveCutOn() throws IOException {
        Results.of(sweep(duct(), 10_000)).withoutReport().write(folder);
        List<Map<String, String>> rows = csv(folder.resolve("scattering.csv"));
        assertThat(rows).hasSize(16);
        Map<String, String> first = rows.get(7);
        assertThat(first)
                .containsAllEntriesOf(Map.of("from", "inlet", "from_mode", "1", "to", "outlet", "to_mode", "1"));
        double along = Math.sqrt(Math.pow(2 * Math.PI * 10_000 / SOUND_SPEED, 2) - Math.pow(Math.PI / 0.02, 2));
        assertThat(Math.abs(number(first, "re"))).isCloseTo(Math.abs(Math.cos(0.1 * along)), within(1e-5));
    }

    @Test
    void formatsThatNeedItHaveRisingFrequenciesOnceEach() throws IOException {
        Results.of(sweep(duct().probe("p", Point.ORIGIN), 900, 300, 900))
                .withoutReport()
                .write(folder);
        assertThat(spaced(folder.resolve("network.s2p")))
                .extracting(row -> row.get(0))
                .containsExactly(300.0, 900.0);
        assertThat(spaced(folder.resolve("probe-p.frd")))
                .extracting(row -> row.get(0))
                .containsExactly(300.0, 900.0);
        assertThat(csv(folder.resolve("probes.csv"))).hasSize(3);
    }

    @Test
    void theGridHoldsThePlaneWaveAndNaNInSolid() throws IOException {
        Results results = Results.of(sweep(duct(), 857.5))
                .withoutReport()
                .withFields(Frequencies.of(500))
                .withGrid(40);
        assertThat(results.warnings()).singleElement().asString().contains("500 Hz", "857.5 Hz");
        results.write("field-857_5hz.vtk", folder.resolve("mine.vtk"));
        byte[] bytes = Files.readAllBytes(folder.resolve("mine.vtk"));
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        List<String[]> header =
                text.lines().limit(8).map(line -> line.split(" ")).toList();
        int columns = Integer.parseInt(header.get(4)[1]);
        int cells = Integer.parseInt(header.get(7)[1]);
        String marker = "pressure_im double 1\nLOOKUP_TABLE default\n";
        ByteBuffer values = ByteBuffer.wrap(bytes).position(text.indexOf(marker) + marker.length());
        assertThat(columns).isEqualTo(40);
        for (int cell = 0; cell < cells; cell++) {
            double x = Double.parseDouble(header.get(5)[1]) + cell % columns * Double.parseDouble(header.get(6)[1]);
            double y = Double.parseDouble(header.get(5)[2]) + cell / columns * Double.parseDouble(header.get(6)[2]);
            boolean fluid = x > 0 && x < 0.1 && Math.abs(y) < 0.01;
            assertThat(values.getDouble())
                    .isCloseTo(fluid ? -Math.sin(Math.PI / 2 * x / 0.1) : Double.NaN, within(1e-5));
        }
    }

    /** A line source at y = d, beside a rigid speck, has the far field exp(ikd sin θ − iπ/4)/√(8πk). */
    @Test
    void theFarFieldOfALineSourceHasItsLevelAndPhase() throws IOException {
        var device = Device.builder()
                .medium(MEDIUM)
                .part(
                        "air",
                        Outline.outside(List.of(Loop.circle(Point.ORIGIN, 1e-5)))
                                .withWalls(Wall.rigid()))
                .pointSource(new Point(0, 0.05), Complex.ONE);
        Results.of(sweep(device, 857.5)).withoutReport().write(folder);

        double k = 5 * Math.PI;
        double level = 20 * Math.log10(1 / Math.sqrt(16 * Math.PI * k) / 20e-6);
        assertThat(csv(folder.resolve("far-field.csv"))).hasSizeGreaterThan(72).allSatisfy(row -> {
            assertThat(number(row, "spl_db")).isCloseTo(level, within(1e-4));
            assertThat(number(row, "phase_deg"))
                    .isCloseTo(45 * Math.sin(Math.toRadians(number(row, "angle_deg"))) - 45, within(1e-3));
        });
        Map<String, String> polar = csv(folder.resolve("polar.csv")).get(0);
        assertThat(polar).hasSize(74);
        assertThat(number(polar, "-135")).isCloseTo(level, within(1e-4));
    }

    @Test
    void namesStayTextAndWithinTheFolder() throws IOException {
        List<String> names = List.of(
                "<script>alert(1)</script>",
                "=1+1",
                "a;=2",
                "../../up",
                "..\\up",
                "Mic",
                "mic",
                "CON",
                "喉",
                "x".repeat(300));
        Device.Builder device = duct().name("</title><script>alert(2)</script>");
        names.forEach(name -> device.probe(name, new Point(0.05, 0)));
        Results results = Results.of(sweep(device, 500, 1000)).withGrid(8);
        results.write(folder.resolve("a/b"));
        try (var files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile))
                    .containsExactlyInAnyOrderElementsOf(results.fileNames().stream()
                            .map(folder.resolve("a/b")::resolve)
                            .toList());
        }
        assertThat(results.fileNames().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .filter(name -> name.endsWith(".frd"))
                        .distinct())
                .hasSameSizeAs(names);
        assertThat(folder.resolve("a/b/probe-mic.frd")).content().contains("probe mic");
        assertThat(csv(folder.resolve("a/b/probes.csv")))
                .extracting(row -> row.get("probe"))
                .contains("'=1+1", "a;'=2", names.get(0));
        assertThat(Files.readString(folder.resolve("a/b/report.html")))
                .containsOnlyOnce("<script")
                .contains("&lt;script&gt;alert(1)");
    }

    @Test
    void onlyOurOwnUnchangedFilesAreRemoved() throws IOException {
        Results.of(sweep(duct().probe("old", Point.ORIGIN).probe("edited", Point.ORIGIN), 500))
                .withGrid(8)
                .write(folder);
        write("probe-edited.frd", "mine now");
        write("probe-measured.frd", "mine");
        Results later = Results.of(sweep(duct(), 500)).withoutReport();
        later.write(folder);
        assertThat(folder.toFile().list())
                .containsAll(later.fileNames())
                .contains("probe-edited.frd", "probe-measured.frd")
                .hasSize(later.fileNames().size() + 2);
    }

    @Test
    void aSummaryCannotPointOutsideItsFolder() {
        write("empty.csv", "");
        write("out/summary.json", "{\"files\": {\"../empty.csv\": \"00000000\", \"ours.csv\": \"00000000\"}}");
        write("out/ours.csv", "");
        Results.of(sweep(duct(), 500)).withoutReport().write(folder.resolve("out"));
        assertThat(folder.resolve("empty.csv")).exists();
        assertThat(folder.resolve("out/ours.csv")).doesNotExist();
    }

    @Test
    void aFailedRunPutsBackWhatItHadReplacedOrRemoved() throws IOException {
        Results.of(sweep(duct().probe("old", Point.ORIGIN), 500))
                .withoutReport()
                .write(folder);
        Files.createDirectory(folder.resolve("report.html"));
        String[] before = folder.toFile().list();
        String probes = Files.readString(folder.resolve("probes.csv"));
        Results later =
                Results.of(sweep(duct().probe("new", Point.ORIGIN), 500)).withGrid(8);
        assertThatThrownBy(() -> later.write(folder)).isInstanceOf(UncheckedIOException.class);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
        assertThat(folder.resolve("probes.csv")).hasContent(probes);
    }

    @Test
    void aSilentDeviceHasAReportAndFiniteFrd() throws IOException {
        var device = Device.builder()
                .part("duct", Duct.of(0.02, 0.1))
                .terminal("a", "duct.in")
                .terminal("b", "duct.out")
                .probe("p", Point.ORIGIN);
        Results.of(sweep(device, 500, 600)).write(folder);
        assertThat(spaced(folder.resolve("probe-p.frd")).get(0)).containsExactly(500.0, -300.0, 0.0);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Nothing drives", "Silent at every frequency: p", "plot-from-a");
    }

    @Test
    void anUnknownFileOrAWildGridIsRefused() {
        Sweep sweep = sweep(duct(), 500);
        assertThatThrownBy(() -> Results.of(sweep).withoutReport().write("network.s3p", folder.resolve("x")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("network.s2p");
        assertThatThrownBy(() -> Results.of(sweep).withGrid(100_000)).isInstanceOf(InputException.class);
    }
}
