package org.finback.coupling.internal.fit;

import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;

/**
 * A value at one frequency as a sum of exact values at others.
 *
 * @param factors one row, with a factor for each sample
 */
public record Blend(double frequency, double[] samples, ZMatrixRMaj factors) {
    /** The exact value itself. */
    public static Blend exact(double frequency) {
        return new Blend(frequency, new double[] {frequency}, Matrices.realRow(1));
    }

    public Complex factor(int sample) {
        return Matrices.get(factors, 0, sample);
    }
}
