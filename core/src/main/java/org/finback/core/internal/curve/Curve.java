package org.finback.core.internal.curve;

import org.finback.core.Point;

/**
 * A smooth curve, with a parameter t that runs from 0 to 1 and a derivative that never vanishes. Whatever has a corner
 * or a knot is a chain of several curves.
 */
public interface Curve {
    /** Returns the position at t. */
    Point point(double t);

    /** Returns the derivative of the position by t. */
    Point derivative(double t);

    /** Returns the second derivative of the position by t. */
    Point secondDerivative(double t);

    /**
     * Returns rising parameters from 0 to 1. Between two of them the curve is a line, an arc or a polynomial of degree
     * at most 32, so that no detail hides from that many samples.
     */
    default double[] knots() {
        return new double[] {0, 1};
    }

    /** Returns whether this is a straight line, run at constant speed. */
    default boolean isStraight() {
        return false;
    }

    /** Returns the first point. */
    default Point start() {
        return point(0);
    }

    /** Returns the last point. */
    default Point end() {
        return point(1);
    }

    /** Returns the unit tangent at t. */
    default Point tangent(double t) {
        return derivative(t).unit();
    }

    /** Returns the curvature at t, positive where the curve turns left. */
    default double curvature(double t) {
        Point velocity = derivative(t);
        double speed = velocity.norm();
        return velocity.cross(secondDerivative(t)) / (speed * speed * speed);
    }
}
