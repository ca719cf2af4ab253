package org.finback.coupling.internal.solve;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;

/**
 * What is kept of one frequency.
 *
 * @param pressures a row for each probe
 * @param scattering between the terminals' channels, power-normalized, by [out][in]
 * @param channels the number of each terminal's
 * @param meshGain how much the device magnifies a relative error in its parts' meshes
 * @param fitGain likewise for an error in their maps' entries
 */
public record Outcome(ZMatrixRMaj pressures, ZMatrixRMaj scattering, int[] channels, double meshGain, double fitGain) {
    /** The largest difference: at the probes relative to the largest of them, and in the scattering matrix. */
    public double distance(Outcome truth) {
        double scale = largest(truth.pressures);
        return Math.max(
                scale > 0 ? difference(pressures, truth.pressures) / scale : 0,
                difference(scattering, truth.scattering));
    }

    private static double difference(ZMatrixRMaj first, ZMatrixRMaj second) {
        ZMatrixRMaj difference = first.copy();
        Matrices.addScaled(-1, 0, second, difference);
        return largest(difference);
    }

    static double largest(ZMatrixRMaj matrix) {
        double largest = 0;
        for (int row = 0; row < matrix.numRows; row++) {
            for (int column = 0; column < matrix.numCols; column++) {
                largest = Math.max(largest, Matrices.abs(matrix, row, column));
            }
        }
        return largest;
    }
}
