package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.store.DiskStore;
import org.finback.coupling.internal.store.EntryFormat;
import org.finback.output.internal.results.Run;
import org.junit.jupiter.api.Test;

/** What the command says of doubtful results. */
class VerifyTest extends CommandFixture {
    /** A piston drives a rigid duct with no reflection, so the pressure is ρcv exp(−ikx): −0.4i Pa at the probe. */
    private static final String PISTON = """
            medium: {sound_speed: 400, density: 1, kinematic_viscosity: 1.5e-5, prandtl: 0.7, gamma: 1.4}
            frequencies: [1000]
            components:
              duct:
                type: outline
                walls: rigid
                loops:
                  - start: [0, 0]
                    path:
                      - {line: [0.2, 0]}
                      - {line: [0.2, 0.02], port: out}
                      - {line: [0, 0.02]}
                      - {line: [0, 0], wall: {type: rigid, velocity: 0.001}}
            parts: {duct: duct}
            terminals: {out: {at: duct.out, termination: plane}}
            probes: {p: [0.1, 0]}
            """;

    private static final String BOX = """
            medium: {sound_speed: 340, density: 1.2, kinematic_viscosity: 1.5e-5, prandtl: 0.7, gamma: 1.4}
            tolerance: 1e-3
            components:
              box: {type: outline, walls: rigid, loops: [{start: [0, 0], path: [{line: [0.1, 0]}, {line: [0.1, 0.07]}, {line: [0, 0.07]}]}]}
            parts: {box: box}
            sources: [{point: [0.02, 0.03]}]
            probes: {p: [0.08, 0.05]}
            """;

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
    }

    /** The cached map's row for the probe, which follows that of its one connection, is scaled by 1 + 3e-4. */
    @Test
    void itFindsAPlantedErrorOfKnownSize() throws IOException {
        Path cache = folder.resolve("maps");
        solve(PISTON, "--cache", cache.toString(), "--no-report");
        Path file = Collections.max(DiskStore.list(cache), Comparator.comparingLong(DiskStore.StoredFile::bytes))
                .path();
        String digest = file.getFileName().toString().replace(".finback", "");
        List<ZMatrixRMaj> entry =
                EntryFormat.decode(digest, Files.readAllBytes(file)).orElseThrow();
        Matrices.scaleRow(entry.get(3), 1, 1 + 3e-4);
        Files.write(file, EntryFormat.encode(digest, entry));

        Run run = solve(PISTON, "--cache", cache.toString(), "--no-report", "--verify");
        assertThat(Double.parseDouble(Files.readAllLines(folder.resolve("out/probes.csv"))
                        .get(1)
                        .split(",")[3]))
                .isCloseTo(-0.4 * (1 + 3e-4), within(4e-7));
        assertThat(summary().get("observed_error").asDouble()).isCloseTo(3e-4, within(1e-6));
        assertThat(run.err()).contains("is above the tolerance");
    }

    @Test
    void itSaysWhenItHasNothingToCompare() throws IOException {
        Run run =
                solve(BOX.replace("probes: {p: [0.08, 0.05]}", ""), "--frequencies", "1000", "--no-report", "--verify");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("no probe that hears", "could not be verified");
        assertThat(run.out()).doesNotContain("Observed");
        assertThat(summary().has("observed_error")).isFalse();
    }

    /** The box's first mode is at c/2L = 1,700 Hz. */
    @Test
    void aSingularFrequencyIsNamedAndTheOthersAreWritten() throws IOException {
        Run run = solve(BOX, "--frequencies", "1700,1500,1900", "--grid", "8");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).hasLineCount(1).contains("no results at 1700 Hz", "part box is singular");
        assertThat(run.out()).doesNotContain("NaN");
        assertThat(Files.readAllLines(folder.resolve("out/probes.csv")))
                .hasSize(4)
                .filteredOn(row -> row.contains("NaN"))
                .singleElement()
                .asString()
                .startsWith("1700.0,p,");
        assertThat(folder.resolve("out/probe-p.frd"))
                .content()
                .contains("1500.0 ", "1900.0 ")
                .doesNotContain("NaN");
        assertThat(solve(BOX, "--frequencies", "1700").status()).isEqualTo(1);
    }
}
