package org.finback.core;

/**
 * A point or a vector of the plane. In a body of revolution x runs along the axis and y is the radius.
 *
 * @param x the first coordinate, in metres
 * @param y the second coordinate, in metres
 */
public record Point(double x, double y) {
    /** The point (0, 0). */
    public static final Point ORIGIN = new Point(0, 0);

    /** Returns the unit vector at an angle in radians from the x axis. */
    public static Point direction(double angle) {
        return new Point(Math.cos(angle), Math.sin(angle));
    }

    /** Returns the sum of this vector and another. */
    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    /** Returns the vector from another point to this one. */
    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    /** Returns this vector scaled by a factor. */
    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /** Returns the scalar product. */
    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** Returns the cross product, positive if the other vector points to the left of this one. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    /** Returns the length of this vector. */
    public double norm() {
        return Math.sqrt(x * x + y * y);
    }

    /** Returns the distance to another point. */
    public double distance(Point other) {
        return minus(other).norm();
    }

    /** Returns the vector of length 1 in this direction. */
    public Point unit() {
        double norm = norm();
        return new Point(x / norm, y / norm);
    }

    /** Returns this vector turned clockwise by a right angle. */
    public Point right() {
        return new Point(y, -x);
    }
}
