package org.finback.kernels.internal.green;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.finback.core.Point;
import org.finback.kernels.internal.special.RingIntegrals;

/** The field of a ring of radius r, G = r ∫ exp(−ikR)/(4πR) dφ. */
public final class RingGreen implements RadiatingGreen {
    private final double wavenumber;
    private final RingIntegrals integrals;

    public RingGreen(double wavenumber, double accuracy) {
        this.wavenumber = wavenumber;
        integrals = new RingIntegrals(accuracy);
    }

    @Override
    public double wavenumber() {
        return wavenumber;
    }

    @Override
    public void evaluate(Pairs pairs, double[][] values) {
        RingLayers.scalar(RingLayers.means(integrals, wavenumber, pairs), wavenumber, pairs, values);
    }

    @Override
    public double regularRadius(double targetY) {
        return RingLayers.regularRadius(targetY);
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
