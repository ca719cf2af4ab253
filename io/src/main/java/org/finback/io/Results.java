package org.finback.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.math3.complex.Complex;
import org.finback.PartSummary;
import org.finback.Sweep;
import org.finback.core.InputException;
import org.finback.io.internal.output.OutputFolder;
import org.finback.io.internal.text.Words;

/** Writes a sweep to a folder, as probes.csv and summary.json. It is immutable. */
public final class Results {
    private static final int FORMAT = 1;
    private static final double REFERENCE_PRESSURE = 20e-6;

    private final Sweep sweep;
    private final List<String> inputWarnings;
    private final OptionalDouble observedError;

    private Results(Sweep sweep, List<String> inputWarnings, OptionalDouble observedError) {
        this.sweep = sweep;
        this.inputWarnings = List.copyOf(inputWarnings);
        this.observedError = observedError;
    }

    /** Returns the results of a sweep. */
    public static Results of(Sweep sweep) {
        return new Results(sweep, List.of(), OptionalDouble.empty());
    }

    /** Returns the sound pressure level in dB re 20 µPa RMS of a peak pressure in Pa. */
    public static double level(Complex pressure) {
        return 20 * Math.log10(pressure.abs() / Math.sqrt(2) / REFERENCE_PRESSURE);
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

    /** Returns these results with warnings that the sweep does not know of, such as those of its device file. */
    public Results withWarnings(List<String> warnings) {
        return new Results(sweep, warnings, observedError);
    }

    /** Returns these results with the error that a finer solve has shown. */
    public Results withObservedError(double error) {
        return new Results(sweep, inputWarnings, OptionalDouble.of(error));
    }

    /** Returns every warning that the files will carry. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(inputWarnings);
        all.addAll(sweep.warnings());
        if (observedError.orElse(0) > sweep.tolerance()) {
            all.add("The observed error, " + Words.number(observedError.getAsDouble()) + ", is above the tolerance.");
        }
        return all.stream().distinct().toList();
    }

    /**
     * Writes all files, or none: earlier results are replaced only once the new ones are complete.
     *
     * @throws UncheckedIOException if the folder cannot be written to
     */
    public void write(Path folder) {
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("probes.csv", this::probes);
        files.put("summary.json", this::summary);
        OutputFolder.replace(requireWritable(folder), files);
    }

    private void probes(Path file) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
        try (var csv = new CSVPrinter(Files.newBufferedWriter(file), format)) {
            csv.printRecord("frequency_hz", "probe", "re", "im", "spl_db", "phase_deg");
            for (int index = 0; index < sweep.frequencies().count(); index++) {
                for (String probe : sweep.device().probes().keySet()) {
                    Complex pressure = sweep.pressure(index, probe);
                    csv.printRecord(
                            sweep.frequencies().get(index),
                            asText(probe),
                            pressure.getReal(),
                            pressure.getImaginary(),
                            level(pressure),
                            Math.toDegrees(pressure.getArgument()));
                }
            }
        }
    }

    /** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. A plain number is safe. */
    private static String asText(String name) {
        return name.matches("(?s)\\s*[=+\\-@].*") && !name.matches("[+-]\\d+(\\.\\d+)?") ? "'" + name : name;
    }

    private void summary(Path file) throws IOException {
        try (Writer writer = Files.newBufferedWriter(file);
                JsonGenerator json = new JsonFactory().createGenerator(writer).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("name", sweep.device().name());
            json.writeStringField("time_convention", "exp(+iωt)");
            json.writeNumberField("frequencies", sweep.frequencies().count());
            json.writeNumberField("tolerance", sweep.tolerance());
            if (observedError.isPresent()) {
                json.writeNumberField("observed_error", observedError.getAsDouble());
            }
            json.writeObjectFieldStart("maps");
            json.writeNumberField("built", sweep.maps().built());
            json.writeNumberField("from_cache", sweep.maps().fromCache());
            json.writeNumberField("interpolated", sweep.maps().interpolated());
            json.writeEndObject();
            json.writeArrayFieldStart("parts");
            for (PartSummary part : sweep.parts()) {
                json.writeStartObject();
                json.writeStringField("name", part.name());
                json.writeStringField("formulation", part.formulation());
                json.writeNumberField("unknowns", part.unknowns());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeNumberField("seconds", sweep.seconds());
            json.writeArrayFieldStart("warnings");
            for (String warning : warnings()) {
                json.writeString(warning);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
