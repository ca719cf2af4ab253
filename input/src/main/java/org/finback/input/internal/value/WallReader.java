package org.finback.input.internal.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Driver;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;

/** Reads a wall: a word, or a mapping with a type. */
public final class WallReader {
    public static final Key DRIVER =
            Key.optional("driver", Type.TEXT, "the name of the driver that moves it, in place of a velocity");
    public static final List<String> WORDS = List.of("lossy", "thermoviscous", "rigid", "soft");
    private static final Map<String, Form> FORMS = forms();
    public static final Type TYPE = Type.either(Type.words(WORDS), Type.tagged(FORMS));

    private WallReader() {}

    private static Map<String, Form> forms() {
        Key type = Key.required("type", Type.TEXT, "the wall's law");
        Key velocity = Key.optional("velocity", Type.SPECTRUM, "the peak velocity into the fluid, in m/s");
        Key direction = Key.optional(
                "direction",
                Type.either(Type.NUMBER, Type.POINT),
                "moves the wall as one body, at this angle or along this vector, and not along its normal");
        Map<String, Form> forms = new LinkedHashMap<>();
        forms.put("lossy", Form.of("a lossy wall", type, velocity, direction, DRIVER));
        forms.put("thermoviscous", Form.of("a thermoviscous wall", type, velocity, direction, DRIVER));
        forms.put("rigid", Form.of("a rigid wall", type, velocity, direction, DRIVER));
        forms.put("soft", Form.of("a soft wall", type));

        forms.put(
                "impedance",
                Form.of(
                        "an impedance wall",
                        type,
                        Impedances.SPECIFIC,
                        Impedances.ACOUSTIC,
                        velocity,
                        direction,
                        DRIVER));
        forms.put(
                "generalized",
                Form.of(
                        "a generalized wall",
                        type,
                        Key.optional("c1", Type.COMPLEX, "the coefficient of the surface Laplacian, in m"),
                        Key.optional("c2", Type.COMPLEX, "the coefficient of the pressure, in 1/m"),
                        Key.optional("f", Type.COMPLEX, "the right-hand side, in Pa/m")));
        return forms;
    }

    public static Wall named(String word) {
        return switch (word) {
            case "thermoviscous" -> Wall.thermoviscous();
            case "rigid" -> Wall.rigid();
            case "soft" -> Wall.soft();
            default -> Wall.lossy();
        };
    }

    public static Wall read(Value value) {
        if (!value.node().isMapping()) {
            return named(value.word(WORDS));
        }
        String type = value.tag(List.copyOf(FORMS.keySet()));
        Fields fields = value.fields(Objects.requireNonNull(FORMS.get(type)));
        return value.node().within(() -> switch (type) {
            case "soft" -> Wall.soft();
            case "generalized" ->
                Wall.generalized(coefficient(fields, "c1"), coefficient(fields, "c2"), coefficient(fields, "f"));
            case "impedance" -> moving(Impedances.either(fields, Wall::impedance, Wall::acousticImpedance), fields);
            default -> moving(named(type), fields);
        });
    }

    private static Wall moving(Wall wall, Fields fields) {
        if (fields.has("driver")) {
            fields.refuse("beside 'driver', which has its own", "velocity", "direction");
            return wall.moving(Driver.velocityOf(fields.get("driver").text()));
        }
        if (!fields.has("velocity")) {
            fields.refuse("without 'velocity'", "direction");
            return wall;
        }
        Spectrum velocity = TableFiles.velocity(fields.get("velocity"));
        return fields.has("direction")
                ? wall.moving(velocity, Point.direction(fields.get("direction").direction()))
                : wall.moving(velocity);
    }

    private static WallFunction coefficient(Fields fields, String key) {
        return fields.find(key).map(WallFormula::read).orElseGet(() -> Wall.constant(Complex.ZERO));
    }
}
