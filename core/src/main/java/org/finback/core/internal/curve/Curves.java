package org.finback.core.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.text.Phrases;

/** Ways to make and to measure curves. */
public final class Curves {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);

    private Curves() {}

    /** The angle from one vector to another, from −π to π and positive to the left. */
    public static double angle(Point from, Point to) {
        return Math.atan2(from.cross(to), from.dot(to));
    }

    /** The circular arc through three distinct points, or the line if they lie on one. */
    public static Curve arc(Point from, Point via, Point to) {
        double half = angle(via.minus(from), to.minus(via));
        if (Math.abs(half) < 1e-14) {
            return new Line(from, to);
        }
        if (Math.PI - Math.abs(half) < 1e-9) {
            throw new InputException(
                    "no arc runs from " + Phrases.point(from) + " through " + Phrases.point(via) + " to "
                            + Phrases.point(to),
                    "Give a via point on the arc, between its ends");
        }
        Point chord = to.minus(from);
        return new Arc(
                from, chord.times(half / Math.tan(half)).plus(chord.right().times(half)), 2 * half);
    }

    public static double length(Curve curve) {
        return length(curve, 0, 1);
    }

    /** The length between two parameters. */
    public static double length(Curve curve, double from, double to) {
        if (curve.isStraight()) {
            return (to - from) * curve.derivative(0).norm();
        }
        return integrate(curve, from, to, t -> curve.derivative(t).norm());
    }

    /** The integral over its length of a function of the parameter. */
    public static double integral(Curve curve, DoubleUnaryOperator function) {
        return integrate(
                curve,
                0,
                1,
                t -> function.applyAsDouble(t) * curve.derivative(t).norm());
    }

    /** The area that a closed chain encloses, positive if it runs anticlockwise. */
    public static double area(List<Curve> loop) {
        Point origin = loop.get(0).start();
        double twice = 0;
        for (Curve curve : loop) {
            twice += curve.isStraight()
                    ? curve.start().minus(origin).cross(curve.derivative(0))
                    : integrate(curve, 0, 1, t -> curve.point(t).minus(origin).cross(curve.derivative(t)));
        }
        return twice / 2;
    }

    private static double integrate(Curve curve, double from, double to, DoubleUnaryOperator integrand) {
        double sum = 0;
        for (Span span : Span.cover(curve, 0)) {
            double low = Math.max(from, span.from());
            double half = (Math.min(to, span.to()) - low) / 2;
            if (half > 0) {
                sum += half * RULE.integrate(x -> integrand.applyAsDouble(low + half * (x + 1)));
            }
        }
        return sum;
    }

    /** Points from start to end whose chords stay within a distance of the curve. */
    public static List<Point> polyline(Curve curve, double deviation) {
        List<Point> points = new ArrayList<>(List.of(curve.start()));
        for (Span span : Span.cover(curve, 0)) {
            flatten(span, Math.max(deviation, 1e-9 * span.start().distance(span.end())), points);
        }
        return points;
    }

    private static void flatten(Span span, double deviation, List<Point> points) {
        if (span.deviation() > deviation) {
            flatten(span.firstHalf(), deviation, points);
            flatten(span.secondHalf(), deviation, points);
        } else {
            points.add(span.end());
        }
    }

    /** The curve with its ends moved by a rounding error or so, to lie exactly on two points. */
    public static Curve pinned(Curve curve, Point start, Point end) {
        if (curve.start().distance(start) == 0 && curve.end().distance(end) == 0) {
            return curve;
        }
        return curve.isStraight()
                ? new Line(start, end)
                : new PinnedCurve(curve, start, end, start.minus(curve.start()), end.minus(curve.end()));
    }

    /** Refuses a curve whose speed falls to nothing somewhere, as it does at a cusp. */
    static void requireRegular(Curve curve, String remedy) {
        // Even steps, because cutting by the turning would chase the noise in a direction that is not defined.
        List<Span> spans = new ArrayList<>();
        double[] knots = curve.knots();
        for (int piece = 1; piece < knots.length; piece++) {
            double step = (knots[piece] - knots[piece - 1]) / 6;
            for (int index = 0; index < 6; index++) {
                spans.add(Span.of(curve, 0, knots[piece - 1] + index * step, knots[piece] - (5 - index) * step));
            }
        }
        double slowest = 1e-7
                * spans.stream()
                        .mapToDouble(span -> span.start().distance(span.end()))
                        .sum();
        for (Span span : spans) {
            List<Double> suspects =
                    span.roots(t -> curve.derivative(t).dot(curve.secondDerivative(t)), slowest * slowest);
            suspects.add(span.from());
            suspects.add(span.to());
            for (double t : suspects) {
                if (!(curve.derivative(t).norm() > slowest)) {
                    throw new InputException(
                            "the curve comes to a stop at " + Phrases.point(curve.point(t))
                                    + ", where its derivative vanishes",
                            remedy);
                }
            }
        }
    }
}
