package org.finback.input.internal.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.util.MathArrays;
import org.finback.core.Point;

/**
 * A curved segment of a bore, as openwind defines it.
 *
 * @param parameters the numbers after its name
 * @param metres what one of them is, where it is a length
 * @param size the factor from one of them to a size, where it is one
 */
record SegmentShape(Point start, Point end, double[] parameters, double metres, double size) {
    /** It becomes lines that stay within this share of its size. */
    static final double DEVIATION = 1e-4;

    /** The points between its ends; empty if the name is unknown or the numbers give no such curve. */
    Optional<List<Point>> points(String name) {
        Optional<DoubleUnaryOperator> curve = !(start.y() > 0 && end.y() > 0 && start.x() < end.x())
                ? Optional.empty()
                : switch (name) {
                    case "exponential", "exp" ->
                        Optional.of(x -> start.y() * StrictMath.pow(end.y() / start.y(), share(x)));
                    case "bessel" -> bessel();
                    case "circle" -> circle();
                    case "spline" -> spline();
                    default -> Optional.empty();
                };
        return curve.map(function -> {
            List<Point> points = new ArrayList<>();
            follow(function, start, end, 0, points);
            return points;
        });
    }

    private double share(double x) {
        return (x - start.x()) / (end.x() - start.x());
    }

    /** The size to the power −1/α is linear in x. */
    private Optional<DoubleUnaryOperator> bessel() {
        if (parameters.length != 1 || parameters[0] == 0) {
            return Optional.empty();
        }
        double change = StrictMath.pow(end.y() / start.y(), -1 / parameters[0]) - 1;
        return Optional.of(x -> start.y() * StrictMath.pow(1 + change * share(x), -parameters[0]));
    }

    /** A positive radius has its centre on the side away from the axis. */
    private Optional<DoubleUnaryOperator> circle() {
        double radius = parameters.length == 1 ? metres * parameters[0] : 0;
        Point half = end.minus(start).times(0.5);
        Point center = start.plus(half)
                .minus(half.unit().right().times(Math.copySign(Math.sqrt(radius * radius - half.dot(half)), radius)));
        boolean overhangs = Stream.of(start, end).anyMatch(point -> !((center.y() - point.y()) / radius > -1e-6));
        return overhangs
                ? Optional.empty()
                : Optional.of(x ->
                        center.y() - Math.copySign(Math.sqrt(radius * radius - Math.pow(x - center.x(), 2)), radius));
    }

    /** A natural cubic spline; the numbers are the inner knots' x, and then their sizes. */
    private Optional<DoubleUnaryOperator> spline() {
        int inner = parameters.length / 2;
        double[] x = MathArrays.concatenate(
                new double[] {start.x()},
                MathArrays.scale(metres, Arrays.copyOf(parameters, inner)),
                new double[] {end.x()});
        double[] y = MathArrays.concatenate(
                new double[] {start.y()},
                MathArrays.scale(size, Arrays.copyOfRange(parameters, inner, parameters.length)),
                new double[] {end.y()});
        return inner > 0
                        && x.length == y.length
                        && MathArrays.isMonotonic(x, MathArrays.OrderDirection.INCREASING, true)
                ? Optional.of(new SplineInterpolator().interpolate(x, y)::value)
                : Optional.empty();
    }

    /** A few halvings are always made, as the middle of an S lies on its chord. */
    private static void follow(DoubleUnaryOperator size, Point from, Point to, int depth, List<Point> points) {
        double x = (from.x() + to.x()) / 2;
        var middle = new Point(x, size.applyAsDouble(x));
        if (depth < 3
                || (depth < 12
                        && Math.abs(to.minus(from).unit().cross(middle.minus(from)))
                                > DEVIATION * Math.max(from.y(), to.y())
                        && middle.y() > 0)) {
            follow(size, from, middle, depth + 1, points);
            points.add(middle);
            follow(size, middle, to, depth + 1, points);
        }
    }
}
