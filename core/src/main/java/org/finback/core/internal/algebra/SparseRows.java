package org.finback.core.internal.algebra;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;

/** A sparse complex matrix that is filled entry by entry and read row by row. */
public final class SparseRows {
    private static final int[] NO_COLUMNS = {};
    private static final double[] NO_VALUES = {};

    private final int[] sizes;
    private final int[][] columns;
    private final double[][] values;

    public SparseRows(int rows) {
        sizes = new int[rows];
        columns = new int[rows][];
        values = new double[rows][];
        Arrays.fill(columns, NO_COLUMNS);
        Arrays.fill(values, NO_VALUES);
    }

    public void add(int row, int column, Complex value) {
        add(row, column, value.getReal(), value.getImaginary());
    }

    public void add(int row, int column, double real, double imaginary) {
        if (real == 0 && imaginary == 0) {
            return;
        }
        int entry = sizes[row] - 1;
        while (entry >= 0 && columns[row][entry] != column) {
            entry--;
        }
        if (entry < 0) {
            append(row, column, real, imaginary);
        } else {
            values[row][2 * entry] += real;
            values[row][2 * entry + 1] += imaginary;
        }
    }

    /** Adds an entry that the row is known not to have, with no search for it. */
    public void append(int row, int column, double real, double imaginary) {
        if (real == 0 && imaginary == 0) {
            return;
        }
        int entry = sizes[row]++;
        if (entry == columns[row].length) {
            columns[row] = Arrays.copyOf(columns[row], entry < 8 ? 12 * entry + 2 : 2 * entry);
            values[row] = Arrays.copyOf(values[row], 2 * columns[row].length);
        }
        columns[row][entry] = column;
        values[row][2 * entry] = real;
        values[row][2 * entry + 1] = imaginary;
    }

    /** Adds (real + i imaginary) times a row of another matrix to a row of this one. */
    public void addRow(int row, double real, double imaginary, SparseRows source, int from) {
        for (int entry = 0; entry < source.size(from); entry++) {
            double sourceReal = source.real(from, entry);
            double sourceImaginary = source.imaginary(from, entry);
            add(
                    row,
                    source.column(from, entry),
                    real * sourceReal - imaginary * sourceImaginary,
                    real * sourceImaginary + imaginary * sourceReal);
        }
    }

    public int rows() {
        return sizes.length;
    }

    /** The number of entries in a row. */
    public int size(int row) {
        return sizes[row];
    }

    public int column(int row, int entry) {
        return columns[row][entry];
    }

    public double real(int row, int entry) {
        return values[row][2 * entry];
    }

    public double imaginary(int row, int entry) {
        return values[row][2 * entry + 1];
    }

    /** The same with no entry in one column. */
    public SparseRows without(int column) {
        var rest = new SparseRows(rows());
        for (int row = 0; row < rows(); row++) {
            for (int entry = 0; entry < sizes[row]; entry++) {
                if (columns[row][entry] != column) {
                    rest.append(row, columns[row][entry], real(row, entry), imaginary(row, entry));
                }
            }
        }
        return rest;
    }

    public SparseRows times(SparseRows right) {
        var product = new SparseRows(rows());
        for (int row = 0; row < rows(); row++) {
            for (int entry = 0; entry < sizes[row]; entry++) {
                product.addRow(row, real(row, entry), imaginary(row, entry), right, columns[row][entry]);
            }
        }
        return product;
    }

    public ZMatrixRMaj times(ZMatrixRMaj right) {
        var product = new ZMatrixRMaj(rows(), right.numCols);
        for (int row = 0; row < rows(); row++) {
            for (int entry = 0; entry < sizes[row]; entry++) {
                Matrices.addRow(real(row, entry), imaginary(row, entry), right, columns[row][entry], product, row);
            }
        }
        return product;
    }

    /** The product with a matrix that has the identity below it. It suits rows that share their few columns, as a port's do. */
    public ZMatrixRMaj timesWithIdentity(ZMatrixRMaj right, LinearAlgebra algebra) {
        int[] used = columnsOf(0, rows());
        var lower = new ZMatrixRMaj(used.length, right.numCols);
        for (int place = 0; place < used.length; place++) {
            if (used[place] < right.numRows) {
                System.arraycopy(
                        right.data,
                        2 * used[place] * right.numCols,
                        lower.data,
                        2 * place * right.numCols,
                        2 * right.numCols);
            } else {
                lower.set(place, used[place] - right.numRows, 1, 0);
            }
        }
        return algebra.multiply(dense(0, rows(), used), lower);
    }

    /** The columns in which some rows have entries, in rising order. */
    public int[] columnsOf(int firstRow, int count) {
        var found = new BitSet();
        for (int row = firstRow; row < firstRow + count; row++) {
            for (int entry = 0; entry < sizes[row]; entry++) {
                found.set(columns[row][entry]);
            }
        }
        int[] result = new int[found.cardinality()];
        for (int index = 0; index < result.length; index++) {
            result[index] = found.nextSetBit(index == 0 ? 0 : result[index - 1] + 1);
        }
        return result;
    }

    /** Some rows as a dense block, in rising columns that hold all their entries. */
    public ZMatrixRMaj dense(int firstRow, int count, int[] chosen) {
        var block = new ZMatrixRMaj(count, chosen.length);
        for (int row = 0; row < count; row++) {
            for (int entry = 0, place = -1; entry < sizes[firstRow + row]; entry++) {
                int column = columns[firstRow + row][entry];
                place = place + 1 < chosen.length && chosen[place + 1] == column
                        ? place + 1
                        : Arrays.binarySearch(chosen, column);
                System.arraycopy(values[firstRow + row], 2 * entry, block.data, 2 * (row * chosen.length + place), 2);
            }
        }
        return block;
    }
}
