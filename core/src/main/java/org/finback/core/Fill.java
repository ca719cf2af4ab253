package org.finback.core;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.wall.LayerShare;
import org.jspecify.annotations.Nullable;

/**
 * What fills a part in place of the device's medium: another fluid, or a narrow or porous material that acts as a fluid with a
 * complex density and bulk modulus. Across a joint the pressure and the normal velocity are continuous. Within a narrow or porous
 * fill, lossy and thermoviscous walls act as rigid ones, since the fill holds the losses. All values are SI.
 */
public final class Fill {
    private static final Fill NARROW = new Fill(new FillLaw.Narrow());

    private final FillLaw law;

    private Fill(FillLaw law) {
        this.law = law;
    }

    /** Returns the slit or capillary that a duct, a bend or a tube is. No other shape has a known section. */
    public static Fill narrow() {
        return NARROW;
    }

    /** Returns the medium between parallel walls, with its layers taken exactly. It suits passages many gaps long. */
    public static Fill slit(double gap) {
        return new Fill(new FillLaw.Passage(LayerShare.SLIT, positive("gap", gap) / 2));
    }

    /** Returns the medium in a round tube, with its layers taken exactly. It suits passages many diameters long. */
    public static Fill capillary(double radius) {
        return new Fill(new FillLaw.Passage(LayerShare.CAPILLARY, positive("radius", radius)));
    }

    /** Returns a fibrous material after Miki (1990), from its flow resistivity in Pa·s/m². */
    public static Fill miki(double flowResistivity) {
        return new Fill(new FillLaw.Miki(positive("flow_resistivity", flowResistivity)));
    }

    /** Returns a porous material with a rigid frame, after Johnson, Champoux and Allard. */
    public static Fill jca(
            double flowResistivity, double porosity, double tortuosity, double viscousLength, double thermalLength) {
        porosity(porosity);
        if (!(tortuosity >= 1) || Double.isInfinite(tortuosity)) {
            throw new InputException("the tortuosity is " + tortuosity, "Give a finite number of 1 or more")
                    .at("tortuosity");
        }
        return new Fill(new FillLaw.Jca(
                positive("flow_resistivity", flowResistivity),
                porosity,
                tortuosity,
                positive("viscous_length", viscousLength),
                positive("thermal_length", thermalLength)));
    }

    /** Returns another fluid, such as hot air. Its walls keep their losses, with its own boundary layers. */
    public static Fill fluid(Medium medium) {
        return new Fill(new FillLaw.Fluid(medium));
    }

    static void porosity(double porosity) {
        if (!(porosity > 0 && porosity <= 1)) {
            throw new InputException(
                            "the porosity is " + porosity, "Give a share above 0 and up to 1, and no percentage")
                    .at("porosity");
        }
    }

    static double positive(String key, double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new InputException("the " + key.replace('_', ' ') + " is " + value, "Give a finite number above zero")
                    .at(key);
        }
        return value;
    }

    /** Returns the effective density in kg/m³ at a frequency in Hz, within a device's medium. */
    public Complex density(Medium medium, double frequency) {
        return law.density(medium, frequency);
    }

    /** Returns the effective bulk modulus in Pa at a frequency in Hz, within a device's medium. */
    public Complex bulkModulus(Medium medium, double frequency) {
        return law.bulkModulus(medium, frequency);
    }

    /**
     * Returns the fluid, if this is one and so has no losses of its own.
     *
     * @hidden
     */
    public Optional<Medium> medium() {
        return law instanceof FillLaw.Fluid fluid ? Optional.of(fluid.medium()) : Optional.empty();
    }

    /**
     * Returns the gap or the diameter, if this is a slit or a capillary.
     *
     * @hidden
     */
    public OptionalDouble width() {
        return law instanceof FillLaw.Passage passage
                ? OptionalDouble.of(2 * passage.radius())
                : OptionalDouble.empty();
    }

    /**
     * Returns how its law is out of its range at some frequencies, as the end of a sentence.
     *
     * @hidden
     */
    public Optional<String> doubt(double lowest, double highest) {
        return law.doubt(lowest, highest);
    }

    /**
     * Returns every constant at full precision.
     *
     * @hidden
     */
    public String identity() {
        return law.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fill that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    /** Returns what kind of fill it is, in a few words. */
    @Override
    public String toString() {
        return law.label();
    }
}
