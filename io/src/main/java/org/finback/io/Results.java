package org.finback.io;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Frequencies;
import org.finback.Sweep;
import org.finback.core.InputException;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.output.internal.files.Manifest;
import org.finback.output.internal.files.OutputFolder;
import org.finback.output.internal.plot.Decibels;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.report.Page;
import org.finback.output.internal.report.Report;
import org.finback.output.internal.results.Choices;
import org.finback.output.internal.results.Findings;
import org.finback.output.internal.results.NumberFiles;
import org.finback.output.internal.results.Pattern;
import org.finback.output.internal.results.Run;
import org.finback.output.internal.results.Summary;
import org.finback.output.internal.scene.FieldGrid;

/**
 * Writes a sweep as the command does: tables, Touchstone, FRD, VTK, pictures and a report. It is immutable.
 *
 * <pre>{@code
 * Results.of(sweep).withFields(Frequencies.of(1000, 8000)).write(Path.of("horn"));
 * Results.of(sweep).withoutReport().write("network.s2p", Path.of("filter.s2p"));
 * }</pre>
 */
public final class Results {
    /** A field's frequency may be this far from the one asked for, as a ratio, before that is worth a warning. */
    private static final double NEAR_ENOUGH = 0.05;

    private final Sweep sweep;
    private final Choices choices;
    private final List<String> inputWarnings;
    private final Findings findings;
    private final Lazy<Run> run;

    private Results(Sweep sweep, Choices choices, List<String> inputWarnings, Findings findings) {
        this.sweep = sweep;
        this.choices = choices;
        this.inputWarnings = List.copyOf(inputWarnings);
        this.findings = findings;
        run = new Lazy<>(() -> Run.of(sweep, choices));
    }

    /** Returns the results of a sweep, with a report and with fields at up to three telling frequencies. */
    public static Results of(Sweep sweep) {
        return new Results(
                sweep, new Choices(true, List.of(), FieldGrid.AUTOMATIC, List.of(), false), List.of(), Findings.NONE);
    }

    /** Returns the sound pressure level in dB re 20 µPa RMS of a peak pressure in Pa. */
    public static double level(Complex pressure) {
        return Decibels.level(pressure);
    }

    /**
     * Returns the folder if results can go there, so that a long solve need not find out at its end.
     *
     * @throws InputException if it is a file, or cannot be made or written to
     */
    public static Path requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(
                    "'" + existing + "' is "
                            + (Files.isDirectory(existing) ? "not writable" : "a file and not a folder"),
                    "Choose another folder for the results");
        }
        return folder;
    }

    /** Returns these results as numbers only, with no page or pictures, and no fields unless they are asked for. */
    public Results withoutReport() {
        return with(new Choices(false, choices.fields(), choices.grid(), choices.angles(), choices.resonances()));
    }

    /** Returns these results with fields, far fields and the power balance at the sweep's frequencies nearest to these. */
    public Results withFields(Frequencies frequencies) {
        return with(new Choices(
                choices.report(),
                Arrays.stream(frequencies.toArray()).boxed().toList(),
                choices.grid(),
                choices.angles(),
                choices.resonances()));
    }

    /** Returns these results with fields on a grid of so many points along its longer side, from 8 to 2,000. */
    public Results withGrid(int size) {
        return with(new Choices(
                choices.report(),
                choices.fields(),
                FieldGrid.requireSize(size),
                choices.angles(),
                choices.resonances()));
    }

    /**
     * Returns these results with an FRD file of the far field for each of some angles, in degrees from x towards y.
     *
     * @throws InputException if the device has no open air
     */
    public Results withAngles(double... degrees) {
        return with(new Choices(
                choices.report(),
                choices.fields(),
                choices.grid(),
                Pattern.requireAngles(sweep.device().layout(), degrees),
                choices.resonances()));
    }

    /** Returns these results with the table of resonances, which otherwise only a sweep that was interpolated has. */
    public Results withResonances() {
        return with(new Choices(choices.report(), choices.fields(), choices.grid(), choices.angles(), true));
    }

    /** Returns these results with warnings that the sweep does not know of, such as those of its device file. */
    public Results withWarnings(List<String> warnings) {
        return new Results(sweep, choices, warnings, findings);
    }

    /** Returns these results with the error that a finer solve has shown, or NaN if it could show none. */
    public Results withObservedError(double error) {
        return new Results(
                sweep, choices, inputWarnings, new Findings(OptionalDouble.of(error), findings.modelError()));
    }

    /** Returns these results with the error of their lossy walls in dB, as {@link org.finback.Finback#modelError} gives it. */
    public Results withModelError(double decibels) {
        return new Results(
                sweep, choices, inputWarnings, new Findings(findings.observedError(), OptionalDouble.of(decibels)));
    }

    /** Returns every warning that the files will carry. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(inputWarnings);
        all.addAll(sweep.warnings());
        all.addAll(findings.warnings(sweep.heldTolerance()));
        double[] solved = IntStream.range(0, sweep.frequencies().count())
                .filter(index -> !sweep.isSingular(index))
                .mapToDouble(sweep.frequencies()::get)
                .toArray();
        for (double wanted : choices.fields()) {
            double nearest = solved[Run.nearest(solved, wanted)];
            if (Math.abs(Math.log(nearest / wanted)) > NEAR_ENOUGH) {
                all.add("A field was asked for at " + Phrases.number(wanted) + " Hz, and is given at "
                        + Phrases.number(nearest) + " Hz, the nearest frequency that was solved.");
            }
        }
        return all.stream().distinct().toList();
    }

    /** Returns the names of the files that {@link #write(Path)} writes. */
    public List<String> fileNames() {
        return List.copyOf(files(false, this::report).keySet());
    }

    /**
     * Writes all files, or none: earlier results are replaced only once the new ones are complete. Files that an earlier run
     * left there and that nobody has changed are removed; any others stay.
     *
     * @throws UncheckedIOException if the folder cannot be written to
     */
    public void write(Path folder) {
        write(folder, this::report);
    }

    /**
     * Writes all files, with the report's from a function of the summary and the names of the others.
     *
     * @hidden
     */
    public void write(Path folder, BiFunction<Summary, List<String>, Map<String, OutputFolder.Content>> report) {
        requireWritable(folder);
        Map<String, OutputFolder.Content> files = files(true, report);
        OutputFolder.replace(
                folder,
                files,
                Manifest.stale(folder.resolve(Summary.NAME), files.keySet()),
                jobs -> run.get().map(jobs, job -> {
                    job.run();
                    return job;
                }));
    }

    /**
     * Writes one of the files, whole or not at all, at a path of the caller's choice.
     *
     * @throws InputException if the name is none of {@link #fileNames}
     * @throws UncheckedIOException if the file cannot be written
     */
    public void write(String name, Path file) {
        Map<String, OutputFolder.Content> files = files(false, this::report);
        OutputFolder.Content content = files.get(name);
        if (content == null) {
            throw new InputException(
                    "these results have no file " + Words.quote(name), Words.suggest(name, files.keySet(), ""));
        }
        OutputFolder.replace(file, content);
    }

    /**
     * Returns the page of what needs no field, with earlier curves behind its own and a former page's sections for the rest.
     *
     * @hidden
     */
    public Page curves(Map<String, Plot> earlier, Page former) {
        return Report.curves(new Summary(Run.ofCurves(sweep), warnings(), findings.measured()), earlier, former);
    }

    private Map<String, OutputFolder.Content> report(Summary summary, List<String> others) {
        Page page = Report.page(summary, others, Map.of());
        Map<String, OutputFolder.Content> files = Report.pictures(page);
        files.put(Report.NAME, file -> Files.writeString(file, page.html()));
        return files;
    }

    private Results with(Choices newChoices) {
        return new Results(sweep, newChoices, inputWarnings, findings);
    }

    /** The summary comes last. If the files are written together, it lists the others. */
    private Map<String, OutputFolder.Content> files(
            boolean together, BiFunction<Summary, List<String>, Map<String, OutputFolder.Content>> report) {
        var summary = new Summary(run.get(), warnings(), findings.measured());
        Map<String, OutputFolder.Content> files = NumberFiles.of(run.get());
        if (choices.report()) {
            List<String> numbers = new ArrayList<>(List.of(Summary.NAME));
            numbers.addAll(files.keySet());
            files.putAll(report.apply(summary, numbers));
        }
        List<String> others = together ? List.copyOf(files.keySet()) : List.of();
        files.put(Summary.NAME, file -> summary.write(file, others));
        return files;
    }
}
