package org.finback.core.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.finback.core.Point;

/** A smooth curve held as one polynomial between each two knots. */
final class ChebyshevCurve implements Curve {
    private final double[] knots;
    private final ChebyshevSeries[] positions;
    private final ChebyshevSeries[] velocities;
    private final ChebyshevSeries[] accelerations;

    ChebyshevCurve(double[] knots, List<ChebyshevSeries> pieces) {
        this.knots = knots.clone();
        positions = pieces.toArray(ChebyshevSeries[]::new);
        velocities = new ChebyshevSeries[positions.length];
        accelerations = new ChebyshevSeries[positions.length];
        for (int piece = 0; piece < positions.length; piece++) {
            double stretch = 2 / (knots[piece + 1] - knots[piece]);
            velocities[piece] = positions[piece].derivative(stretch);
            accelerations[piece] = velocities[piece].derivative(stretch);
        }
    }

    @Override
    public Point point(double t) {
        return evaluate(positions, t);
    }

    @Override
    public Point derivative(double t) {
        return evaluate(velocities, t);
    }

    @Override
    public Point secondDerivative(double t) {
        return evaluate(accelerations, t);
    }

    @Override
    public double[] knots() {
        return knots.clone();
    }

    private Point evaluate(ChebyshevSeries[] pieces, double t) {
        int found = Arrays.binarySearch(knots, 1, pieces.length, t);
        int piece = found >= 0 ? found : -found - 2;
        return pieces[piece].at(2 * (t - knots[piece]) / (knots[piece + 1] - knots[piece]) - 1);
    }
}
