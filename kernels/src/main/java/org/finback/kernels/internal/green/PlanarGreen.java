package org.finback.kernels.internal.green;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.finback.core.Point;
import org.finback.kernels.internal.special.Hankel;

/** G = −(i/4) H₀⁽²⁾(kr) = −(Y₀ + iJ₀)/4, and ∂G/∂n = (k²/4) (Y₁ + iJ₁)/(kr) · n·(source − target). */
public record PlanarGreen(double wavenumber) implements RadiatingGreen {
    @Override
    public void evaluate(Pairs pairs, double[][] values) {
        double square = wavenumber * wavenumber;
        double[] bessel = pairs.scratch;
        double[] singleReal = values[SINGLE];
        double[] singleImaginary = values[SINGLE + 1];
        double[] doubleReal = values[DOUBLE];
        double[] doubleImaginary = values[DOUBLE + 1];
        for (int pair = 0; pair < pairs.count; pair++) {
            double x = pairs.chordX[pair];
            double y = pairs.chordY[pair];
            Hankel.ofSquare(square * (x * x + y * y), bessel);
            double weight = pairs.weight[pair] / 4;
            double slope = weight * square * (pairs.sourceNormalX[pair] * x + pairs.sourceNormalY[pair] * y);
            singleReal[pair] = -weight * bessel[1];
            singleImaginary[pair] = -weight * bessel[0];
            doubleReal[pair] = slope * bessel[3];
            doubleImaginary[pair] = slope * bessel[2];
        }
    }

    @Override
    public Complex point(Point source, Point target) {
        double[] bessel = new double[Hankel.VALUES];
        Point chord = source.minus(target);
        Hankel.ofSquare(wavenumber * wavenumber * chord.dot(chord), bessel);
        return new Complex(-bessel[1] / 4, -bessel[0] / 4);
    }

    @Override
    public Kernel far() {
        return new FarKernel(wavenumber, false);
    }

    @Override
    public Complex farPoint(Point source, Point direction) {
        return ComplexUtils.polar2Complex(
                1 / Math.sqrt(8 * Math.PI * wavenumber), wavenumber * direction.dot(source) - Math.PI / 4);
    }

    @Override
    public double selfReaction() {
        return -0.25;
    }

    @Override
    public Complex opticalFactor() {
        return new Complex(1, 1).multiply(Math.sqrt(4 * Math.PI * wavenumber));
    }
}
