package org.finback.solids.internal.tetrahedra;

import java.util.Arrays;
import org.finback.core.Point3;

/** Barycentric coordinates in a tetrahedron. */
public final class Places {
    private Places() {}

    public static double[] corner(int corner) {
        double[] place = new double[4];
        place[corner] = 1;
        return place;
    }

    public static double[][] corners() {
        return new double[][] {corner(0), corner(1), corner(2), corner(3)};
    }

    public static double[] centre() {
        return new double[] {0.25, 0.25, 0.25, 0.25};
    }

    /** The middle of the face opposite a corner. */
    public static double[] middleOfFace(int opposite) {
        double[] place = {1.0 / 3, 1.0 / 3, 1.0 / 3, 1.0 / 3};
        place[opposite] = 0;
        return place;
    }

    /** A share of the way from one place to another. A coordinate that is zero in both stays exactly zero. */
    public static double[] between(double[] from, double[] to, double share) {
        double[] place = new double[4];
        Arrays.setAll(place, corner -> (1 - share) * from[corner] + share * to[corner]);
        return place;
    }

    /** A place in a piece that has its corners at four places, as a place in the whole. */
    public static double[] mix(double[][] corners, double[] place) {
        double[] mixed = new double[4];
        for (int corner = 0; corner < 4; corner++) {
            for (int index = 0; index < 4; index++) {
                mixed[index] += place[corner] * corners[corner][index];
            }
        }
        return mixed;
    }

    /** The inverse of {@link #mix}. */
    public static double[] within(double[][] corners, double[] place) {
        Point3 origin = point(corners[0]);
        var jacobian = new Jacobian(
                point(corners[1]).minus(origin),
                point(corners[2]).minus(origin),
                point(corners[3]).minus(origin));
        return moved(corner(0), jacobian, point(place).minus(origin));
    }

    /** Where a step in space leads from a place, to first order. */
    public static double[] moved(double[] place, Jacobian jacobian, Point3 step) {
        double[] moved = new double[4];
        for (int corner = 0; corner < 4; corner++) {
            moved[corner] = place[corner] + jacobian.gradient(corner).dot(step);
        }
        return moved;
    }

    /** It is negative outside the tetrahedron. */
    public static double least(double[] place) {
        return Math.min(Math.min(place[0], place[1]), Math.min(place[2], place[3]));
    }

    /** A place within the tetrahedron that is near one outside it. */
    public static double[] clamped(double[] place) {
        double sum = Arrays.stream(place).map(share -> Math.max(0, share)).sum();
        return Arrays.stream(place).map(share -> Math.max(0, share) / sum).toArray();
    }

    private static Point3 point(double[] place) {
        return new Point3(place[1], place[2], place[3]);
    }
}
