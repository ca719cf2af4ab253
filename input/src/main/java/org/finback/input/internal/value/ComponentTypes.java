package org.finback.input.internal.value;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.TypeLiteral;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.Multibinder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.yaml.Node;
import org.finback.subdomains.Component;

/** The table of all that a component's "type" may be. Reading, suggestions and the JSON Schema all come from it. */
public final class ComponentTypes {
    private final Map<String, ComponentType> byName = new LinkedHashMap<>();

    /** A type with no keys stands in for its namesake in three dimensions, where that is given none. So a baffle with no size takes any mouth. */
    private final Map<String, ComponentType> inSpace = new LinkedHashMap<>();

    private ComponentTypes(Set<List<ComponentType>> bound) {
        for (ComponentType type : bound.stream().flatMap(List::stream).toList()) {
            if ((type.form().keys().size() == 1 ? inSpace : byName).putIfAbsent(type.name(), type) != null) {
                throw new InputException(
                        "two modules define the component type '" + type.name() + "'",
                        "Take one of their jars off the class path");
            }
        }
    }

    /** For a module to bind its types to. */
    public static LinkedBindingBuilder<List<ComponentType>> bind(Binder binder) {
        return Multibinder.newSetBinder(binder, new TypeLiteral<List<ComponentType>>() {})
                .addBinding();
    }

    /** Those of all modules. */
    public static ComponentTypes of(Injector injector) {
        return new ComponentTypes(injector.getInstance(new Key<Set<List<ComponentType>>>() {}));
    }

    /** Makes a component. One with parameters of its own gets a scope of its own, with some set to these values. */
    Component make(Node definition, Scope scope, Map<String, Double> settings) {
        String name = new Value(definition, scope).tag(List.copyOf(byName.keySet()));
        if (inSpace.containsKey(name)
                && definition.entries().size() == 1
                && scope.reading().geometry() == Geometry.SPATIAL) {
            return inSpace.get(name)
                    .maker()
                    .apply(new Fields(definition, scope, inSpace.get(name).form()));
        }
        ComponentType type = Objects.requireNonNull(byName.get(name));
        Scope inner = type.form().has("parameters") ? new Scope(scope.source(), scope, definition, settings) : scope;
        var fields = new Fields(definition, inner, type.form());
        Component shape = type.maker().apply(fields).shape();
        return fields.find("fill")
                .map(Fills::read)
                .<Component>map(shape::withFill)
                .orElse(shape);
    }

    public Type schema() {
        Map<String, Form> forms = new LinkedHashMap<>();
        byName.forEach((name, type) -> forms.put(name, type.form()));
        return Type.tagged(forms);
    }
}
