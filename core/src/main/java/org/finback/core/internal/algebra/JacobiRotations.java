package org.finback.core.internal.algebra;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra.SingularValues;

/** The complex singular value decomposition, which EJML lacks: turns pairs of columns until all are orthogonal. */
final class JacobiRotations {

    /** It converges quadratically, so this only guards against an endless loop. */
    private static final int MOST_SWEEPS = 60;

    private JacobiRotations() {}

    static SingularValues decompose(ZMatrixRMaj matrix) {
        int rows = matrix.numRows;
        int count = matrix.numCols;
        // Each column of A is followed by that of V, which starts as the identity.
        double[][] columns = new double[count][2 * (rows + count)];
        for (int column = 0; column < count; column++) {
            for (int row = 0; row < rows; row++) {
                columns[column][2 * row] = matrix.getReal(row, column);
                columns[column][2 * row + 1] = matrix.getImag(row, column);
            }
            columns[column][2 * (rows + column)] = 1;
        }
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
            turned = false;
            for (int first = 0; first < count; first++) {
                for (int second = first + 1; second < count; second++) {
                    turned |= orthogonalize(columns[first], columns[second], rows);
                }
            }
        }
        double[] norms = IntStream.range(0, count)
                .mapToDouble(column -> Math.sqrt(squaredNorm(columns[column], rows)))
                .toArray();
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -norms[column]))
                .mapToInt(Integer::intValue)
                .toArray();
        var right = new ZMatrixRMaj(count, count);
        for (int rank = 0; rank < count; rank++) {
            double[] column = columns[order[rank]];
            for (int index = 0; index < count; index++) {
                right.set(rank, index, column[2 * (rows + index)], -column[2 * (rows + index) + 1]);
            }
        }
        return new SingularValues(
                IntStream.of(order).mapToDouble(column -> norms[column]).toArray(), right);
    }

    private static boolean orthogonalize(double[] a, double[] b, int rows) {
        double real = 0;
        double imaginary = 0;
        for (int at = 0; at < 2 * rows; at += 2) {
            real += a[at] * b[at] + a[at + 1] * b[at + 1];
            imaginary += a[at] * b[at + 1] - a[at + 1] * b[at];
        }
        double overlap = Math.hypot(real, imaginary);
        double normA = squaredNorm(a, rows);
        double normB = squaredNorm(b, rows);
        if (overlap <= 1e-15 * Math.sqrt(normA) * Math.sqrt(normB)) {
            return false;
        }
        double ratio = (normB - normA) / (2 * overlap);
        double tangent = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.hypot(1, ratio));
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double sine = cosine * tangent;
        for (int at = 0; at < a.length; at += 2) {
            // Taking the overlap's phase out of b leaves a real rotation.
            double bReal = (real * b[at] + imaginary * b[at + 1]) / overlap;
            double bImaginary = (real * b[at + 1] - imaginary * b[at]) / overlap;
            b[at] = sine * a[at] + cosine * bReal;
            b[at + 1] = sine * a[at + 1] + cosine * bImaginary;
            a[at] = cosine * a[at] - sine * bReal;
            a[at + 1] = cosine * a[at + 1] - sine * bImaginary;
        }
        return true;
    }

    private static double squaredNorm(double[] column, int rows) {
        double sum = 0;
        for (int at = 0; at < 2 * rows; at++) {
            sum += column[at] * column[at];
        }
        return sum;
    }
}
