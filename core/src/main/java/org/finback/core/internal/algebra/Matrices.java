package org.finback.core.internal.algebra;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;

/** Gathering, scattering and other small jobs that EJML's complex matrices lack. */
public final class Matrices {
    private Matrices() {}

    /** The integers from {@code from}, inclusive, to {@code to}, exclusive. */
    public static int[] range(int from, int to) {
        int[] indices = new int[to - from];
        for (int index = 0; index < indices.length; index++) {
            indices[index] = from + index;
        }
        return indices;
    }

    /** The entries at some places. */
    public static int[] pick(int[] all, int[] places) {
        int[] picked = new int[places.length];
        for (int index = 0; index < places.length; index++) {
            picked[index] = all[places[index]];
        }
        return picked;
    }

    /** Some lists of indices, one after another. */
    public static int[] joined(int[]... lists) {
        return Arrays.stream(lists).flatMapToInt(Arrays::stream).toArray();
    }

    public static Complex get(ZMatrixRMaj matrix, int row, int column) {
        return new Complex(matrix.getReal(row, column), matrix.getImag(row, column));
    }

    public static void add(ZMatrixRMaj matrix, int row, int column, Complex value) {
        add(matrix, row, column, value.getReal(), value.getImaginary());
    }

    public static void add(ZMatrixRMaj matrix, int row, int column, double real, double imaginary) {
        int at = 2 * (row * matrix.numCols + column);
        matrix.data[at] += real;
        matrix.data[at + 1] += imaginary;
    }

    public static double abs(ZMatrixRMaj matrix, int row, int column) {
        double real = matrix.getReal(row, column);
        double imaginary = matrix.getImag(row, column);
        return Math.sqrt(real * real + imaginary * imaginary);
    }

    /** The largest real or imaginary part, in magnitude. */
    public static double largest(ZMatrixRMaj matrix) {
        double largest = 0;
        for (int at = 0; at < matrix.getDataLength(); at++) {
            largest = Math.max(largest, Math.abs(matrix.data[at]));
        }
        return largest;
    }

    public static ZMatrixRMaj block(ZMatrixRMaj matrix, int row, int column, int rows, int columns) {
        var block = new ZMatrixRMaj(rows, columns);
        for (int index = 0; index < rows; index++) {
            System.arraycopy(
                    matrix.data,
                    2 * ((row + index) * matrix.numCols + column),
                    block.data,
                    2 * index * columns,
                    2 * columns);
        }
        return block;
    }

    public static void insert(ZMatrixRMaj block, ZMatrixRMaj matrix, int row, int column) {
        int width = 2 * block.numCols;
        for (int index = 0; index < block.numRows; index++) {
            System.arraycopy(
                    block.data, index * width, matrix.data, 2 * ((row + index) * matrix.numCols + column), width);
        }
    }

    public static ZMatrixRMaj gather(ZMatrixRMaj matrix, int[] rows, int[] columns) {
        var result = new ZMatrixRMaj(rows.length, columns.length);
        int to = 0;
        for (int row : rows) {
            int start = 2 * row * matrix.numCols;
            for (int column : columns) {
                result.data[to++] = matrix.data[start + 2 * column];
                result.data[to++] = matrix.data[start + 2 * column + 1];
            }
        }
        return result;
    }

    public static ZMatrixRMaj gatherRows(ZMatrixRMaj matrix, int[] rows) {
        var result = new ZMatrixRMaj(rows.length, matrix.numCols);
        int width = 2 * matrix.numCols;
        for (int index = 0; index < rows.length; index++) {
            System.arraycopy(matrix.data, rows[index] * width, result.data, index * width, width);
        }
        return result;
    }

    public static void scatterRows(ZMatrixRMaj source, ZMatrixRMaj matrix, int[] rows) {
        int width = 2 * matrix.numCols;
        for (int index = 0; index < rows.length; index++) {
            System.arraycopy(source.data, index * width, matrix.data, rows[index] * width, width);
        }
    }

    /** Adds (real + i imaginary) times one row of the source to one row of the target. */
    public static void addRow(double real, double imaginary, ZMatrixRMaj source, int from, ZMatrixRMaj target, int to) {
        int width = 2 * source.numCols;
        addScaled(real, imaginary, source.data, from * width, target.data, 2 * to * target.numCols, width);
    }

    /** Adds (real + i imaginary) times the source to the target. */
    public static void addScaled(double real, double imaginary, ZMatrixRMaj source, ZMatrixRMaj target) {
        addScaled(real, imaginary, source.data, 0, target.data, 0, source.getDataLength());
    }

    private static void addScaled(
            double real, double imaginary, double[] source, int from, double[] target, int to, int length) {
        if (imaginary == 0) {
            for (int at = 0; at < length; at++) {
                target[to + at] += real * source[from + at];
            }
            return;
        }
        for (int at = 0; at < length; at += 2) {
            double sourceReal = source[from + at];
            double sourceImaginary = source[from + at + 1];
            target[to + at] += real * sourceReal - imaginary * sourceImaginary;
            target[to + at + 1] += real * sourceImaginary + imaginary * sourceReal;
        }
    }

    /** Multiplies every entry by real + i imaginary, in place, and returns the matrix. */
    public static ZMatrixRMaj scale(double real, double imaginary, ZMatrixRMaj matrix) {
        double[] data = matrix.data;
        for (int at = 0; at < matrix.getDataLength(); at += 2) {
            double old = data[at];
            data[at] = real * old - imaginary * data[at + 1];
            data[at + 1] = real * data[at + 1] + imaginary * old;
        }
        return matrix;
    }

    /** Adds a real multiple of the identity, in place, and returns the matrix. */
    public static ZMatrixRMaj addIdentity(double factor, ZMatrixRMaj matrix) {
        for (int index = 0; index < matrix.numRows; index++) {
            add(matrix, index, index, factor, 0);
        }
        return matrix;
    }

    /** Real numbers as one row. */
    public static ZMatrixRMaj realRow(double... values) {
        var row = new ZMatrixRMaj(1, values.length);
        for (int index = 0; index < values.length; index++) {
            row.data[2 * index] = values[index];
        }
        return row;
    }

    /** The real parts, row after row. */
    public static double[] realParts(ZMatrixRMaj matrix) {
        double[] values = new double[matrix.getNumElements()];
        for (int index = 0; index < values.length; index++) {
            values[index] = matrix.data[2 * index];
        }
        return values;
    }

    /** Takes a vector's share along a unit vector out of it, and returns that share. */
    public static Complex removeShare(ZMatrixRMaj unit, ZMatrixRMaj vector) {
        double real = 0;
        double imaginary = 0;
        for (int at = 0; at < unit.getDataLength(); at += 2) {
            real += unit.data[at] * vector.data[at] + unit.data[at + 1] * vector.data[at + 1];
            imaginary += unit.data[at] * vector.data[at + 1] - unit.data[at + 1] * vector.data[at];
        }
        addScaled(-real, -imaginary, unit, vector);
        return new Complex(real, imaginary);
    }

    /** Adds a factor times one row of the source to one row of the target. */
    public static void addRow(Complex factor, ZMatrixRMaj source, int from, ZMatrixRMaj target, int to) {
        addRow(factor.getReal(), factor.getImaginary(), source, from, target, to);
    }

    /** The product with one column, for which a native call's copy of the matrix would cost more than the work. */
    public static ZMatrixRMaj apply(ZMatrixRMaj matrix, ZMatrixRMaj vector) {
        var product = new ZMatrixRMaj(matrix.numRows, 1);
        int width = 2 * matrix.numCols;
        for (int row = 0; row < matrix.numRows; row++) {
            double real = 0;
            double imaginary = 0;
            for (int at = 0; at < width; at += 2) {
                real += matrix.data[row * width + at] * vector.data[at]
                        - matrix.data[row * width + at + 1] * vector.data[at + 1];
                imaginary += matrix.data[row * width + at] * vector.data[at + 1]
                        + matrix.data[row * width + at + 1] * vector.data[at];
            }
            product.set(row, 0, real, imaginary);
        }
        return product;
    }

    /** Multiplies one row by a real factor, in place. */
    public static void scaleRow(ZMatrixRMaj matrix, int row, double factor) {
        for (int at = 2 * row * matrix.numCols; at < 2 * (row + 1) * matrix.numCols; at++) {
            matrix.data[at] *= factor;
        }
    }

    /** The Euclidean norm of each column. */
    public static double[] columnNorms(ZMatrixRMaj matrix) {
        double[] norms = new double[matrix.numCols];
        for (int row = 0, at = 0; row < matrix.numRows; row++) {
            for (int column = 0; column < norms.length; column++, at += 2) {
                norms[column] += matrix.data[at] * matrix.data[at] + matrix.data[at + 1] * matrix.data[at + 1];
            }
        }
        for (int column = 0; column < norms.length; column++) {
            norms[column] = Math.sqrt(norms[column]);
        }
        return norms;
    }

    /** Some rows that follow one another. */
    public static ZMatrixRMaj rows(ZMatrixRMaj matrix, int first, int count) {
        return block(matrix, first, 0, count, matrix.numCols);
    }

    /** Matrices of one width, each below the one before. */
    public static ZMatrixRMaj stacked(ZMatrixRMaj... matrices) {
        int rows = 0;
        for (ZMatrixRMaj matrix : matrices) {
            rows += matrix.numRows;
        }
        var all = new ZMatrixRMaj(rows, matrices[0].numCols);
        int next = 0;
        for (ZMatrixRMaj matrix : matrices) {
            System.arraycopy(matrix.data, 0, all.data, next, matrix.getDataLength());
            next += matrix.getDataLength();
        }
        return all;
    }
}
