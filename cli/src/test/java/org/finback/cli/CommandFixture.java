package org.finback.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in this JVM, on files in a folder of its own. */
abstract class CommandFixture {
    static final Path CHECKOUT = Path.of("..");

    @TempDir
    Path folder;

    record Run(int status, String out, String err) {}

    static Run run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = List.of(arguments).stream().map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** Solves a device into the folder "out", with no cache unless the options name one. */
    Run solve(String device, String... options) throws IOException {
        List<Object> arguments =
                new ArrayList<>(List.of("solve", write("device.yaml", device), "--out", folder.resolve("out")));
        arguments.addAll(List.of(options));
        if (!arguments.contains("--cache")) {
            arguments.add("--no-cache");
        }
        return run(arguments.toArray());
    }
}
