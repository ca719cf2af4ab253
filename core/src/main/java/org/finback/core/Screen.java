package org.finback.core;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.wall.Dependence;
import org.jspecify.annotations.Nullable;

/**
 * A thin sheet across a joint, such as a damper, a cloth or a perforated plate. At each point the normal velocity v is
 * continuous, and the pressure falls by Z v. All values are SI.
 */
public final class Screen {
    private final String identity;
    private final Dependence.Course course;
    private final boolean branch;
    private final Law law;
    private final @Nullable Screen interacting;

    @FunctionalInterface
    private interface Law {
        Complex impedance(Medium medium, double area, double frequency);
    }

    private Screen(String identity, Dependence.Course course, Law law) {
        this(identity, course, false, law, null);
    }

    private Screen(String identity, Dependence.Course course, boolean branch, Law law, @Nullable Screen interacting) {
        this.interacting = interacting;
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

    /** Returns a plate with round holes that take up a share of its area, after Maa (1998). His end correction is for holes far apart. */
    public static Screen perforate(double diameter, double thickness, double porosity) {
        var plate = new Perforate(diameter, thickness, porosity);
        return new Screen(
                "perforate " + List.of(diameter, thickness, porosity),
                Dependence.Course.SMOOTH,
                false,
                (medium, area, frequency) -> plate.apart(medium, frequency),
                interactingPerforate(diameter, thickness, porosity));
    }

    /** Returns such a plate with an end correction that allows for the neighbouring holes. */
    public static Screen interactingPerforate(double diameter, double thickness, double porosity) {
        var plate = new Perforate(diameter, thickness, porosity);
        return new Screen(
                "interacting perforate " + List.of(diameter, thickness, porosity),
                Dependence.Course.SMOOTH,
                (medium, area, frequency) -> plate.interacting(medium, frequency));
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
        return new Screen("branch " + identity, course, true, law, interacting);
    }

    /** Returns the {@link #interactingPerforate} of the same plate, if this is a {@link #perforate}. */
    public Optional<Screen> interacting() {
        return Optional.ofNullable(interacting);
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
