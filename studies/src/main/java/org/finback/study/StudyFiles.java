package org.finback.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.Device;
import org.finback.output.internal.files.Manifest;
import org.finback.output.internal.files.OutputFolder;
import org.finback.output.internal.files.TextRows;
import org.finback.output.internal.plot.Decibels;
import org.finback.output.internal.report.Page;
import org.finback.study.internal.Subject;
import org.jspecify.annotations.Nullable;

/** Writes a study's results, all together or not at all. The device is any design's, and gives the names. */
record StudyFiles(
        Device device,
        Subject subject,
        StudyResult result,
        @Nullable Objective objective) {
    private static final String SUMMARY = "summary.json";
    private static final String BEST = "best.yaml";
    private static final int FORMAT = 1;

    void write(Path folder, boolean report) {
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("study.csv", this::pressures);
        files.put("designs.csv", this::designs);
        files.put("failures.csv", this::failures);
        if (!device.terminals().isEmpty()) {
            files.put("reflection.csv", this::reflections);
        }
        result.best()
                .ifPresent(best -> files.put(
                        BEST,
                        file -> Files.writeString(
                                file,
                                DeviceText.of(
                                        subject.read(best.trial().values()),
                                        subject.settings().tolerance(),
                                        folder.resolve(BEST),
                                        "The best design found for the " + objective + ": "
                                                + Phrases.number(best.score().orElseThrow())))));
        if (report) {
            Page page = new StudyReport(device, result, objective).page(List.copyOf(files.keySet()));
            files.put("report.html", file -> Files.writeString(file, page.html()));
            page.figures()
                    .forEach(
                            (key, figure) -> files.put(key + ".svg", file -> Files.writeString(file, figure.svg(key))));
        }
        // The best design becomes the user's own input, so no later run may take it for a stale result.
        List<String> listed =
                files.keySet().stream().filter(name -> !name.equals(BEST)).toList();
        files.put(SUMMARY, file -> summary(file, listed));
        OutputFolder.replace(folder, files, Manifest.stale(folder.resolve(SUMMARY), files.keySet()));
    }

    private TextRows open(Path file, String columns) throws IOException {
        return TextRows.csv(file, String.join(",", subject.names()) + "," + columns);
    }

    private static TextRows begin(TextRows rows, Design design) {
        design.parameters().values().forEach(rows::number);
        return rows;
    }

    private void pressures(Path file) throws IOException {
        try (TextRows rows = open(file, "frequency_hz,probe,re,im,spl_db,phase_deg")) {
            for (Design design : result.designs()) {
                double[] frequencies = design.trial().frequencies();
                for (int index = 0; index < frequencies.length; index++) {
                    for (String probe : device.probes().keySet()) {
                        Complex pressure = design.pressure(index, probe);
                        begin(rows, design)
                                .number(frequencies[index])
                                .text(probe)
                                .number(pressure);
                        rows.number(Decibels.level(pressure))
                                .number(Decibels.phase(pressure))
                                .end();
                    }
                }
            }
        }
    }

    private void reflections(Path file) throws IOException {
        try (TextRows rows = open(file, "frequency_hz,terminal,reflection")) {
            for (Design design : result.designs()) {
                double[] frequencies = design.trial().frequencies();
                for (int index = 0; index < frequencies.length; index++) {
                    for (String terminal : device.terminals()) {
                        begin(rows, design).number(frequencies[index]).text(terminal);
                        rows.number(design.reflection(index, terminal)).end();
                    }
                }
            }
        }
    }

    private void designs(Path file) throws IOException {
        try (TextRows rows = open(file, "status,objective,maps_built,seconds,warnings")) {
            for (Design design : result.designs()) {
                begin(rows, design).text(design.failure().isPresent() ? "failed" : "solved");
                design.score().ifPresentOrElse(rows::number, () -> rows.text(""));
                rows.count(Math.toIntExact(design.maps().built()))
                        .number(design.trial().seconds());
                rows.text(String.join(" ", design.warnings())).end();
            }
        }
    }

    private void failures(Path file) throws IOException {
        try (TextRows rows = open(file, "error")) {
            for (Design design : result.designs()) {
                if (design.failure().isPresent()) {
                    begin(rows, design).text(design.failure().get()).end();
                }
            }
        }
    }

    private void summary(Path file, List<String> others) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(Files.newOutputStream(file)).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("name", device.name());
            json.writeNumberField("tolerance", subject.settings().tolerance());
            json.writeNumberField("designs", result.designs().size());
            json.writeNumberField(
                    "failed",
                    result.designs().stream()
                            .filter(design -> design.failure().isPresent())
                            .count());
            json.writeNumberField("resumed", result.resumed());
            if (result.best().isPresent()) {
                best(json, result.best().get());
            }
            json.writeObjectFieldStart("maps");
            json.writeNumberField("built", result.maps().built());
            json.writeNumberField("from_cache", result.maps().fromCache());
            json.writeNumberField("interpolated", result.maps().interpolated());
            json.writeEndObject();
            json.writeNumberField("seconds", result.seconds());
            json.writeFieldName("warnings");
            json.writeArray(
                    result.warnings().toArray(String[]::new),
                    0,
                    result.warnings().size());
            Manifest.write(json, file, others);
            json.writeEndObject();
        }
    }

    private void best(JsonGenerator json, Design best) throws IOException {
        json.writeStringField("objective", String.valueOf(objective));
        json.writeObjectFieldStart("best");
        json.writeNumberField("objective", best.score().orElseThrow());
        json.writeObjectFieldStart("parameters");
        for (Map.Entry<String, Double> parameter : best.parameters().entrySet()) {
            json.writeNumberField(parameter.getKey(), parameter.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}
