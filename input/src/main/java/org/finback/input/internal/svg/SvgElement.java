package org.finback.input.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finback.input.internal.text.Place;
import org.jspecify.annotations.Nullable;

/** An element of an SVG file. The name of one from another namespace is empty. */
final class SvgElement {
    private final String name;
    private final Map<String, String> attributes;
    private final Place place;
    private final @Nullable SvgElement parent;
    private final List<SvgElement> children = new ArrayList<>();
    private final int index;
    private final List<String> classes;

    SvgElement(String name, Map<String, String> attributes, Place place, @Nullable SvgElement parent) {
        this.name = name;
        this.attributes = attributes;
        this.place = place;
        this.parent = parent;
        classes = text("class").isEmpty() ? List.of() : List.of(text("class").split("\\s+", -1));
        index = parent == null ? 0 : parent.children.size();
        if (parent != null) {
            parent.children.add(this);
        }
    }

    String name() {
        return name;
    }

    Place place() {
        return place;
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    /** An attribute, or an empty text. */
    String text(String attribute) {
        return attributes.getOrDefault(attribute, "").strip();
    }

    List<String> classes() {
        return classes;
    }

    Optional<SvgElement> parent() {
        return Optional.ofNullable(parent);
    }

    List<SvgElement> children() {
        return children;
    }

    List<SvgElement> before() {
        return parent == null ? List.of() : parent.children.subList(0, index);
    }

    int following() {
        return parent == null ? 0 : parent.children.size() - index - 1;
    }
}
