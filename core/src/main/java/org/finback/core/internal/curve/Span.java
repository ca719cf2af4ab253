package org.finback.core.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.finback.core.Point;
import org.locationtech.jts.geom.LineSegment;

/**
 * A stretch of an edge that turns so little that its chord stands in for it in a search.
 *
 * @param spread a bound on the angle between the chord and any tangent
 * @param curvature the largest one sampled, in magnitude
 */
public record Span(
        Curve curve, int edge, double from, double to, Point start, Point end, double spread, double curvature) {

    /** In radians. A span then lies within 4 % of its length from its chord. */
    private static final double MOST_TURNING = 0.3;

    /** The fewest steps in which a span is looked at. */
    private static final int SAMPLES = 6;

    /** Cuts a curve into spans, in order. */
    public static List<Span> cover(Curve curve, int edge) {
        if (curve.isStraight()) {
            return List.of(of(curve, edge, 0, 1));
        }
        List<Span> spans = new ArrayList<>();
        double[] knots = curve.knots();
        for (int index = 1; index < knots.length; index++) {
            cover(curve, edge, knots[index - 1], knots[index], 32, spans);
        }
        return spans;
    }

    private static void cover(Curve curve, int edge, double from, double to, int samples, List<Span> spans) {
        double turning = 0;
        Point before = curve.derivative(from);
        for (int index = 1; index <= samples && turning <= MOST_TURNING; index++) {
            Point after = curve.derivative(from + (to - from) * index / samples);
            turning += angle(before, after);
            before = after;
        }
        if (turning <= MOST_TURNING || Double.isNaN(turning) || to - from < 1e-12) {
            spans.add(of(curve, edge, from, to));
        } else {
            int fewer = Math.max(SAMPLES, samples / 2);
            cover(curve, edge, from, (from + to) / 2, fewer, spans);
            cover(curve, edge, (from + to) / 2, to, fewer, spans);
        }
    }

    static Span of(Curve curve, int edge, double from, double to) {
        Point start = curve.point(from);
        Point end = curve.point(to);
        double spread = 0;
        double curvature = 0;
        for (int index = 0; index <= SAMPLES && !curve.isStraight(); index++) {
            double t = from + (to - from) * index / SAMPLES;
            spread = Math.max(spread, angle(end.minus(start), curve.derivative(t)));
            curvature = Math.max(curvature, Math.abs(curve.curvature(t)));
        }
        // The margin covers what lies between the samples.
        return new Span(curve, edge, from, to, start, end, Math.min(1, 1.25 * spread), curvature);
    }

    /** Never too small, and within 1e-5 of the angle. The arc tangent would be most of the time that it takes to read a drawing. */
    private static double angle(Point from, Point to) {
        double tangent = Math.abs(from.cross(to)) / from.dot(to);
        double square = tangent * tangent;
        return tangent > 0 && tangent < 0.25
                ? tangent * (1 - square * (1.0 / 3 - square / 5))
                : Math.abs(Curves.angle(from, to));
    }

    Span firstHalf() {
        return of(curve, edge, from, middle());
    }

    Span secondHalf() {
        return of(curve, edge, middle(), to);
    }

    public double middle() {
        return (from + to) / 2;
    }

    public Span moved(Motion motion) {
        return new Span(
                MovedCurve.of(curve, motion, false),
                edge,
                from,
                to,
                motion.apply(start),
                motion.apply(end),
                spread,
                curvature);
    }

    /** A bound on the distance from the chord. */
    public double deviation() {
        return start.distance(end) * spread / 2;
    }

    public Bounds bounds() {
        return Bounds.of(start).union(Bounds.of(end)).grown(deviation());
    }

    LineSegment chord() {
        return new LineSegment(start.x(), start.y(), end.x(), end.y());
    }

    /** A lower bound on the distance to another span. */
    public double clearance(Span other) {
        return chord().distance(other.chord()) - deviation() - other.deviation();
    }

    /** The distance from the chord to a point. */
    public double chordDistance(Point point) {
        return point.minus(start).distance(end.minus(start).times(chordShare(point)));
    }

    private double chordShare(Point point) {
        Point chord = end.minus(start);
        double along = point.minus(start).dot(chord);
        return along <= 0 ? 0 : Math.min(1, along / chord.dot(chord));
    }

    /** The parameter of the nearest point. */
    public double closest(Point point) {
        if (curve.isStraight()) {
            return chordShare(point);
        }
        // Well within the radius of curvature the distance has one minimum; farther off it may have several.
        int steps = (start.distance(point) + start.distance(end)) * curvature < 0.7 ? 1 : SAMPLES;
        double best = start.distance(point) <= end.distance(point) ? from : to;
        double least = Math.min(start.distance(point), end.distance(point));
        double low = from;
        double lowSlope = start.minus(point).dot(curve.derivative(from));
        for (int step = 1; step <= steps; step++) {
            double high = step == steps ? to : from + (to - from) * step / steps;
            double highSlope = curve.point(high).minus(point).dot(curve.derivative(high));
            if (lowSlope < 0 && highSlope >= 0) {
                double t = foot(point, low, high, lowSlope / (lowSlope - highSlope));
                double distance = curve.point(t).distance(point);
                if (steps == 1 || distance <= least) {
                    best = t;
                    least = distance;
                }
            }
            low = high;
            lowSlope = highSlope;
        }
        return best;
    }

    /** Newton's method on (γ − p)·γ′ = 0, kept within its bracket. */
    private double foot(Point point, double lowest, double highest, double share) {
        double low = lowest;
        double high = highest;
        double t = low + (high - low) * share;
        for (int iteration = 0; iteration < 60; iteration++) {
            Point offset = curve.point(t).minus(point);
            Point velocity = curve.derivative(t);
            double slope = offset.dot(velocity);
            if (slope < 0) {
                low = t;
            } else {
                high = t;
            }
            double next = t - slope / (velocity.dot(velocity) + offset.dot(curve.secondDerivative(t)));
            if (next >= low && next <= high && Math.abs(next - t) <= 1e-9 * (to - from)) {
                return next;
            }
            t = next > low && next < high ? next : (low + high) / 2;
        }
        return t;
    }

    /** The parameters at which a function changes sign, unless it stays within the noise on both sides. */
    public List<Double> roots(DoubleUnaryOperator function, double noise) {
        List<Double> roots = new ArrayList<>();
        double before = function.applyAsDouble(from);
        for (int step = 1; step <= SAMPLES; step++) {
            double low = from + (to - from) * (step - 1) / SAMPLES;
            double high = from + (to - from) * step / SAMPLES;
            double after = function.applyAsDouble(high);
            if ((before < 0) != (after < 0) && Math.abs(after - before) > noise) {
                for (int iteration = 0; iteration < 36; iteration++) {
                    double middle = (low + high) / 2;
                    if ((function.applyAsDouble(middle) < 0) == (before < 0)) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                roots.add((low + high) / 2);
            }
            before = after;
        }
        return roots;
    }
}
