package org.finback.core.internal.curve;

import org.finback.core.Point;

/** A curve plus the linear correction that puts its ends exactly on two points. */
record PinnedCurve(Curve original, Point first, Point last, Point firstShift, Point lastShift) implements Curve {
    @Override
    public Point point(double t) {
        if (t == 0 || t == 1) {
            return t == 0 ? first : last;
        }
        return original.point(t).plus(firstShift.times(1 - t).plus(lastShift.times(t)));
    }

    @Override
    public Point derivative(double t) {
        return original.derivative(t).plus(lastShift.minus(firstShift));
    }

    @Override
    public Point secondDerivative(double t) {
        return original.secondDerivative(t);
    }

    @Override
    public double[] knots() {
        return original.knots();
    }
}
