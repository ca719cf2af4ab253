package org.finback.output.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.finback.PartSummary;
import org.finback.PowerBalance;
import org.finback.Sweep;
import org.finback.core.Geometry;
import org.finback.output.internal.files.Manifest;

/** What is told of a run as a whole. */
public record Summary(Run run, List<String> warnings, Findings findings) {
    /** The name of its file. */
    public static final String NAME = "summary.json";

    private static final int FORMAT = 1;

    public String powerUnit() {
        return run.sweep().device().geometry() == Geometry.PLANAR ? "W/m" : "W";
    }

    /** Writes it as JSON, with a list of the other files, which lie beside it. */
    public void write(Path file, Collection<String> others) throws IOException {
        Sweep sweep = run.sweep();
        try (JsonGenerator json =
                new JsonFactory().createGenerator(Files.newOutputStream(file)).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("name", sweep.device().name());
            json.writeStringField("time_convention", "exp(+iωt)");
            json.writeNumberField("frequencies", sweep.frequencies().count());
            json.writeNumberField("tolerance", sweep.heldTolerance());
            json.writeNumberField("tolerance_asked", sweep.tolerance());
            if (findings.observedError().isPresent()) {
                json.writeNumberField("observed_error", findings.observedError().getAsDouble());
            }
            if (findings.modelError().isPresent()) {
                json.writeNumberField("model_error_db", findings.modelError().getAsDouble());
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
            for (String warning : warnings) {
                json.writeString(warning);
            }
            json.writeEndArray();
            json.writeStringField("power_unit", powerUnit());
            json.writeArrayFieldStart("power");
            for (Run.Sample sample : run.samples()) {
                if (sample.featured()) {
                    power(json, sample.frequency(), sample.power());
                }
            }
            json.writeEndArray();
            Manifest.write(json, file, others);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void power(JsonGenerator json, double frequency, PowerBalance power) throws IOException {
        json.writeStartObject();
        json.writeNumberField("frequency_hz", frequency);
        json.writeNumberField("supplied", power.supplied());
        named(json, "outgoing", power.outgoing());
        json.writeNumberField("radiated", power.radiated());
        json.writeNumberField("absorbed", power.absorbed());
        json.writeNumberField("residual", power.residual());
        json.writeArrayFieldStart("losses");
        for (PowerBalance.Loss loss : power.losses()) {
            json.writeStartObject();
            json.writeStringField("part", loss.part());
            json.writeNumberField("viscous", loss.viscous());
            json.writeNumberField("thermal", loss.thermal());
            json.writeEndObject();
        }
        json.writeEndArray();
        named(json, "fills", power.fills());
        named(json, "screens", power.screens());
        named(json, "coils", power.coils());
        named(json, "suspensions", power.suspensions());
        json.writeEndObject();
    }

    private static void named(JsonGenerator json, String field, Map<String, Double> powers) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, Double> power : powers.entrySet()) {
            json.writeNumberField(power.getKey(), power.getValue());
        }
        json.writeEndObject();
    }
}
