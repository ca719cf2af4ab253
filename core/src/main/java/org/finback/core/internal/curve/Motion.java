package org.finback.core.internal.curve;

import org.finback.core.Point;
import org.finback.core.Point3;

/** A rigid motion: first y → −y if mirrored, then a turn that takes (1, 0) to {@code axis}, then a shift. */
public record Motion(boolean mirrored, Point axis, Point shift) {
    public static final Motion IDENTITY = new Motion(false, new Point(1, 0), Point.ORIGIN);
    public static final Motion MIRROR = new Motion(true, new Point(1, 0), Point.ORIGIN);

    public Point apply(Point point) {
        return turn(point).plus(shift);
    }

    /** It keeps z. */
    public Point3 apply(Point3 point) {
        Point moved = apply(point.inPlane());
        return new Point3(moved.x(), moved.y(), point.z());
    }

    public Point3 turn(Point3 vector) {
        Point turned = turn(vector.inPlane());
        return new Point3(turned.x(), turned.y(), vector.z());
    }

    /** Moves a vector, which the shift does not affect. */
    public Point turn(Point vector) {
        double y = mirrored ? -vector.y() : vector.y();
        return new Point(axis.x() * vector.x() - axis.y() * y, axis.y() * vector.x() + axis.x() * y);
    }

    /** This motion followed by another. */
    public Motion then(Motion next) {
        return new Motion(mirrored != next.mirrored, next.turn(axis).unit(), next.apply(shift));
    }

    public Motion inverse() {
        var back = new Motion(mirrored, mirrored ? axis : new Point(axis.x(), -axis.y()), Point.ORIGIN);
        return new Motion(mirrored, back.axis, back.turn(shift).times(-1));
    }
}
