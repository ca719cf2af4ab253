package org.finback.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.finback.io.DeviceFile;
import org.finback.study.internal.Journal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The journals of a release open in every later one, and their designs are used unless they may be wrong. */
class StoredJournalTest extends StudyFixture {
    private Study study(String name) throws Exception {
        Path stored = Path.of(getClass().getResource("/stored/" + name).toURI());
        Files.copy(stored.resolve(Journal.NAME), Files.createDirectories(out()).resolve(Journal.NAME));
        return Study.of(DeviceFile.read(stored.resolve("device.yaml")));
    }

    /** The truth is the plane wave exp(−ikx). */
    @ParameterizedTest
    @ValueSource(strings = {"plain", "4a1769f"})
    void itsDesignsAreResumed(String name) throws Exception {
        StudyResult result =
                study(name).vary(Parameter.of("length", 50, 60, 70)).run(out());
        assertThat(result.resumed()).isEqualTo(2);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.designs()).hasSize(3).allSatisfy(design -> {
            Complex wave = new Complex(
                            0, -2 * Math.PI * 2700 / 343 * design.parameters().get("length") / 1000)
                    .exp();
            assertThat(design.pressure(17, "end").subtract(wave).abs()).isLessThan(1e-2);
        });
    }

    /** The journal has the unit plane wave at 2,700 Hz, where the lining absorbs most of it. */
    @Test
    void aDesignWhoseFitMayHaveMissedAFormulaIsSolvedAnewOnce() throws Exception {
        Study study = study("lining").vary(Parameter.of("peak", 0.2));
        StudyResult result = study.run(out());
        assertThat(result.resumed()).isZero();
        assertThat(result.warnings()).singleElement().asString().contains("1 of the journal's designs");
        assertThat(result.designs().get(0).pressure(17, "end").abs()).isLessThan(0.5);
        assertThat(study.run(out()).resumed()).isEqualTo(1);
    }
}
