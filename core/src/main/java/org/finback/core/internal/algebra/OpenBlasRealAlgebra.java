package org.finback.core.internal.algebra;

import static org.bytedeco.openblas.global.openblas_full.CblasLower;
import static org.bytedeco.openblas.global.openblas_full.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_full.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_full.CblasTrans;
import static org.bytedeco.openblas.global.openblas_full.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACKE_dtrtri_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_full.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_full.cblas_dsyrk;

import java.util.Arrays;
import org.bytedeco.javacpp.DoublePointer;
import org.ejml.data.DMatrixRMaj;

/** Each call runs on the thread that makes it. */
final class OpenBlasRealAlgebra implements RealAlgebra {
    @Override
    public void multiplyAdd(
            double factor,
            DMatrixRMaj left,
            boolean leftTransposed,
            DMatrixRMaj right,
            boolean rightTransposed,
            DMatrixRMaj sum) {
        int inner = leftTransposed ? left.numRows : left.numCols;
        if (inner != (rightTransposed ? right.numCols : right.numRows)
                || sum.numRows != (leftTransposed ? left.numCols : left.numRows)
                || sum.numCols != (rightTransposed ? right.numRows : right.numCols)) {
            throw new IllegalArgumentException("The matrices of a product do not fit.");
        }
        if (inner > 0 && sum.getNumElements() > 0) {
            try (var memory =
                    new NativeMemory((long) left.getNumElements() + right.getNumElements() + sum.getNumElements())) {
                DoublePointer result = copy(memory, sum);
                cblas_dgemm(
                        CblasRowMajor,
                        leftTransposed ? CblasTrans : CblasNoTrans,
                        rightTransposed ? CblasTrans : CblasNoTrans,
                        sum.numRows,
                        sum.numCols,
                        inner,
                        factor,
                        copy(memory, left),
                        left.numCols,
                        copy(memory, right),
                        right.numCols,
                        1,
                        result,
                        sum.numCols);
                result.get(sum.data, 0, sum.getNumElements());
            }
        }
    }

    @Override
    public void addGram(double factor, DMatrixRMaj rows, DMatrixRMaj sum) {
        if (sum.numRows != rows.numRows || sum.numCols != rows.numRows) {
            throw new IllegalArgumentException("The matrices of a product do not fit.");
        }
        if (rows.getNumElements() > 0) {
            try (var memory = new NativeMemory((long) rows.getNumElements() + sum.getNumElements())) {
                DoublePointer result = copy(memory, sum);
                cblas_dsyrk(
                        CblasRowMajor,
                        CblasLower,
                        CblasNoTrans,
                        rows.numRows,
                        rows.numCols,
                        factor,
                        copy(memory, rows),
                        rows.numCols,
                        1,
                        result,
                        sum.numCols);
                result.get(sum.data, 0, sum.getNumElements());
            }
        }
    }

    /** LAPACK reads our rows as columns, so our lower triangle is its upper one. */
    @Override
    public void invertFactor(DMatrixRMaj matrix) {
        int order = matrix.numRows;
        if (order > 0) {
            try (var memory = new NativeMemory(matrix.getNumElements())) {
                DoublePointer entries = copy(memory, matrix);
                if (LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, (byte) 'U', order, entries, order) != 0
                        || LAPACKE_dtrtri_work(LAPACK_COL_MAJOR, (byte) 'U', (byte) 'N', order, entries, order) != 0) {
                    throw new SingularSystemException();
                }
                entries.get(matrix.data, 0, matrix.getNumElements());
            }
        }
        for (int row = 0; row < order; row++) {
            Arrays.fill(matrix.data, row * order + row + 1, (row + 1) * order, 0);
        }
    }

    private static DoublePointer copy(NativeMemory memory, DMatrixRMaj matrix) {
        return memory.take(matrix.getNumElements()).put(matrix.data, 0, matrix.getNumElements());
    }
}
