package org.finback.core.internal.curve;

import org.finback.core.Point;

/**
 * A circular arc that leaves {@code from} with the given velocity and turns left by {@code sweep} radians. It holds no
 * centre, so a nearly straight arc loses no digits.
 */
public record Arc(Point from, Point velocity, double sweep) implements Curve {
    /** The arc round a centre that starts at an angle from the x axis. */
    public static Arc around(Point center, double radius, double startAngle, double sweep) {
        Point outward = Point.direction(startAngle);
        return new Arc(center.plus(outward.times(radius)), outward.right().times(-radius * sweep), sweep);
    }

    @Override
    public Point point(double t) {
        double half = sweep * t / 2;
        return from.plus(turned(half).times(half == 0 ? t : t * Math.sin(half) / half));
    }

    @Override
    public Point derivative(double t) {
        return turned(sweep * t);
    }

    @Override
    public Point secondDerivative(double t) {
        return derivative(t).right().times(-sweep);
    }

    private Point turned(double angle) {
        return velocity.times(Math.cos(angle)).minus(velocity.right().times(Math.sin(angle)));
    }
}
