package org.finback.kernels.internal.special;

import java.util.Arrays;

/**
 * Means round a ring of F = exp(−iR)/R, F′ = dF/d(R²) and (R² − d²) F′, where R² = d² + s sin²θ and lengths are in units of
 * 1/k. A small ring takes the power series of F, whose terms' means follow from elliptic integrals by a recurrence.  For
 * a large one that would cancel, so it takes a quadrature.
 */
public final class RingIntegrals extends RingMeans {
    private static final int TERMS = 64;

    private static final double[] ODD = new double[TERMS];
    private static final double[] EVEN = new double[TERMS];
    private static final double[] ODD_STEP = new double[TERMS];
    private static final double[] EVEN_STEP = new double[TERMS];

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
    }

    private final double seriesEnd;
    private final int[] termsByReach;

    /** Takes the error allowed, relative to 1/R. */
    public RingIntegrals(double accuracy) {
        super(accuracy, 0);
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

    @Override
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
        elliptic(nearSquared, farSquared, result);
        double odd = result[0];
        double oddBefore = result[1];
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

    @Override
    void add(double nearSquared, double spread, double sineSquared, double weight, double[] sums) {
        double excess = spread * sineSquared;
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
