package org.finback.solids.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Makes vectors orthonormal from their scalar products alone, by Cholesky's method with the largest pivot first. */
public final class Orthonormal {
    private Orthonormal() {}

    /** A column of coefficients for each orthonormal sum of the vectors. What they leave of any vector has a square below a floor. */
    public static DMatrixRMaj sums(DMatrixRMaj gram, double floor) {
        int count = gram.numRows;
        double[] left = IntStream.range(0, count)
                .mapToDouble(index -> gram.get(index, index))
                .toArray();
        List<double[]> sums = new ArrayList<>();
        List<double[]> shares = new ArrayList<>();
        while (sums.size() < count) {
            // Of pivots that are nearly equal the first is taken, so that rounding does not choose.
            double largest = Arrays.stream(left).max().orElseThrow();
            if (!(largest > floor)) {
                break;
            }
            int pivot = IntStream.range(0, count)
                    .filter(index -> left[index] > 0.9371 * largest)
                    .findFirst()
                    .orElseThrow();
            double norm = Math.sqrt(left[pivot]);
            double[] sum = new double[count];
            sum[pivot] = 1 / norm;
            double[] share = IntStream.range(0, count)
                    .mapToDouble(index -> gram.get(pivot, index) / norm)
                    .toArray();
            for (int earlier = 0; earlier < sums.size(); earlier++) {
                double factor = shares.get(earlier)[pivot] / norm;
                for (int index = 0; index < count; index++) {
                    sum[index] -= factor * sums.get(earlier)[index];
                    share[index] -= factor * shares.get(earlier)[index];
                }
            }
            Arrays.setAll(left, index -> index == pivot ? 0 : left[index] - share[index] * share[index]);
            sums.add(sum);
            shares.add(share);
        }
        var columns = new DMatrixRMaj(count, sums.size());
        Arrays.setAll(columns.data, index -> sums.get(index % sums.size())[index / sums.size()]);
        return columns;
    }
}
