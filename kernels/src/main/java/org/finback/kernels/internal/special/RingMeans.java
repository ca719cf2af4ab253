package org.finback.kernels.internal.special;

/**
 * Means round a ring of a function F of R² = d² + s sin²θ, of F′ = dF/d(R²) and of (R² − d²) F′. F goes as 1/R near R = 0,
 * and elsewhere varies on a scale of 1.
 */
public sealed interface RingMeans permits RingIntegrals, DampedRingIntegrals {
    /** Writes the three means round each of a batch of rings. */
    void means(Rings rings);

    /** Minus the logarithm of an accuracy, as far as rounding allows. */
    static double digits(double accuracy) {
        return -Math.log(Math.max(accuracy, 1e-15));
    }
}
