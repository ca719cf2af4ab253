package org.finback.cli;

import java.nio.file.Path;
import org.finback.Settings;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.TextFile;
import org.finback.io.internal.live.LiveReport;
import org.finback.io.internal.live.WatchedFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "watch",
        description = "Solves a device again whenever it is saved, and keeps its open report up to date.")
final class WatchCommand extends Subcommand {
    @Mixin
    private FolderOption output = new FolderOption();

    @Mixin
    private DeviceOptions device = new DeviceOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    /** Runs until it is interrupted. */
    @Override
    public void run() {
        // No save can mend a wrong name or option.
        TextFile.bytes(device.path(), Limits.TEXT_BYTES);
        solver.applyTo(Settings.defaults());
        Path folder = output.of(device.path());
        var report = new LiveReport(folder, String.valueOf(device.path().getFileName()));
        report.open();
        out().println(Printout.plain("Watching " + device.path() + "; Ctrl-C ends it. Open "
                + report.file().toAbsolutePath().normalize().toUri()));
        try (var rounds = new Rounds(device, solver, report, out())) {
            // At Ctrl-C, files that are being written are finished or taken back.
            Runtime.getRuntime().addShutdownHook(new Thread(rounds::close));
            while (true) {
                var files = new WatchedFiles();
                rounds.start(files);
                files.awaitSave();
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }
}
