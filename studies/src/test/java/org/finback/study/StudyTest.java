package org.finback.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.finback.Frequencies;
import org.finback.MapCounts;
import org.finback.Settings;
import org.finback.core.InputException;
import org.finback.io.DeviceFile;
import org.finback.study.internal.Journal;
import org.finback.study.internal.LocalRunner;
import org.finback.study.internal.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest extends StudyFixture {
    @Test
    void aGridHoldsThePlaneWaveOfEachDesignAndGoesOnAfterAFailure() throws IOException {
        Study.of(read(DUCTS))
                .vary(Parameter.of("length", 5, -1, 9))
                .vary(Parameter.between("gain", 1, 1.2).steps(3))
                .run(out());
        List<String> rows = lines("study.csv");
        assertThat(rows).hasSize(1 + 2 * 3 * 2).startsWith("length,gain,frequency_hz,probe,re,im,spl_db,phase_deg");
        assertThat(rows.get(3)).startsWith("5.0,1.1,2000.0,far,");
        for (String row : rows.subList(1, rows.size())) {
            double[] cells = Arrays.stream(row.replace("far,", "").split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double phase = -2 * Math.PI * cells[2] / SOUND_SPEED * (6 + cells[0]) / 1000;
            assertThat(cells[3]).isCloseTo(cells[1] * Math.cos(phase), within(1e-4));
            assertThat(cells[4]).isCloseTo(cells[1] * Math.sin(phase), within(1e-4));
        }
        assertThat(lines("failures.csv"))
                .hasSize(4)
                .last()
                .asString()
                .startsWith("-1.0,1.2,")
                .contains("device.yaml:9");
        assertThat(out().resolve("report.html"))
                .content()
                .contains("length = 9, gain = 1.1", "Not solved", "&lt;b&gt;Ducts")
                .doesNotContain("<b>Ducts");
    }

    @Test
    void aSampleHasOneDesignInEachStratumAndFollowsItsSeed() {
        List<Parameter> parameters =
                List.of(Parameter.between("a", 2, 4), Parameter.logarithmic("b", 1, 1e10), Parameter.of("c", 3, 5));
        List<double[]> sample = Designs.latinHypercube(parameters, 10, 7);
        assertThat(sample.stream().map(values -> (int) (5 * (values[0] - 2))))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(sample.stream().map(values -> (int) Math.log10(values[1])))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(sample.stream().filter(values -> values[2] == 3)).hasSize(5);
        assertThat(Designs.latinHypercube(parameters, 10, 7)).containsExactlyElementsOf(sample);
        assertThat(Designs.latinHypercube(parameters, 10, 8).get(0)).isNotEqualTo(sample.get(0));
    }

    /** With no memory for maps, all reuse must come from the scratch folder. */
    @ParameterizedTest
    @CsvSource({"2, 0", "2, 100000000", "40, 0", "40, 100000000"})
    void anUntouchedComponentIsBuiltOnce(int frequencies, long memory) throws IOException {
        DeviceFile file = read(DUCTS).withFrequencies(Frequencies.linear(2000, 5000, frequencies));
        var subject = new Subject(
                file.origin(), List.of("length"), Settings.defaults().withTolerance(1e-3));
        List<MapCounts> counts = new ArrayList<>();
        try (var runner = new LocalRunner(subject, memory, folder.resolve("scratch"))) {
            runner.solve(Designs.grid(List.of(Parameter.of("length", 5, 6, 8, 9))), trial -> counts.add(trial.maps()));
        }
        // No two tails are alike, so all that a design loads is the lead's.
        long lead = counts.get(1).fromCache();
        assertThat(lead).isPositive();
        assertThat(counts).map(MapCounts::fromCache).containsExactly(0L, lead, lead, lead);
        if (frequencies == 2) {
            assertThat(counts).map(MapCounts::built).containsExactly(4L, 2L, 2L, 2L);
        } else {
            assertThat(counts).allMatch(count -> count.interpolated() > 0);
        }
        assertThat(folder.resolve("scratch")).doesNotExist();
    }

    private Study three(String text) throws IOException {
        return Study.of(read(text)).vary(Parameter.of("length", 4, 5, 6)).withoutReport();
    }

    private void interruptAfterTwo(String text) throws IOException {
        Study study = three(text).progress((stage, done, total) -> {
            if (done == 2) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> study.run(out())).isInstanceOf(CancellationException.class);
    }

    @Test
    void anInterruptedStudyResumesAndDropsATornRecord() throws IOException {
        interruptAfterTwo(DUCTS);
        assertThat(out().resolve("study.csv")).doesNotExist();
        Path journal = out().resolve(Journal.NAME);
        byte[] bytes = Files.readAllBytes(journal);
        assertThat(three(DUCTS).run(out()).resumed()).isEqualTo(2);
        List<String> whole = lines("study.csv");
        Files.write(journal, Arrays.copyOf(bytes, bytes.length - 9));
        Files.write(journal, new byte[64], StandardOpenOption.APPEND);
        assertThat(three(DUCTS).run(out()).resumed()).isEqualTo(1);
        StudyResult again = three(DUCTS).run(out());
        assertThat(again.resumed()).isEqualTo(3);
        assertThat(again.maps().built()).isZero();
        assertThat(lines("study.csv")).isEqualTo(whole);
    }

    @Test
    void anUnfinishedStudyOfSomethingElseIsRefusedAndAFinishedOneIsReplaced() throws IOException {
        String text = DUCTS.replace(
                "type: duct, width: 4, length: 7, walls: rigid", "type: include, file: lead.yaml, component: a");
        String lead = "units: mm\ncomponents: {a: {type: duct, width: 4, length: 7}}\n";
        write("lead.yaml", lead);
        interruptAfterTwo(text);
        assertThatThrownBy(() -> three(text)
                        .settings(Settings.defaults().withTolerance(1e-3))
                        .run(out()))
                .hasMessageContainingAll("in the tolerance.", "--restart");
        write("lead.yaml", lead.replace("7", "8"));
        assertThatThrownBy(() -> three(text).run(out())).hasMessageContaining("a file that it names");
        assertThat(three(text).restart().run(out()).resumed()).isZero();
        StudyResult other = three(DUCTS).run(out());
        assertThat(other.resumed()).isZero();
        assertThat(other.warnings()).anyMatch(warning -> warning.contains("solved anew"));
        write("out/" + Journal.NAME, "FINBACK STUDY\n\0\0\0\2");
        assertThatThrownBy(() -> three(DUCTS).run(out())).hasMessageContaining("version");
    }

    @Test
    void twoStudiesCannotShareAFolder() throws IOException {
        Study second = three(DUCTS);
        Study first = three(DUCTS).progress((stage, done, total) -> second.run(out()));
        assertThatThrownBy(() -> first.run(out())).hasMessageContaining("another study is running");
    }

    @Test
    void earlierResultsOutliveAStudyInWhichEveryDesignFails() throws IOException {
        write("out/study.csv", "earlier");
        Study study = Study.of(read(DUCTS)).vary(Parameter.of("length", 0, -1));
        assertThatThrownBy(() -> study.run(out()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("length = 0", "device.yaml:9");
        assertThat(lines("study.csv")).containsExactly("earlier");
    }
}
