package org.finback.core.internal.curve;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.finback.core.Point;

/** The piece of a curve between two parameters. */
public record SubCurve(Curve original, double from, double to) implements Curve {
    /** A knot this near an end is left out. */
    private static final double SLIVER = 1e-9;

    public static Curve of(Curve curve, double from, double to) {
        if (curve.isStraight()) {
            return new Line(curve.point(from), curve.point(to));
        }
        return curve instanceof SubCurve piece
                ? new SubCurve(piece.original, piece.parameter(from), piece.parameter(to))
                : new SubCurve(curve, from, to);
    }

    private double parameter(double t) {
        return t == 1 ? to : from + (to - from) * t;
    }

    @Override
    public Point point(double t) {
        return original.point(parameter(t));
    }

    @Override
    public Point derivative(double t) {
        return original.derivative(parameter(t)).times(to - from);
    }

    @Override
    public Point secondDerivative(double t) {
        return original.secondDerivative(parameter(t)).times((to - from) * (to - from));
    }

    @Override
    public double[] knots() {
        return DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        Arrays.stream(original.knots())
                                .map(knot -> (knot - from) / (to - from))
                                .filter(t -> t > SLIVER && t < 1 - SLIVER))
                .sorted()
                .toArray();
    }
}
