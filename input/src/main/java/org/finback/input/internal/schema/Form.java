package org.finback.input.internal.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.yaml.Node;

/** The keys that a mapping may have. Its name is how messages call it, such as "a probe". */
public record Form(String name, List<Key> keys) {
    public static Form of(String name, Key... keys) {
        return new Form(name, List.of(keys));
    }

    public boolean has(String key) {
        return keys.stream().anyMatch(candidate -> candidate.name().equals(key));
    }

    /** Symbols such as Re have capitals, and like all keys may be typed in either case. */
    private String spelling(String typed) {
        String word = Words.keyword(typed);
        return keys.stream()
                .map(Key::name)
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElse(word);
    }

    /** Returns the values by the keys' proper spellings, if none is unknown, doubled or missing. */
    public Map<String, Node> check(Node mapping) {
        Map<String, Node> values = new LinkedHashMap<>();
        for (Node value : mapping.entries().values()) {
            String key = spelling(value.key());
            if (!has(key)) {
                throw value.error(Words.quote(value.key()) + " is an unknown key for " + name, remedy(value));
            }
            Node earlier = values.put(key, value);
            if (earlier != null) {
                throw value.error(
                        "the key " + Words.quote(value.key()) + " is a duplicate of that on line "
                                + earlier.place().line(),
                        "Remove one of them");
            }
        }
        for (Key key : keys) {
            if (key.required() && !values.containsKey(key.name())) {
                throw mapping.error(name + " needs the key '" + key.name() + "'", "Add it: " + key.description());
            }
        }
        return values;
    }

    /** Within braces, "width: 1,5" and "width:1" both come out as keys with no value. */
    private String remedy(Node unknown) {
        if (unknown.isEmpty() && unknown.key().matches("[^:]*\\).*")) {
            return "Within [ ] or { }, put quotes round an expression that has a comma";
        }
        if (unknown.isEmpty() && Character.isDigit(unknown.key().charAt(0))) {
            return "Write decimals with a point, not a comma";
        }
        if (unknown.key().contains(":")) {
            return "Put a space after the colon";
        }
        return Words.suggest(unknown.key(), keys.stream().map(Key::name).toList(), "Remove it");
    }
}
