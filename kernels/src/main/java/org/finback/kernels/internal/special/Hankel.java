package org.finback.kernels.internal.special;

/**
 * The Bessel functions that make up H₀ = J₀ − iY₀ and H₁ = J₁ − iY₁ (of the second kind), to 1e-14 of |H|.
 *
 * <p>They take z = x² and give J₁/x and Y₁/x, which is what kernels have and need: dZ₀/dz = −(Z₁/x)/2. Below x = 8 a
 * table of Taylor series is indexed by the leading bits of z, so there is no root, logarithm or division. Up to x = 48
 * the table is uniform in x. Beyond, Hankel's expansion serves.
 */
public final class Hankel {
    /** Where results stand in the output: J₀, Y₀, J₁/x, Y₁/x. */
    public static final int VALUES = 4;

    private static final int TERMS = 8;
    private static final int STRIDE = VALUES * TERMS;
    private static final double SERIES_END = 0x1p-30;
    private static final double GEOMETRIC_END = 64;
    private static final double UNIFORM_END = 48 * 48;
    private static final int CELL_SHIFT = 52 - 5;
    private static final long FIRST_CELL = Double.doubleToRawLongBits(SERIES_END) >>> CELL_SHIFT;
    private static final int CELLS_PER_UNIT = 16;
    private static final int FIRST_UNIFORM_CELL = 8 * CELLS_PER_UNIT;
    private static final double[] GEOMETRIC = geometricTable();
    private static final double[] ORDER_ZERO = expansion(0);
    private static final double[] ORDER_ONE = expansion(1);

    /** Made only when a part is more than a wavelength across. */
    private static final class Uniform {
        static final double[] TABLE = uniformTable();

        private Uniform() {}
    }

    private Hankel() {}

    /** Writes J₀(x), Y₀(x), J₁(x)/x and Y₁(x)/x for z = x² > 0. */
    public static void ofSquare(double z, double[] result) {
        if (z < GEOMETRIC_END) {
            if (z >= SERIES_END) {
                long cell = Double.doubleToRawLongBits(z) >>> CELL_SHIFT;
                taylor(GEOMETRIC, (int) (cell - FIRST_CELL) * STRIDE, z - middle(cell), result);
            } else {
                tiny(z, result);
            }
        } else if (z < UNIFORM_END) {
            int cell = (int) (Math.sqrt(z) * CELLS_PER_UNIT);
            double middle = (cell + 0.5) / CELLS_PER_UNIT;
            taylor(Uniform.TABLE, (cell - FIRST_UNIFORM_CELL) * STRIDE, z - middle * middle, result);
        } else {
            asymptotic(z, result);
        }
    }

    private static double middle(long cell) {
        return Double.longBitsToDouble((cell << CELL_SHIFT) | (1L << (CELL_SHIFT - 1)));
    }

    private static void taylor(double[] table, int at, double step, double[] result) {
        double square = step * step;
        double fourth = square * square;
        result[0] = polynomial(table, at, step, square, fourth);
        result[1] = polynomial(table, at + TERMS, step, square, fourth);
        result[2] = polynomial(table, at + 2 * TERMS, step, square, fourth);
        result[3] = polynomial(table, at + 3 * TERMS, step, square, fourth);
    }

    private static double polynomial(double[] c, int at, double step, double square, double fourth) {
        double low = c[at] + c[at + 1] * step + (c[at + 2] + c[at + 3] * step) * square;
        double high = c[at + 4] + c[at + 5] * step + (c[at + 6] + c[at + 7] * step) * square;
        return low + high * fourth;
    }

    private static void tiny(double z, double[] result) {
        double logarithm = Math.log(z / 4) / 2 + BesselSeries.EULER;
        result[0] = 1 - z / 4;
        result[1] = 2 / Math.PI * (logarithm * result[0] + z / 4);
        result[2] = 0.5 - z / 16;
        result[3] = (logarithm - 0.5 - 2 / z) / Math.PI;
    }

    /** H_ν = √(2/πx) (P − iQ) exp(−i(x − νπ/2 − π/4)). */
    private static void asymptotic(double z, double[] result) {
        double x = Math.sqrt(z);
        double inverse = 1 / x;
        double w = inverse * inverse;
        double p0 = alternate(ORDER_ZERO, 0, w);
        double q0 = alternate(ORDER_ZERO, 1, w) * inverse;
        double p1 = alternate(ORDER_ONE, 0, w);
        double q1 = alternate(ORDER_ONE, 1, w) * inverse;
        Phase.of(x, result, 0);
        double amplitude = Math.sqrt(inverse * (1 / Math.PI));
        double cosine = amplitude * (result[0] + result[1]);
        double sine = amplitude * (result[1] - result[0]);
        result[0] = p0 * cosine - q0 * sine;
        result[1] = p0 * sine + q0 * cosine;
        result[2] = (p1 * sine + q1 * cosine) * inverse;
        result[3] = (q1 * sine - p1 * cosine) * inverse;
    }

    private static double alternate(double[] a, int first, double w) {
        return a[first]
                - w * (a[first + 2] - w * (a[first + 4] - w * (a[first + 6] - w * (a[first + 8] - w * a[first + 10]))));
    }

    private static double[] expansion(int order) {
        double[] terms = new double[12];
        terms[0] = 1;
        for (int index = 1; index < terms.length; index++) {
            terms[index] = terms[index - 1] * (4.0 * order * order - (2.0 * index - 1) * (2 * index - 1)) / (8 * index);
        }
        return terms;
    }

    private static double[] geometricTable() {
        int cells = (int) ((Double.doubleToRawLongBits(GEOMETRIC_END) >>> CELL_SHIFT) - FIRST_CELL);
        double[] table = new double[cells * STRIDE];
        for (int cell = 0; cell < cells; cell++) {
            expand(middle(FIRST_CELL + cell), table, cell * STRIDE);
        }
        return table;
    }

    private static double[] uniformTable() {
        int cells = (int) (Math.sqrt(UNIFORM_END) * CELLS_PER_UNIT) + 1 - FIRST_UNIFORM_CELL;
        double[] table = new double[cells * STRIDE];
        for (int cell = 0; cell < cells; cell++) {
            double middle = (FIRST_UNIFORM_CELL + cell + 0.5) / CELLS_PER_UNIT;
            expand(middle * middle, table, cell * STRIDE);
        }
        return table;
    }

    /** Taylor series about z, from Bessel's equation 4 z Z″ + 4 Z′ + Z = 0. */
    private static void expand(double z, double[] table, int at) {
        double[] values = BesselSeries.ofSquare(z);
        double[] regular = z < 4 ? BesselSeries.regularTaylor(z, TERMS + 1) : recur(z, values[0], values[2]);
        double[] singular = recur(z, values[1], values[3]);
        for (int term = 0; term < TERMS; term++) {
            table[at + term] = regular[term];
            table[at + TERMS + term] = singular[term];
            table[at + 2 * TERMS + term] = -2 * (term + 1) * regular[term + 1];
            table[at + 3 * TERMS + term] = -2 * (term + 1) * singular[term + 1];
        }
    }

    private static double[] recur(double z, double orderZero, double orderOneOverX) {
        double[] c = new double[TERMS + 1];
        c[0] = orderZero;
        c[1] = -orderOneOverX / 2;
        for (int j = 0; j + 2 <= TERMS; j++) {
            c[j + 2] = -(4.0 * (j + 1) * (j + 1) * c[j + 1] + c[j]) / (4 * z * (j + 1) * (j + 2));
        }
        return c;
    }
}
