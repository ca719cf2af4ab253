package org.finback.core.internal.algebra;

import org.ejml.data.DMatrixRMaj;

/** The dense real operations that a sparse Cholesky factorization is made of. */
public interface RealAlgebra {
    /** Adds factor × left × right to a sum. Either may be taken transposed. */
    void multiplyAdd(
            double factor,
            DMatrixRMaj left,
            boolean leftTransposed,
            DMatrixRMaj right,
            boolean rightTransposed,
            DMatrixRMaj sum);

    /** Adds factor × rows × rowsᵀ to a sum, of which only the lower triangle then has a meaning. */
    void addGram(double factor, DMatrixRMaj rows, DMatrixRMaj sum);

    /**
     * Overwrites a positive definite matrix, given by its lower triangle, with the inverse of its lower Cholesky factor.
     *
     * @throws SingularSystemException if it is not positive definite to rounding
     */
    void invertFactor(DMatrixRMaj matrix);

    default DMatrixRMaj multiply(DMatrixRMaj left, boolean leftTransposed, DMatrixRMaj right, boolean rightTransposed) {
        var product = new DMatrixRMaj(
                leftTransposed ? left.numCols : left.numRows, rightTransposed ? right.numRows : right.numCols);
        multiplyAdd(1, left, leftTransposed, right, rightTransposed, product);
        return product;
    }
}
