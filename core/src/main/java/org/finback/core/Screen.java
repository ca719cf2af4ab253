package org.finback.core;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.wall.Dependence;
import org.finback.core.internal.wall.LayerShare;

/**
 * A thin sheet across a joint, such as a damper, a cloth or a perforated plate. At each point the normal velocity v is
 * continuous, and the pressure falls by Z v. All values are SI.
 */
public final class Screen {
    private final String identity;
    private final Dependence.Course course;
    private final boolean branch;
    private final Law law;

    @FunctionalInterface
    private interface Law {
        Complex impedance(Medium medium, double area, double frequency);
    }

    private Screen(String identity, Dependence.Course course, Law law) {
        this(identity, course, false, law);
    }

    private Screen(String identity, Dependence.Course course, boolean branch, Law law) {
        this.branch = branch;
        this.course = course;
        this.identity = identity;
        this.law = law;
    }

    /** Returns a screen of specific impedance Z, in Pa·s/m. */
    public static Screen impedance(Spectrum impedance) {
        return new Screen(
                "specific " + impedance, impedance.course(), (medium, area, frequency) -> impedance.at(frequency));
    }

    /**
     * Returns a screen with a ratio of pressure to volume flow, in Pa·s/m³; a planar device is 1 m deep. A cgs acoustic ohm, in
     * which dampers are sold, is 1e5 of these.
     */
    public static Screen acousticImpedance(Spectrum impedance) {
        return new Screen(
                "acoustic " + impedance,
                impedance.course(),
                (medium, area, frequency) -> impedance.at(frequency).multiply(area));
    }

    /** Returns a plate with round holes that take up a share of its area, after Maa (1998). */
    public static Screen perforate(double diameter, double thickness, double porosity) {
        Fill.positive("diameter", diameter);
        Fill.positive("thickness", thickness);
        Fill.porosity(porosity);
        return new Screen(
                "perforate " + List.of(diameter, thickness, porosity),
                Dependence.Course.SMOOTH,
                (medium, area, frequency) -> {
                    // Z = iωρ [t/(1 − F) + 0.85 d − iδ/2]/φ, as the end resistance √2 ρνx/d is ωρδ/2.
                    double layer = medium.viscousLayer(frequency);
                    return new Complex(thickness)
                            .divide(LayerShare.CAPILLARY.left(diameter / 2, layer))
                            .add(new Complex(0.85 * diameter, -layer / 2))
                            .multiply(new Complex(0, 2 * Math.PI * frequency * medium.density() / porosity));
                });
    }

    /** Returns Z in Pa·s/m at a frequency in Hz, across a port of some area within a device's medium. */
    public Complex specificImpedance(Medium medium, double area, double frequency) {
        return law.impedance(medium, area, frequency);
    }

    /**
     * Returns a side branch whose acoustic impedance depends on the medium and the frequency.
     *
     * @hidden
     */
    public static Screen branch(String name, BiFunction<Medium, Double, Complex> impedance) {
        return new Screen(
                        name,
                        Dependence.Course.SMOOTH,
                        (medium, area, frequency) ->
                                impedance.apply(medium, frequency).multiply(area))
                .asBranch();
    }

    /** Returns this impedance as a side branch, such as a vent or a tone hole: the pressure passes the joint, and some flow leaves by it. */
    public Screen asBranch() {
        return new Screen("branch " + identity, course, true, law);
    }

    /** Returns whether it is a side branch. */
    public boolean isBranch() {
        return branch;
    }

    /**
     * Returns how it goes with frequency.
     *
     * @hidden
     */
    public Dependence.Course course() {
        return course;
    }

    /** Returns every constant at full precision. */
    @Override
    public String toString() {
        return identity;
    }
}
