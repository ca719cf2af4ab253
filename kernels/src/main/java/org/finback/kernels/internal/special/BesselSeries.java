package org.finback.kernels.internal.special;

/** Slow, accurate values of the Bessel functions, from which the tables are made. */
final class BesselSeries {
    static final double EULER = 0.5772156649015329;

    private BesselSeries() {}

    /** J₀(x), Y₀(x), J₁(x)/x and Y₁(x)/x for z = x². */
    static double[] ofSquare(double z) {
        return z < 4 ? ascending(z) : integral(Math.sqrt(z));
    }

    /** Taylor coefficients of J₀ in z, for small z, where Bessel's equation would lose them to cancellation. */
    static double[] regularTaylor(double z, int terms) {
        double[] coefficients = new double[terms];
        double leading = 1;
        for (int order = 0; order < terms; order++) {
            double term = leading;
            for (int j = 1; Math.abs(term) > 1e-18 * Math.abs(leading); j++) {
                coefficients[order] += term;
                term *= -z / (4.0 * j * (j + order));
            }
            leading /= -4.0 * (order + 1) * (order + 1);
        }
        return coefficients;
    }

    /** With t_j = (−z/4)ʲ/j!², J₀ = Σ t_j and Y₀ = (2/π) Σ (log(x/2) + γ − H_j) t_j; then Z₁/x = −2 dZ₀/dz. */
    private static double[] ascending(double z) {
        double[] sums = new double[Hankel.VALUES];
        double weight = Math.log(z / 4) / 2 + EULER;
        double term = 1;
        for (int j = 0; j < 2 || Math.abs(term) > 1e-19 * z; j++) {
            sums[0] += term;
            sums[1] += 2 / Math.PI * weight * term;
            sums[2] -= 2 * j * term / z;
            sums[3] -= 4 / Math.PI * (j * weight + 0.5) * term / z;
            term *= -z / (4.0 * (j + 1) * (j + 1));
            weight -= 1.0 / (j + 1);
        }
        return sums;
    }

    /** H⁽¹⁾_ν = √(2/πx) exp(i(x − νπ/2 − π/4)) ∫ exp(−u²) u^2ν (1 + iu²/2x)^(ν − 1/2) du / Γ(ν + 1/2), by trapezoids. */
    private static double[] integral(double x) {
        double step = x < 8 ? 0.1875 : 0.375;
        double p0 = 0;
        double q0 = 0;
        double p1 = 0;
        double q1 = 0;
        for (int point = (int) (6.75 / step); point >= 0; point--) {
            double square = point * step * point * step;
            double weight = (point == 0 ? 1 : 2) * step * Math.exp(-square) / Math.sqrt(Math.PI);
            double slope = square / (2 * x);
            double modulus = Math.sqrt(1 + slope * slope);
            double real = Math.sqrt((modulus + 1) / 2);
            double imaginary = slope / (2 * real);
            p0 += weight * real / modulus;
            q0 -= weight * imaginary / modulus;
            p1 += 2 * weight * square * real;
            q1 += 2 * weight * square * imaginary;
        }
        double amplitude = 1 / Math.sqrt(Math.PI * x);
        double cosine = amplitude * (Math.cos(x) + Math.sin(x));
        double sine = amplitude * (Math.sin(x) - Math.cos(x));
        return new double[] {
            p0 * cosine - q0 * sine,
            p0 * sine + q0 * cosine,
            (p1 * sine + q1 * cosine) / x,
            (q1 * sine - p1 * cosine) / x
        };
    }
}
