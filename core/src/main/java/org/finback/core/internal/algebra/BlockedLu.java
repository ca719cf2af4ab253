package org.finback.core.internal.algebra;

import static org.bytedeco.openblas.global.openblas_full.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_full.CblasLeft;
import static org.bytedeco.openblas.global.openblas_full.CblasLower;
import static org.bytedeco.openblas.global.openblas_full.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_full.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_full.CblasRight;
import static org.bytedeco.openblas.global.openblas_full.CblasUnit;
import static org.bytedeco.openblas.global.openblas_full.CblasUpper;
import static org.bytedeco.openblas.global.openblas_full.LAPACKE_zgetrf_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACKE_zlaswp_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_full.cblas_zgemm;
import static org.bytedeco.openblas.global.openblas_full.cblas_ztrsm;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.parallel.Workers;

/**
 * LU by OpenBLAS, which reads our rows as columns and so factors Aᵀ = P L U. A large matrix goes block by block: the
 * workers update the blocks to the right, and the one who updates the first of them factors it at once.
 */
final class BlockedLu implements LinearAlgebra.Factorization {

    /** The columns that one thread takes at a time. Products of this size already run near OpenBLAS's full speed. */
    private static final int BLOCK = 128;

    /** With fewer blocks than this there is too little to share between threads. */
    private static final int LARGEST_IN_ONE_CALL = 3 * BLOCK;

    private final int order;
    private final ZMatrixRMaj factors;
    private final int[] pivots;

    BlockedLu(ZMatrixRMaj matrix, Workers workers) {
        order = matrix.numRows;
        factors = matrix;
        pivots = new int[order];
        OpenBlasAlgebra.holdToOneThread();
        try (var memory = new NativeMemory(2L * order * order + order + 4)) {
            var blocks = new Blocks(matrix, pivots, memory);
            if (order <= LARGEST_IN_ONE_CALL) {
                LAPACKE_zgetrf_work(LAPACK_COL_MAJOR, order, order, blocks.matrix, order, blocks.pivots);
            } else {
                blocks.factor(workers);
            }
            blocks.matrix.get(factors.data, 0, factors.getDataLength());
            blocks.pivots.get(pivots);
        }
        SingularSystemException.checkPivots(factors.data, order);
    }

    /** A X = B is Xᵀ P L U = Bᵀ, and our rows of B are the columns of Bᵀ. */
    @Override
    public ZMatrixRMaj solve(ZMatrixRMaj right) {
        if (right.numRows != order) {
            throw new IllegalArgumentException("The matrices' shapes do not match.");
        }
        int count = right.numCols;
        var solution = new ZMatrixRMaj(order, count);
        if (count == 0) {
            return solution;
        }
        int[] rows = Matrices.range(0, order);
        for (int row = 0; row < order; row++) {
            int held = rows[row];
            rows[row] = rows[pivots[row] - 1];
            rows[pivots[row] - 1] = held;
        }
        try (var memory = new NativeMemory(2L + factors.getDataLength() + right.getDataLength())) {
            DoublePointer one = memory.scalar(1);
            DoublePointer both = memory.copy(factors);
            DoublePointer data = memory.copy(right);
            cblas_ztrsm(
                    CblasColMajor,
                    CblasRight,
                    CblasUpper,
                    CblasNoTrans,
                    CblasNonUnit,
                    count,
                    order,
                    one,
                    both,
                    order,
                    data,
                    count);
            cblas_ztrsm(
                    CblasColMajor,
                    CblasRight,
                    CblasLower,
                    CblasNoTrans,
                    CblasUnit,
                    count,
                    order,
                    one,
                    both,
                    order,
                    data,
                    count);
            var permuted = new ZMatrixRMaj(order, count);
            data.get(permuted.data);
            Matrices.scatterRows(permuted, solution, rows);
        }
        return solution;
    }

    /** The matrix in native memory, where several threads can work on it without copies. */
    private static final class Blocks {
        final int order;
        final DoublePointer matrix;
        final IntPointer pivots;
        final DoublePointer one;
        final DoublePointer minusOne;

        Blocks(ZMatrixRMaj source, int[] rowSwaps, NativeMemory memory) {
            order = source.numRows;
            matrix = memory.copy(source);
            one = memory.scalar(1);
            minusOne = memory.scalar(-1);
            pivots = memory.copy(rowSwaps);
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
