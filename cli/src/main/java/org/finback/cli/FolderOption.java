package org.finback.cli;

import java.nio.file.Path;
import org.finback.io.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results of one device go. */
final class FolderOption {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where results go; by default a folder here, named after the device file.")
    private @Nullable Path out;

    /** It can be written to. */
    Path of(Path device) {
        return DeviceOptions.option(
                "--out", () -> Results.requireWritable(out == null ? SolveCommand.folderFor(device) : out));
    }
}
