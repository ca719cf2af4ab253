package org.finback.input.internal.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.finback.core.Fill;
import org.finback.core.Medium;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;

/** Reads a fill: a word, a mapping with a type, or a medium. */
public final class Fills {
    private static final List<String> WORDS = List.of("narrow", "air");
    private static final Map<String, Form> FORMS = forms();

    public static final Type TYPE = Type.either(Type.words(WORDS), Type.tagged(FORMS), Media.TYPE);
    static final Key KEY = Key.optional("fill", Type.FILL, "what it holds in place of the device's medium");

    private Fills() {}

    private static Map<String, Form> forms() {
        Key type = Key.required("type", Type.TEXT, "the fill's law");
        Key resistivity = Key.required("flow_resistivity", Type.NUMBER, "in Pa·s/m²");
        Map<String, Form> forms = new LinkedHashMap<>();
        forms.put("narrow", Form.of("a narrow fill", type));
        forms.put("slit", Form.of("a slit", type, Key.required("gap", Type.NUMBER, "the distance between its walls")));
        forms.put("capillary", Form.of("a capillary", type, Key.required("radius", Type.NUMBER, "that of its bore")));
        forms.put("miki", Form.of("a fill after Miki", type, resistivity));
        forms.put(
                "jca",
                Form.of(
                        "a fill after Johnson, Champoux and Allard",
                        type,
                        resistivity,
                        Key.required("porosity", Type.NUMBER, "the share of its volume that is fluid, from 0 to 1"),
                        Key.required("tortuosity", Type.NUMBER, "1 or more"),
                        Key.required(
                                "viscous_length",
                                Type.NUMBER,
                                "its characteristic length for viscosity, in the file's units"),
                        Key.required(
                                "thermal_length",
                                Type.NUMBER,
                                "its characteristic length for heat, in the file's units")));
        return forms;
    }

    static Fill read(Value value) {
        if (!value.node().isMapping()) {
            return value.word(WORDS).equals("narrow") ? Fill.narrow() : Fill.fluid(Medium.air());
        }
        if (value.entries().keySet().stream()
                .map(Words::keyword)
                .noneMatch(key -> FORMS.values().stream().anyMatch(form -> form.has(key)))) {
            return Fill.fluid(Media.read(value));
        }
        String type = value.tag(List.copyOf(FORMS.keySet()));
        Fields fill = value.fields(Objects.requireNonNull(FORMS.get(type)));
        return value.node().within(() -> switch (type) {
            case "narrow" -> Fill.narrow();
            case "slit" -> Fill.slit(fill.size("gap"));
            case "capillary" -> Fill.capillary(fill.size("radius"));
            case "miki" -> Fill.miki(fill.get("flow_resistivity").positive());
            default ->
                Fill.jca(
                        fill.get("flow_resistivity").positive(),
                        fill.get("porosity").number(),
                        fill.get("tortuosity").number(),
                        fill.size("viscous_length"),
                        fill.size("thermal_length"));
        });
    }
}
