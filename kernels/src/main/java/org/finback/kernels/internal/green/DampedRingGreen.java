package org.finback.kernels.internal.green;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.kernels.internal.special.DampedRingIntegrals;
import org.finback.kernels.internal.special.Rings;

/** G = r ∫ exp(−αR)/(4πR) dφ, or for an azimuthal field the same with cos φ. */
public final class DampedRingGreen extends DampedGreen {
    private final Field field;
    private final DampedRingIntegrals integrals;

    /** Whose layers it gives. With both, the scalar field's come first. */
    public enum Field {
        SCALAR,
        AZIMUTHAL,
        BOTH
    }

    public DampedRingGreen(Complex decay, Field field, double accuracy) {
        super(decay, accuracy);
        this.field = field;
        integrals = new DampedRingIntegrals(decay.divide(rate), field != Field.SCALAR, accuracy);
    }

    @Override
    public int count() {
        return field == Field.BOTH ? 4 : 2;
    }

    @Override
    public void evaluate(Pairs pairs, double[][] values) {
        Rings rings = RingLayers.means(integrals, rate, pairs);
        if (field != Field.AZIMUTHAL) {
            RingLayers.scalar(rings, rate, pairs, values);
        }
        if (field != Field.SCALAR) {
            RingLayers.azimuthal(rings, rate, pairs, values, 2 * (count() - 2));
        }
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
