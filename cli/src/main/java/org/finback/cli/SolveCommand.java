package org.finback.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.core.InputException;
import org.finback.io.DeviceFile;
import org.finback.io.Results;
import org.finback.output.internal.results.Pattern;
import org.finback.output.internal.scene.FieldGrid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solves a device and writes the results to a folder.")
final class SolveCommand extends Subcommand {
    @Mixin
    private FolderOption output = new FolderOption();

    @Mixin
    private DeviceOptions device = new DeviceOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Option(names = "--no-report", description = "Write numbers only: no pictures or page.")
    private boolean noReport;

    @Option(
            names = "--fields",
            paramLabel = "HZ",
            description =
                    "Give fields at the frequencies nearest to these, written as for --frequencies; by default at up to three telling ones.")
    private @Nullable String fields;

    @Option(names = "--grid", paramLabel = "N", description = "The number of points along a field's longer side.")
    private @Nullable Integer grid;

    @Option(
            names = "--angles",
            paramLabel = "DEGREES",
            split = ",",
            description = "Write the far field at each of these angles as an FRD file.")
    private double @Nullable [] angles;

    @Option(
            names = "--resonances",
            description = "Find the resonances even if there are too few frequencies to interpolate.")
    private boolean resonances;

    @Option(
            names = "--verify",
            description =
                    "Solve again more finely, and report the observed error; where lossy walls are out of their range, report their error too.")
    private boolean verify;

    @Override
    public void run() {
        DeviceFile file = device.read();
        Frequencies frequencies = file.frequencies();
        Settings settings = solver.applyTo(device.settings(file));
        Path folder = output.of(device.path());
        Optional<Frequencies> shown = Optional.ofNullable(fields)
                .map(text ->
                        DeviceOptions.option("--fields", () -> DeviceOptions.frequencies(text, file.parameters())));
        Optional<Integer> size = Optional.ofNullable(grid)
                .map(given -> DeviceOptions.option("--grid", () -> FieldGrid.requireSize(given)));
        Optional<double[]> directions = Optional.ofNullable(angles);
        directions.ifPresent(given -> DeviceOptions.option(
                "--angles", () -> Pattern.requireAngles(file.device().layout(), given)));

        Sweep sweep;
        OptionalDouble observed;
        OptionalDouble modelError;
        Results results;
        try (var progress = ProgressDisplay.onTerminal();
                var finback = Finback.create(settings.withProgress(progress))) {
            sweep = finback.sweep(file.device(), frequencies);
            observed = verify ? OptionalDouble.of(finback.verify(sweep)) : OptionalDouble.empty();
            modelError = verify ? finback.modelError(sweep) : OptionalDouble.empty();
            results = Results.of(sweep).withWarnings(file.warnings());
            results = noReport ? results.withoutReport() : results;
            results = shown.map(results::withFields).orElse(results);
            results = directions.map(results::withAngles).orElse(results);
            results = resonances ? results.withResonances() : results;
            results = size.map(results::withGrid).orElse(results);
            results = observed.isPresent() ? results.withObservedError(observed.getAsDouble()) : results;
            results = modelError.isPresent() ? results.withModelError(modelError.getAsDouble()) : results;
            // Fields are worked out on the solver's threads, so it is still open.
            results.write(folder);
        } catch (InputException e) {
            throw file.locate(e);
        }
        results.warnings().forEach(Messages::warning);
        new Printout(out()).sweep(sweep, observed, modelError, folder);
    }

    /** The file's name without its extension, unless that is the file itself or is no name of a new folder. */
    static Path folderFor(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "");
        return Path.of(stem.equals(name) || stem.matches("[. ]*") ? name + "-results" : stem);
    }
}
