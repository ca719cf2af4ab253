package org.finback.kernels.internal.green;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.kernels.internal.special.ModifiedBessel;

/** G = K₀(αr)/2π, and ∂G/∂n = −αr K₁(αr) · n·(source − target)/(2πr²). */
public final class DampedPlanarGreen extends DampedGreen {
    private final ModifiedBessel bessel;

    public DampedPlanarGreen(Complex decay, double accuracy) {
        super(decay, accuracy);
        bessel = new ModifiedBessel(decay.divide(rate), accuracy);
    }

    @Override
    public void evaluate(Pairs pairs, double[][] values) {
        double[] functions = pairs.scratch;
        for (int pair = 0; pair < pairs.count; pair++) {
            double x = pairs.chordX[pair];
            double y = pairs.chordY[pair];
            double square = x * x + y * y;
            if (square < reach * reach) {
                bessel.of(rate * Math.sqrt(square), functions);
            } else {
                Arrays.fill(functions, 0, 4, 0);
            }
            double weight = pairs.weight[pair] / (2 * Math.PI);
            double slope = -weight * (pairs.sourceNormalX[pair] * x + pairs.sourceNormalY[pair] * y) / square;
            values[SINGLE][pair] = weight * functions[0];
            values[SINGLE + 1][pair] = weight * functions[1];
            values[DOUBLE][pair] = slope * functions[2];
            values[DOUBLE + 1][pair] = slope * functions[3];
        }
    }

    @Override
    public Complex point(Point source, Point target) {
        double[] functions = new double[4];
        bessel.of(rate * source.distance(target), functions);
        return new Complex(functions[0], functions[1]).divide(2 * Math.PI);
    }

    @Override
    public double selfReaction() {
        return -decay.getArgument() / (2 * Math.PI);
    }
}
