package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.finback.output.internal.results.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs ./finback in a mock checkout, with a Maven that counts its builds and a JVM that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest extends CommandFixture {
    private static final String SOURCE = "my checkout/core/src/main/A.java";

    @BeforeEach
    void mockCheckout() throws IOException {
        script("my checkout/finback", Files.readString(CHECKOUT.resolve("finback")));
        String shared = "cli/src/main/dist/bin/finback";
        script("my checkout/" + shared, Files.readString(CHECKOUT.resolve(shared)));
        write("my checkout/pom.xml", "");
        for (String module : List.of(
                "core",
                "kernels",
                "subdomains",
                "coupling",
                "input",
                "solids",
                "output",
                "io",
                "studies",
                "cli",
                "cluster")) {
            write("my checkout/" + module + "/pom.xml", "");
            write("my checkout/" + module + "/src/main/A.java", "");
        }
        script("bin/mvn", """
                #!/bin/sh
                echo "$@" >> ../builds.txt
                if grep -q broken core/src/main/A.java; then echo 'does not compile'; exit 1; fi
                sleep 0.5
                for word; do case $word in -Dlauncher.lib=*) lib=${word#*=};; esac; done
                mkdir -p "$lib" && touch "$lib/finback-cli.jar"
                """);
        script("bin/java", "#!/bin/sh\nprintf '%s\\n' \"$@\"\nexit 7\n");
        Files.createSymbolicLink(folder.resolve("bin/finback"), Path.of("../my checkout/finback"));
    }

    private void script(String name, String text) throws IOException {
        assertThat(write(name, text).toFile().setExecutable(true)).isTrue();
    }

    private Process start(String javaOptions, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(folder.resolve("bin/finback").toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_OPTS", javaOptions);
        return builder.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds.txt")).size();
    }

    @Test
    void twoAtOnceShareOneBuildAndAChangeBringsAnother() throws Exception {
        for (Process process :
                List.of(start("", "solve", "a b.yaml", "--", "*"), start("", "solve", "a b.yaml", "--", "*"))) {
            Run run = finish(process);
            assertThat(run.status()).as(run.err()).isEqualTo(7);
            assertThat(run.out().lines()).contains("-XX:+UseParallelGC").endsWith("solve", "a b.yaml", "--", "*");
        }
        assertThat(finish(start("")).err()).isEmpty();
        assertThat(builds()).isEqualTo(1);
        write(SOURCE, "changed");
        finish(start(""));
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void onlyAMasterBringsTheClusterModule() throws Exception {
        finish(start("", "study", "a.yaml"));
        finish(start("", "study", "a.yaml", "--master=local"));
        assertThat(Files.readAllLines(folder.resolve("builds.txt")))
                .map(line -> line.contains(",cluster"))
                .containsExactly(false, true);
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() throws Exception {
        write(SOURCE, "broken");
        for (int attempt = 1; attempt <= 2; attempt++) {
            Run run = finish(start(""));
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("does not compile");
            assertThat(builds()).isEqualTo(attempt);
        }
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        Path builds = Files.createDirectories(folder.resolve("my checkout/target/launcher"));
        Files.createSymbolicLink(builds.resolve("lock"), Path.of(String.valueOf(ended.pid())));
        assertThat(finish(start("")).status()).isEqualTo(7);
    }

    @Test
    void theUsersOptionsWin() throws Exception {
        assertThat(finish(start("-Xmx64m  -XX:+UseG1GC")).out())
                .contains("-Xmx64m\n-XX:+UseG1GC\n")
                .doesNotContain("ParallelGC", "MaxNewSize");
    }
}
