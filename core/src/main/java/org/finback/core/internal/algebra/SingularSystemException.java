package org.finback.core.internal.algebra;

/** A matrix that is singular to rounding. Whoever knows what it stands for turns this into a message. */
public final class SingularSystemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** As a share of the largest pivot, this is a few units of rounding. */
    private static final double SMALLEST_PIVOT = 1e-15;

    SingularSystemException() {
        super("The matrix is singular.");
    }

    /** Checks the diagonal of LU factors, stored as interleaved complex numbers. */
    static void checkPivots(double[] factors, int order) {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int index = 0; index < order; index++) {
            int at = 2 * index * (order + 1);
            double size = Math.abs(factors[at]) + Math.abs(factors[at + 1]);
            largest = Math.max(largest, size);
            smallest = Math.min(smallest, size);
        }
        if (!(smallest > SMALLEST_PIVOT * largest)) {
            throw new SingularSystemException();
        }
    }
}
