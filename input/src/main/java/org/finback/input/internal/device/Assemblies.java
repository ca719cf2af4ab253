package org.finback.input.internal.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.finback.core.InputException;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.value.ComponentType;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Reading;
import org.finback.input.internal.value.Reading.Built;
import org.finback.input.internal.value.Value;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Component;

/** The components that are made of others: an assembly, a row of cells, and whatever another file defines. */
public final class Assemblies {
    public static final List<ComponentType> TYPES = List.of(
            ComponentType.of(
                    "assembly",
                    "joined parts that are a component again",
                    Assemblies::assembly,
                    Connections.PARAMETERS,
                    Connections.COMPONENTS,
                    Connections.PARTS,
                    Connections.CONNECT,
                    Key.optional("ports", Type.namesTo(Type.TEXT), "its own ports, each as name: part.port")),
            ComponentType.of(
                    "repeat",
                    "copies of a cell in a row",
                    Assemblies::repeat,
                    Key.required("cell", Type.TEXT, "the name of the component to repeat"),
                    Key.required("count", Type.NUMBER, "the number of copies"),
                    Key.optional("inlet", Type.TEXT, "the cell's port towards the copy before it; 'in' by default"),
                    Key.optional("outlet", Type.TEXT, "the cell's port towards the copy after it; 'out' by default"),
                    Connections.SET),
            ComponentType.of(
                    "include",
                    "a component of another device file, or all its parts",
                    Assemblies::include,
                    Key.required("file", Type.TEXT, "the other file, relative to this one"),
                    Key.optional(
                            "component",
                            Type.TEXT,
                            "one of its components; without it, its parts with its terminals as ports"),
                    Connections.SET));

    private Assemblies() {}

    private static Assembly assembly(Fields fields) {
        Assembly.Builder builder = joined(fields);
        fields.entries("ports").forEach((name, port) -> builder.port(name, port.text()));
        return builder.build();
    }

    private static Assembly.Builder joined(Fields fields) {
        Assembly.Builder builder = Assembly.builder();
        Connections.parts(fields, builder::part, builder::mirroredPart);
        Connections.joints(fields, builder::connect, builder::connect, builder::step, builder::turn);
        return builder;
    }

    private static Assembly repeat(Fields row) {
        int count = row.get("count").count(Limits.PARTS);
        return Assembly.repeat(
                Connections.use(row.get("cell"), row.entries("set"), count),
                count,
                row.find("inlet").map(Value::text).orElse("in"),
                row.find("outlet").map(Value::text).orElse("out"));
    }

    private static Component include(Fields include) {
        Reading reading = include.scope().reading();
        Value file = include.get("file");
        Fields other = file.node().within(() -> DeviceReader.open(reading, file.path(), Map.of()));
        if (include.has("component")) {
            Built built = other.scope().component(include.get("component").node(), include.entries("set"));
            reading.addParts(built.parts(), include.node());
            return built.component();
        }
        if (!other.has("parts")) {
            throw file.node().error("the included file has no parts", "Name one of its components with 'component'");
        }
        Map<String, Double> settings = new HashMap<>();
        include.entries("set").forEach((name, value) -> {
            other.scope().requireParameter(name, value.node(), List.of());
            settings.put(name, value.number());
        });
        var whole = new Fields(other.node(), other.scope().with(settings), DeviceReader.FILE);
        try {
            Assembly.Builder builder = joined(whole);
            whole.entries("terminals").forEach((name, terminal) -> builder.port(name, DeviceReader.port(terminal)));
            return builder.build();
        } catch (InputException e) {
            throw whole.node().locate(e.at(String.valueOf(e.place()).replaceFirst("^ports\\.", "terminals.")));
        }
    }
}
