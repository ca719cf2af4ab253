package org.finback.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each Java block of these pages is a whole program, and prints the text block that follows it. */
class JavaSnippetsTest {
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/java-api.md"})
    void theProgramsPrintWhatThePageSays(String page, @TempDir Path folder) throws Exception {
        String text = Files.readString(Path.of("..", page)).replace("\r\n", "\n");
        List<MatchResult> programs = Pattern.compile("```java\n(.*?)```\n+```text\n(.*?)```", Pattern.DOTALL)
                .matcher(text)
                .results()
                .toList();
        assertThat(programs).isNotEmpty().hasSize(text.split("```java").length - 1);
        for (MatchResult program : programs) {
            Path source = Files.writeString(folder.resolve("Example.java"), program.group(1));
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process process = new ProcessBuilder(
                            java,
                            "-Duser.language=en",
                            "-cp",
                            System.getProperty("java.class.path"),
                            source.toString(),
                            folder.toString())
                    .directory(Path.of("..").toFile())
                    .redirectErrorStream(true)
                    .start();
            assertThat(new String(process.getInputStream().readAllBytes()))
                    .isEqualToNormalizingNewlines(program.group(2));
        }
    }
}
