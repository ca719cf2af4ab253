package org.finback.kernels.internal.layers;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.kernels.internal.special.DampedRingIntegrals;

/** G = r ∫ exp(−αR)/(4πR) dφ, or for an azimuthal field the same with cos φ. */
final class DampedRingGreen extends DampedGreen {
    private final boolean azimuthal;
    private final DampedRingIntegrals integrals;

    DampedRingGreen(Complex decay, boolean azimuthal, double accuracy) {
        super(decay, accuracy);
        this.azimuthal = azimuthal;
        integrals = new DampedRingIntegrals(decay.divide(rate), azimuthal, accuracy);
    }

    @Override
    public void evaluate(Pairs pairs, double[][] values) {
        RingLayers.evaluate(integrals, rate, azimuthal, pairs, values);
    }

    @Override
    public double regularRadius(double targetY) {
        return Math.min(super.regularRadius(targetY), RingLayers.regularRadius(targetY));
    }

    @Override
    public Complex point(Point source, Point target) {
        double distance = source.distance(target);
        return decay.multiply(-distance).exp().divide(4 * Math.PI * distance);
    }

    @Override
    public double selfReaction() {
        return -decay.getImaginary() / (4 * Math.PI);
    }
}
