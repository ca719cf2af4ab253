package org.finback.core.internal.algebra;

import org.ejml.data.ZMatrixRMaj;

/** The operations whose cost grows with the cube of the size. Safe to call from any number of threads. */
public interface LinearAlgebra {
    /** A factored square matrix A. */
    @FunctionalInterface
    interface Factorization {
        /** Returns X with A X = B, and leaves B as it is. */
        ZMatrixRMaj solve(ZMatrixRMaj right);
    }

    /** A = U diag(values) Vᴴ, with the values falling; the rows of {@code right} are those of Vᴴ. */
    record SingularValues(double[] values, ZMatrixRMaj right) {}

    /** The name that summaries show. */
    String name();

    /** The real operations of the same library. */
    default RealAlgebra real() {
        return new EjmlRealAlgebra();
    }

    /**
     * Factors a matrix whose columns are of like scale, and may overwrite it.
     *
     * @throws SingularSystemException if it is singular to rounding, or not finite
     */
    Factorization factor(ZMatrixRMaj matrix);

    /** Adds factor · left · right to the sum. */
    void multiplyAdd(double factor, ZMatrixRMaj left, ZMatrixRMaj right, ZMatrixRMaj sum);

    /** Decomposes a matrix with no fewer rows than columns, and leaves it as it is. */
    SingularValues singularValues(ZMatrixRMaj matrix);

    default ZMatrixRMaj multiply(ZMatrixRMaj left, ZMatrixRMaj right) {
        var product = new ZMatrixRMaj(left.numRows, right.numCols);
        multiplyAdd(1, left, right, product);
        return product;
    }
}
