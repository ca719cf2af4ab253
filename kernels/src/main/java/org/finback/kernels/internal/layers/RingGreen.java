package org.finback.kernels.internal.layers;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.finback.core.Point;
import org.finback.kernels.internal.special.RingIntegrals;

/**
 * The field of a ring of radius r, G = r ∫ exp(−ikR)/(4πR) dφ. With F = exp(−ikR)/R as a function of R², d the chord in
 * the half plane and means taken over φ, G = (r/2) ⟨F⟩ and ∂G/∂n = r (n·d) ⟨F′⟩ + (n_y/2) ⟨(R² − d²) F′⟩. Nothing is divided
 * by a radius, so this holds up to the axis.
 */
final class RingGreen implements Green {
    private final double wavenumber;
    private final RingIntegrals integrals;

    RingGreen(double wavenumber, double accuracy) {
        this.wavenumber = wavenumber;
        integrals = new RingIntegrals(accuracy);
    }

    @Override
    public double wavenumber() {
        return wavenumber;
    }

    @Override
    public void evaluate(Pairs pairs, double[][] values) {
        double square = wavenumber * wavenumber;
        double[] means = pairs.scratch;
        for (int pair = 0; pair < pairs.count; pair++) {
            double x = pairs.chordX[pair];
            double y = pairs.chordY[pair];
            double radius = pairs.targetY[pair] + y;
            integrals.means(square * (x * x + y * y), 4 * square * Math.abs(radius * pairs.targetY[pair]), means);
            double weight = wavenumber * pairs.weight[pair];
            double along = weight * square * radius * (pairs.sourceNormalX[pair] * x + pairs.sourceNormalY[pair] * y);
            double round = weight * pairs.sourceNormalY[pair] / 2;
            values[SINGLE][pair] = weight * radius / 2 * means[0];
            values[SINGLE + 1][pair] = weight * radius / 2 * means[1];
            values[DOUBLE][pair] = along * means[2] + round * means[4];
            values[DOUBLE + 1][pair] = along * means[3] + round * means[5];
        }
    }

    /** The target's image in the axis is singular too. */
    @Override
    public double regularRadius(double targetY) {
        return 0.7 * targetY;
    }

    @Override
    public Complex point(Point source, Point target) {
        double distance = source.distance(target);
        return ComplexUtils.polar2Complex(1 / (4 * Math.PI * distance), -wavenumber * distance);
    }

    @Override
    public Kernel far() {
        return new FarKernel(wavenumber, true);
    }

    @Override
    public Complex farPoint(Point source, Point direction) {
        return ComplexUtils.polar2Complex(1 / (4 * Math.PI), wavenumber * direction.x() * source.x());
    }

    @Override
    public double selfReaction() {
        return -wavenumber / (4 * Math.PI);
    }

    @Override
    public Complex opticalFactor() {
        return new Complex(4 * Math.PI);
    }
}
