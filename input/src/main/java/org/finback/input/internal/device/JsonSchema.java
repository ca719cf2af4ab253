package org.finback.input.internal.device;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.value.Fills;
import org.finback.input.internal.value.Impedances;
import org.finback.input.internal.value.TableFiles;
import org.finback.input.internal.value.Value;
import org.finback.input.internal.value.WallReader;

/** Writes the JSON Schema of device files from the forms that the reader checks them with. */
public final class JsonSchema {
    private JsonSchema() {}

    public static String text() {
        Map<String, Object> definitions = new TreeMap<>(Map.of(
                "complex",
                Type.either(Type.NUMBER, Type.of(Value.COMPLEX)).json(),
                "spectrum",
                Type.either(Type.COMPLEX, Type.of(TableFiles.SPECTRUM_FILE)).json(),
                "impedance",
                Type.either(Type.SPECTRUM, Type.of(Impedances.CIRCUIT)).json(),
                "points",
                Type.either(Type.listOf(Type.POINT), Type.TEXT, Type.of(TableFiles.POINT_FILE))
                        .json(),
                "fill",
                Fills.TYPE.json(),
                "wall",
                WallReader.TYPE.json(),
                "component",
                DeviceReader.TYPES.get().schema().json()));
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("$schema", "http://json-schema.org/draft-07/schema#");
        schema.put("title", "Finback device file");
        schema.putAll(Type.of(DeviceReader.FILE).json());
        // Only in three dimensions has a probe a third coordinate.
        schema.put(
                "if",
                Type.of("properties", Map.of("geometry", Map.of("const", "3d")))
                        .with("required", List.of("geometry"))
                        .json());
        schema.put(
                "else", Map.of("properties", Map.of("probes", Map.of("additionalProperties", Map.of("maxItems", 2)))));
        schema.put("definitions", definitions);
        var text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            write(json, schema);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
