package org.finback.core.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.quadrature.GaussRule;

/** A piece of an edge that turns little and that a polynomial of modest degree follows to rounding. */
record Stretch(int edge, Curve curve, double from, double to, Point middle, double length, double turning) {
    /** The number of samples from which a panel's shape is made. */
    static final int SAMPLES = 24;

    private static final double MOST_TURNING = 1.07;
    private static final double SHORTEST = 1e-7;

    /**
     * Where a point lies as seen from a stretch.
     *
     * @param parameter of the nearest point; beyond an end, of the nearest point of the tangent there
     * @param offset the distance from that point, positive on the side of the solid
     * @param speed the length per unit of the parameter there
     * @param distance from the stretch itself
     */
    record Foot(double parameter, double offset, double speed, double distance) {}

    static Stretch of(int edge, Curve curve, double from, double to) {
        double length = 0;
        double turning = 0;
        GaussRule rule = GaussRule.of(curve.isStraight() ? 1 : 8);
        for (int node = 0; node < rule.order; node++) {
            double t = (from + to + (to - from) * rule.nodes[node]) / 2;
            double piece =
                    rule.weights[node] * (to - from) / 2 * curve.derivative(t).norm();
            length += piece;
            turning += piece * Math.abs(curve.curvature(t));
        }
        return new Stretch(edge, curve, from, to, curve.point((from + to) / 2), length, turning);
    }

    /** Cuts a curve into stretches. */
    static List<Stretch> cover(int edge, Curve curve) {
        List<Stretch> stretches = new ArrayList<>();
        double[] knots = curve.knots();
        for (int index = 1; index < knots.length; index++) {
            of(edge, curve, knots[index - 1], knots[index]).coverInto(stretches);
        }
        return stretches;
    }

    private void coverInto(List<Stretch> stretches) {
        if (to - from < SHORTEST || curve.isStraight() || (turning <= MOST_TURNING && isSmooth())) {
            stretches.add(this);
        } else {
            split(2).forEach(half -> half.coverInto(stretches));
        }
    }

    List<Stretch> split(int count) {
        List<Stretch> pieces = new ArrayList<>();
        for (int piece = 0; piece < count; piece++) {
            pieces.add(of(edge, curve, at((double) piece / count), at((piece + 1.0) / count)));
        }
        return pieces;
    }

    /** The parameter at a fraction of the stretch. */
    double at(double fraction) {
        return fraction == 1 ? to : from + (to - from) * fraction;
    }

    /** Whether the derivative is resolved to rounding, and its length varies gently. */
    private boolean isSmooth() {
        GaussRule rule = GaussRule.of(SAMPLES);
        double[][] samples = new double[3][SAMPLES];
        for (int node = 0; node < SAMPLES; node++) {
            Point velocity = curve.derivative(at((rule.nodes[node] + 1) / 2)).times((to - from) / length);
            samples[0][node] = velocity.x();
            samples[1][node] = velocity.y();
            samples[2][node] = velocity.norm();
        }
        return terms(samples[0], 1e-12) <= 18 && terms(samples[1], 1e-12) <= 18 && terms(samples[2], 1e-8) <= 16;
    }

    /** The number of Legendre terms up to the last that exceeds a threshold. */
    static int terms(double[] samples, double threshold) {
        double[] coefficients = GaussRule.of(samples.length).coefficients(samples);
        int terms = coefficients.length;
        while (terms > 0 && Math.abs(coefficients[terms - 1]) <= threshold) {
            terms--;
        }
        return terms;
    }

    /** A lower bound on the distance to a point. */
    double atLeastFrom(Point point) {
        return middle.distance(point) - 0.75 * length;
    }

    Foot foot(Point point) {
        double t = (from + to) / 2;
        for (int step = 0; ; step++) {
            Point velocity = curve.derivative(t);
            Point chord = point.minus(curve.point(t));
            double speed = velocity.norm();
            double offset = chord.cross(velocity) / speed;
            double advance = chord.dot(velocity) / (speed * speed);
            double bending = Math.max(0.5, 1 + offset * curve.curvature(t));
            double next = Math.max(from, Math.min(to, t + advance / bending));
            if (step == 8 || Math.abs(next - t) < 1e-7 * (to - from)) {
                return new Foot(t + advance, offset, speed, chord.norm());
            }
            t = next;
        }
    }

    /** Its share −∫ (y − base) dx of the area on its left. */
    double sweptArea(double base) {
        double area = 0;
        GaussRule rule = GaussRule.of(curve.isStraight() ? 1 : 8);
        for (int node = 0; node < rule.order; node++) {
            double t = at((rule.nodes[node] + 1) / 2);
            area -= rule.weights[node]
                    * (to - from)
                    / 2
                    * (curve.point(t).y() - base)
                    * curve.derivative(t).x();
        }
        return area;
    }
}
