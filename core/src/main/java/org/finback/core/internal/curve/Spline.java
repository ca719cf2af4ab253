package org.finback.core.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.finback.core.Point;

/** Cubic splines through points, with the chord length as their parameter. */
public final class Spline {
    private Spline() {}

    /** One span, given by its ends and its second derivatives there. */
    private record Cubic(Point from, Point to, Point bendFrom, Point bendTo) implements Curve {
        @Override
        public Point point(double t) {
            double s = 1 - t;
            Point bow = bendFrom.times(1 + s).plus(bendTo.times(1 + t)).times(s * t / 6);
            return from.times(s).plus(to.times(t)).minus(bow);
        }

        @Override
        public Point derivative(double t) {
            double s = 1 - t;
            return to.minus(from).plus(bendTo.times((3 * t * t - 1) / 6)).minus(bendFrom.times((3 * s * s - 1) / 6));
        }

        @Override
        public Point secondDerivative(double t) {
            return bendFrom.times(1 - t).plus(bendTo.times(t));
        }
    }

    /** The parabola that leaves one point towards a corner, and reaches another from there. */
    public static Curve roundCorner(Point from, Point corner, Point to) {
        Point bend = from.minus(corner).plus(to.minus(corner)).times(2);
        return new Cubic(from, to, bend, bend);
    }

    /**
     * One curve for each span between points, of which no two in a row are equal. A periodic spline's last point is its
     * first; any other has no curvature at its ends.
     */
    public static List<Curve> through(List<Point> points, boolean periodic) {
        int count = points.size() - 1;
        double[] chords = new double[count];
        Point[] slopes = new Point[count];
        for (int span = 0; span < count; span++) {
            chords[span] = points.get(span + 1).distance(points.get(span));
            slopes[span] = points.get(span + 1).minus(points.get(span)).unit();
        }
        // h₋M₋ + 2(h₋ + h₊)M + h₊M₊ = 6(slope₊ − slope₋). The diagonal is twice the rest of its row, so each
        // Gauss–Seidel sweep at least halves the error, periodic or not.
        Point[] moments = new Point[count];
        Arrays.fill(moments, Point.ORIGIN);
        for (int sweep = 0; sweep < 64; sweep++) {
            for (int knot = periodic ? 0 : 1; knot < count; knot++) {
                int before = (knot + count - 1) % count;
                moments[knot] = slopes[knot]
                        .minus(slopes[before])
                        .times(6)
                        .minus(moments[before].times(chords[before]))
                        .minus(moments[(knot + 1) % count].times(chords[knot]))
                        .times(0.5 / (chords[before] + chords[knot]));
            }
        }
        List<Curve> curves = new ArrayList<>();
        for (int span = 0; span < count; span++) {
            double square = chords[span] * chords[span];
            var cubic = new Cubic(
                    points.get(span), points.get(span + 1),
                    moments[span].times(square), moments[(span + 1) % count].times(square));
            if (cubic.bendFrom.norm() + cubic.bendTo.norm() <= 1e-14 * chords[span]) {
                curves.add(new Line(cubic.from, cubic.to));
            } else {
                Curves.requireRegular(cubic, "List the spline's points in order, without doubling back");
                curves.add(cubic);
            }
        }
        return curves;
    }
}
