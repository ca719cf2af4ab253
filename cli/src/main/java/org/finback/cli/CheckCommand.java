package org.finback.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.finback.Estimate;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.core.InputException;
import org.finback.coupling.Device;
import org.finback.io.DeviceFile;
import org.finback.io.Pictures;
import org.finback.io.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Looks for mistakes in a device file, draws it and estimates the work, without solving.")
final class CheckCommand extends Subcommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the drawing goes, as check.svg; by default the folder that solve would use.")
    private @Nullable Path out;

    @Mixin
    private DeviceOptions device = new DeviceOptions();

    @Option(names = "--mesh", description = "Count the unknowns even of a device that takes long to mesh.")
    private boolean mesh;

    @Override
    public void run() {
        DeviceFile file = device.read();
        file.contents().accounts().forEach(account -> out().println(Printout.plain("Read " + account + ".")));
        Frequencies frequencies = file.frequencies();
        Settings settings = device.settings(file);
        Path folder = out == null
                ? SolveCommand.folderFor(device.path())
                : DeviceOptions.option("--out", () -> Results.requireWritable(Objects.requireNonNull(out)));
        try {
            estimate(file.device(), frequencies, settings);
        } catch (InputException e) {
            throw file.locate(e);
        }
        Path drawing = folder.resolve("check.svg");
        try {
            Pictures.device(file.device(), drawing);
            out().println("It is drawn in " + Printout.plain(drawing.toString()));
        } catch (UncheckedIOException e) {
            if (out != null) {
                throw e;
            }
            // A file can be checked from a folder that cannot be written to.
            Messages.warning(
                    "The device is not drawn, as '" + drawing + "' cannot be written. Name another folder with --out.");
        }
    }

    private void estimate(Device checked, Frequencies frequencies, Settings settings) {
        try (var finback = Finback.create(settings)) {
            Optional<Estimate> estimate = mesh
                    ? Optional.of(finback.estimate(checked, frequencies))
                    : finback.estimateIfQuick(checked, frequencies);
            estimate.map(Estimate::warnings).orElse(checked.medium().warnings()).forEach(Messages::warning);
            var printout = new Printout(out());
            estimate.ifPresentOrElse(
                    found -> printout.estimate(checked, frequencies, found),
                    () -> printout.unmeshed(checked, frequencies));
        }
    }
}
