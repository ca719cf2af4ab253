package org.finback.input.internal.drawing;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.finback.core.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A smooth piece of a drawing, along a path from 0 to 1. Its ends may have been moved a little to close a gap. */
public record Stroke(Kind kind, DoubleFunction<Point> path, Point start, Point end) {
    private static final double ROUNDING = 1e-12;

    public enum Kind {
        LINE,
        ARC,
        CURVE
    }

    public static Stroke of(Kind kind, DoubleFunction<Point> path) {
        return new Stroke(kind, path, path.apply(0), path.apply(1));
    }

    public static Stroke line(Point start, Point end) {
        return new Stroke(Kind.LINE, t -> start.plus(end.minus(start).times(t)), start, end);
    }

    /** centre + a cos θ + b sin θ. What turns by much more than half comes in halves, whose ends lie well apart. */
    public static List<Stroke> ellipse(Point center, Point a, Point b, double from, double sweep) {
        if (Math.abs(sweep) > 1.5 * Math.PI) {
            return List.of(
                    ellipticArc(center, a, b, from, sweep / 2), ellipticArc(center, a, b, from + sweep / 2, sweep / 2));
        }
        return List.of(ellipticArc(center, a, b, from, sweep));
    }

    private static Stroke ellipticArc(Point center, Point a, Point b, double from, double sweep) {
        return of(isSimilar(a, b) ? Kind.ARC : Kind.CURVE, t -> {
            double angle = from + sweep * t;
            return center.plus(a.times(StrictMath.cos(angle))).plus(b.times(StrictMath.sin(angle)));
        });
    }

    /** A rational Bézier curve, which is a line if its control points lie on one in order. */
    public static Stroke bezier(List<Point> controls, double[] weights) {
        int last = controls.size() - 1;
        if (isStraight(controls)) {
            return line(controls.get(0), controls.get(last));
        }
        Point[] points = controls.toArray(Point[]::new);
        pullOutHandle(points, 0, 1);
        pullOutHandle(points, last, -1);
        return of(Kind.CURVE, t -> {
            Point sum = Point.ORIGIN;
            double total = 0;
            double binomial = 1;
            for (int index = 0; index <= last; index++) {
                double share =
                        weights[index] * binomial * StrictMath.pow(t, index) * StrictMath.pow(1 - t, last - index);
                sum = sum.plus(points[index].minus(points[0]).times(share));
                total += share;
                binomial = binomial * (last - index) / (index + 1);
            }
            return points[0].plus(sum.times(1 / total));
        });
    }

    public static Stroke bezier(Point... controls) {
        return bezier(List.of(controls), new double[] {1, 1, 1, 1});
    }

    /** A handle of no length stops the curve at its end. A thousandth of the way along its tangent mends that. */
    private static void pullOutHandle(Point[] points, int end, int inward) {
        if (points.length > 3) {
            Point tangent = points[end + 2 * inward].minus(points[end]);
            if (points[end + inward].distance(points[end]) < 1e-6 * tangent.norm()) {
                points[end + inward] = points[end].plus(tangent.times(1e-3));
            }
        }
    }

    private static boolean isStraight(List<Point> controls) {
        Point first = controls.get(0);
        Point chord = controls.get(controls.size() - 1).minus(first);
        double slack = 1e-9 * chord.dot(chord);
        return controls.stream()
                .map(point -> point.minus(first))
                .allMatch(offset ->
                        Math.abs(chord.cross(offset)) <= slack && offset.dot(offset) <= chord.dot(offset) + slack);
    }

    private static boolean isSimilar(Point a, Point b) {
        double slack = ROUNDING * a.dot(a);
        return Math.abs(a.dot(b)) <= slack && Math.abs(a.dot(a) - b.dot(b)) <= slack;
    }

    /** The point at t, with the shifts of the two ends spread along the path. */
    public Point at(double t) {
        return path.apply(t)
                .plus(start.minus(path.apply(0)).times(1 - t))
                .plus(end.minus(path.apply(1)).times(t));
    }

    public Point middle() {
        return at(0.5);
    }

    public double length() {
        return start.distance(middle()) + middle().distance(end);
    }

    public Envelope bounds() {
        if (kind == Kind.LINE) {
            return new Envelope(start.x(), end.x(), start.y(), end.y());
        }
        return new Envelope(
                -furthest(point -> -point.x()), furthest(Point::x), -furthest(point -> -point.y()), furthest(Point::y));
    }

    /** Samples ever more closely round the best sample. */
    private double furthest(ToDoubleFunction<Point> coordinate) {
        double best = 0.5;
        double most = Double.NEGATIVE_INFINITY;
        for (double step = 1.0 / 16; step > 1e-7; step /= 8) {
            double center = best;
            for (int index = -8; index <= 8; index++) {
                double t = Math.min(1, Math.max(0, center + index * step));
                double value = coordinate.applyAsDouble(at(t));
                best = value > most ? t : best;
                most = Math.max(most, value);
            }
        }
        return most;
    }

    public Stroke between(Point newStart, Point newEnd) {
        return new Stroke(kind, path, newStart, newEnd);
    }

    Stroke reversed() {
        return new Stroke(kind, t -> path.apply(1 - t), end, start);
    }

    Stroke transformed(AffineTransformation transformation) {
        double[] m = transformation.getMatrixEntries();
        boolean keepsKind = kind != Kind.ARC || isSimilar(new Point(m[0], m[3]), new Point(m[1], m[4]));
        return new Stroke(keepsKind ? kind : Kind.CURVE, t -> apply(m, path.apply(t)), apply(m, start), apply(m, end));
    }

    private static Point apply(double[] m, Point p) {
        return new Point(m[0] * p.x() + m[1] * p.y() + m[2], m[3] * p.x() + m[4] * p.y() + m[5]);
    }
}
