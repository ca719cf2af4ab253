package org.finback.subdomains.internal.problem;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Fill;
import org.finback.core.Medium;
import org.jspecify.annotations.Nullable;

/**
 * What a part's waves travel in. Its ports speak in the device's medium, whatever this is: their data are (ρ₀/ρ) ∂ₙp + ik₀p.
 *
 * @param ambient the device's medium
 * @param fill null if the part holds that
 */
public record Fluid(Medium ambient, @Nullable Fill fill) {

    /** The medium that the walls see. */
    public Medium medium() {
        return fill == null ? ambient : fill.medium().orElse(ambient);
    }

    /** Whether it is narrow or porous, and so absorbs. */
    public boolean isDamped() {
        return fill != null && fill.medium().isEmpty();
    }

    /** ρ/ρ₀. */
    public Complex density(double frequency) {
        return fill == null ? Complex.ONE : fill.density(ambient, frequency).divide(ambient.density());
    }

    /** k, with Im k ≤ 0. */
    public Complex wavenumber(double frequency) {
        return fill == null || !isDamped()
                ? new Complex(medium().wavenumber(frequency))
                : fill.density(ambient, frequency)
                        .divide(fill.bulkModulus(ambient, frequency))
                        .sqrt()
                        .multiply(2 * Math.PI * frequency);
    }

    /** Equal only for equal fluids. */
    public String identity() {
        return fill == null ? ambient.toString() : ambient + " holding " + fill.identity();
    }
}
