package org.finback.kernels.internal.special;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * The means for F = exp(−cR)/R, with |c| = 1 and Re c ≥ 0. For an azimuthal field there is that of F cos φ too. Here cos φ = 1 − 2u²/s and
 * u² = R² − d². A small ring takes the power series of F. On one that is large beside the decay, the integral runs over all u
 * as in the plane, and the ring's curvature adds a series in K₁, K₂ and so on. Any other takes a quadrature.
 */
public final class DampedRingIntegrals implements RingMeans {

    /** The room for a series' terms. Each series ends as soon as it meets the accuracy. */
    private static final int TERMS = 128;

    private static final int MOST_CURVATURE_TERMS = 40;

    private final double cosine;
    private final double sine;
    private final boolean azimuthal;
    private final double threshold;
    private final double digits;
    private final double seriesEnd;

    /** Beyond this d², the means are taken to be zero. */
    private final double reachSquared;

    private final ModifiedBessel bessel;
    private final RingSums.Integrand integrand;

    /** The real and imaginary parts of (−c)ⁿ/n!. */
    private final double[] coefficients = new double[2 * TERMS];

    /** Takes c, and the error allowed, relative to 1/R. */
    public DampedRingIntegrals(Complex direction, boolean azimuthal, double accuracy) {
        digits = RingMeans.digits(accuracy);
        integrand = new RingSums.Integrand(direction.getReal(), direction.getImaginary());
        cosine = direction.getReal();
        sine = direction.getImaginary();
        this.azimuthal = azimuthal;
        threshold = Math.exp(-digits);
        reachSquared = Math.pow((1 - Math.log(accuracy)) / cosine, 2);
        seriesEnd = Math.max(2, Math.min(20, Math.log(accuracy / 2e-15)));
        bessel = new ModifiedBessel(direction, accuracy);
        Complex term = Complex.ONE;
        for (int n = 0; n < TERMS; n++) {
            coefficients[2 * n] = term.getReal();
            coefficients[2 * n + 1] = term.getImaginary();
            term = term.multiply(direction).divide(-1.0 - n);
        }
    }

    @Override
    public void means(Rings rings) {
        double[] result = new double[Rings.MEANS];
        for (int ring = 0; ring < rings.count; ring++) {
            double nearSquared = rings.nearSquared[ring];
            double spread = rings.spread[ring];
            double far = Math.sqrt(nearSquared + spread);
            if (!(nearSquared > 0) || nearSquared > reachSquared) {
                Arrays.fill(result, nearSquared > 0 ? 0 : Double.NaN);
            } else if (far < seriesEnd && spread > nearSquared / 4) {
                series(nearSquared, spread, far, result);
            } else if (cosine * far > digits + 3 && spread > nearSquared) {
                curvature(nearSquared, spread, result);
            } else {
                rings.sums.add(rings, ring, RingPoints.of(nearSquared, spread, digits, azimuthal ? 2 : 0), integrand);
                continue;
            }
            for (int mean = 0; mean < Rings.MEANS; mean++) {
                rings.means[mean][ring] = result[mean];
            }
        }
        rings.sums.sum(rings, integrand);
    }

    /** F = Σ aₙ R^2ν with ν = (n − 1)/2, and the means M_ν of R^2ν obey (ν + 1) M_ν₊₁ = (2ν + 1) m M_ν − ν p M_ν₋₁. */
    private void series(double nearSquared, double spread, double far, double[] result) {
        double mean = nearSquared + spread / 2;
        double product = nearSquared * (nearSquared + spread);
        double weight = 2 / spread;
        elliptic(nearSquared, nearSquared + spread, result);
        double current = result[0];
        double before = result[1];
        double otherCurrent = 1;
        double otherBefore = 0;
        Arrays.fill(result, 0);
        double bound = far * far;
        for (int n = 0; n < TERMS && (n < 6 || n * bound > threshold); n++) {
            double power = (n - 1) / 2.0;
            double next = ((2 * power + 1) * mean * current - power * product * before) / (power + 1);
            double first = current - nearSquared * before;
            double second = next - nearSquared * current;
            double weighted = current - weight * second;
            for (int part = 0; part < 2; part++) {
                double coefficient = coefficients[2 * n + part];
                result[part] += coefficient * current;
                result[2 + part] += coefficient * power * before;
                result[4 + part] += coefficient * power * first;
                result[6 + part] += coefficient * weighted;
            }
            // Odd and even powers of R have a recurrence each, and take turns.
            before = otherBefore;
            otherBefore = current;
            current = otherCurrent;
            otherCurrent = next;
            bound = n == 0 ? far : bound * far / (n + 1);
        }
    }

    /**
     * dθ = du Σ c_m (u²/s)^m/√s, with c_m = (2m − 1)!!/(2m)!!. Over all u, U_m = ∫ (u²/s)^m F du has U₀ = K₀(cd), U₁ = d K₁(cd)/(cs)
     * and c²s U_m₊₁ = (2m + 1)(2m U_m + (2m − 1) d² U_m₋₁/s). By parts, ∫ (u²/s)^(m + 1) F′ du = −(m + ½) U_m/s.
     */
    private void curvature(double nearSquared, double spread, double[] result) {
        bessel.of(Math.sqrt(nearSquared), result);
        double inverseReal = (cosine * cosine - sine * sine) / spread;
        double inverseImaginary = -2 * cosine * sine / spread;
        double real = result[0];
        double imaginary = result[1];
        double sourceReal = result[2];
        double sourceImaginary = result[3];
        Arrays.fill(result, 0);
        double share = 2 / (Math.PI * Math.sqrt(spread));
        double weight = share;
        result[2] = -share * sourceReal / (2 * nearSquared);
        result[3] = -share * sourceImaginary / (2 * nearSquared);
        double size = Double.POSITIVE_INFINITY;
        for (int m = 0; m < MOST_CURVATURE_TERMS && size > threshold; m++) {
            double nextShare = share * (2 * m + 1) / (2 * m + 2);
            result[0] += share * real;
            result[1] += share * imaginary;
            result[2] -= nextShare * (m + 0.5) / spread * real;
            result[3] -= nextShare * (m + 0.5) / spread * imaginary;
            result[4] -= share * (m + 0.5) * real;
            result[5] -= share * (m + 0.5) * imaginary;
            result[6] += weight * real;
            result[7] += weight * imaginary;
            double nextReal = inverseReal * sourceReal - inverseImaginary * sourceImaginary;
            double nextImaginary = inverseReal * sourceImaginary + inverseImaginary * sourceReal;
            sourceReal = (2 * m + 3) * ((2 * m + 2) * nextReal + (2 * m + 1) * nearSquared / spread * real);
            sourceImaginary =
                    (2 * m + 3) * ((2 * m + 2) * nextImaginary + (2 * m + 1) * nearSquared / spread * imaginary);
            real = nextReal;
            imaginary = nextImaginary;
            weight = nextShare - 2 * share;
            share = nextShare;
            // The series is asymptotic, so it stops at its least term.
            double nextSize = Math.abs(real) + Math.abs(imaginary);
            size = nextSize < size ? nextSize : 0;
        }
    }

    /** Writes the means of 1/R and 1/R³, which are complete elliptic integrals, by the arithmetic-geometric mean. */
    private static void elliptic(double nearSquared, double farSquared, double[] result) {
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
}
