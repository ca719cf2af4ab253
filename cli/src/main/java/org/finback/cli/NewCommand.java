package org.finback.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.finback.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Writes a commented device file to start from. It never overwrites one.")
final class NewCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The file to write; device.yaml by default.")
    private Path file = Path.of("device.yaml");

    @Override
    public void run() {
        try {
            Files.writeString(file, Main.resource("starter.yaml"), StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new InputException("it exists already, and is left as it is", "Give another name")
                    .at(file.toString());
        } catch (IOException e) {
            throw new InputException(
                            "it cannot be written", "Name a file in a folder that exists and that you may write to")
                    .at(file.toString());
        }
        out().println("Wrote " + file + ". Edit it, then run 'finback solve' on it.");
    }
}
