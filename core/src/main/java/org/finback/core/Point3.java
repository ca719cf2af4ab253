package org.finback.core;

/**
 * A point or a vector in space.
 *
 * @param x the first coordinate, in metres
 * @param y the second coordinate, in metres
 * @param z the third coordinate, in metres
 */
public record Point3(double x, double y, double z) {
    /** The point (0, 0, 0). */
    public static final Point3 ORIGIN = new Point3(0, 0, 0);

    /** Returns a point of the plane z = 0. */
    public static Point3 of(Point point) {
        return new Point3(point.x(), point.y(), 0);
    }

    /** Returns its x and y. */
    public Point inPlane() {
        return new Point(x, y);
    }

    /** Returns the sum of this vector and another. */
    public Point3 plus(Point3 other) {
        return new Point3(x + other.x, y + other.y, z + other.z);
    }

    /** Returns the vector from another point to this one. */
    public Point3 minus(Point3 other) {
        return new Point3(x - other.x, y - other.y, z - other.z);
    }

    /** Returns this vector scaled by a factor. */
    public Point3 times(double factor) {
        return new Point3(x * factor, y * factor, z * factor);
    }

    /** Returns the scalar product. */
    public double dot(Point3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns the vector product. */
    public Point3 cross(Point3 other) {
        return new Point3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the length of this vector. */
    public double norm() {
        return Math.sqrt(dot(this));
    }

    /** Returns the distance to another point. */
    public double distance(Point3 other) {
        return minus(other).norm();
    }

    /** Returns the vector of length 1 in this direction. */
    public Point3 unit() {
        double norm = norm();
        return new Point3(x / norm, y / norm, z / norm);
    }
}
