package org.finback.input.internal.value;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.finback.core.InputException;
import org.finback.core.Wall;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.expression.Expression;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.value.Reading.Built;
import org.finback.input.internal.yaml.Node;
import org.jspecify.annotations.Nullable;

/** The parameters and components that can be named in a file or an assembly. Each component is built once. */
public final class Scope {
    private final Source source;
    private final @Nullable Scope outer;
    private final Node definition;
    private final Map<String, Double> fixed;
    private final Map<String, Double> parameters = new LinkedHashMap<>();
    private final Map<Use, Built> built = new HashMap<>();
    private final Map<Map<String, Double>, Scope> variants = new HashMap<>();

    /** A file, with the expressions that replace those of its top-level parameters. */
    public record Source(Reading reading, Path file, LengthUnit unit, Map<String, String> overrides) {}

    private record Use(String component, Map<String, Double> settings) {}

    /** The definition is the file or the assembly; fixed values replace those of its parameters. */
    public Scope(Source source, @Nullable Scope outer, Node definition, Map<String, Double> fixed) {
        this.source = source;
        this.outer = outer;
        this.definition = definition;
        this.fixed = fixed;
        if (outer != null) {
            parameters.putAll(outer.parameters);
        }
        section(definition, "parameters").forEach((name, node) -> parameters.put(name, evaluate(name, node)));
        source.reading.countParameters(parameters.size());
    }

    static Map<String, Node> section(Node definition, String key) {
        Node section = definition.find(key);
        return section == null ? Map.of() : section.entries();
    }

    private double evaluate(String name, Node node) {
        if (!Expression.isName(name)) {
            throw node.error(
                    Words.quote(name) + " cannot be the name of a parameter",
                    "Use letters, digits and _, start with a letter, and leave 'pi' as it is");
        }
        Double value = fixed.get(name);
        String override = outer == null ? source.overrides.get(name) : null;
        if (value != null || override == null) {
            return value != null ? value : new Value(node, this).number();
        }
        try {
            return Expression.evaluate(override, parameters);
        } catch (InputException e) {
            throw node.error("in the value set for " + Words.quote(name) + ", " + e.problem(), e.remedy());
        }
    }

    public Source source() {
        return source;
    }

    public Reading reading() {
        return source.reading;
    }

    /** The file's top-level walls, or else those of the device that includes it. */
    public Wall defaultWall() {
        if (outer != null) {
            return outer.defaultWall();
        }
        Node walls = definition.find("walls");
        return walls != null
                ? WallReader.read(new Value(walls, this))
                : reading().deviceWall();
    }

    public Map<String, Double> parameters() {
        return parameters;
    }

    /** The component of a name, with some of its own parameters, or of those that it can see, set to other values. */
    public Built component(Node name, Map<String, Value> settings) {
        for (Scope owner = this; owner != null; owner = owner.outer) {
            Node component = section(owner.definition, "components").get(name.text());
            if (component != null) {
                return owner.build(component, settings);
            }
        }
        List<String> known = new ArrayList<>();
        for (Scope scope = this; scope != null; scope = scope.outer) {
            known.addAll(section(scope.definition, "components").keySet());
        }
        throw name.error(
                "there is no component " + Words.quote(name.text()),
                Words.suggest(name.text(), known, "Define it under 'components'"));
    }

    /** Builds the components that no part uses, so that a slip in one does not wait to be found. */
    public void checkUnused() {
        var used = built.keySet().stream().map(Use::component).collect(Collectors.toCollection(HashSet::new));
        variants.values().forEach(variant -> variant.built.keySet().forEach(use -> used.add(use.component)));
        section(definition, "components").values().stream()
                .filter(component -> !used.contains(component.key()))
                .forEach(component -> build(component, Map.of()));
    }

    private Built build(Node component, Map<String, Value> settings) {
        Map<String, Node> own = section(component, "parameters");
        Map<String, Double> inner = new HashMap<>();
        Map<String, Double> visible = new HashMap<>();
        settings.forEach((name, value) -> {
            requireParameter(name, value.node(), own.keySet());
            (own.containsKey(name) ? inner : visible).put(name, value.number());
        });
        Scope scope = with(visible);
        var use = new Use(component.key(), inner);
        Built result = scope.built.get(use);
        if (result == null) {
            result = reading().build(component, () -> reading().types().make(component, scope, inner));
            scope.built.put(use, result);
        }
        return result;
    }

    /** Refuses to set a name that is neither a parameter here nor one of a component's own. */
    public void requireParameter(String name, Node at, Collection<String> own) {
        if (!own.contains(name) && !parameters.containsKey(name)) {
            List<String> known = new ArrayList<>(own);
            known.addAll(parameters.keySet());
            throw at.error(
                    "there is no parameter " + Words.quote(name) + " to set",
                    Words.suggest(name, known, "Define it under 'parameters'"));
        }
    }

    /** This scope with other values for some parameters, and so for those that are worked out from them. */
    public Scope with(Map<String, Double> values) {
        if (values.isEmpty()) {
            return this;
        }
        Scope variant = variants.get(values);
        if (variant == null) {
            Map<String, Node> own = section(definition, "parameters");
            Map<String, Double> here = new HashMap<>(fixed);
            Map<String, Double> further = new HashMap<>();
            values.forEach((name, value) -> (own.containsKey(name) ? here : further).put(name, value));
            variant = new Scope(source, outer == null ? null : outer.with(further), definition, here);
            variants.put(values, variant);
        }
        return variant;
    }
}
