package org.finback.solids.internal.sparse;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;

/** Takes rows out of real matrices, and puts matrices side by side. */
public final class RealBlocks {
    private RealBlocks() {}

    public static DMatrixRMaj rows(DMatrixRMaj matrix, int first, int count) {
        return DMatrixRMaj.wrap(
                count,
                matrix.numCols,
                Arrays.copyOfRange(matrix.data, first * matrix.numCols, (first + count) * matrix.numCols));
    }

    public static DMatrixRMaj gather(DMatrixRMaj matrix, int[] rows) {
        var gathered = new DMatrixRMaj(rows.length, matrix.numCols);
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(
                    matrix.data, rows[row] * matrix.numCols, gathered.data, row * matrix.numCols, matrix.numCols);
        }
        return gathered;
    }

    public static DMatrixRMaj beside(DMatrixRMaj left, DMatrixRMaj right) {
        var both = new DMatrixRMaj(left.numRows, left.numCols + right.numCols);
        for (int row = 0; row < left.numRows; row++) {
            System.arraycopy(left.data, row * left.numCols, both.data, row * both.numCols, left.numCols);
            System.arraycopy(
                    right.data, row * right.numCols, both.data, row * both.numCols + left.numCols, right.numCols);
        }
        return both;
    }

    public static ZMatrixRMaj complex(DMatrixRMaj matrix) {
        var complex = new ZMatrixRMaj(matrix.numRows, matrix.numCols);
        for (int index = 0; index < matrix.getNumElements(); index++) {
            complex.data[2 * index] = matrix.data[index];
        }
        return complex;
    }

    /** Some blocks, each below and to the right of the last. */
    public static ZMatrixRMaj diagonal(List<ZMatrixRMaj> blocks) {
        var whole = new ZMatrixRMaj(
                blocks.stream().mapToInt(block -> block.numRows).sum(),
                blocks.stream().mapToInt(block -> block.numCols).sum());
        int row = 0;
        int column = 0;
        for (ZMatrixRMaj block : blocks) {
            Matrices.insert(block, whole, row, column);
            row += block.numRows;
            column += block.numCols;
        }
        return whole;
    }

    public static DMatrixRMaj real(ZMatrixRMaj matrix) {
        return DMatrixRMaj.wrap(matrix.numRows, matrix.numCols, Matrices.realParts(matrix));
    }

    /** Each complex column as two real ones, its real and its imaginary part. They share their entries. */
    public static DMatrixRMaj pairs(ZMatrixRMaj matrix) {
        return DMatrixRMaj.wrap(matrix.numRows, 2 * matrix.numCols, matrix.data);
    }
}
