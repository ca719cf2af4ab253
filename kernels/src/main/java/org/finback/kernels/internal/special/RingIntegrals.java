package org.finback.kernels.internal.special;

import java.util.Arrays;
import org.finback.core.internal.quadrature.GaussRule;

/**
 * Means round a ring of F = exp(−iR)/R, F′ = dF/d(R²) and (R² − d²) F′, where R² = d² + s sin²θ and lengths are in units of
 * 1/k. A small ring takes the power series of F, whose terms' means follow from elliptic integrals by a recurrence. For
 * a large one that would cancel, so it takes the midpoint rule, or near the singularity Gauss rules in a sinh variable.
 */
public final class RingIntegrals {
    private static final int TERMS = 64;
    private static final int MOST_MIDPOINTS = 512;
    private static final double[] ODD = new double[TERMS];
    private static final double[] EVEN = new double[TERMS];
    private static final double[] ODD_STEP = new double[TERMS];
    private static final double[] EVEN_STEP = new double[TERMS];
    private static final double[][] MIDPOINTS = new double[MOST_MIDPOINTS + 1][];

    static {
        double factorial = 1;
        for (int j = 0; j < TERMS; j++) {
            // cos(R)/R = Σ ODD[j] R^(2j − 1) and −sin(R)/R = Σ EVEN[j] R^2j.
            ODD[j] = (j % 2 == 0 ? 1 : -1) / factorial;
            EVEN[j] = -ODD[j] / (2 * j + 1);
            factorial *= (2.0 * j + 1) * (2 * j + 2);
            ODD_STEP[j] = (j - 0.5) / (j + 0.5);
            EVEN_STEP[j] = j / (j + 1.0);
        }
        for (int count = 1; count <= MOST_MIDPOINTS; count += count < 64 ? 1 : 16) {
            MIDPOINTS[count] = new double[count];
            for (int point = 0; point < count; point++) {
                double sine = Math.sin(Math.PI / 2 * (point + 0.5) / count);
                MIDPOINTS[count][point] = sine * sine;
            }
        }
    }

    private final double digits;
    private final double seriesEnd;
    private final int[] termsByReach;

    /** Takes the error allowed, relative to 1/R. */
    public RingIntegrals(double accuracy) {
        digits = -Math.log(Math.max(accuracy, 1e-15));
        double reach = Math.max(3, Math.min(24, Math.log(accuracy / 2e-16)));
        seriesEnd = reach * reach;
        termsByReach = new int[(int) (4 * reach) + 2];
        for (int index = 0; index < termsByReach.length; index++) {
            double largest = (index + 1) / 4.0;
            int terms = 3;
            while (terms < TERMS
                    && 2 * terms * Math.abs(ODD[terms]) * Math.pow(largest, 2 * terms) > Math.exp(-digits)) {
                terms++;
            }
            termsByReach[index] = terms;
        }
    }

    /** Writes the three means, each as its real and imaginary part, to an array of at least 8. */
    public void means(double nearSquared, double spread, double[] result) {
        if (!(nearSquared > 0)) {
            Arrays.fill(result, Double.NaN);
        } else if (nearSquared + spread < seriesEnd && (nearSquared < 4 || spread > nearSquared / 50)) {
            series(nearSquared, nearSquared + spread, result);
        } else {
            quadrature(nearSquared, spread, result);
        }
    }

    /** The means M_ν of R^2ν obey (ν + 1) M_ν₊₁ = (2ν + 1) a M_ν − ν p M_ν₋₁, with a and p the mean and product of R²'s extremes. */
    private void series(double nearSquared, double farSquared, double[] result) {
        double mean = (nearSquared + farSquared) / 2;
        double product = nearSquared * farSquared;
        double far = Math.sqrt(farSquared);
        double arithmetic = far;
        double geometric = Math.sqrt(nearSquared);
        double deficit = mean;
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
        double odd = 1 / (arithmetic - gap);
        double oddBefore = (deficit - power * gap * gap) * odd / product;
        double even = 1;
        double evenBefore = 0;
        double real = 0;
        double imaginary = 0;
        double slopeReal = 0;
        double slopeImaginary = 0;
        double momentReal = 0;
        double momentImaginary = 0;
        int terms = termsByReach[(int) (4 * far)];
        for (int j = 0; j < terms; j++) {
            double oddSlope = (j - 0.5) * ODD[j];
            double evenSlope = j * EVEN[j];
            real += ODD[j] * odd;
            imaginary += EVEN[j] * even;
            slopeReal += oddSlope * oddBefore;
            slopeImaginary += evenSlope * evenBefore;
            momentReal += oddSlope * odd;
            momentImaginary += evenSlope * even;
            double oddNext = (1 + ODD_STEP[j]) * mean * odd - ODD_STEP[j] * product * oddBefore;
            double evenNext = (1 + EVEN_STEP[j]) * mean * even - EVEN_STEP[j] * product * evenBefore;
            oddBefore = odd;
            evenBefore = even;
            odd = oddNext;
            even = evenNext;
        }
        result[0] = real;
        result[1] = imaginary;
        result[2] = slopeReal;
        result[3] = slopeImaginary;
        result[4] = momentReal - nearSquared * slopeReal;
        result[5] = momentImaginary - nearSquared * slopeImaginary;
    }

    private void quadrature(double nearSquared, double spread, double[] result) {
        Arrays.fill(result, 0);
        double near = Math.sqrt(nearSquared);
        double far = Math.sqrt(nearSquared + spread);
        // R changes by at most `rate` per radian of φ = 2θ, and vanishes at φ = ±i·strip.
        double rate = spread / (2 * (far + near));
        double strip = Math.log1p(4 * near * (far + near) / (2 * spread));
        double modes = rate + Math.max((digits + 2) / strip, 0.9 * Math.cbrt(rate * digits * digits) + digits / 8);
        if (modes < Math.min(2 * MOST_MIDPOINTS - 32, 2.2 * rate + 5 * digits)) {
            int count = (int) (modes / 2) + 1;
            count = count < 64 ? count : (count + 15) / 16 * 16;
            for (double sineSquared : MIDPOINTS[count]) {
                add(nearSquared, spread * sineSquared, 1.0 / count, result);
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
                add(nearSquared, spread * result[7] * result[7], rule.weights[node] * (to - from) / Math.PI, result);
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
                        root * root * sine * sine,
                        rule.weights[node] * end / (pieces * Math.PI) * slope,
                        result);
            }
        }
    }

    private static void add(double nearSquared, double excess, double weight, double[] sums) {
        double distance = Math.sqrt(nearSquared + excess);
        double inverse = 1 / distance;
        Phase.of(distance, sums, 6);
        double real = weight * inverse * sums[6];
        double imaginary = -weight * inverse * sums[7];
        // F′ = −(1/R + i) F/(2R).
        double slopeReal = (imaginary - inverse * real) * inverse / 2;
        double slopeImaginary = -(real + inverse * imaginary) * inverse / 2;
        sums[0] += real;
        sums[1] += imaginary;
        sums[2] += slopeReal;
        sums[3] += slopeImaginary;
        sums[4] += excess * slopeReal;
        sums[5] += excess * slopeImaginary;
    }
}
