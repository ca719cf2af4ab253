package org.finback.core;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Impedances of lumped elements. They are specific or acoustic as the place where they are used says: a resistance is in Pa·s/m or
 * Pa·s/m³, a mass in kg/m² or kg/m⁴, and a compliance in m/Pa or m³/Pa.
 */
public final class Circuit {
    private Circuit() {}

    /** Returns R. */
    public static Spectrum resistance(double resistance) {
        return Spectrum.constant(new Complex(Driver.notNegative("resistance", resistance)));
    }

    /** Returns iωM. */
    public static Spectrum mass(double mass) {
        Driver.notNegative("mass", mass);
        return Spectrum.derived("mass " + mass, List.of(), frequency -> new Complex(0, 2 * Math.PI * frequency * mass));
    }

    /** Returns 1/(iωC). */
    public static Spectrum compliance(double compliance) {
        Driver.positive("compliance", compliance);
        return Spectrum.derived(
                "compliance " + compliance,
                List.of(),
                frequency -> new Complex(0, -1 / (2 * Math.PI * frequency * compliance)));
    }

    /** Returns the impedance of elements that have one flow. */
    public static Spectrum series(List<Spectrum> elements) {
        List<Spectrum> all = some("series", elements);
        return all.size() == 1
                ? all.get(0)
                : Spectrum.derived(
                        "series ",
                        all,
                        frequency -> all.stream()
                                .map(element -> element.at(frequency))
                                .reduce(Complex.ZERO, Complex::add));
    }

    /** Returns the impedance of elements that have one pressure. */
    public static Spectrum parallel(List<Spectrum> elements) {
        List<Spectrum> all = some("parallel", elements);
        return Spectrum.derived(
                "parallel ",
                all,
                frequency -> all.stream()
                        .map(element -> element.at(frequency).reciprocal())
                        .reduce(Complex.ZERO, Complex::add)
                        .reciprocal());
    }

    private static List<Spectrum> some(String kind, List<Spectrum> elements) {
        if (elements.isEmpty()) {
            throw new InputException("the circuit has no elements in " + kind, "Give at least one").at(kind);
        }
        return List.copyOf(elements);
    }
}
