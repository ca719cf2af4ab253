package org.finback.core.internal.spatial;

import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.curve.Motion;

/** A rigid motion in space, as the places to which it takes the origin and the three axes. It mirrors if those are left-handed. */
public record Frame(Point3 origin, Point3 x, Point3 y, Point3 z) {
    public static final Frame IDENTITY =
            new Frame(Point3.ORIGIN, new Point3(1, 0, 0), new Point3(0, 1, 0), new Point3(0, 0, 1));

    /** It takes y to −y. */
    public static final Frame MIRROR = new Frame(Point3.ORIGIN, IDENTITY.x, new Point3(0, -1, 0), IDENTITY.z);

    /** A motion of the plane, which keeps z. */
    public static Frame of(Motion motion) {
        return new Frame(
                Point3.of(motion.shift()),
                Point3.of(motion.turn(new Point(1, 0))),
                Point3.of(motion.turn(new Point(0, 1))),
                IDENTITY.z);
    }

    /** The frame whose x axis is a unit normal. Its z axis is as near that of space as can be, or if the normal is along that, near y. */
    public static Frame facing(Point3 origin, Point3 normal) {
        Point3 up = Math.abs(normal.z()) > 1 - 1e-6 ? IDENTITY.y : IDENTITY.z;
        Point3 z = up.minus(normal.times(up.dot(normal))).unit();
        return new Frame(origin, normal, z.cross(normal), z);
    }

    /** A turn about the x axis, from y towards z. */
    public static Frame aroundX(double angle) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        return new Frame(Point3.ORIGIN, IDENTITY.x, new Point3(0, cosine, sine), new Point3(0, -sine, cosine));
    }

    public Point3 apply(Point3 point) {
        return turn(point).plus(origin);
    }

    /** Moves a vector, which the shift does not affect. */
    public Point3 turn(Point3 vector) {
        return new Point3(
                x.x() * vector.x() + y.x() * vector.y() + z.x() * vector.z(),
                x.y() * vector.x() + y.y() * vector.y() + z.y() * vector.z(),
                x.z() * vector.x() + y.z() * vector.y() + z.z() * vector.z());
    }

    /** This motion followed by another. */
    public Frame then(Frame next) {
        return new Frame(next.apply(origin), next.turn(x), next.turn(y), next.turn(z));
    }

    public Frame inverse() {
        return new Frame(
                new Point3(-origin.dot(x), -origin.dot(y), -origin.dot(z)),
                new Point3(x.x(), y.x(), z.x()),
                new Point3(x.y(), y.y(), z.y()),
                new Point3(x.z(), y.z(), z.z()));
    }

    public boolean mirrors() {
        return x.cross(y).dot(z) < 0;
    }
}
