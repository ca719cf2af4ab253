package org.finback.cli;

import org.finback.Estimate;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.core.InputException;
import org.finback.io.DeviceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Looks for mistakes in a device file and estimates the work, without solving.")
final class CheckCommand extends Subcommand {
    @Mixin
    private DeviceOptions device = new DeviceOptions();

    @Override
    public void run() {
        DeviceFile file = device.read();
        Frequencies frequencies = file.frequencies();
        Settings settings = device.settings(file);
        Estimate estimate;
        try (var finback = Finback.create(settings)) {
            estimate = finback.estimate(file.device(), frequencies);
        } catch (InputException e) {
            throw file.locate(e);
        }
        estimate.warnings().forEach(Messages::warning);
        new Printout(out()).estimate(file.device(), frequencies, estimate);
    }
}
