package org.finback.output.internal.plot;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Colours;

/** A plot's frame and values, as a page's script takes them. A curve with no x shares that of the one before. */
final class Readout {
    private Readout() {}

    /** One direction of the plot. */
    record Direction(Axis axis, String unit) {}

    static String json(Box frame, boolean polar, Direction x, Direction y, List<Series> curves) {
        var text = new StringWriter();
        try (JsonGenerator json = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build()
                .createGenerator(text)) {
            json.writeStartObject();
            json.writeBooleanField("polar", polar);
            numbers(json, "frame", frame.left(), frame.top(), frame.width(), frame.height());
            direction(json, "x", x);
            direction(json, "y", y);
            json.writeArrayFieldStart("curves");
            for (int index = 0; index < curves.size(); index++) {
                Series curve = curves.get(index);
                json.writeStartObject();
                json.writeStringField("name", curve.name());
                json.writeStringField("colour", Colours.hex(Colours.curve(index, curves.size())));
                if (index == 0
                        || !Arrays.equals(curve.x(), curves.get(index - 1).x())) {
                    numbers(json, "x", curve.x());
                }
                numbers(json, "y", curve.y());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void direction(JsonGenerator json, String name, Direction direction) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("low", direction.axis.low());
        json.writeNumberField("high", direction.axis.high());
        json.writeBooleanField("log", direction.axis.logarithmic());
        json.writeStringField("unit", direction.unit);
        json.writeEndObject();
    }

    private static void numbers(JsonGenerator json, String name, double... values) throws IOException {
        json.writeArrayFieldStart(name);
        for (double value : values) {
            if (Float.isFinite((float) value)) {
                json.writeNumber((float) value);
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }
}
