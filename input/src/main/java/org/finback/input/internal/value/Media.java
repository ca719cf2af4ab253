package org.finback.input.internal.value;

import java.util.List;
import org.finback.core.Medium;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;

/** Reads the medium in any of its four spellings. */
public final class Media {
    private static final Form FORM = Form.of(
            "the medium",
            Key.optional("temperature", Type.NUMBER, "of air, in °C; 20 by default"),
            Key.optional("pressure", Type.NUMBER, "of air, in Pa; 101325 by default"),
            Key.optional("humidity", Type.NUMBER, "of air, relative, in %; 50 by default"),
            Key.optional("sound_speed", Type.NUMBER, "in m/s"),
            Key.optional("density", Type.NUMBER, "in kg/m³"),
            Key.optional("gamma", Type.NUMBER, "the ratio of specific heats"),
            Key.optional("kinematic_viscosity", Type.NUMBER, "in m²/s"),
            Key.optional("prandtl", Type.NUMBER, "the Prandtl number"),
            Key.optional("delta_v", Type.NUMBER, "a fixed thickness of the viscous layer, in the file's units"),
            Key.optional("delta_t", Type.NUMBER, "a fixed thickness of the thermal layer, in the file's units"));
    private static final List<String> WORDS = List.of("air");
    public static final Type TYPE = Type.either(Type.words(WORDS), Type.of(FORM));

    private Media() {}

    public static Medium read(Value value) {
        if (!value.node().isMapping()) {
            value.word(WORDS);
            return Medium.air();
        }
        return value.node().within(() -> read(value.fields(FORM)));
    }

    private static Medium read(Fields medium) {
        if (!medium.has("sound_speed")) {
            for (String key : List.of("density", "gamma", "kinematic_viscosity", "prandtl", "delta_v", "delta_t")) {
                if (medium.has(key)) {
                    throw medium.node().error("a medium with '" + key + "' needs 'sound_speed' too", "Add it, in m/s");
                }
            }
            double temperature = medium.number("temperature", 20);
            double pressure = medium.number("pressure", 101_325);
            return medium.has("humidity")
                    ? Medium.air(temperature, pressure, medium.get("humidity").number())
                    : Medium.air(temperature, pressure);
        }
        medium.refuse("beside 'sound_speed'", "temperature", "pressure", "humidity");
        double speed = medium.get("sound_speed").positive();
        double density = medium.get("density").positive();
        double gamma = medium.get("gamma").positive();
        if (medium.has("delta_v") || medium.has("delta_t")) {
            medium.refuse("beside fixed layers", "kinematic_viscosity", "prandtl");
            return Medium.withFixedLayers(speed, density, gamma, medium.size("delta_v"), medium.size("delta_t"));
        }
        return Medium.of(
                speed,
                density,
                medium.get("kinematic_viscosity").positive(),
                medium.get("prandtl").positive(),
                gamma);
    }
}
