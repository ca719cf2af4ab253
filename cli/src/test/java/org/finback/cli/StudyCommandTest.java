package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.finback.output.internal.results.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest extends CommandFixture {
    private static final String DUCT = """
            units: mm
            frequencies: [1000, 2000]
            tolerance: 1e-3
            parameters: {slot: 2, length: 6}
            components: {duct: {type: duct, width: slot, length: length}}
            parts: {duct: duct}
            terminals: {inlet: {at: duct.in, drive: 1, termination: plane}, outlet: {at: duct.out, termination: plane}}
            probes: {middle: [2, 0]}
            """;

    private List<String> words(String options) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "study",
                write("device.yaml", DUCT).toString(),
                "--no-cache",
                "--out",
                folder.resolve("out").toString()));
        words.addAll(List.of(options.split(" ")));
        return words;
    }

    private Run study(String options) throws IOException {
        return run(words(options).toArray());
    }

    @Test
    void aDesignsRowsAreThoseOfSolvingItAlone() throws IOException {
        Run run = study("--vary slot=0:2:3 --vary length=max(4,5),8");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("4 solved", "2 failed");
        assertThat(run.err()).contains("failures.csv");
        List<String> rows = Files.readAllLines(folder.resolve("out/study.csv"));
        solve(DUCT, "--set", "slot=1", "--set", "length=5", "--no-report");
        List<String> alone = Files.readAllLines(folder.resolve("out/probes.csv"));
        assertThat(rows)
                .startsWith("slot,length," + alone.get(0), "1.0,5.0," + alone.get(1), "1.0,5.0," + alone.get(2));
    }

    @Test
    void samplesAndSearches() throws IOException {
        assertThat(study("--vary slot=1:3:log --samples 2 --seed 5 --no-report").out())
                .contains("2 solved");
        assertThat(folder.resolve("out/report.html")).doesNotExist();
        assertThat(study("--vary slot=1:3 --minimize ripple --band 500:3000 --optimizer cma-es --evaluations 3")
                        .out())
                .contains("before", "best.yaml");
        assertThat(run(
                                "solve",
                                folder.resolve("out/best.yaml"),
                                "--out",
                                folder.resolve("out"),
                                "--no-cache",
                                "--no-report")
                        .status())
                .isZero();
        assertThat(folder.resolve("out/best.yaml")).exists();
    }

    @Test
    @Timeout(300)
    void aKilledStudyResumes() throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(words("--vary length=5:1004:1000"));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            // The journal's heading and one design take less than this.
            while (process.isAlive()
                    && folder.resolve("out/study.journal").toFile().length() < 1200) {
                Thread.sleep(10);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(folder.resolve("out/study.csv")).doesNotExist();
        assertThat(study("--vary length=5,4 --no-report").out()).contains("1 solved, 1 taken from the journal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --vary slot                                       | --vary: 'slot' varies nothing
            --vary slat=1,2                                   | 'slot'
            --vary slot=1:2                                   | has no count
            --vary slot=1:2:2.5                               | whole COUNT
            --vary slot=1:2:0                                 | the count
            --vary slot=0:2:3:log                             | not positive
            --vary slot=1 --vary slot=2                       | twice
            --vary slot=1:2:1000 --vary length=1:2:1000       | limit of 100000
            --vary slot=1:2 --samples 0                       | --samples
            --vary slot=1:2 --samples 2 --minimize ripple     | both a sample and a search
            --vary slot=1:2 --minimize riple                  | 'ripple'
            --vary slot=1:2 --minimize ripple:centre          | no probe 'centre'
            --vary slot=1:2 --minimize reflection             | reflection:inlet
            --vary slot=1:2 --minimize target                 | --target
            --vary slot=1:2 --minimize ripple --band 1500:9e3 | too few
            --vary slot=1:2 --minimize ripple --optimizer x   | cma-es
            --vary slot=1 --minimize ripple                   | nothing is varied
            --vary slot=1,2 --band 1:2                        | --minimize
            --vary slot=1,2 --master local                    | no cluster module
            """)
    void badOptionsAreRefusedBeforeAnythingIsWritten(String options, String message) throws IOException {
        Run run = study(options);
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
