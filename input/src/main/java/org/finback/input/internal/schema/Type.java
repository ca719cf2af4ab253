package org.finback.input.internal.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a key may hold, as a piece of JSON Schema (draft 7): maps, lists, strings, integers and booleans. */
public record Type(Map<String, Object> json) {
    /** A number or an expression. */
    public static final Type NUMBER = of("type", List.of("number", "string"));

    /** A name or free text; one that looks like a number is still text to us. */
    public static final Type TEXT = of("type", List.of("string", "number"));

    public static final Type FLAG = of("type", "boolean");
    public static final Type POINT = pairOf(NUMBER);

    public static final Type POINT_IN_SPACE = POINT.with("minItems", 3).with("maxItems", 3);
    public static final Type ANY_POINT = POINT.with("maxItems", 3);
    public static final Type COMPLEX = defined("complex");

    /** A complex number, or a CSV file of them against frequency. */
    public static final Type SPECTRUM = defined("spectrum");

    /** A spectrum, a formula in the frequency, or a circuit. */
    public static final Type IMPEDANCE = defined("impedance");

    /** A list of points, or a CSV file of them. */
    public static final Type POINTS = defined("points");

    public static final Type WALL = defined("wall");
    public static final Type FILL = defined("fill");
    public static final Type COMPONENT = defined("component");

    public static Type of(String keyword, Object value) {
        return new Type(Map.of()).with(keyword, value);
    }

    /** A mapping with these keys and no others. */
    public static Type of(Form form) {
        Map<String, Object> properties = new LinkedHashMap<>();
        form.keys().forEach(key -> properties.put(key.name(), key.type().described(key.description()).json));
        return of("type", "object")
                .with("properties", properties)
                .with(
                        "required",
                        form.keys().stream()
                                .filter(Key::required)
                                .map(Key::name)
                                .toList())
                .with("additionalProperties", false);
    }

    public static Type words(List<String> words) {
        return of("enum", words);
    }

    /** The constants of an enum, in lower case. */
    public static Type words(Class<? extends Enum<?>> constants) {
        return words(spellings(constants));
    }

    public static List<String> spellings(Class<? extends Enum<?>> constants) {
        return Arrays.stream(constants.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    public static Type listOf(Type item) {
        return of("type", "array").with("items", item.json);
    }

    public static Type pairOf(Type item) {
        return listOf(item).with("minItems", 2).with("maxItems", 2);
    }

    /** A mapping from the user's own names. */
    public static Type namesTo(Type value) {
        return of("type", "object").with("additionalProperties", value.json);
    }

    public static Type either(Type... choices) {
        return of("anyOf", Arrays.stream(choices).map(Type::json).toList());
    }

    /** A mapping whose key "type" picks one of these forms. */
    public static Type tagged(Map<String, Form> forms) {
        List<Object> cases = new ArrayList<>();
        forms.forEach((tag, form) -> {
            Type matches =
                    of("properties", Map.of("type", Map.of("const", tag))).with("required", List.of("type"));
            cases.add(of("if", matches.json).with("then", of(form).json).json);
        });
        return of("type", "object")
                .with("required", List.of("type"))
                .with("properties", Map.of("type", words(List.copyOf(forms.keySet())).json))
                .with("allOf", cases);
    }

    private static Type defined(String name) {
        return of("$ref", "#/definitions/" + name);
    }

    public Type with(String keyword, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(json);
        more.put(keyword, value);
        return new Type(more);
    }

    /** Draft 7 ignores whatever stands beside a reference. */
    private Type described(String description) {
        return (json.containsKey("$ref") ? of("allOf", List.of(json)) : this).with("description", description);
    }
}
