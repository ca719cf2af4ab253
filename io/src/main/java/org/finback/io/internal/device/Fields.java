package org.finback.io.internal.device;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finback.core.Wall;
import org.finback.io.internal.schema.Form;
import org.finback.io.internal.yaml.Node;

/** A mapping whose keys have been checked against a form. Asking for a key that the form lacks is a bug. */
final class Fields {
    private final Node node;
    private final Scope scope;
    private final Form form;
    private final Map<String, Node> values;

    Fields(Node node, Scope scope, Form form) {
        this.node = node;
        this.scope = scope;
        this.form = form;
        this.values = form.check(node);
    }

    Node node() {
        return node;
    }

    Scope scope() {
        return scope;
    }

    Optional<Value> find(String key) {
        if (!form.has(key)) {
            throw new IllegalStateException("The form of " + form.name() + " has no key " + key);
        }
        return Optional.ofNullable(values.get(key)).map(value -> new Value(value, scope));
    }

    boolean has(String key) {
        return find(key).isPresent();
    }

    Value get(String key) {
        return find(key).orElseThrow(() -> node.error(form.name() + " needs the key '" + key + "' here", "Add it"));
    }

    double number(String key, double otherwise) {
        return find(key).map(Value::number).orElse(otherwise);
    }

    /** A length above zero, in metres. */
    double size(String key) {
        return get(key).size();
    }

    /** A component's default wall. */
    Wall walls() {
        return find("walls").map(Walls::read).orElseGet(scope::defaultWall);
    }

    List<Value> items(String key) {
        return find(key).map(Value::items).orElse(List.of());
    }

    Map<String, Value> entries(String key) {
        return find(key).map(Value::entries).orElse(Map.of());
    }

    /** The one key of these that is given. */
    String oneOf(String... keys) {
        List<String> given = Arrays.stream(keys).filter(this::has).toList();
        if (given.size() != 1) {
            String found = given.isEmpty()
                    ? "none of the keys that say what it is"
                    : "'" + String.join("' and '", given) + "'";
            throw node.error(form.name() + " has " + found, "Give exactly one of: " + String.join(", ", keys));
        }
        return given.get(0);
    }

    /** Refuses keys that the rest of the mapping leaves no use for; the reason completes "has no meaning …". */
    void refuse(String reason, String... keys) {
        for (String key : keys) {
            if (has(key)) {
                throw get(key).node().error("'" + key + "' has no meaning " + reason, "Remove it");
            }
        }
    }
}
