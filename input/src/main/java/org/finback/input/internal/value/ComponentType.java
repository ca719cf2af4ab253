package org.finback.input.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.subdomains.Component;

/**
 * A row of the table of components: its name in files, its keys, and how to make it from their values. The maker may
 * throw an InputException whose place is one of the keys, or none; the reader adds the file and the line.
 */
public record ComponentType(String name, Form form, Function<Fields, Component> maker) {
    /** A shape, which takes the key "walls" besides these; the maker gets it from {@link Fields#walls}. */
    public static ComponentType shape(String name, String description, Function<Fields, Component> maker, Key... keys) {
        List<Key> all = new ArrayList<>(List.of(keys));
        all.add(Key.optional("walls", Type.WALL, "the default for its boundary; the device's unless given"));
        return of(name, description, maker, all.toArray(Key[]::new));
    }

    /** A component with these keys and "fill". */
    public static ComponentType of(String name, String description, Function<Fields, Component> maker, Key... keys) {
        List<Key> all = new ArrayList<>(List.of(Key.required("type", Type.TEXT, description)));
        all.addAll(List.of(keys));
        all.add(Fills.KEY);
        return new ComponentType(name, new Form("a component of type " + name, all), maker);
    }
}
