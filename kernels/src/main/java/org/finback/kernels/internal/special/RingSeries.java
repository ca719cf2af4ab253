package org.finback.kernels.internal.special;

import java.util.Arrays;

/**
 * The means of F = exp(−iR)/R round some small rings, from its power series. The means M_ν of R^2ν obey
 * (ν + 1) M_ν₊₁ = (2ν + 1) a M_ν − ν p M_ν₋₁, with a and p the mean and product of R²'s extremes. All rings take each step together,
 * in loops that are short enough for the compiler to vectorize.
 */
final class RingSeries {

    /** The room for a series' terms. It ends as soon as it meets the accuracy. */
    static final int MOST_TERMS = 64;

    /** cos(R)/R = Σ ODD[j] R^(2j − 1) and −sin(R)/R = Σ EVEN[j] R^2j. */
    static final double[] ODD = new double[MOST_TERMS + 1];

    private static final double[] EVEN = new double[MOST_TERMS + 1];

    static {
        double factorial = 1;
        for (int j = 0; j < ODD.length; j++) {
            ODD[j] = (j % 2 == 0 ? 1 : -1) / factorial;
            EVEN[j] = -ODD[j] / (2 * j + 1);
            factorial *= (2.0 * j + 1) * (2 * j + 2);
        }
    }

    private final int[] rings = new int[Rings.CAPACITY];
    private final double[] near = new double[Rings.CAPACITY];
    private final double[] far = new double[Rings.CAPACITY];
    private final double[] mean = new double[Rings.CAPACITY];
    private final double[] product = new double[Rings.CAPACITY];
    private final double[] current = new double[Rings.CAPACITY];
    private final double[] before = new double[Rings.CAPACITY];
    private final double[][] sums = new double[3][Rings.CAPACITY];
    private int count;
    private int flattest;
    private double largest;

    void add(int ring, double nearSquared, double farSquared) {
        rings[count] = ring;
        near[count] = nearSquared;
        far[count] = farSquared;
        flattest = nearSquared * far[flattest] < near[flattest] * farSquared ? count : flattest;
        largest = Math.max(largest, farSquared);
        count++;
    }

    /** The largest R among its rings. */
    double reach() {
        return Math.sqrt(largest);
    }

    /** Writes the means of the rings so far, and starts anew. */
    void sum(int terms, double[][] means) {
        if (count > 0) {
            elliptic();
            sum(ODD, -0.5, terms, means, 0);
            Arrays.fill(current, 0, count, 1);
            Arrays.fill(before, 0, count, 0);
            sum(EVEN, 0, terms, means, 1);
        }
        count = 0;
        flattest = 0;
        largest = 0;
    }

    /** Leaves the means of 1/R and 1/R³ as the current ones and those before, by the arithmetic-geometric mean. */
    private void elliptic() {
        double[] arithmetic = current;
        double[] geometric = sums[0];
        double[] deficit = before;
        extremes(near, far, mean, product, count);
        roots(far, arithmetic, count);
        roots(near, geometric, count);
        System.arraycopy(mean, 0, deficit, 0, count);
        double power = 1;
        boolean last = false;
        for (int step = 0; step < 2 || !last; step++, power *= 2) {
            last = !(arithmetic[flattest] - geometric[flattest] > 1e-7 * arithmetic[flattest]);
            approach(arithmetic, geometric, deficit, power, count);
        }
        invert(arithmetic, deficit, product, count);
    }

    private static void extremes(double[] near, double[] far, double[] mean, double[] product, int count) {
        for (int ring = 0; ring < count; ring++) {
            mean[ring] = (near[ring] + far[ring]) * 0.5;
            product[ring] = near[ring] * far[ring];
        }
    }

    private static void roots(double[] squares, double[] roots, int count) {
        for (int ring = 0; ring < count; ring++) {
            roots[ring] = Math.sqrt(squares[ring]);
        }
    }

    private static void approach(double[] arithmetic, double[] geometric, double[] deficit, double power, int count) {
        for (int ring = 0; ring < count; ring++) {
            double larger = arithmetic[ring];
            double smaller = geometric[ring];
            double gap = (larger - smaller) * 0.5;
            arithmetic[ring] = larger - gap;
            geometric[ring] = Math.sqrt(larger * smaller);
            deficit[ring] -= power * gap * gap;
        }
    }

    private static void invert(double[] arithmetic, double[] deficit, double[] product, int count) {
        for (int ring = 0; ring < count; ring++) {
            double inverse = 1 / arithmetic[ring];
            arithmetic[ring] = inverse;
            deficit[ring] *= inverse / product[ring];
        }
    }

    /** One part, real or imaginary, whose series is Σ cⱼ M_ν with ν = j + shift. It takes two terms at a time. */
    private void sum(double[] c, double shift, int terms, double[][] means, int part) {
        for (double[] sum : sums) {
            Arrays.fill(sum, 0, count, 0);
        }
        add(sums[1], shift * c[0], before, 0, before, count);
        for (int j = 0; j < terms; j += 2) {
            double power = j + shift;
            recur(mean, product, current, before, power / (power + 1), count);
            add(sums[0], c[j], current, c[j + 1], before, count);
            add(sums[1], (power + 1) * c[j + 1], current, (power + 2) * c[j + 2], before, count);
            add(sums[2], power * c[j], current, (power + 1) * c[j + 1], before, count);
            recur(mean, product, before, current, (power + 1) / (power + 2), count);
        }
        for (int index = 0; index < count; index++) {
            means[part][rings[index]] = sums[0][index];
            means[2 + part][rings[index]] = sums[1][index];
            means[4 + part][rings[index]] = sums[2][index] - near[index] * sums[1][index];
        }
    }

    /** The next means take the place of the older. */
    private static void recur(double[] mean, double[] product, double[] newer, double[] older, double step, int count) {
        double rise = 1 + step;
        for (int ring = 0; ring < count; ring++) {
            older[ring] = rise * mean[ring] * newer[ring] - step * product[ring] * older[ring];
        }
    }

    private static void add(double[] sum, double a, double[] x, double b, double[] y, int count) {
        for (int ring = 0; ring < count; ring++) {
            sum[ring] += a * x[ring] + b * y[ring];
        }
    }
}
