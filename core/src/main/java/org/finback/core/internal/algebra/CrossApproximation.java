package org.finback.core.internal.algebra;

import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;

/** A matrix as the product of two thin ones, by Gaussian elimination with complete pivoting among its scaled rows. */
public record CrossApproximation(ZMatrixRMaj left, ZMatrixRMaj right) {
    /**
     * Empty if the factors would be no smaller than the matrix.
     *
     * @param tolerance the error allowed in each row, relative to its largest entry
     */
    public static Optional<CrossApproximation> of(ZMatrixRMaj whole, double tolerance) {
        ZMatrixRMaj matrix = whole.copy();
        int mostRank = matrix.getNumElements() / (matrix.numRows + matrix.numCols);

        double[] scales = new double[matrix.numRows];
        double[] sizes = new double[matrix.numRows];
        for (int row = 0; row < scales.length; row++) {
            double size = size(matrix, row, largest(matrix, row));
            scales[row] = Math.max(Double.MIN_NORMAL, size);
            sizes[row] = size / scales[row];
        }
        var left = new ZMatrixRMaj(matrix.numRows, mostRank);
        var right = new ZMatrixRMaj(mostRank, matrix.numCols);
        for (int rank = 0; rank < mostRank; rank++) {
            int worst = 0;
            for (int row = 0; row < sizes.length; row++) {
                worst = sizes[row] <= sizes[worst] ? worst : row;
            }
            if (sizes[worst] <= tolerance) {
                return Optional.of(new CrossApproximation(
                        Matrices.block(left, 0, 0, left.numRows, rank), Matrices.rows(right, 0, rank)));
            }
            int column = largest(matrix, worst);
            Matrices.addRow(Matrices.get(matrix, worst, column).reciprocal(), matrix, worst, right, rank);
            for (int row = 0; row < sizes.length; row++) {
                if (sizes[row] > tolerance) {
                    left.set(row, rank, matrix.getReal(row, column), matrix.getImag(row, column));
                    Matrices.addRow(-left.getReal(row, rank), -left.getImag(row, rank), right, rank, matrix, row);
                    sizes[row] = size(matrix, row, largest(matrix, row)) / scales[row];
                }
            }
        }
        return Optional.empty();
    }

    /** The column of a row's largest entry. */
    private static int largest(ZMatrixRMaj matrix, int row) {
        int found = 0;
        double largest = 0;
        for (int column = 0, at = 2 * row * matrix.numCols; column < matrix.numCols; column++, at += 2) {
            double size = Math.abs(matrix.data[at]) + Math.abs(matrix.data[at + 1]);
            if (size > largest) {
                largest = size;
                found = column;
            }
        }
        return found;
    }

    private static double size(ZMatrixRMaj matrix, int row, int column) {
        return Math.abs(matrix.getReal(row, column)) + Math.abs(matrix.getImag(row, column));
    }
}
