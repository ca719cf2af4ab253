package org.finback.core.internal.wall;

import org.apache.commons.math3.complex.Complex;

/** How boundary layers change the mean flow through a passage of uniform section, after Zwikker and Kosten. */
public enum LayerShare {
    /** F = tanh z/z, where z is half the gap times α. */
    SLIT(0.5),
    /** F = 2 I₁(z)/(z I₀(z)), where z is the radius times α. */
    CAPILLARY(1);

    private final double order;

    LayerShare(double order) {
        this.order = order;
    }

    /**
     * The share 1 − F of the flow that is left, with α = (1 + i)/δ. It is I_ν₊₁/I_ν₋₁, which does not cancel in a narrow
     * passage, and those ratios come from their continued fraction.
     */
    public Complex left(double radius, double layer) {
        var z = new Complex(radius / layer, radius / layer);
        Complex ratio = Complex.ZERO;
        Complex higher = ratio;
        for (int step = 20 + (int) Math.sqrt(80 * z.abs()); step >= 0; step--) {
            higher = ratio;
            ratio = z.divide(z.multiply(ratio).add(2 * (order + step)));
        }
        return ratio.multiply(higher);
    }

    /** That share for layers that are thin, to first order. */
    public Complex leftIfThin(double radius, double layer) {
        return Complex.ONE.subtract(new Complex(2 * order * layer / radius).divide(new Complex(1, 1)));
    }
}
