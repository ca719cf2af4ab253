package org.finback.kernels.internal.green;

import org.apache.commons.math3.complex.Complex;

/** A Green's function of Δu = α²u, which dies out over some lengths 1/Re α. */
abstract class DampedGreen implements Green {
    /** Beyond this many lengths 1/|α|, the factor on the logarithm grows so fast that a rule for logarithms loses digits. */
    private static final double REGULAR_LENGTHS = 3;

    final Complex decay;
    final double rate;
    final double reach;

    DampedGreen(Complex decay, double accuracy) {
        this.decay = decay;
        rate = decay.abs();
        reach = (1 - Math.log(accuracy)) / decay.getReal();
    }

    @Override
    public final double wavenumber() {
        return rate;
    }

    @Override
    public final double reach() {
        return reach;
    }

    @Override
    public double regularRadius(double targetY) {
        return REGULAR_LENGTHS / rate;
    }
}
