package org.finback.coupling.internal.sweep;

import java.util.Optional;
import java.util.function.IntFunction;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.coupled.Coupled;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.training.InputWeights;
import org.finback.coupling.internal.training.Traces;

/**
 * How well a training covers what a device does at one frequency.
 *
 * @param outside the largest share of the pressure on a part's joints that falls outside their bases
 * @param excess how many times more strongly than a fit's weights allow for any part is driven; at least 1
 */
public record Coverage(double outside, double excess) {
    /** Takes each model's weights, if it has a fit. */
    static Coverage of(Coupled coupled, IntFunction<Optional<InputWeights>> weights) {
        Plan plan = coupled.plan();
        LinearAlgebra algebra = coupled.algebra();
        double wavenumber = plan.conditions().medium().wavenumber(coupled.frequency());
        double outside = 0;
        double excess = 1;
        for (int instance = 0; instance < plan.instances().size(); instance++) {
            int model = plan.instances().get(instance).model();
            Optional<InputWeights> own = weights.apply(model);
            if (own.isEmpty()) {
                continue;
            }
            PartResponse response = coupled.response(model);
            ZMatrixRMaj inputs = coupled.allInputs(instance);
            ZMatrixRMaj data = Matrices.rows(inputs, 0, response.connections().numRows);
            double[] incoming = Matrices.columnNorms(data);
            double[] pressures = Matrices.columnNorms(algebra.multiply(response.connections(), inputs));
            double[] left = Matrices.columnNorms(algebra.multiply(response.outside(), inputs));
            double[] strains = own.get().strain(data, algebra);
            for (int column = 0; column < incoming.length; column++) {
                if (incoming[column] + pressures[column] > 0) {
                    outside = Math.max(
                            outside,
                            left[column] / Traces.pressureScale(pressures[column], incoming[column], wavenumber));
                    excess = Math.max(
                            excess,
                            strains[column] / Traces.dataScale(pressures[column], incoming[column], wavenumber));
                }
            }
        }
        return new Coverage(outside, excess);
    }
}
