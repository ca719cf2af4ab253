package org.finback.kernels.internal.space;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.kernels.internal.green.DampedPlanarGreen;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.green.PlanarGreen;
import org.finback.kernels.internal.green.RadiatingGreen;

/** The section of a device that is the same at every depth. */
record PlanarSpace() implements Space {
    @Override
    public long key() {
        return 0;
    }

    @Override
    public RadiatingGreen green(double wavenumber, double accuracy) {
        return new PlanarGreen(wavenumber);
    }

    @Override
    public double measure(Point point) {
        return 1;
    }

    @Override
    public DuctModes modes(Curve port, boolean backwards, int count) {
        return DuctModes.planar(port.start().distance(port.end()), backwards, count);
    }

    @Override
    public double aboveAxis(Point point) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Point fold(Point point) {
        return point;
    }

    @Override
    public Point centre(Bounds box) {
        return new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
    }

    @Override
    public int[] sectionSigns() {
        return new int[] {1};
    }

    @Override
    public double directions() {
        return 2 * Math.PI;
    }

    @Override
    public boolean isFlat(Point tangent, double slack) {
        return true;
    }

    @Override
    public boolean curvesOnlyAsDrawn() {
        return true;
    }

    @Override
    public Green damped(Complex decay, double accuracy) {
        return new DampedPlanarGreen(decay, accuracy);
    }

    @Override
    public Kernel vortical(Complex decay, double accuracy) {
        return damped(decay, accuracy);
    }

    @Override
    public Kernel vector(Green scalar, Complex decay, double accuracy) {
        return scalar;
    }

    @Override
    public double spreading(Point point) {
        return 0;
    }

    @Override
    public boolean isKeptBy(Motion motion) {
        return true;
    }
}
