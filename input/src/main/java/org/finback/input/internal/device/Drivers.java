package org.finback.input.internal.device;

import java.util.function.ToDoubleFunction;
import org.finback.core.Driver;
import org.finback.core.Point;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Value;

/** Reads a driver, from its motor's values or from Thiele and Small's. All are SI, whatever the file's units. */
final class Drivers {
    private static final Form FORM = Form.of(
            "a driver",
            Key.required("Re", Type.NUMBER, "the coil's resistance, in Ω"),
            number("Le", "the coil's inductance, in H; 0 by default"),
            number("Bl", "the force factor, in T·m"),
            number("Mmd", "the moving mass with no air, in kg"),
            number("Mms", "in its place, a data sheet's moving mass, which includes air"),
            number("Cms", "the suspension's compliance, in m/N"),
            number("Rms", "the suspension's resistance, in N·s/m; 0 by default"),
            number("Fs", "the resonance in free air, in Hz"),
            number("Qms", "the mechanical quality factor"),
            number("Qes", "the electrical quality factor"),
            number("Vas", "the volume of air as stiff as the suspension, in m³"),
            number("Sd", "the diaphragm's area, in m²"),
            number(
                    "air_mass",
                    "the air that Mms or Fs includes, in kg; by default that of an unbaffled disc of the area Sd"),
            number("volts_rms", "the voltage; 2.83 by default"),
            Key.optional(
                    "direction", Type.either(Type.NUMBER, Type.POINT), "of its motion in the device; +x by default"));

    static final Key KEY =
            Key.optional("drivers", Type.namesTo(Type.of(FORM)), "motors, which move the walls that name them");

    private Drivers() {}

    private static Key number(String name, String description) {
        return Key.optional(name, Type.NUMBER, description);
    }

    static Driver read(Value value) {
        Fields fields = value.fields(FORM);
        return value.node().within(() -> {
            Driver driver = motor(fields);
            driver = fields.has("volts_rms")
                    ? driver.atVolts(fields.get("volts_rms").number())
                    : driver;
            return fields.has("direction")
                    ? driver.along(Point.direction(fields.get("direction").direction()))
                    : driver;
        });
    }

    private static Driver motor(Fields fields) {
        ToDoubleFunction<String> number = key -> fields.get(key).number();
        double re = number.applyAsDouble("Re");
        double le = fields.number("Le", 0);
        String mass = fields.oneOf("Mmd", "Mms", "Fs");
        Driver driver;
        if (mass.equals("Fs")) {
            fields.refuse("beside 'Fs', as Thiele and Small's values fix it", "Bl", "Cms", "Rms");
            driver = Driver.thieleSmall(
                    re,
                    le,
                    number.applyAsDouble("Fs"),
                    number.applyAsDouble("Qms"),
                    number.applyAsDouble("Qes"),
                    number.applyAsDouble("Vas"),
                    number.applyAsDouble("Sd"));
        } else {
            fields.refuse("without 'Fs'", "Qms", "Qes", "Vas");
            driver = Driver.of(
                    re,
                    le,
                    number.applyAsDouble("Bl"),
                    mass.equals("Mms") ? fields.get(mass).positive() : number.applyAsDouble(mass),
                    number.applyAsDouble("Cms"),
                    fields.number("Rms", 0));
        }
        if (mass.equals("Mmd")) {
            fields.refuse("beside 'Mmd', which has no air; the area is that of the walls", "air_mass", "Sd");
            return driver;
        }
        return driver.withoutAir(
                fields.has("air_mass")
                        ? number.applyAsDouble("air_mass")
                        : Driver.freeAirMass(number.applyAsDouble("Sd")));
    }
}
