package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finback.output.internal.results.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TutorialTest extends CommandFixture {
    static List<Path> devices() throws IOException {
        try (Stream<Path> files = Files.list(CHECKOUT.resolve("examples/devices"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("tutorial-"))
                    .sorted()
                    .toList();
        }
    }

    private static String text(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }

    @Test
    void itsSnippetsAreTheExampleFiles() throws IOException {
        List<String> snippets = Pattern.compile("(?ms)^```yaml\\n(.*?)^```")
                .matcher(text(CHECKOUT.resolve("docs/tutorial.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(snippets).hasSameSizeAs(devices());
        for (int index = 0; index < snippets.size(); index++) {
            assertThat(snippets.get(index)).isEqualTo(text(devices().get(index)));
        }
    }

    @ParameterizedTest
    @MethodSource("devices")
    void eachIsSolvedWithItsReport(Path device) throws IOException {
        Run run = solve(
                text(device), "--frequencies", "2000,9000", "--tolerance", "1e-3", "--fields", "9000", "--grid", "24");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("out").toFile().list())
                .contains("report.html", "plot-level.svg", "field-9000hz.png")
                .doesNotContain("field-2000hz.png");
    }

    @Test
    void aWildGridIsRefusedBeforeSolving() throws IOException {
        Run run = solve(text(devices().get(0)), "--grid", "0");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--grid", "from 8");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** Its fits stall if the rules of quadrature change within the band. */
    @Test
    void aWiderSlotIsFittedFromFewMapsAndAgreesWithExactSolves() throws IOException {
        Run run = solve(text(devices().get(2)).replace("width_out: 8", "width_out: 9"), "--no-report", "--verify");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).containsPattern("Maps: \\d\\d built").containsPattern("Observed error: \\d.\\de-0[7-9]");
    }
}
