package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

class CommandsTest extends CommandFixture {
    /** The field is A exp(−ikx), and a quarter of a wavelength at 857.5 Hz is 100 mm. */
    private static final String DUCT = """
            name: <script>
            units: mm
            medium: {sound_speed: 343, density: 1.2, kinematic_viscosity: 1.5e-5, prandtl: 0.7, gamma: 1.4}
            frequencies: [857.5]
            parameters: {amplitude: 1}
            components: {duct: {type: duct, width: 20, length: 120, walls: rigid}}
            parts: {../duct: duct}
            terminals: {in: {at: ../duct.in, drive: amplitude}, out: ../duct.out}
            probes: {end: [100, 0]}
            """;

    private List<String> probes() throws IOException {
        return Files.readAllLines(folder.resolve("out/probes.csv"));
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
    }

    private double cell(int row, int column) throws IOException {
        return Double.parseDouble(probes().get(row).split(",", -1)[column]);
    }

    @Test
    void solveWritesAPlaneWaveInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        Run run;
        try {
            run = solve(DUCT, "--no-report");
        } finally {
            Locale.setDefault(before);
        }
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("857.5 Hz", "90.97 dB", "-90.0°");
        assertThat(probes()).hasSize(2).startsWith("frequency_hz,probe,re,im,spl_db,phase_deg");
        assertThat(cell(1, 2)).isCloseTo(0, within(1e-6));
        assertThat(cell(1, 3)).isCloseTo(-1, within(1e-6));
        assertThat(cell(1, 4)).isCloseTo(90.9691, within(1e-4));
        assertThat(cell(1, 5)).isCloseTo(-90, within(1e-4));
        assertThat(summary().get("format").asInt()).isEqualTo(1);
        assertThat(summary().get("name").asText()).isEqualTo("<script>");
        assertThat(summary().at("/maps/built").asInt()).isEqualTo(1);
        assertThat(summary().at("/parts/0/name").asText()).isEqualTo("../duct");
        assertThat(summary().at("/parts/0/unknowns").asInt()).isPositive();
        assertThat(folder.toFile().list()).containsOnly("device.yaml", "out");
    }

    @Test
    void optionsOverrideTheFile() throws IOException {
        Run run = solve(
                DUCT,
                "--set",
                "amplitude=3",
                "--frequencies",
                "428.75:1715:3:log",
                "--tolerance",
                "1e-9",
                "--formulation",
                "direct",
                "--no-interpolation",
                "--threads",
                "1",
                "--verify",
                "--no-report");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(cell(2, 0)).isCloseTo(857.5, within(1e-10));
        assertThat(cell(3, 2)).isCloseTo(-3, within(3e-9));
        assertThat(summary().get("tolerance").asDouble()).isEqualTo(1e-9);
        assertThat(summary().get("observed_error").asDouble()).isStrictlyBetween(0.0, 1e-9);
        assertThat(summary().at("/parts/0/formulation").asText()).isEqualTo("direct");
    }

    @Test
    void namesStayTextInASpreadsheet() throws IOException {
        solve(DUCT.replace("end:", "'=1+1': [1, 0], '@a, \"b\"': [2, 0], '-30': [3, 0], près:"), "--no-report");
        assertThat(probes().get(1)).startsWith("857.5,'=1+1,");
        assertThat(probes().get(2)).startsWith("857.5,\"'@a, \"\"b\"\"\",");
        assertThat(probes().get(3)).startsWith("857.5,-30,");
        assertThat(probes().get(4)).startsWith("857.5,près,");
    }

    @Test
    void aWriteThatFailsHalfwayLeavesEarlierResults() throws IOException {
        write("out/probes.csv", "earlier");
        write("out/summary.json/in the way", "");
        Run run = solve(DUCT, "--no-report");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("cannot write");
        assertThat(probes()).containsExactly("earlier");
        assertThat(folder.resolve("out").toFile().list()).hasSize(2);
    }

    @Test
    void theCacheIsFilledShownAndCleared() throws IOException {
        Path mine = write("maps/notes.txt", "mine");
        String cache = mine.getParent().toString();
        solve(DUCT, "--cache", cache, "--no-report");
        List<String> first = probes();
        solve(DUCT, "--cache", cache, "--no-report");
        assertThat(summary().at("/maps/built").asInt(-1)).isZero();
        assertThat(probes()).isEqualTo(first);
        assertThat(run("cache", "info", "--cache", cache).out()).containsPattern("entries +[1-9]");
        assertThat(run("cache", "clear", "--cache", cache).status()).isZero();
        assertThat(run("cache", "info", "--cache", cache).out()).containsPattern("entries +0");
        assertThat(mine).hasContent("mine");
    }

    @Test
    void warningsAreShownOnceAndKept() throws IOException {
        Run run = solve(DUCT.replaceFirst("medium.*", "medium: {temperature: 60}"), "--no-report");
        assertThat(run.err()).startsWith("warning: ").containsOnlyOnce("extrapolated");
        assertThat(summary().get("warnings").toString()).contains("extrapolated");
    }

    @Test
    void theStarterIsValidAndIsNeverWrittenOverAFile() throws IOException {
        Path file = folder.resolve("première pièce.yaml");
        assertThat(run("new", file).status()).isZero();
        Run check = run("check", file, "--out", folder);
        assertThat(check.err()).isEmpty();
        assertThat(check.out()).contains("2 parts", "unknowns", "memory", "check.svg");
        assertThat(folder.resolve("check.svg")).content().contains("<svg", "probe");
        Files.writeString(file, "mine");
        assertThat(run("new", file).status()).isEqualTo(2);
        assertThat(file).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "solve", "check", "new", "schema", "cache", "cache info", "cache clear"})
    void everythingHasHelpAndAVersion(String command) {
        Run help = run((Object[]) (command + " --help").strip().split(" "));
        assertThat(help.status()).isZero();
        assertThat(help.out()).startsWith("Usage: finback " + command);
        assertThat(run((Object[]) (command + " --version").strip().split(" ")).out())
                .matches("finback \\d+\\.\\d+\\S*\\s+");
    }

    @Test
    void misuseExitsWithTwoAndAHint() {
        assertThat(run().status()).isEqualTo(2);
        assertThat(run("cache").err()).contains("info", "clear");
        assertThat(run("solve", "a.yaml", "--tolerence", "1")).satisfies(run -> {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("--tolerance");
        });
    }

    @ParameterizedTest
    @CsvSource({"a/plug.v2.yaml, plug.v2", "plug, plug-results", "...yaml, ...yaml-results", ".yaml, .yaml-results"})
    void theDefaultFolderIsNamedAfterTheFile(String file, String expected) {
        assertThat(SolveCommand.folderFor(Path.of(file))).isEqualTo(Path.of(expected));
    }

    @Test
    void theLogIsQuietButForWarningsUnlessVerbose() {
        for (boolean verbose : new boolean[] {false, true}) {
            var err = new StringWriter();
            Messages.open(new PrintWriter(err), verbose);
            LoggerFactory.getLogger(getClass()).info("meshing");
            LoggerFactory.getLogger(getClass()).warn("narrow");
            assertThat(err.toString().lines())
                    .isEqualTo(verbose ? List.of("meshing", "warning: narrow") : List.of("warning: narrow"));
        }
    }

    @Test
    void theProgressBarShowsTheStageAndLeavesNoTrace() {
        var err = new StringWriter();
        Messages.open(new PrintWriter(err), false);
        try (var progress = new ProgressDisplay(Duration.ZERO)) {
            progress.report("Maps", 3, 10);
        }
        assertThat(err.toString()).contains("Maps", "3/10").doesNotContain("\n").endsWith(" ".repeat(40) + "\r");
    }
}
