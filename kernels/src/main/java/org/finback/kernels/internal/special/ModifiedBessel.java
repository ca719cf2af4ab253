package org.finback.kernels.internal.special;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * K₀(w) and w K₁(w) along one ray w = x exp(iψ), with ψ from 0 to π/2. Below x = 1 they come from their series, and from
 * x = 24 on from their expansion. Between, a table of Taylor series is marched inwards, the way in which K grows.
 */
public final class ModifiedBessel {

    /** A point is then within 1/16 of a cell's middle, so each term of its series gains over a digit. */
    private static final int CELLS_PER_UNIT = 8;

    /** From here on, the expansion's smallest term is below rounding. */
    private static final int TABLE_END = 24;

    /** The terms that reach rounding: in a step of the table, in the series up to x = 1, and in the expansion at the table's end. */
    private static final int MARCHING_TERMS = 22;

    private static final int SERIES_TERMS = 10;
    private static final int EXPANSION_TERMS = 17;

    private final double cosine;
    private final double sine;
    private final double angle;
    private final double accuracy;
    private final int terms;
    private final double[] table;

    /** By term, the real and imaginary parts of (w²/4x²)ʲ/j!², and the harmonic number H_j. */
    private final double[] series = new double[3 * SERIES_TERMS];

    /** By term, those of the coefficients of x⁻ʲ in √x exp(w) K₀, and then in exp(w) w K₁/√x. */
    private final double[] expansion = new double[4 * EXPANSION_TERMS];

    /** Takes exp(iψ), and the relative error allowed. */
    public ModifiedBessel(Complex direction, double accuracy) {
        cosine = direction.getReal();
        sine = direction.getImaginary();
        angle = direction.getArgument();
        this.accuracy = Math.max(accuracy / 10, 1e-17);
        terms = 2 + (int) (Math.log(this.accuracy) / Math.log(0.5 / CELLS_PER_UNIT));
        Complex term = Complex.ONE;
        for (int j = 0; j < SERIES_TERMS; j++) {
            series[3 * j] = term.getReal();
            series[3 * j + 1] = term.getImaginary();
            series[3 * j + 2] = j == 0 ? 0 : series[3 * j - 1] + 1.0 / j;
            term = term.multiply(direction).multiply(direction).divide(4.0 * (j + 1) * (j + 1));
        }
        for (int order = 0; order < 2; order++) {
            term = ComplexUtils.polar2Complex(Math.sqrt(Math.PI / 2), (order - 0.5) * angle);
            for (int j = 0; j < EXPANSION_TERMS; j++) {
                expansion[4 * j + 2 * order] = term.getReal();
                expansion[4 * j + 2 * order + 1] = term.getImaginary();
                term = term.multiply(direction.conjugate())
                        .multiply((4.0 * order - (2 * j + 1) * (2 * j + 1)) / (8 * (j + 1)));
            }
        }
        table = march();
    }

    /** Writes the real and imaginary parts of K₀ and then of w K₁, for x > 0. */
    public void of(double x, double[] result) {
        if (x < 1) {
            ascending(x, result);
        } else if (x < TABLE_END) {
            int cell = (int) ((x - 1) * CELLS_PER_UNIT);
            taylor(table, 2 * terms * cell, terms, x - middle(cell), x, result);
        } else {
            asymptotic(x, result);
        }
    }

    private static double middle(int cell) {
        return 1 + (cell + 0.5) / CELLS_PER_UNIT;
    }

    /** With t_j = (w²/4)ʲ/j!² and L = log(w/2) + γ: K₀ = Σ (H_j − L) t_j, and w K₁ = −w K₀′ = Σ (1 − 2j (H_j − L)) t_j. */
    private void ascending(double x, double[] result) {
        double logarithm = Math.log(x / 2) + BesselSeries.EULER;
        double real = 0;
        double imaginary = 0;
        double slopeReal = 0;
        double slopeImaginary = 0;
        double power = 1;
        for (int j = 0; j < SERIES_TERMS; j++, power *= x * x) {
            double termReal = power * series[3 * j];
            double termImaginary = power * series[3 * j + 1];
            double weight = series[3 * j + 2] - logarithm;
            double shareReal = weight * termReal + angle * termImaginary;
            double shareImaginary = weight * termImaginary - angle * termReal;
            real += shareReal;
            imaginary += shareImaginary;
            slopeReal += termReal - 2 * j * shareReal;
            slopeImaginary += termImaginary - 2 * j * shareImaginary;
            if (Math.abs(termReal) + Math.abs(termImaginary) < accuracy) {
                break;
            }
        }
        result[0] = real;
        result[1] = imaginary;
        result[2] = slopeReal;
        result[3] = slopeImaginary;
    }

    private static void taylor(double[] coefficients, int first, int count, double step, double x, double[] result) {
        double real = 0;
        double imaginary = 0;
        double slopeReal = 0;
        double slopeImaginary = 0;
        for (int at = first + 2 * count - 2; at >= first; at -= 2) {
            slopeReal = slopeReal * step + real;
            slopeImaginary = slopeImaginary * step + imaginary;
            real = real * step + coefficients[at];
            imaginary = imaginary * step + coefficients[at + 1];
        }
        result[0] = real;
        result[1] = imaginary;
        result[2] = -x * slopeReal;
        result[3] = -x * slopeImaginary;
    }

    private void asymptotic(double x, double[] result) {
        double decay = Math.exp(-cosine * x);
        Phase.of(sine * x, result, 0);
        double waveReal = decay * result[0];
        double waveImaginary = -decay * result[1];
        double inverse = 1 / x;
        double root = Math.sqrt(x);
        for (int part = 0; part < 4; part += 2) {
            double real = 0;
            double imaginary = 0;
            for (int at = 4 * (EXPANSION_TERMS - 1) + part; at >= 0; at -= 4) {
                real = real * inverse + expansion[at];
                imaginary = imaginary * inverse + expansion[at + 1];
            }
            double scale = part == 0 ? 1 / root : root;
            result[part] = scale * (real * waveReal - imaginary * waveImaginary);
            result[part + 1] = scale * (real * waveImaginary + imaginary * waveReal);
        }
    }

    /** From x y″ + y′ = c x y with c = exp(2iψ): x (n + 1)(n + 2) aₙ₊₂ = c (x aₙ + aₙ₋₁) − (n + 1)² aₙ₊₁. */
    private double[] march() {
        int cells = (TABLE_END - 1) * CELLS_PER_UNIT;
        double[] marched = new double[2 * terms * cells];
        double[] a = new double[2 * MARCHING_TERMS];
        double[] values = new double[4];
        double squareReal = cosine * cosine - sine * sine;
        double squareImaginary = 2 * cosine * sine;
        asymptotic(middle(cells - 1), values);
        for (int cell = cells - 1; cell >= 0; cell--) {
            double x = middle(cell);
            a[0] = values[0];
            a[1] = values[1];
            a[2] = -values[2] / x;
            a[3] = -values[3] / x;
            for (int n = 0; n + 2 < MARCHING_TERMS; n++) {
                double real = x * a[2 * n] + (n > 0 ? a[2 * n - 2] : 0);
                double imaginary = x * a[2 * n + 1] + (n > 0 ? a[2 * n - 1] : 0);
                double divisor = x * (n + 1) * (n + 2);
                a[2 * n + 4] =
                        (squareReal * real - squareImaginary * imaginary - (n + 1) * (n + 1) * a[2 * n + 2]) / divisor;
                a[2 * n + 5] =
                        (squareReal * imaginary + squareImaginary * real - (n + 1) * (n + 1) * a[2 * n + 3]) / divisor;
            }
            System.arraycopy(a, 0, marched, 2 * terms * cell, 2 * terms);
            taylor(a, 0, MARCHING_TERMS, -1.0 / CELLS_PER_UNIT, middle(cell - 1), values);
        }
        return marched;
    }
}
