package org.finback.solids.internal.tetrahedra;

import org.finback.core.Point3;

/** The derivatives of an element's position along the three edges that leave its corner 0. */
public record Jacobian(Point3 first, Point3 second, Point3 third) {
    public double determinant() {
        return first.cross(second).dot(third);
    }

    /** The gradient of one barycentric coordinate. */
    public Point3 gradient(int corner) {
        Point3 scaled =
                switch (corner) {
                    case 1 -> second.cross(third);
                    case 2 -> third.cross(first);
                    case 3 -> first.cross(second);
                    default -> third.minus(first).cross(second.minus(first));
                };
        return scaled.times(1 / determinant());
    }

    /** The unit normal out of the face opposite a corner. */
    public Point3 normal(int opposite) {
        return gradient(opposite).unit().times(-1);
    }

    /** What a weight of a rule on that face is multiplied by. */
    public double areaFactor(int opposite) {
        return Math.abs(determinant()) * gradient(opposite).norm();
    }

    /** The change of position for a change of the barycentric coordinates. */
    public Point3 along(double[] from, double[] to) {
        return first.times(to[1] - from[1]).plus(second.times(to[2] - from[2])).plus(third.times(to[3] - from[3]));
    }
}
