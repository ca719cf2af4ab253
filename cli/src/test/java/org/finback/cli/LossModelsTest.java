package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command says of thermoviscous walls, fills and screens. */
class LossModelsTest extends CommandFixture {
    private static String device(String second, String joint) {
        return """
        units: mm
        frequencies: [500]
        components:
          lead: {type: duct, width: 1, length: 4, walls: rigid}
          other: {%s}
        parts: {a: lead, b: other}
        connect: [{join: [a.out, b.in]%s}]
        terminals: {inlet: {at: a.in, drive: 1}, outlet: {at: b.out}}
        """.formatted(second, joint);
    }

    private static String filled(String fill) {
        return device("type: duct, width: 1, length: 8, fill: " + fill, "");
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: jca, flow_resistivity: 9000, porosity: 97, tortuosity: 1, viscous_length: 1, thermal_length: 1} | porosity is 97",
                "{type: jca, flow_resistivity: 9000, porosity: 0.9, tortuosity: 0.5, viscous_length: 1, thermal_length: 1} | tortuosity is 0.5",
                "{type: jca, flow_resistivity: 9000, porosity: 0.9, tortuosity: 1, viscous_length: 0, thermal_length: 1} | viscous_length",
                "{type: miki, flow_resistivity: -5} | flow_resistivity",
                "{type: slit, gap: 0} | gap",
                "{type: capillary, radius: -1} | radius",
                "{type: mikki} | miki"
            })
    void aBadFillIsRefusedAtItsLine(String fill, String cause) throws IOException {
        Run run = solve(filled(fill));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("device.yaml:5", cause);
    }

    @Test
    void aNarrowFillNeedsAKnownSectionAndAScreenOneLaw() throws IOException {
        Run taper = solve(device("type: taper, width_in: 1, width_out: 2, length: 8, fill: narrow", ""));
        assertThat(taper.status()).isEqualTo(2);
        assertThat(taper.err()).contains("device.yaml:5", "section");
        for (String screen : List.of(
                ", perforate: {diameter: 1, thickness: 1, porosity: 2}",
                ", perforate: {diameter: 1, thickness: 1, porosity: 0.2, model: fok}",
                ", impedance: 1, acoustic_impedance: 1")) {
            Run run = solve(device("type: duct, width: 1, length: 8", screen));
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("device.yaml:7");
        }
    }

    @Test
    void doubtfulLawsAreWarnedOf() throws IOException {
        assertThat(solve(filled("{type: miki, flow_resistivity: 90000}"), "--no-report")
                        .err())
                .contains("part b", "900 to 90000 Hz");
        assertThat(solve(device("type: duct, width: 1, length: 8", ", impedance: -30"), "--no-report")
                        .err())
                .contains("a.out – b.in adds energy");
        assertThat(solve(device("type: duct, width: 1, length: 2, fill: narrow", ""), "--no-report")
                        .err())
                .contains("only 2 widths long", "walls: thermoviscous");
        assertThat(solve(filled("narrow"), "--no-report").err()).isEmpty();
        String plate = ", perforate: {diameter: 3, thickness: 1, porosity: 0.26%s}";
        String wide = "type: duct, width: 1, length: 8";
        assertThat(solve(device(wide, plate.formatted("")), "--no-report").err())
                .contains("model: interacting");
        Run interacting = solve(device(wide, plate.formatted(", model: interacting")), "--no-report");
        assertThat(interacting.status()).isZero();
        assertThat(interacting.err()).doesNotContain("perforate");
    }

    /** A narrow fill is exact for so long a slit but for its ends, so it tells the lossy wall's error too. */
    @Test
    void theWarningOfALossyWallTellsSlightFromGraveAndVerifyMeasuresIt() throws IOException {
        String slit = """
        units: mm
        frequencies: [100]
        components: {slit: {type: duct, width: %s, length: 30%s}}
        parts: {slit: slit}
        terminals: {inlet: {at: slit.in, termination: plane, drive: 1}, outlet: {at: slit.out, termination: plane}}
        probes: {end: [29, 0]}
        """;
        assertThat(solve(slit.formatted(1.1, ""), "--no-report").err()).contains("slight", "`walls: thermoviscous`");
        solve(slit.formatted(0.15, ", fill: narrow"), "--no-report");
        double right = level();
        Run run = solve(slit.formatted(0.15, ""), "--no-report", "--verify");
        assertThat(run.err()).contains("do not trust", "`walls: thermoviscous`");
        assertThat(run.out()).contains("Model error: ");
        assertThat(summary().get("model_error_db").asDouble())
                .isGreaterThan(1)
                .isCloseTo(Math.abs(level() - right), within(0.02));
    }

    private double level() throws IOException {
        return Double.parseDouble(
                Files.readAllLines(folder.resolve("out/probes.csv")).get(1).split(",")[4]);
    }

    @Test
    void theResultsNameTheFloorAndWhatAbsorbs() throws IOException {
        Run run = solve(
                "walls: thermoviscous\n"
                        + device(
                                        "type: duct, width: 1, length: 8, fill: {type: miki, flow_resistivity: 9000}",
                                        ", impedance: 200")
                                .replace(", walls: rigid", ""),
                "--grid",
                "8");
        assertThat(run.out()).contains("tolerance that held is 0.0001");
        assertThat(summary().get("tolerance").asDouble()).isEqualTo(1e-4);
        assertThat(summary().get("tolerance_asked").asDouble()).isEqualTo(1e-6);
        assertThat(summary().at("/power/0/fills/b").asDouble()).isPositive();
        assertThat(folder.resolve("out/power.csv")).content().contains(",fill,b,", ",screen,a.out – b.in,");
        assertThat(folder.resolve("out/plot-device.svg"))
                .content()
                .contains("thermoviscous wall", "fibres (Miki)", ">screen<");
        assertThat(folder.resolve("out/plot-velocity.svg")).exists();
    }
}
