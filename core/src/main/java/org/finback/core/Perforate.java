package org.finback.core;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.wall.LayerShare;

/** The two models of a plate with round holes. Both have Z = iωρ [t/(1 − F) + e]/φ, and they differ in the end correction e. */
record Perforate(double diameter, double thickness, double porosity) {
    Perforate {
        Fill.positive("diameter", diameter);
        Fill.positive("thickness", thickness);
        Fill.porosity(porosity);
    }

    /** Maa's e = 0.85 d − iδ/2, as his end resistance √2 ρνx/d is ωρδ/2. */
    Complex apart(Medium medium, double frequency) {
        return impedance(medium, frequency, new Complex(0.85 * diameter, -medium.viscousLayer(frequency) / 2));
    }

    /** The first term of e = 0.85 d (1 − 1.41√φ + 0.34 φ^1.5) + (1 − 2i) δ (1 − φ) is Fok's. The second is fitted to holes that were drawn. */
    Complex interacting(Medium medium, double frequency) {
        double fok = Math.max(0, 1 - 1.41 * Math.sqrt(porosity) + 0.34 * Math.pow(porosity, 1.5));
        double layer = medium.viscousLayer(frequency) * (1 - porosity);
        return impedance(medium, frequency, new Complex(0.85 * diameter * fok + layer, -2 * layer));
    }

    private Complex impedance(Medium medium, double frequency, Complex ends) {
        return new Complex(thickness)
                .divide(LayerShare.CAPILLARY.left(diameter / 2, medium.viscousLayer(frequency)))
                .add(ends)
                .multiply(new Complex(0, 2 * Math.PI * frequency * medium.density() / porosity));
    }
}
