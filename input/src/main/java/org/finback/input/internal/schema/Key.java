package org.finback.input.internal.schema;

/** A key of a mapping. Its description is a short phrase, shown by editors and when a required key is missing. */
public record Key(String name, Type type, String description, boolean required) {
    public static Key required(String name, Type type, String description) {
        return new Key(name, type, description, true);
    }

    public static Key optional(String name, Type type, String description) {
        return new Key(name, type, description, false);
    }
}
