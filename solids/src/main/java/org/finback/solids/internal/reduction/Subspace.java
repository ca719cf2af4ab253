package org.finback.solids.internal.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.finback.core.internal.algebra.RealAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.solids.internal.sparse.RealBlocks;

/** Some long real vectors. They are kept in strips of rows, which different threads work on. */
public final class Subspace {
    private static final int STRIP = 2048;

    private final RealAlgebra algebra;
    private final Workers workers;
    private final int length;
    private final DMatrixRMaj[] strips;

    Subspace(int length, RealAlgebra algebra, Workers workers) {
        this.length = length;
        this.algebra = algebra;
        this.workers = workers;
        strips = new DMatrixRMaj[(length + STRIP - 1) / STRIP];
        Arrays.setAll(strips, strip -> new DMatrixRMaj(Math.min(STRIP, length - strip * STRIP), 0));
    }

    public int size() {
        return strips[0].numCols;
    }

    void add(DMatrixRMaj vectors) {
        workers.forEach(
                strips.length,
                strip -> strips[strip] = RealBlocks.beside(
                        strips[strip], RealBlocks.rows(vectors, strip * STRIP, strips[strip].numRows)));
    }

    /** The sum of the vectors for each column of coefficients. */
    public DMatrixRMaj times(DMatrixRMaj coefficients) {
        var sums = new DMatrixRMaj(length, coefficients.numCols);
        workers.forEach(strips.length, strip -> {
            DMatrixRMaj part = algebra.multiply(strips[strip], false, coefficients, false);
            System.arraycopy(part.data, 0, sums.data, strip * STRIP * sums.numCols, part.getNumElements());
        });
        return sums;
    }

    /** The scalar product of each vector with each of some columns, which are given in some rising rows and are zero in the others. */
    DMatrixRMaj products(int[] rows, DMatrixRMaj columns) {
        List<DMatrixRMaj> shares =
                workers.map(IntStream.range(0, strips.length).boxed().toList(), strip -> {
                    int from = first(rows, strip * STRIP);
                    int to = first(rows, (strip + 1) * STRIP);
                    DMatrixRMaj own = to - from == strips[strip].numRows
                            ? strips[strip]
                            : RealBlocks.gather(
                                    strips[strip],
                                    Arrays.stream(rows, from, to)
                                            .map(row -> row - strip * STRIP)
                                            .toArray());
                    return algebra.multiply(own, true, RealBlocks.rows(columns, from, to - from), false);
                });
        var sum = new DMatrixRMaj(size(), columns.numCols);
        shares.forEach(share -> CommonOps_DDRM.addEquals(sum, share));
        return sum;
    }

    private static int first(int[] rows, int least) {
        int found = Arrays.binarySearch(rows, least);
        return found >= 0 ? found : -found - 1;
    }

    /** Some rows of the vectors, added up with weights. */
    public double[] row(int[] rows, double[] weights) {
        double[] sum = new double[size()];
        for (int index = 0; index < rows.length; index++) {
            DMatrixRMaj strip = strips[rows[index] / STRIP];
            for (int vector = 0; vector < sum.length; vector++) {
                sum[vector] += weights[index] * strip.get(rows[index] % STRIP, vector);
            }
        }
        return sum;
    }
}
