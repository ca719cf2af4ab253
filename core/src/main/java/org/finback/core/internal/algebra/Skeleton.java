package org.finback.core.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/**
 * An interpolative decomposition M ≈ M[:, chosen] T. It takes random signed sums of M's rows, a block at a time, and
 * eliminates on them with complete pivoting until a fresh block is already reproduced. The signs are seeded.
 */
public final class Skeleton {

    /** The rows that are taken in one product, which is far quicker than one by one. */
    private static final int BLOCK = 32;

    /** Pivots taken from a block; with its other rows to choose from, they are good ones. */
    private static final int PIVOTS = 26;

    private final List<double[]> rows;
    private final int columns;
    private final LinearAlgebra algebra;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Integer> chosen = new ArrayList<>();
    private final boolean[] taken;
    private ZMatrixRMaj weights;

    /** Takes M by its rows, each of interleaved complex numbers, and the error allowed in the sum of a column's errors. */
    public Skeleton(List<double[]> rows, int columns, double tolerance, LinearAlgebra algebra) {
        this.rows = rows;
        this.columns = columns;
        this.algebra = algebra;
        taken = new boolean[columns];
        weights = new ZMatrixRMaj(0, columns);
        // A sum holds a sixteenth of the rows, so a quarter of their norm.
        boolean more = true;
        while (more) {
            more = grow(tolerance / 4, Math.min(PIVOTS, columns - size())) == PIVOTS;
        }
    }

    public int size() {
        return chosen.size();
    }

    /** Chooses more columns than the tolerance needs. */
    public void extendTo(int size) {
        while (size() < size) {
            if (grow(0, Math.min(PIVOTS, size - size())) == 0) {
                // Nothing is left to reproduce, so any column will do.
                var unit = new ZMatrixRMaj(1, columns);
                unit.set(0, rest()[0], 1, 0);
                append(unit, new int[] {rest()[0]});
            }
        }
    }

    public int[] chosen() {
        return chosen.stream().mapToInt(Integer::intValue).toArray();
    }

    public int[] rest() {
        return IntStream.range(0, columns).filter(column -> !taken[column]).toArray();
    }

    /** The rest of the columns as combinations of the chosen ones: [chosen][rest]. */
    public ZMatrixRMaj weights() {
        return Matrices.gather(weights, Matrices.range(0, size()), rest());
    }

    private int grow(double threshold, int most) {
        if (most == 0) {
            return 0;
        }
        ZMatrixRMaj block = sketch();
        algebra.multiplyAdd(-1, Matrices.gather(block, Matrices.range(0, BLOCK), chosen()), weights, block);
        double[][] real = new double[BLOCK][columns];
        double[][] imaginary = new double[BLOCK][columns];
        for (int row = 0; row < BLOCK; row++) {
            for (int column = 0; column < columns; column++) {
                real[row][column] = taken[column] ? 0 : block.getReal(row, column);
                imaginary[row][column] = taken[column] ? 0 : block.getImag(row, column);
            }
        }
        int[] pivots = new int[most];
        int count = 0;
        while (count < most && pivot(real, imaginary, count, threshold, pivots)) {
            count++;
        }
        var fresh = new ZMatrixRMaj(count, columns);
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < columns; column++) {
                fresh.set(row, column, real[row][column], imaginary[row][column]);
            }
        }
        append(fresh, IntStream.of(pivots).limit(count).toArray());
        return count;
    }

    private ZMatrixRMaj sketch() {
        double[][] sums = new double[BLOCK][2 * columns];
        for (double[] row : rows) {
            int first = random.nextInt(BLOCK);
            int second = (first + 1 + random.nextInt(BLOCK - 1)) % BLOCK;
            combine(sums[first], random.nextBoolean() ? 1 : -1, row, 0, row);
            combine(sums[second], random.nextBoolean() ? 1 : -1, row, 0, row);
        }
        var block = new ZMatrixRMaj(BLOCK, columns);
        for (int row = 0; row < BLOCK; row++) {
            System.arraycopy(sums[row], 0, block.data, 2 * row * columns, 2 * columns);
        }
        return block;
    }

    /** One step of Gauss and Jordan's elimination, unless every entry left is within the threshold. */
    private boolean pivot(double[][] real, double[][] imaginary, int step, double threshold, int[] pivots) {
        double largest = threshold * threshold + Double.MIN_NORMAL;
        int best = -1;
        for (int row = step; row < BLOCK; row++) {
            double[] rowReal = real[row];
            double[] rowImaginary = imaginary[row];
            for (int column = 0; column < columns; column++) {
                double square = rowReal[column] * rowReal[column] + rowImaginary[column] * rowImaginary[column];
                if (square > largest) {
                    largest = square;
                    best = row;
                    pivots[step] = column;
                }
            }
        }
        if (best < 0) {
            return false;
        }
        int column = pivots[step];
        double[] unitReal = new double[columns];
        double[] unitImaginary = new double[columns];
        double inverseReal = real[best][column] / largest;
        double inverseImaginary = -imaginary[best][column] / largest;
        combine(unitReal, inverseReal, real[best], -inverseImaginary, imaginary[best]);
        combine(unitImaginary, inverseReal, imaginary[best], inverseImaginary, real[best]);
        unitReal[column] = 1;
        unitImaginary[column] = 0;
        real[best] = real[step];
        imaginary[best] = imaginary[step];
        real[step] = unitReal;
        imaginary[step] = unitImaginary;
        for (int row = 0; row < BLOCK; row++) {
            if (row != step) {
                double factorReal = real[row][column];
                double factorImaginary = imaginary[row][column];
                combine(real[row], -factorReal, unitReal, factorImaginary, unitImaginary);
                combine(imaginary[row], -factorReal, unitImaginary, -factorImaginary, unitReal);
            }
        }
        return true;
    }

    private static void combine(double[] sum, double a, double[] x, double b, double[] y) {
        for (int index = 0; index < sum.length; index++) {
            sum[index] += a * x[index] + b * y[index];
        }
    }

    private void append(ZMatrixRMaj fresh, int[] pivots) {
        algebra.multiplyAdd(-1, Matrices.gather(weights, Matrices.range(0, size()), pivots), fresh, weights);
        var grown = new ZMatrixRMaj(size() + pivots.length, columns);
        Matrices.insert(weights, grown, 0, 0);
        Matrices.insert(fresh, grown, size(), 0);
        weights = grown;
        for (int column : pivots) {
            chosen.add(column);
            taken[column] = true;
        }
    }
}
