package org.finback.coupling.internal.coupled;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.plan.Plan;

/**
 * What is kept of one frequency.
 *
 * @param pressures a row for each probe
 * @param velocities a row for each driver
 * @param scattering between the terminals' channels, power-normalized, by [out][in]
 * @param channels the number of each terminal's
 * @param meshGain how much the device magnifies a relative error in its parts' meshes
 * @param fitGain likewise for an error in their maps' entries
 * @param resonance how much a resonance magnifies errors anywhere in the device, whether or not the results show it
 */
public record FrequencyResult(
        ZMatrixRMaj pressures,
        ZMatrixRMaj velocities,
        ZMatrixRMaj scattering,
        int[] channels,
        double meshGain,
        double fitGain,
        double resonance) {
    /** For a frequency at which the device has no solution: every number is NaN. */
    public static FrequencyResult singular(Plan plan, double frequency) {
        double wavenumber = plan.conditions().medium().wavenumber(frequency);
        int[] channels = plan.terminals().stream()
                .mapToInt(duct -> duct.channels(wavenumber))
                .toArray();
        int size = Arrays.stream(channels).sum();
        return new FrequencyResult(
                undefined(plan.layout().probes().size(), 1),
                undefined(plan.layout().drivers().size(), 1),
                undefined(size, size),
                channels,
                Double.NaN,
                Double.NaN,
                Double.NaN);
    }

    private static ZMatrixRMaj undefined(int rows, int columns) {
        var matrix = new ZMatrixRMaj(rows, columns);
        Arrays.fill(matrix.data, Double.NaN);
        return matrix;
    }

    public boolean isSingular() {
        return Double.isNaN(resonance);
    }

    /** Whether it has any number that an error could show in. */
    public boolean isTelling() {
        return largest(pressures) > 0 || largest(velocities) > 0 || scattering.numRows > 0;
    }

    /** The largest difference: at the probes and the drivers, relative to the largest of each, and in the scattering matrix. */
    public double distance(FrequencyResult truth) {
        return Math.max(
                Math.max(relative(pressures, truth.pressures), relative(velocities, truth.velocities)),
                difference(scattering, truth.scattering));
    }

    private static double relative(ZMatrixRMaj found, ZMatrixRMaj truth) {
        return largest(truth) > 0 ? difference(found, truth) / largest(truth) : 0;
    }

    private static double difference(ZMatrixRMaj first, ZMatrixRMaj second) {
        ZMatrixRMaj difference = first.copy();
        Matrices.addScaled(-1, 0, second, difference);
        return largest(difference);
    }

    public static double largest(ZMatrixRMaj matrix) {
        double largest = 0;
        for (int row = 0; row < matrix.numRows; row++) {
            for (int column = 0; column < matrix.numCols; column++) {
                largest = Math.max(largest, Matrices.abs(matrix, row, column));
            }
        }
        return largest;
    }
}
