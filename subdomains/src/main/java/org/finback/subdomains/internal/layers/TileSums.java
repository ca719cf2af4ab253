package org.finback.subdomains.internal.layers;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.kernels.internal.integral.PanelIntegrals;

/** Rows over a part's state for one tile of targets. They are held by column, so that the loops over the targets are vectorized. */
final class TileSums {
    private final double[][] columns;
    private final double[] real;
    private final double[] imaginary;

    TileSums(int count, int targets) {
        columns = new double[2 * count][];
        real = new double[targets];
        imaginary = new double[targets];
    }

    /** Adds one row of a density times a kernel's integrals at one node, with a scale for each target. */
    void add(SparseRows density, int row, double[] scales, PanelIntegrals integrals, int node, int part) {
        double[] valuesReal = integrals.values(node, part);
        double[] valuesImaginary = integrals.values(node, part + 1);
        for (int target = 0; target < real.length; target++) {
            real[target] = scales[target] * valuesReal[target];
            imaginary[target] = scales[target] * valuesImaginary[target];
        }
        for (int entry = 0; entry < density.size(row); entry++) {
            int at = 2 * density.column(row, entry);
            if (columns[at] == null) {
                columns[at] = new double[real.length];
                columns[at + 1] = new double[real.length];
            }
            PanelIntegrals.accumulate(
                    columns[at], density.real(row, entry), real, -density.imaginary(row, entry), imaginary);
            PanelIntegrals.accumulate(
                    columns[at + 1], density.real(row, entry), imaginary, density.imaginary(row, entry), real);
        }
    }

    void store(ZMatrixRMaj matrix, int firstRow) {
        for (int target = 0; target < real.length; target++) {
            int start = 2 * (firstRow + target) * matrix.numCols;
            for (int at = 0; at < columns.length; at++) {
                matrix.data[start + at] = columns[at] == null ? 0 : columns[at][target];
            }
        }
    }
}
