package org.finback.kernels.internal.green;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.core.internal.region.Plane;
import org.finback.kernels.internal.integral.PanelIntegrals;

/** A Green's function before a rigid plane. Its values at points are those of free space; {@link PanelIntegrals} adds the image. */
public record BaffledGreen(RadiatingGreen free, Plane plane) implements RadiatingGreen {
    private record Far(Kernel free, Optional<Plane> baffle) implements Kernel {
        @Override
        public boolean isSmooth() {
            return true;
        }

        @Override
        public int count() {
            return free.count();
        }

        @Override
        public double wavenumber() {
            return free.wavenumber();
        }

        @Override
        public void evaluate(Pairs pairs, double[][] values) {
            free.evaluate(pairs, values);
        }
    }

    @Override
    public Optional<Plane> baffle() {
        return Optional.of(plane);
    }

    @Override
    public double wavenumber() {
        return free.wavenumber();
    }

    @Override
    public void evaluate(Pairs pairs, double[][] values) {
        free.evaluate(pairs, values);
    }

    @Override
    public double regularRadius(double targetY) {
        return free.regularRadius(targetY);
    }

    @Override
    public Complex point(Point source, Point target) {
        return free.point(source, target);
    }

    @Override
    public double selfReaction() {
        return free.selfReaction();
    }

    @Override
    public Kernel far() {
        return new Far(free.far(), baffle());
    }

    @Override
    public Complex farPoint(Point source, Point direction) {
        return free.farPoint(source, direction);
    }

    @Override
    public Complex opticalFactor() {
        return free.opticalFactor();
    }
}
