package org.finback.core.internal.algebra;

import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrs_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zlaswp_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_zgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ztrsm;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.internal.parallel.Workers;

/**
 * LU by OpenBLAS, which reads our rows as columns and so factors Aᵀ = P L U. A large matrix goes block by block: the
 * workers update the blocks to the right, and the one who updates the first of them factors it at once.
 */
final class BlockedLu implements LinearAlgebra.Factorization {
    private static final int BLOCK = 128;
    private static final int LARGEST_IN_ONE_CALL = 3 * BLOCK;

    private final int order;
    private final double[] factors;
    private final int[] pivots;

    BlockedLu(ZMatrixRMaj matrix, Workers workers) {
        order = matrix.numRows;
        factors = matrix.data;
        pivots = new int[order];
        OpenBlasAlgebra.holdToOneThread();
        if (order <= LARGEST_IN_ONE_CALL) {
            LAPACKE_zgetrf_work(LAPACK_COL_MAJOR, order, order, factors, order, pivots);
        } else {
            try (var memory = new NativeMemory(2L * order * order + order + 4)) {
                var blocks = new Blocks(matrix, memory);
                blocks.factor(workers);
                blocks.matrix.get(factors, 0, 2 * order * order);
                blocks.pivots.get(pivots);
            }
        }
        SingularSystemException.checkPivots(factors, order);
    }

    @Override
    public ZMatrixRMaj solve(ZMatrixRMaj right) {
        if (right.numRows != order) {
            throw new IllegalArgumentException("The matrices' shapes do not match.");
        }
        ZMatrixRMaj columns = CommonOps_ZDRM.transpose(right, null);
        LAPACKE_zgetrs_work(
                LAPACK_COL_MAJOR, (byte) 'T', order, right.numCols, factors, order, pivots, columns.data, order);
        return CommonOps_ZDRM.transpose(columns, null);
    }

    /** The matrix in native memory, where several threads can work on it without copies. */
    private static final class Blocks {
        final int order;
        final DoublePointer matrix;
        final IntPointer pivots;
        final DoublePointer one;
        final DoublePointer minusOne;

        Blocks(ZMatrixRMaj source, NativeMemory memory) {
            order = source.numRows;
            matrix = memory.copy(source);
            one = memory.scalar(1);
            minusOne = memory.scalar(-1);
            pivots = new IntPointer(memory.take(order));
        }

        void factor(Workers workers) {
            int count = (order + BLOCK - 1) / BLOCK;
            factorBlock(0);
            for (int block = 0; block < count - 1; block++) {
                int done = block * BLOCK;
                workers.forEach(count - 1 - block, index -> {
                    update(done, done + (index + 1) * BLOCK);
                    if (index == 0) {
                        factorBlock(done + BLOCK);
                    }
                });
            }
            workers.forEach(count - 1, block -> swapRows(block * BLOCK, (block + 1) * BLOCK, order));
        }

        private void factorBlock(int first) {
            IntPointer local = pivots.getPointer(first);
            LAPACKE_zgetrf_work(LAPACK_COL_MAJOR, order - first, width(first), at(first, first), order, local);
            for (int index = 0; index < width(first); index++) {
                local.put(index, local.get(index) + first);
            }
        }

        private void update(int done, int column) {
            int below = done + BLOCK;
            swapRows(column, done, below);
            cblas_ztrsm(
                    CblasColMajor,
                    CblasLeft,
                    CblasLower,
                    CblasNoTrans,
                    CblasUnit,
                    BLOCK,
                    width(column),
                    one,
                    at(done, done),
                    order,
                    at(done, column),
                    order);
            cblas_zgemm(
                    CblasColMajor,
                    CblasNoTrans,
                    CblasNoTrans,
                    order - below,
                    width(column),
                    BLOCK,
                    minusOne,
                    at(below, done),
                    order,
                    at(done, column),
                    order,
                    one,
                    at(below, column),
                    order);
        }

        private void swapRows(int column, int fromRow, int toRow) {
            LAPACKE_zlaswp_work(LAPACK_COL_MAJOR, width(column), at(0, column), order, fromRow + 1, toRow, pivots, 1);
        }

        private int width(int column) {
            return Math.min(BLOCK, order - column);
        }

        private DoublePointer at(int row, int column) {
            return matrix.getPointer(2 * ((long) column * order + row));
        }
    }
}
