package org.finback.input.internal.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.finback.input.internal.device.Assemblies;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.shape.BasicShapes;
import org.finback.input.internal.shape.LibraryShapes;
import org.finback.input.internal.shape.Outlines;
import org.finback.input.internal.shape.RoundShapes;
import org.finback.input.internal.shape.Terminations;
import org.finback.input.internal.yaml.Node;
import org.finback.subdomains.Component;

/** The table of all that a component's "type" may be. Reading, suggestions and the JSON Schema all come from it. */
public final class ComponentTypes {
    private static final List<ComponentType> ALL = Stream.of(
                    BasicShapes.TYPES,
                    LibraryShapes.TYPES,
                    RoundShapes.TYPES,
                    Terminations.TYPES,
                    List.of(Outlines.TYPE),
                    Assemblies.TYPES)
            .flatMap(List::stream)
            .toList();
    private static final List<String> NAMES =
            ALL.stream().map(ComponentType::name).toList();

    private ComponentTypes() {}

    /** Makes a component. One with parameters of its own gets a scope of its own, with some set to these values. */
    static Component make(Node definition, Scope scope, Map<String, Double> settings) {
        ComponentType type = ALL.get(NAMES.indexOf(new Value(definition, scope).tag(NAMES)));
        Scope inner = type.form().has("parameters") ? new Scope(scope.source(), scope, definition, settings) : scope;
        var fields = new Fields(definition, inner, type.form());
        Component shape = type.maker().apply(fields).shape();
        return fields.find("fill")
                .map(Fills::read)
                .<Component>map(shape::withFill)
                .orElse(shape);
    }

    public static Type schema() {
        Map<String, Form> forms = new LinkedHashMap<>();
        ALL.forEach(type -> forms.put(type.name(), type.form()));
        return Type.tagged(forms);
    }
}
