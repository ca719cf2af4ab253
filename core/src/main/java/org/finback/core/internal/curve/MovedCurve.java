package org.finback.core.internal.curve;

import org.finback.core.Point;

/** A curve after a rigid motion, perhaps run backwards. */
public record MovedCurve(Curve original, Motion motion, boolean reversed) implements Curve {
    public static Curve of(Curve curve, Motion motion, boolean reversed) {
        if (curve.isStraight()) {
            Point start = motion.apply(curve.start());
            Point end = motion.apply(curve.end());
            return reversed ? new Line(end, start) : new Line(start, end);
        }
        return curve instanceof MovedCurve moved
                ? new MovedCurve(moved.original, moved.motion.then(motion), moved.reversed != reversed)
                : new MovedCurve(curve, motion, reversed);
    }

    @Override
    public Point point(double t) {
        return motion.apply(original.point(parameter(t)));
    }

    @Override
    public Point derivative(double t) {
        return motion.turn(original.derivative(parameter(t))).times(reversed ? -1 : 1);
    }

    @Override
    public Point secondDerivative(double t) {
        return motion.turn(original.secondDerivative(parameter(t)));
    }

    @Override
    public double[] knots() {
        double[] knots = original.knots();
        double[] result = new double[knots.length];
        for (int index = 0; index < knots.length; index++) {
            result[index] = parameter(knots[reversed ? knots.length - 1 - index : index]);
        }
        return result;
    }

    private double parameter(double t) {
        return reversed ? 1 - t : t;
    }
}
