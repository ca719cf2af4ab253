package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.finback.Finback;
import org.finback.Sweep;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables and drawings in the forms that other programs write. The truth is the same device, written out by hand in expected.yaml. */
class ForeignFilesTest extends Scratch {
    private static final Path CASES = Path.of("src/test/resources/foreign");

    private static Path file(String name) {
        return CASES.resolve(name).resolve("device.yaml");
    }

    private static Sweep solve(DeviceFile file) {
        try (var finback = Finback.create()) {
            return finback.sweep(file.device(), file.frequencies());
        }
    }

    private static void assertSame(DeviceFile file, DeviceFile expected) {
        Sweep truth = solve(expected);
        Sweep found = solve(file);
        String first = expected.device().terminals().get(0);
        for (String terminal : file.device().terminals()) {
            assertThat(found.scattering(0)
                            .get(terminal, first)
                            .subtract(truth.scattering(0).get(terminal, first))
                            .abs())
                    .isLessThan(2e-6);
        }
        for (String probe : expected.device().probes().keySet()) {
            assertThat(found.pressure(0, probe)
                            .subtract(truth.pressure(0, probe))
                            .abs())
                    .isLessThan(2e-6 * truth.pressure(0, probe).abs());
        }
    }

    /** The case, in a folder where it can be changed. */
    private String copy(String name) throws IOException {
        try (Stream<Path> files = Files.list(CASES.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return Files.readString(file(name));
    }

    /** From the first brace of a message to the last. */
    private static String advice(String message) {
        return message.substring(message.indexOf('{'), message.lastIndexOf('}') + 1);
    }

    static Stream<String> withAnswers() {
        return Stream.of(CASES.toFile().list())
                .sorted()
                .filter(name ->
                        Files.exists(CASES.resolve(name).resolve("expected.yaml")) && !name.equals("dxf-border"));
    }

    @ParameterizedTest
    @MethodSource("withAnswers")
    void givesTheResultsOfThePlainDevice(String name) {
        DeviceFile read = DeviceFile.read(file(name));
        assertSame(read, DeviceFile.read(file(name).resolveSibling("expected.yaml")));
        assertThat(read.warnings()).hasSize(name.startsWith("dxf-centre") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            quoted-comments       | column 3 was left out
            dxf-centre-line       | construction line were left out, first on the layer 'CENTER'
            check-forgotten-units | Are its lengths in millimetres?
            """)
    void saysWhatItDoubts(String name, String words) {
        assertThat(DeviceFile.read(file(name)).warnings())
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void absorptionIsNoImpedance() {
        assertThatThrownBy(() -> DeviceFile.read(file("absorption-as-impedance")))
                .hasMessageContainingAll("foam.csv:1", "'Absorption coefficient'");
    }

    @Test
    void aFrameIsNamedAndTheAdviceRemovesIt() throws IOException {
        String device = copy("dxf-border");
        String warning = read(device).warnings().get(0);
        assertThat(warning).contains("'BORDER'", "frame", "island");
        assertSame(
                read(device.replace("file: d.dxf", "file: d.dxf\n    layers: " + advice(warning))),
                DeviceFile.read(folder.resolve("expected.yaml")));
    }

    @Test
    void theAdviceForAHornThatRollsBackGivesOneThatRadiates() throws IOException {
        String device = copy("rollback-advice");
        InputException error = catchThrowableOfType(InputException.class, () -> read(device));
        assertThat(error.place()).endsWith("wall.csv:7");
        Sweep sweep = solve(read(
                device.replaceFirst("\\{type: horn.*", advice(error.remedy())).replaceFirst(" *outlet.*\n", "")));
        assertThat(sweep.scattering(0).absorption("inlet")).isBetween(0.01, 1.0);
    }

    @Test
    void theAdviceForAnUndercutGivesItsOutline() {
        String device =
                "geometry: axisymmetric\nunits: mm\ncomponents: {c: %s}\nparts: {p: c}\nterminals: {in: p.in, out: p.out}\n";
        write("wall.csv", "x,r\n0,2\n10,2\n10,4\n6,4\n6,8\n20,8");
        InputException error = catchThrowableOfType(
                InputException.class, () -> read(device.formatted("{type: horn, table: wall.csv}")));
        assertThat(area(read(device.formatted(advice(error.remedy()))), 0)).isCloseTo(20 + 16 + 80, within(1e-9));
        assertRefused(
                device.formatted("{type: horn, table: [[0, 1], [5, 1], [3, 1], [9, 1]]}"),
                "device.yaml:3",
                "turns back",
                "Correct this row");
        assertRefused(
                device.formatted("{type: horn, table: [[0, 1], [5, 0], [9, 1]]}"),
                "device.yaml:3",
                "closes before its end");
    }

    @Test
    void theAdviceForUnequalTubesJoinsThem() throws IOException {
        String device = copy("unequal-tubes");
        InputException error = catchThrowableOfType(InputException.class, () -> read(device));
        Sweep sweep = solve(read(device.replace("[a.out, b.in]", advice(error.remedy()))));
        // A step in area from 4 to 9 reflects (5/13)² of the power, and the walls take some.
        assertThat(sweep.scattering(0).reflection("in")).isBetween(0.1, 25.0 / 169);
    }

    @Test
    void aNotchIsNoGapAndASlitIsOneWithAPlace() throws IOException {
        assertThat(solve(DeviceFile.read(file("false-gap-warning"))).warnings()).isEmpty();
        String device =
                copy("false-gap-warning").replace("[101, 15.5], [102, 13]", "[100, %1$s], [101, %1$s], [101, 13]");
        assertThat(solve(read(device.formatted(16))).warnings()).isEmpty();
        assertThat(solve(read(device.formatted(25))).warnings())
                .singleElement()
                .asString()
                .contains("a gap of 1 mm", "near (100.5, ");
    }

    @Test
    void hotAirIsNearlyAnIdealGasAndSaysThatItIsExtrapolated() {
        Medium air = DeviceFile.read(file("hot-exhaust")).device().layout().medium();
        assertThat(air.density() * 287.05 * 673.15 / 101_325).isBetween(0.998, 1.002);
        assertThat(air.warnings()).singleElement().asString().contains("extrapolated");
    }

    @Test
    void theTerminalsOfOneRunLoadAnother() {
        String head = "geometry: axisymmetric\nunits: mm\nfrequencies: [700]\nwalls: rigid\n";
        String lead = "lead: {type: tube, radius: 3, length: 30}";
        String rest = "bore: {type: horn, table: [[0, 3], [20, 3], [50, 8], [70, 8]]}";
        Results.of(solve(read(head + "components: {" + rest
                        + "}\nparts: {b: bore}\nterminals: {throat: b.in, mouth: b.out}")))
                .withoutReport()
                .write(folder.resolve("out"));
        String joined = head + "probes: {p: [5, 0]}\nconnect: [[a.out, b.in]]\nparts: {a: lead, b: bore}\ncomponents: {"
                + lead + ", %s}\nterminals: {in: {at: a.in, drive: 1}%s}";
        DeviceFile whole = read(joined.formatted(rest, ", out: b.out"));
        for (String key : List.of("impedance", "acoustic_impedance")) {
            String load = "bore: {type: load, radius: 3, " + key + ": %s}";
            InputException error = catchThrowableOfType(
                    InputException.class, () -> read(joined.formatted(load.formatted("out/terminals.csv"), "")));
            DeviceFile loaded = read(joined.formatted(load.formatted(advice(error.remedy())), ""));
            assertSame(loaded, whole);
            assertThat(loaded.warnings()).isEmpty();
        }
    }
}
