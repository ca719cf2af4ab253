package org.finback;

import org.apache.commons.math3.complex.Complex;

/**
 * A resonance. Left alone it rings as exp(2πi f t (1 + i/2Q)).
 *
 * @param frequency f, in Hz
 * @param quality Q, which is infinite where no loss can be seen
 */
public record NaturalFrequency(double frequency, double quality) {
    /** A decay below this share of the frequency is lost in the errors. */
    private static final double LEAST_DECAY = 1e-7;

    static NaturalFrequency of(Complex pole) {
        return new NaturalFrequency(
                pole.getReal(),
                pole.getImaginary() > LEAST_DECAY * pole.getReal()
                        ? pole.getReal() / (2 * pole.getImaginary())
                        : Double.POSITIVE_INFINITY);
    }
}
