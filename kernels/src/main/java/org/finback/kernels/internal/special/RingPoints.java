package org.finback.kernels.internal.special;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finback.core.internal.quadrature.GaussRule;
import org.jspecify.annotations.Nullable;

/**
 * A rule for the mean round a ring of a function of R² = d² + s sin²θ that goes as 1/R near R = 0, and elsewhere varies on a scale
 * of 1. Rules are made once, for coarse steps of d and s, and shared by all rings.
 */
record RingPoints(double[] sinesSquared, double[] weights) {

    /** The sizes of the tables of rules that are kept: by their points, by the digits asked for, and by the octaves of a ring's spread. */
    private static final int MOST_MIDPOINTS = 512;

    private static final int MOST_DIGITS = 36;

    /** The octaves of d/√s, and the half octaves of √s, that have rules of their own. */
    private static final int SCALES = 128;

    private static final int SIZES = 48;

    /** Two threads may make the same rule; it does no harm. */
    private static final @Nullable RingPoints[] MIDPOINTS = new RingPoints[MOST_MIDPOINTS + 1];

    private static final AtomicReferenceArray<@Nullable RingPoints[]> GRADED =
            new AtomicReferenceArray<>(MOST_DIGITS * SIZES);

    /** ∛x at each quarter. */
    private static final double[] CUBE_ROOTS = IntStream.rangeClosed(0, 8 * MOST_MIDPOINTS)
            .mapToDouble(step -> Math.exp(Math.log(step / 4.0) / 3))
            .toArray();

    /**
     * The midpoint rule, or near the singularity Gauss rules in a sinh variable.
     *
     * @param digits minus the logarithm of the error allowed, relative to 1/R
     * @param extraModes the Fourier modes that a weight adds to the function's own
     */
    static RingPoints of(double nearSquared, double spread, double digits, int extraModes) {
        double near = Math.sqrt(nearSquared);
        double far = Math.sqrt(nearSquared + spread);
        // R changes by at most `rate` per radian of φ = 2θ, and vanishes at φ = ±i·strip.
        double rate = spread / (2 * (far + near));
        if (rate < 2 * MOST_MIDPOINTS - 1) {
            double strip = Math.log(1 + near / rate);
            double root = CUBE_ROOTS[(int) (4 * digits) + 1];
            double modes = extraModes
                    + rate
                    + Math.max((digits + 2) / strip, 0.9 * CUBE_ROOTS[(int) (4 * rate) + 1] * root * root + digits / 8);
            if (modes < Math.min(2 * MOST_MIDPOINTS - 32, 2.2 * rate + 5 * digits)) {
                int count = (int) (modes / 2) + 1;
                return midpoints(count < 64 ? count : (count + 15) / 16 * 16);
            }
        }
        int size = Math.max(0, Math.min(SIZES - 1, Math.getExponent(spread) + 1));
        int scale = Math.max(0, Math.min(SCALES - 1, -(Math.getExponent(nearSquared / spread) >> 1)));
        int place = ((int) digits) * SIZES + size;
        if (GRADED.get(place) == null) {
            GRADED.compareAndSet(place, null, new RingPoints[SCALES]);
        }
        @Nullable RingPoints[] known = GRADED.get(place);
        RingPoints rule = known[scale];
        if (rule == null) {
            rule = graded(Math.scalb(1.0, -scale), Math.sqrt(Math.scalb(1.0, size)), (int) digits + 1);
            known[scale] = rule;
        }
        return rule;
    }

    private static RingPoints midpoints(int count) {
        RingPoints rule = MIDPOINTS[count];
        if (rule == null) {
            rule = new RingPoints(
                    IntStream.range(0, count)
                            .mapToDouble(point -> Math.pow(Math.sin(Math.PI / 2 * (point + 0.5) / count), 2))
                            .toArray(),
                    DoubleStream.generate(() -> 1.0 / count).limit(count).toArray());
            MIDPOINTS[count] = rule;
        }
        return rule;
    }

    /** For d/√s from a scale to twice that, and √s up to a root. Up to an edge sin θ = scale × sinh v, so that R is about d cosh v. */
    private static RingPoints graded(double scale, double root, int digits) {
        DoubleStream.Builder sines = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        double edge = Math.min(0.5, 4 / root);
        double end = Math.log(edge / scale + Math.hypot(edge / scale, 1));
        int pieces = (int) (end / 3) + 1;
        GaussRule rule = GaussRule.of((int) (0.6 * digits) + 3);
        for (int point = 0; point < pieces * rule.order; point++) {
            int piece = point / rule.order;
            double v = end * (piece + (1 + rule.nodes[point % rule.order]) / 2) / pieces;
            double sine = scale * Math.sinh(v);
            sines.add(sine);
            weights.add(rule.weights[point % rule.order]
                    * end
                    / (pieces * Math.PI)
                    * scale
                    * Math.cosh(v)
                    / Math.sqrt(1 - sine * sine));
        }
        double from = Math.asin(edge);
        while (from < Math.PI / 2) {
            double to = Math.min(Math.min(Math.PI / 2, 6 * from), from + 80 / root);
            rule = GaussRule.of((int) (1.2 * root * Math.cos(from) * (to - from) / 4 + 0.55 * digits) + 3);
            for (int node = 0; node < rule.order; node++) {
                sines.add(Math.sin((from + to + (to - from) * rule.nodes[node]) / 2));
                weights.add(rule.weights[node] * (to - from) / Math.PI);
            }
            from = to;
        }
        return new RingPoints(
                sines.build().map(sine -> sine * sine).toArray(),
                weights.build().toArray());
    }
}
