package org.finback.coupling.internal.boundary;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * How much each connection counts in the fit of a part with exact layers. A port function far narrower than a layer carries almost
 * nothing, yet its entries are the largest and are noisy with rounding. So it counts by its width over the layer's.
 */
final class ModeWeights {
    private final double[] weights;

    ModeWeights(PartProblem problem) {
        weights = new double[problem.hasExactLayers() ? problem.columns().connections() : 0];
        Arrays.fill(weights, 1);
        if (problem.hasExactLayers()) {
            problem.surroundings().bases().forEach((port, basis) -> weigh(problem, port, basis));
        }
    }

    private void weigh(PartProblem problem, int port, PortBasis basis) {
        double[][] modes = basis.valuesOn(basis.division());
        int fields = problem.surroundings().layered().contains(port) ? Columns.FIELDS : 1;
        for (int mode = 0; mode < modes.length; mode++) {
            double width = problem.contour().length(port)
                    / Arrays.stream(modes[mode])
                            .map(value -> value * value)
                            .max()
                            .orElseThrow();
            for (int field = 0; field < fields; field++) {
                weights[problem.columns().firstMode(port) + field * modes.length + mode] = Math.min(
                        1,
                        width
                                / Math.min(
                                        problem.conditions().thickestLayer(),
                                        problem.contour().length(port) / 16));
            }
        }
    }

    /** Multiplies the connections' rows and columns by their weights, or with a power of −1 divides them, in place. */
    ZMatrixRMaj apply(ZMatrixRMaj matrix, int power) {
        for (int row = 0; weights.length > 0 && row < matrix.numRows; row++) {
            for (int column = 0; column < matrix.numCols; column++) {
                double weight =
                        (row < weights.length ? weights[row] : 1) * (column < weights.length ? weights[column] : 1);
                double factor = power > 0 ? weight : 1 / weight;
                matrix.set(row, column, factor * matrix.getReal(row, column), factor * matrix.getImag(row, column));
            }
        }
        return matrix;
    }
}
