package org.finback.input.internal.value;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finback.core.Wall;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.yaml.Node;

/** A mapping whose keys have been checked against a form. Asking for a key that the form lacks is a bug. */
public final class Fields {
    private final Node node;
    private final Scope scope;
    private final Form form;
    private final Map<String, Node> values;

    public Fields(Node node, Scope scope, Form form) {
        this.node = node;
        this.scope = scope;
        this.form = form;
        this.values = form.check(node);
    }

    public Node node() {
        return node;
    }

    public Scope scope() {
        return scope;
    }

    public Optional<Value> find(String key) {
        if (!form.has(key)) {
            throw new IllegalStateException("The form of " + form.name() + " has no key " + key);
        }
        return Optional.ofNullable(values.get(key)).map(value -> new Value(value, scope));
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    public Value get(String key) {
        return find(key).orElseThrow(() -> node.error(form.name() + " needs the key '" + key + "' here", "Add it"));
    }

    public double number(String key, double otherwise) {
        return find(key).map(Value::number).orElse(otherwise);
    }

    /** A length above zero, in metres. */
    public double size(String key) {
        return get(key).size();
    }

    /** A component's default wall. */
    public Wall walls() {
        return find("walls").map(WallReader::read).orElseGet(scope::defaultWall);
    }

    public List<Value> items(String key) {
        return find(key).map(Value::items).orElse(List.of());
    }

    public Map<String, Value> entries(String key) {
        return find(key).map(Value::entries).orElse(Map.of());
    }

    /** The one key of these that is given. */
    public String oneOf(String... keys) {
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
    public void refuse(String reason, String... keys) {
        for (String key : keys) {
            if (has(key)) {
                throw get(key).node().error("'" + key + "' has no meaning " + reason, "Remove it");
            }
        }
    }
}
