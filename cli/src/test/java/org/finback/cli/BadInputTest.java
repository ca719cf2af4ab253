package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.finback.output.internal.results.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input exits with 2, says where, why and what to do on one line, and leaves earlier results whole. */
class BadInputTest extends CommandFixture {
    private static final String GOOD = """
            format: 1
            units: mm
            frequencies: [1000]
            parameters: {gap: 2}
            components:
              slit: {type: duct, width: gap, length: 20}
              box:
                type: outline
                loops:
                  - start: [0, 0]
                    path:
                      - {line: [10, 0]}
                      - {line: [10, 8]}
                      - {line: [0, 8]}
                      - {line: [0, 2]}
                      - {line: [0, 0], port: in}
            parts:
              slit: slit
              box: box
            connect:
              - [slit.out, box.in]
            terminals:
              inlet: {at: slit.in, drive: 1}
            sources:
              - {point: [25, 3]}
            probes:
              inside: [5, 0]
            """;
    private static final String RING = """
            units: mm
            frequencies: [1000]
            components:
              half: {type: bend, width: 1, radius: 5, angle: 180}
              other: {type: bend, width: 1, radius: 6, angle: 180}
            parts: {a: half, b: other}
            connect:
              - [a.out, b.in]
              - [b.out, a.in]
            """;
    private static final String HOOK = """
            units: mm
            frequencies: [1000]
            components:
              lead: {type: duct, width: 1, length: 20}
              turn: {type: bend, width: 1, radius: 3, angle: 270}
            parts:
              a: lead
              turn: turn
              b: lead
            connect: [[a.out, turn.in], [turn.out, b.in]]
            terminals: {in: a.in, out: b.out}
            """;
    private static final String ROUND = """
            geometry: axisymmetric
            frequencies: [100]
            components:
              air: {type: outline, region: outside, loops: [{start: [1, 0], path: [{arc: [-1, 0], via: [0, 1]}]}]}
            parts: {air: air}
            sources:
              - {point: [2, 0]}
              - {plane_wave: 180}
            probes: {p: [0, 3]}
            """;

    @BeforeEach
    void leaveEarlierResults() throws IOException {
        write("out/probes.csv", "earlier probes");
        write("out/summary.json", "earlier summary");
    }

    @AfterEach
    void earlierResultsAreWhole() {
        assertThat(folder.resolve("out/probes.csv")).hasContent("earlier probes");
        assertThat(folder.resolve("out/summary.json")).hasContent("earlier summary");
        assertThat(folder.resolve("out").toFile().list()).hasSize(2);
    }

    private static void assertRefused(Run run, String place, String words) {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err().strip())
                .startsWith("error: ")
                .hasLineCount(1)
                .contains(place + ": ")
                .doesNotContain("Exception");
        assertThat(run.err().strip()).contains(words.split(" & ")).matches(".*: .+\\. [A-Z].+\\.");
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            format: 1      | format: 2                     | 1  | newer Finback
            units: mm      | unit: mm                      | 2  | unknown key & 'units'
            units: mm      | units: furlong                | 2  | unknown unit & mm
            units: mm      | tolerance: 0                  | 2  | above zero
            units: mm      | tolerance: 1e-30              | 2  | tolerance
            units: mm      | medium: {humidity: 140}       | 2  | 0 to 100
            units: mm      | format: 1                     | 2  | duplicate & line 1
            [1000]         | [1000, 0]                     | 3  | above zero
            [1000]         | [-5]                          | 3  | negative
            [1000]         | [.inf]                        | 3  | not finite
            [1000]         | []                            | 3  | 0 frequencies
            [1000]         | {from: 1, to: 9, count: 1e9}  | 3  | limit of 100000
            [1000]         | {from: 1, to: 9, count: 2.5}  | 3  | whole number
            [1000]         | [1000                         | 4  | not valid YAML & line 3
            frequencies    | "#"                            | 1  | no frequencies
            gap: 2         | gap: 2*wide, wide: 1          | 4  | 'wide' is not known
            width: gap     | widht: gap                    | 6  | unknown key & 'width'
            width: gap     | width: gpa                    | 6  | 'gap'
            width: gap     | width: 0                      | 6  | 'width' is 0
            width: gap     | width: 1,5                    | 6  | not a comma
            length: 20     | length: -20                   | 6  | negative
            length: 20     | length: 1/0                   | 6  | not finite
            length: 20     | length: .nan                  | 6  | not finite
            type: duct     | type: dcut                    | 6  | 'duct'
            type: duct     | type: duct, walls: rigd       | 6  | 'rigid'
            [0, 8]         | [12, 4]                       | 15 | crosses & (10,
            [10, 8]}       | [10, 8], via: [1, 1]}         | 13 | without 'arc'
            box: box       | box: bx                       | 19 | no component & 'box'
            box.in]        | bax.in]                       | 21 | no part & 'box'
            box.in]        | box.inn]                      | 21 | no port & 'in'
            gap: 2         | gap: 3                        | 21 | 3 mm & 2 mm
            inlet: {       | "# {"                         | 18 | 'slit.in' is left open
            at: slit.in    | at: slit.out                  | 23 | used twice
            [25, 3]        | [5, 3]                        | 25 | in solid
            point: [25, 3] | plane_wave: 0                 | 25 | open air
            [5, 0]         | [5, 4]                        | 27 | in solid & 3 mm
            """)
    void aSlipIsFoundAtItsLine(String good, String bad, int line, String words) throws IOException {
        assertRefused(solve(GOOD.replace(good, bad)), "device.yaml:" + line, words);
    }

    static Stream<Arguments> devices() {
        return Stream.of(
                arguments(RING, 9, "does not close & by 2 mm"),
                arguments(HOOK, 9, "'a' and 'b' overlap"),
                arguments(ROUND.replace("[0, 1]", "[0, -1]"), 5, "below the axis"),
                arguments(ROUND.replace("[0, 3]", "[0, -3]"), 9, "below the axis"),
                arguments(ROUND.replace("[2, 0]", "[2, 1]"), 7, "off the axis"),
                arguments(ROUND.replace("180", "30"), 8, "oblique"),
                arguments("# nothing\n", 1, "empty"),
                arguments("- a list\n", 1, "mapping"),
                arguments("PK" + (char) 3 + (char) 4, 1, "not a text file"),
                arguments("name: &a [*a]\n", 1, "alias"));
    }

    @ParameterizedTest
    @MethodSource("devices")
    void anImpossibleDeviceIsRefused(String device, int line, String words) throws IOException {
        assertRefused(solve(device), "device.yaml:" + line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --tolerance   | 0             | --tolerance   | tolerance
            --tolerance   | fine          | --tolerance   | 'fine'
            --frequencies | 100,0         | --frequencies | 0
            --frequencies | NaN           | --frequencies | not finite
            --frequencies | 100:200       | --frequencies | FROM:TO:COUNT
            --frequencies | 1:2:3:lg      | --frequencies | FROM:TO:COUNT
            --frequencies | 1:2:999999999 | --frequencies | limit
            --set         | gap           | --set         | NAME=VALUE
            --set         | gaps=1        | device.yaml:4 | 'gap'
            --set         | gap=1,5       | device.yaml:4 | value set for 'gap'
            --set         | gap=-1        | device.yaml:6 | negative
            --formulation | secondkind    | --formulation | 'second-kind'
            --threads     | 0             | --threads     | 0
            """)
    void aBadOptionIsNamed(String option, String value, String place, String words) throws IOException {
        assertRefused(solve(GOOD, option, value), place, words);
    }

    @Test
    void theDeviceThatTheSlipsAreMadeInIsGood() throws IOException {
        for (String device : List.of(GOOD, ROUND)) {
            assertThat(run("check", write("device.yaml", device), "--out", folder)
                            .status())
                    .isZero();
        }
    }

    @Test
    void pathsThatCannotServeAreNamed() throws IOException {
        assertRefused(run("solve", folder.resolve("none.yaml")), "none.yaml", "no file");
        assertRefused(run("check", folder), folder.toString(), "is a folder");
        assertRefused(
                run("solve", write("device.yaml", GOOD), "--out", folder.resolve("out/probes.csv/x")),
                "--out",
                "not a folder");
    }

    @Test
    void importedFilesAreBlamedAtTheirOwnLines() throws IOException {
        String lined = GOOD.replace("length: 20", "length: 20, walls: {type: impedance, impedance: z.csv}");
        assertRefused(solve(lined), "device.yaml:6", "no file & z.csv");
        write("z.csv", "f,re,im\n100,400,0\n900,400,high\n");
        assertRefused(solve(lined), "z.csv:3", "'high'");
        write("z.csv", "f,re,im\n100,400,0\n900,400,0\n");
        assertRefused(solve(lined), "device.yaml:6", "1000 Hz & 100 to 900");
        write("open.svg", "<svg>\n<path d='M0 0H9V9H0V2'/></svg>");
        assertRefused(
                solve(GOOD.replace("  box:\n", "  c: {type: outline, file: open.svg, units: mm}\n  box:\n")),
                "open.svg:2",
                "gap of 2 & (0, -2)");
    }

    static Stream<Arguments> beyondTheLimits() {
        var laughs = new StringBuilder("a0: &a0 [x]");
        for (int level = 1; level < 12; level++) {
            laughs.append("\na" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(9) + "]");
        }
        String metres =
                "frequencies: [20000]\ncomponents: {d: {type: duct, width: 20, length: 100}}\nparts:\n  d: d\nterminals: {a: d.in, b: d.out}";
        return Stream.of(
                arguments("size", "#".repeat(5 << 20), "", "limit of 4 MiB"),
                arguments("nesting", "[".repeat(1 << 20), ":1", "limit of 64"),
                arguments("aliases", laughs.toString(), ":7", "alias"),
                arguments("values", "[" + "1,".repeat(2_000_000), ":1", "limit of 500000"),
                arguments("cycle", "components: {c: {type: include, file: device.yaml}}\nparts: {c: c}", ":1", "cycle"),
                arguments(
                        "parts",
                        GOOD.replace("  box:\n", "  row: {type: repeat, cell: slit, count: 1e8}\n  box:\n"),
                        ":7",
                        "limit"),
                arguments("unknowns", metres + "\nunits: m", ":4", "wavelengths & units"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("beyondTheLimits")
    void aLimitIsKeptUnderASmallHeap(String limit, String device, String line, String words) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(
                "-Xmx96m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(
                "solve",
                write("device.yaml", device).toString(),
                "--no-cache",
                "--out",
                folder.resolve("out").toString()));
        var builder = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        builder.environment().keySet().removeIf(name -> name.contains("JAVA_") && name.endsWith("OPTIONS"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(limit).isTrue();
        } finally {
            process.destroyForcibly();
        }
        var run = new Run(
                process.exitValue(),
                Files.readString(folder.resolve("out.txt")),
                Files.readString(folder.resolve("err.txt")));
        assertRefused(run, "device.yaml" + line, words);
    }
}
