package org.finback.core.internal.quadrature;

/** Legendre polynomials on [−1, 1], and how fast series in them converge. */
public final class Legendre {
    private Legendre() {}

    /** Fills the array with P₀(x), P₁(x) and so on. */
    public static void values(double x, double[] result) {
        double previous = 0;
        double current = 1;
        for (int degree = 0; degree < result.length; degree++) {
            result[degree] = current;
            double next = ((2 * degree + 1) * x * current - degree * previous) / (degree + 1);
            previous = current;
            current = next;
        }
    }

    /** The coefficients of the powers of x in the first terms of a Legendre series. */
    public static double[] toPowers(double[] coefficients, int terms) {
        double[] result = new double[terms];
        double[] previous = new double[terms + 1];
        double[] current = new double[terms + 1];
        current[0] = 1;
        for (int degree = 0; degree < terms; degree++) {
            for (int power = 0; power <= degree; power++) {
                result[power] += coefficients[degree] * current[power];
            }
            for (int power = 0; power <= degree + 1; power++) {
                double raised = power == 0 ? 0 : current[power - 1];
                previous[power] = ((2 * degree + 1) * raised - degree * previous[power]) / (degree + 1);
            }
            double[] next = previous;
            previous = current;
            current = next;
        }
        return result;
    }

    /** Bernstein's ρ: the series of a function that is singular at x + iy converges as ρ^(−degree). */
    public static double convergence(double x, double y) {
        double axis = (Math.sqrt((x - 1) * (x - 1) + y * y) + Math.sqrt((x + 1) * (x + 1) + y * y)) / 2;
        return axis + Math.sqrt(Math.max(0, axis * axis - 1));
    }
}
