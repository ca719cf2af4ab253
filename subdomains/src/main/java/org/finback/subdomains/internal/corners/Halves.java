package org.finback.subdomains.internal.corners;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;

/**
 * Solves a system with a mirror symmetry as an even and an odd one, each of half the size. Its columns are the unknowns, whose equations
 * are its rows, and then the given columns.
 *
 * @param images of each column
 * @param signs that the mirror puts on each
 */
record Halves(int[] images, int[] signs) {
    /** The unknowns for each given column. The rows are zero for a solution once their image has been added to them. */
    ZMatrixRMaj solve(ZMatrixRMaj rows, LinearAlgebra algebra, Workers workers) {
        int size = rows.numRows;
        var solution = new ZMatrixRMaj(size, rows.numCols - size);
        List<Integer> parities = List.of(1, -1);
        List<ZMatrixRMaj> halves = workers.map(parities, parity -> {
            int[] own = leaders(0, size, parity);
            return algebra.factor(fold(rows, own, own, parity))
                    .solve(fold(rows, own, leaders(size, rows.numCols, parity), parity));
        });
        for (int half = 0; half < 2; half++) {
            int parity = parities.get(half);
            int[] own = leaders(0, size, parity);
            int[] given = leaders(size, rows.numCols, parity);
            for (int row = 0; row < own.length; row++) {
                for (int column = 0; column < given.length; column++) {
                    // A given column is half the sum of its even and its odd combination with its image.
                    int input = given[column];
                    double real = -halves.get(half).getReal(row, column) / 2;
                    double imaginary = -halves.get(half).getImag(row, column) / 2;
                    spread(solution, own[row], input - size, parity, real, imaginary);
                    if (images[input] != input) {
                        int sign = parity * signs[input];
                        spread(solution, own[row], images[input] - size, parity, sign * real, sign * imaginary);
                    }
                }
            }
        }
        return solution;
    }

    /** Some rows of the image of a matrix that has a row for each column. */
    ZMatrixRMaj imagesOf(ZMatrixRMaj values, int[] rows) {
        var mirrored = new ZMatrixRMaj(rows.length, values.numCols);
        for (int row = 0; row < rows.length; row++) {
            Matrices.addRow(signs[rows[row]], 0, values, images[rows[row]], mirrored, row);
        }
        return mirrored;
    }

    private void spread(ZMatrixRMaj solution, int row, int column, int parity, double real, double imaginary) {
        Matrices.add(solution, row, column, real, imaginary);
        Matrices.add(solution, images[row], column, parity * real, parity * imaginary);
    }

    /** The first of each pair of images, and those columns that are their own image with this parity. */
    private int[] leaders(int from, int to, int parity) {
        return IntStream.range(from, to)
                .filter(column -> column < images[column] || (column == images[column] && signs[column] == parity))
                .toArray();
    }

    private ZMatrixRMaj fold(ZMatrixRMaj rows, int[] own, int[] columns, int parity) {
        var folded = new ZMatrixRMaj(own.length, columns.length);
        double[] data = rows.data;
        int to = 0;
        for (int row : own) {
            int first = 2 * row * rows.numCols;
            int second = 2 * images[row] * rows.numCols;
            for (int column : columns) {
                int sign = parity * signs[column];
                for (int part = 0; part < 2; part++) {
                    int direct = 2 * column + part;
                    int image = 2 * images[column] + part;
                    folded.data[to++] = data[first + direct]
                            + sign * data[first + image]
                            + parity * (data[second + direct] + sign * data[second + image]);
                }
            }
        }
        return folded;
    }
}
