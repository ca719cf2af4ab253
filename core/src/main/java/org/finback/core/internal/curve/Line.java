package org.finback.core.internal.curve;

import org.finback.core.Point;

/** A straight line. */
public record Line(Point from, Point to) implements Curve {
    @Override
    public Point point(double t) {
        return t <= 0.5
                ? from.plus(derivative(t).times(t))
                : to.minus(derivative(t).times(1 - t));
    }

    @Override
    public Point derivative(double t) {
        return to.minus(from);
    }

    @Override
    public Point secondDerivative(double t) {
        return Point.ORIGIN;
    }

    @Override
    public boolean isStraight() {
        return true;
    }
}
