package org.finback.input.internal.yaml;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * A value of a YAML file: text, a list, a mapping, or with none of the three, nothing. Text is never typed, so that
 * quoted numbers are numbers and a name such as "no" or "1.10" stays as it is written.
 *
 * @param place its line; in a mapping, that of its key
 * @param key the nearest key above it, for messages
 */
public record Node(
        Place place,
        String key,
        @Nullable String scalar,
        @Nullable List<Node> sequence,
        @Nullable Map<String, Node> mapping) {
    private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,9})]");

    public boolean isText() {
        return scalar != null;
    }

    public boolean isList() {
        return sequence != null;
    }

    public boolean isMapping() {
        return mapping != null;
    }

    public boolean isEmpty() {
        return !isText() && !isList() && !isMapping();
    }

    public String text() {
        return Words.name(rawText());
    }

    /** The text as it is stored, which is what a file system wants. */
    public String rawText() {
        if (scalar == null) {
            throw mismatch("a single value");
        }
        return scalar;
    }

    public List<Node> items() {
        if (sequence == null && !isEmpty()) {
            throw mismatch("a list, as in [a, b]");
        }
        return sequence == null ? List.of() : sequence;
    }

    public Map<String, Node> entries() {
        if (mapping == null && !isEmpty()) {
            throw mismatch("a mapping, as in {name: value}, with a space after each colon");
        }
        return mapping == null ? Map.of() : mapping;
    }

    /** The value under one of our keywords, however that is spelt, if this is a mapping that has it. */
    public @Nullable Node find(String keyword) {
        if (mapping != null) {
            for (Node value : mapping.values()) {
                if (Words.keyword(value.key).equals(keyword)) {
                    return value;
                }
            }
        }
        return null;
    }

    public InputException error(String problem, String remedy) {
        return place.error(problem, remedy);
    }

    /** The error for a value that is not what it should be. */
    public InputException mismatch(String expected) {
        String found = "nothing";
        if (scalar != null) {
            found = Words.quote(scalar);
        } else if (sequence != null) {
            found = "a list of " + sequence.size();
        } else if (mapping != null) {
            found = "a mapping";
        }
        return error((key.isEmpty() ? "the file" : Words.quote(key)) + " holds " + found, "Give " + expected);
    }

    /** Runs a step whose errors belong to this value or to one within it. */
    public <T> T within(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw locate(e);
        }
    }

    /** Gives an error a file and a line, by following its place, such as loops[0].path[2], from here. */
    public InputException locate(InputException error) {
        String path = error.place();
        Node node = this;
        String rest = path == null ? "" : path;
        while (!rest.isEmpty()) {
            Matcher index = INDEX.matcher(rest);
            Node child;
            if (index.lookingAt()) {
                int item = Integer.parseInt(index.group(1));
                child = node.sequence != null && item < node.sequence.size() ? node.sequence.get(item) : null;
            } else {
                child = node.longestKeyAtStartOf(rest);
            }
            if (child == null) {
                return node.place.claim(error);
            }
            rest = rest.substring(node.isList() ? index.end() : child.key.length());
            rest = rest.startsWith(".") ? rest.substring(1) : rest;
            node = child;
        }
        return error.at(node.place.toString());
    }

    private @Nullable Node longestKeyAtStartOf(String path) {
        Node best = null;
        for (Node value : mapping == null ? List.<Node>of() : mapping.values()) {
            int length = value.key.length();
            boolean exact = path.startsWith(value.key);
            boolean starts = exact || (length <= path.length() && path.startsWith(Words.keyword(value.key)));
            if (starts
                    && (length == path.length() || ".[/".indexOf(path.charAt(length)) >= 0)
                    && (best == null || length > best.key.length() || (length == best.key.length() && exact))) {
                best = value;
            }
        }
        return best;
    }

    Node under(String newKey, Place newPlace) {
        return new Node(newPlace, newKey, scalar, sequence, mapping);
    }

    long emptyValues() {
        Collection<Node> children = mapping != null ? mapping.values() : isList() ? items() : List.of();
        return isEmpty() ? 1 : children.stream().mapToLong(Node::emptyValues).sum();
    }

    /** The tree with no places, for comparing two readings of a file. */
    Object shape() {
        if (sequence != null) {
            return sequence.stream().map(Node::shape).toList();
        }
        if (mapping != null) {
            return mapping.values().stream()
                    .map(value -> Map.entry(value.key, value.shape()))
                    .toList();
        }
        return String.valueOf(scalar);
    }
}
