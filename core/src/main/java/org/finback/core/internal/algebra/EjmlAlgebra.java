package org.finback.core.internal.algebra;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_ZDRM;

/** The portable back end, in pure Java. */
public final class EjmlAlgebra implements LinearAlgebra {
    @Override
    public String name() {
        return "EJML";
    }

    @Override
    public Factorization factor(ZMatrixRMaj matrix) {
        if (matrix.numRows == 0) {
            return ZMatrixRMaj::copy;
        }
        var decomposition = new LUDecompositionAlt_ZDRM();
        var solver = new LinearSolverLu_ZDRM(decomposition);
        solver.setA(matrix);
        // EJML reports success whatever the pivots are.
        SingularSystemException.checkPivots(decomposition.getLU().data, matrix.numRows);
        return right -> {
            var solution = new ZMatrixRMaj(right.numRows, right.numCols);
            synchronized (solver) {
                solver.solve(right, solution);
            }
            return solution;
        };
    }

    @Override
    public void multiplyAdd(double factor, ZMatrixRMaj left, ZMatrixRMaj right, ZMatrixRMaj sum) {
        if (left.numCols > 0 && sum.getNumElements() > 0) {
            CommonOps_ZDRM.multAdd(factor, 0, left, right, sum);
        }
    }

    @Override
    public SingularValues singularValues(ZMatrixRMaj matrix) {
        return JacobiRotations.decompose(matrix);
    }
}
