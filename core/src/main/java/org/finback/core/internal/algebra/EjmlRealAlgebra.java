package org.finback.core.internal.algebra;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** In pure Java, for machines on which OpenBLAS does not load. */
final class EjmlRealAlgebra implements RealAlgebra {
    @Override
    public void multiplyAdd(
            double factor,
            DMatrixRMaj left,
            boolean leftTransposed,
            DMatrixRMaj right,
            boolean rightTransposed,
            DMatrixRMaj sum) {
        if (left.getNumElements() > 0 && right.getNumElements() > 0) {
            CommonOps_DDRM.multAdd(
                    factor,
                    leftTransposed ? CommonOps_DDRM.transpose(left, null) : left,
                    rightTransposed ? CommonOps_DDRM.transpose(right, null) : right,
                    sum);
        }
    }

    @Override
    public void addGram(double factor, DMatrixRMaj rows, DMatrixRMaj sum) {
        multiplyAdd(factor, rows, false, rows, true, sum);
    }

    @Override
    public void invertFactor(DMatrixRMaj matrix) {
        int order = matrix.numRows;
        for (int row = 0; row < order; row++) {
            for (int column = 0; column < row; column++) {
                matrix.set(column, row, matrix.get(row, column));
            }
        }
        if (order > 0) {
            var cholesky = DecompositionFactory_DDRM.chol(order, true);
            if (!cholesky.decompose(matrix.copy())) {
                throw new SingularSystemException();
            }
            cholesky.getT(matrix);
            TriangularSolver_DDRM.invertLower(matrix.data, order);
        }
    }
}
