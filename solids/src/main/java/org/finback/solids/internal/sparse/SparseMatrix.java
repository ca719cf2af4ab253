package org.finback.solids.internal.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.finback.core.internal.parallel.Workers;

/**
 * A real symmetric matrix in compressed rows, of which only those that are not empty are kept.
 *
 * @param rows the numbers of those, rising
 * @param starts where each begins among the entries, and last where they end
 */
public record SparseMatrix(int[] rows, int[] starts, int[] columns, double[] values) {
    /** The rows that one thread takes at a time. */
    private static final int STRIP = 2048;

    /** Zeros in the places that some elements couple. Takes the unknowns of each. */
    public static SparseMatrix coupling(List<int[]> elements, int order) {
        int[] first = new int[order + 1];
        elements.forEach(element -> Arrays.stream(element).forEach(unknown -> first[unknown + 1]++));
        int[] rows = IntStream.range(0, order)
                .filter(unknown -> first[unknown + 1] > 0)
                .toArray();
        for (int unknown = 0; unknown < order; unknown++) {
            first[unknown + 1] += first[unknown];
        }
        int[] owners = new int[first[order]];
        int[] next = first.clone();
        for (int element = 0; element < elements.size(); element++) {
            for (int unknown : elements.get(element)) {
                owners[next[unknown]++] = element;
            }
        }
        int[] starts = new int[rows.length + 1];
        int[] columns = new int[0];
        int[] seen = new int[order];
        // The first pass counts, and the second writes.
        for (int pass = 0; pass < 2; pass++) {
            Arrays.fill(seen, -1);
            for (int row = 0, count = 0; row < rows.length; starts[++row] = count) {
                for (int at = first[rows[row]]; at < first[rows[row] + 1]; at++) {
                    for (int unknown : elements.get(owners[at])) {
                        if (seen[unknown] != row && pass == 1) {
                            columns[count] = unknown;
                        }
                        count += seen[unknown] == row ? 0 : 1;
                        seen[unknown] = row;
                    }
                }
                Arrays.sort(columns, pass * starts[row], pass * count);
            }
            columns = pass == 0 ? new int[starts[rows.length]] : columns;
        }
        return new SparseMatrix(rows, starts, columns, new double[columns.length]);
    }

    /** Zeros in the same places. */
    public SparseMatrix blank() {
        return new SparseMatrix(rows, starts, columns, new double[values.length]);
    }

    /** Adds an element's symmetric matrix, given by its lower triangle. */
    public void add(int[] unknowns, DMatrixRMaj lower, double factor) {
        int size = unknowns.length;
        long[] order = new long[size];
        Arrays.setAll(order, index -> (long) unknowns[index] << Integer.SIZE | index);
        Arrays.sort(order);
        for (int one = 0; one < size; one++) {
            int at = starts[place(unknowns[one])];
            for (long next : order) {
                int other = (int) next;
                while (columns[at] != unknowns[other]) {
                    at++;
                }
                values[at] += factor * lower.data[Math.max(one, other) * size + Math.min(one, other)];
            }
        }
    }

    /** Adds a multiple of a matrix that has no entry where this has none. */
    public void add(double factor, SparseMatrix other) {
        for (int row = 0; row < other.rows.length; row++) {
            int at = starts[place(other.rows[row])];
            for (int from = other.starts[row]; from < other.starts[row + 1]; from++) {
                while (columns[at] != other.columns[from]) {
                    at++;
                }
                values[at] += factor * other.values[from];
            }
        }
    }

    private int place(int row) {
        return row < rows.length && rows[row] == row ? row : Arrays.binarySearch(rows, row);
    }

    /** Its product with some columns, in the rows that it keeps. */
    public DMatrixRMaj times(DMatrixRMaj block, Workers workers) {
        var product = new DMatrixRMaj(rows.length, block.numCols);
        workers.forEach((rows.length + STRIP - 1) / STRIP, strip -> {
            for (int row = strip * STRIP; row < Math.min(rows.length, (strip + 1) * STRIP); row++) {
                int column = 0;
                for (; column + 4 <= block.numCols; column += 4) {
                    fourSums(row, block, column, product);
                }
                for (; column < block.numCols; column++) {
                    for (int at = starts[row]; at < starts[row + 1]; at++) {
                        product.data[row * block.numCols + column] +=
                                values[at] * block.data[columns[at] * block.numCols + column];
                    }
                }
            }
        });
        return product;
    }

    /** Four at a time stay in registers. */
    private void fourSums(int row, DMatrixRMaj block, int column, DMatrixRMaj product) {
        double[] data = block.data;
        int width = block.numCols;
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            int from = columns[at] * width + column;
            double value = values[at];
            first += value * data[from];
            second += value * data[from + 1];
            third += value * data[from + 2];
            fourth += value * data[from + 3];
        }
        int to = row * width + column;
        product.data[to] = first;
        product.data[to + 1] = second;
        product.data[to + 2] = third;
        product.data[to + 3] = fourth;
    }
}
