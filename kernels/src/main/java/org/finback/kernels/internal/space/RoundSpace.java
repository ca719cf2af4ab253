package org.finback.kernels.internal.space;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.kernels.internal.green.DampedRingGreen;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.green.RadiatingGreen;
import org.finback.kernels.internal.green.RingGreen;

/** The half section of a body of revolution: x is the axis and y the radius. */
record RoundSpace() implements Space {
    @Override
    public long key() {
        return 1;
    }

    @Override
    public RadiatingGreen green(double wavenumber, double accuracy) {
        return new RingGreen(wavenumber, accuracy);
    }

    @Override
    public double measure(Point point) {
        return 2 * Math.PI * point.y();
    }

    @Override
    public DuctModes modes(Curve port, boolean backwards, int count) {
        return DuctModes.round(port.start().y(), port.end().y(), count);
    }

    @Override
    public double aboveAxis(Point point) {
        return point.y();
    }

    @Override
    public Point fold(Point point) {
        return new Point(point.x(), Math.abs(point.y()));
    }

    @Override
    public Point centre(Bounds box) {
        return new Point((box.minX() + box.maxX()) / 2, 0);
    }

    @Override
    public int[] sectionSigns() {
        return new int[] {1, -1};
    }

    @Override
    public double directions() {
        return Math.PI;
    }

    @Override
    public boolean isFlat(Point tangent, double slack) {
        return Math.abs(tangent.x() * tangent.y()) < slack;
    }

    @Override
    public boolean curvesOnlyAsDrawn() {
        return false;
    }

    @Override
    public Green damped(Complex decay, double accuracy) {
        return new DampedRingGreen(decay, DampedRingGreen.Field.SCALAR, accuracy);
    }

    @Override
    public Kernel vortical(Complex decay, double accuracy) {
        return new DampedRingGreen(decay, DampedRingGreen.Field.AZIMUTHAL, accuracy);
    }

    @Override
    public Kernel vector(Green scalar, Complex decay, double accuracy) {
        return new DampedRingGreen(decay, DampedRingGreen.Field.BOTH, accuracy);
    }

    @Override
    public double spreading(Point point) {
        return 1 / point.y();
    }

    @Override
    public boolean isKeptBy(Motion motion) {
        return motion.turn(new Point(0, 1)).distance(new Point(0, 1)) < 1e-13
                && Math.abs(motion.shift().y()) <= 1e-13 * motion.shift().norm();
    }
}
