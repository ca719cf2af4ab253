package org.finback.cli;

import org.finback.io.DeviceFile;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Prints the JSON Schema of device files, for completion in editors.")
final class SchemaCommand extends Subcommand {
    @Override
    public void run() {
        out().print(DeviceFile.schema());
    }
}
