package org.finback.kernels.internal.special;

import java.util.Arrays;
import org.finback.core.internal.quadrature.GaussRule;

/**
 * Means round a ring of a function F of R² = d² + s sin²θ, of F′ = dF/d(R²) and of (R² − d²) F′. F goes as 1/R near R = 0,
 * and elsewhere varies on a scale of 1.
 */
public abstract sealed class RingMeans permits RingIntegrals, DampedRingIntegrals {
    private static final int MOST_MIDPOINTS = 512;
    private static final double[][] MIDPOINTS = new double[MOST_MIDPOINTS + 1][];

    static {
        for (int count = 1; count <= MOST_MIDPOINTS; count += count < 64 ? 1 : 16) {
            MIDPOINTS[count] = new double[count];
            for (int point = 0; point < count; point++) {
                double sine = Math.sin(Math.PI / 2 * (point + 0.5) / count);
                MIDPOINTS[count][point] = sine * sine;
            }
        }
    }

    final double digits;
    private final int extraModes;

    /** Takes the error allowed, relative to 1/R, and the Fourier modes that a weight adds to F's own. */
    RingMeans(double accuracy, int extraModes) {
        digits = -Math.log(Math.max(accuracy, 1e-15));
        this.extraModes = extraModes;
    }

    /** Writes the three means, each as its real and imaginary part, to an array of at least 8. */
    public abstract void means(double nearSquared, double spread, double[] result);

    /** Adds one point's share to the three means. */
    abstract void add(double nearSquared, double spread, double sineSquared, double weight, double[] sums);

    /** Writes the means of 1/R and 1/R³, which are complete elliptic integrals, by the arithmetic-geometric mean. */
    static void elliptic(double nearSquared, double farSquared, double[] result) {
        double arithmetic = Math.sqrt(farSquared);
        double geometric = Math.sqrt(nearSquared);
        double deficit = (nearSquared + farSquared) / 2;
        double power = 1;
        double gap;
        do {
            gap = (arithmetic - geometric) / 2;
            double next = arithmetic - gap;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic = next;
            deficit -= power * gap * gap;
            power *= 2;
        } while (gap > 2e-4 * arithmetic);
        gap = (arithmetic - geometric) / 2;
        result[0] = 1 / (arithmetic - gap);
        result[1] = (deficit - power * gap * gap) * result[0] / (nearSquared * farSquared);
    }

    /** The midpoint rule, or near the singularity Gauss rules in a sinh variable. */
    final void quadrature(double nearSquared, double spread, double[] result) {
        Arrays.fill(result, 0);
        double near = Math.sqrt(nearSquared);
        double far = Math.sqrt(nearSquared + spread);
        // R changes by at most `rate` per radian of φ = 2θ, and vanishes at φ = ±i·strip.
        double rate = spread / (2 * (far + near));
        double strip = Math.log1p(4 * near * (far + near) / (2 * spread));
        double modes = extraModes
                + rate
                + Math.max((digits + 2) / strip, 0.9 * Math.cbrt(rate * digits * digits) + digits / 8);
        if (modes < Math.min(2 * MOST_MIDPOINTS - 32, 2.2 * rate + 5 * digits)) {
            int count = (int) (modes / 2) + 1;
            count = count < 64 ? count : (count + 15) / 16 * 16;
            for (double sineSquared : MIDPOINTS[count]) {
                add(nearSquared, spread, sineSquared, 1.0 / count, result);
            }
            return;
        }
        double root = Math.sqrt(spread);
        double edge = Math.min(0.5, 4 / root);
        peak(nearSquared, root, edge, result);
        double from = Math.asin(edge);
        while (from < Math.PI / 2) {
            double to = Math.min(Math.min(Math.PI / 2, 6 * from), from + 80 / root);
            double phase = root * Math.cos(from) * (to - from) / 4;
            GaussRule rule = GaussRule.of((int) (1.2 * phase + 0.55 * digits) + 3);
            for (int node = 0; node < rule.order; node++) {
                Phase.of((from + to + (to - from) * rule.nodes[node]) / 2, result, 6);
                add(nearSquared, spread, result[7] * result[7], rule.weights[node] * (to - from) / Math.PI, result);
            }
            from = to;
        }
    }

    /** Up to sin θ = edge, with √s sin θ = d sinh v, so that R = d cosh v. */
    private void peak(double nearSquared, double root, double edge, double[] result) {
        double scale = Math.sqrt(nearSquared) / root;
        double ratio = edge / scale;
        double end = Math.log(ratio + Math.sqrt(ratio * ratio + 1));
        int pieces = (int) (end / 3) + 1;
        GaussRule rule = GaussRule.of((int) (0.6 * digits) + 3);
        for (int piece = 0; piece < pieces; piece++) {
            for (int node = 0; node < rule.order; node++) {
                double growth = Math.exp(end * (piece + (1 + rule.nodes[node]) / 2) / pieces);
                double sine = scale * (growth - 1 / growth) / 2;
                double slope = scale * (growth + 1 / growth) / (2 * Math.sqrt(1 - sine * sine));
                add(
                        nearSquared,
                        root * root,
                        sine * sine,
                        rule.weights[node] * end / (pieces * Math.PI) * slope,
                        result);
            }
        }
    }
}
