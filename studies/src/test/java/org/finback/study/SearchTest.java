package org.finback.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.io.DeviceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest extends StudyFixture {
    /** The level of the plane wave is that of its drive, so the target is met by a gain of 2. */
    @ParameterizedTest
    @EnumSource(Optimizer.class)
    void aSingleParameterMeetsATargetPastFailuresAndASearchResumes(Optimizer optimizer) throws IOException {
        double level = 20 * Math.log10(2 / Math.sqrt(2) / 20e-6);
        Path curve = write("target.csv", "Frequency (kHz),SPL (dB)\n1," + level + "\n3," + level + "\n");
        // Below a gain of 0.9 the probe's position is no number.
        DeviceFile file = read(DUCTS.replace("end - 1", "1 + sqrt(gain - 0.9)"));
        Study study = Study.of(file).vary(Parameter.between("gain", 0.1, 3)).withoutReport();
        Objective objective = Objective.target("far", curve);
        assertThat(study.minimize(objective, optimizer, 5).run(out()).warnings())
                .anyMatch(warning -> warning.contains("limit of 5"));
        StudyResult result = study.minimize(objective, optimizer, 100).run(out());
        assertThat(result.resumed()).isGreaterThan(1);
        assertThat(result.designs()).anyMatch(design -> design.failure().isPresent());
        assertThat(result.designs().get(0).score().orElseThrow()).isCloseTo(20 * Math.log10(2), within(1e-2));
        assertThat(result.best().orElseThrow().parameters().get("gain")).isCloseTo(2, within(0.02));
    }

    /** A duct that ends in an impedance Z reflects |Z − ρc|² / |Z + ρc|², and ρc is 408. */
    @ParameterizedTest
    @ValueSource(strings = {"reflection", "ripple"})
    void aMatchedEndHasTheLeastReflectionAndRipple(String kind) throws IOException {
        DeviceFile file = read(DUCTS.substring(0, DUCTS.indexOf("parameters")) + """
                parameters: {resistance: 800, reactance: 100}
                components:
                  stub:
                    type: outline
                    walls: rigid
                    loops:
                      - start: [0, 0]
                        path:
                          - line: [10, 0]
                          - {line: [10, 6], wall: {type: impedance, impedance: {re: resistance, im: reactance}}}
                          - line: [0, 6]
                          - {line: [0, 0], port: in}
                parts: {stub: stub}
                terminals: {inlet: {at: stub.in, drive: 1, termination: plane}}
                probes: {near: [1, 3]}
                """);
        boolean ripple = kind.equals("ripple");
        StudyResult result = Study.of(file)
                .vary(Parameter.between("resistance", 200, 1000))
                .vary(ripple ? Parameter.of("reactance", 0) : Parameter.between("reactance", -200, 200))
                .settings(Settings.defaults().withTolerance(1e-3))
                .minimize(
                        ripple
                                ? Objective.ripple("near")
                                : Objective.reflection("inlet").over(1000, 3000),
                        Optimizer.BOBYQA,
                        30)
                .run(out());
        if (!ripple) {
            assertThat(result.designs().get(0).score().orElseThrow())
                    .isCloseTo((392 * 392 + 1e4) / (1208 * 1208 + 1e4), within(1e-3));
        }
        Map<String, Double> best = result.best().orElseThrow().parameters();
        assertThat(best.get("resistance")).isCloseTo(408, within(8.0));
        assertThat(best.get("reactance")).isCloseTo(0, within(8.0));
        assertThat(out().resolve("plot-before-after.svg")).exists();
    }

    @Test
    void theBestDesignsFileSolvesToTheSameNumbersFromAnotherFolder() throws IOException {
        write("in put/parts/wall.csv", "frequency,re,im\n100,9000,0\n9000,7000,500\n");
        write("in put/shape, 1.csv", "x,width\n0,4\n3,5\n6,4\n");
        write(
                "in put/parts/lead.yaml",
                "units: mm\ncomponents: {a: {type: duct, width: 4, length: 7, walls: {type: impedance, impedance: wall.csv}}}");
        String text = DUCTS.replace(
                        "type: duct, width: 4, length: 7, walls: rigid",
                        "type: include, file: parts/lead.yaml, component: a")
                .replace("parts: {", "  spare: {type: taper_table, table: 'shape, 1.csv'}\nparts: {")
                .replace("far:", "'null':");
        DeviceFile file = DeviceFile.read(write("in put/device.yaml", text), Map.of("gain", "length / 2"))
                .withFrequencies(Frequencies.of(3000, 1000));
        Settings settings = Settings.defaults().withTolerance(1e-2);
        Design best = Study.of(file)
                .vary(Parameter.between("length", 7, 12))
                .settings(settings)
                .minimize(Objective.ripple("null"), Optimizer.BOBYQA, 3)
                .run(folder.resolve("deep/out"))
                .best()
                .orElseThrow();
        assertThat(best.parameters().get("length")).isBetween(7.0, 12.0);
        DeviceFile written = DeviceFile.read(folder.resolve("deep/out/best.yaml"));
        assertThat(written.tolerance()).isEqualTo(1e-2);
        try (var finback = Finback.create(settings)) {
            Sweep sweep = finback.sweep(written.device(), written.frequencies());
            for (int index = 0; index < 2; index++) {
                assertThat(sweep.pressure(index, "null")
                                .subtract(best.pressure(index, "null"))
                                .abs())
                        .isLessThan(1e-12);
            }
        }
    }
}
