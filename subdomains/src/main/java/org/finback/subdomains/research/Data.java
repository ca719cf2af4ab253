package org.finback.subdomains.research;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Spectrum;
import org.finback.core.WallFunction;
import org.finback.core.internal.algebra.Matrices;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.PartProblem;

/** What drives a problem beside its walls: g by port edge, and each source's amplitude. */
record Data(Map<Integer, WallFunction> ports, List<Complex> amplitudes) {
    /** As one column, for a problem whose ports have a function for each node. */
    ZMatrixRMaj inputs(PartProblem problem, double frequency) {
        Columns layout = problem.columns();
        var inputs = new ZMatrixRMaj(layout.count(), 1);
        ports.forEach((port, data) -> {
            double[] weights = PortBasis.weights(problem.division(port));
            List<Complex> values = problem.walls(frequency).at(data, port, PortBasis.nodes(problem.division(port)));
            for (int node = 0; node < weights.length; node++) {
                Matrices.add(
                        inputs,
                        layout.firstMode(port) + node,
                        0,
                        values.get(node).multiply(Math.sqrt(weights[node])));
            }
        });
        int row = layout.connections();
        for (Spectrum drive : layout.wallDrives(problem.region())) {
            Matrices.add(inputs, row++, 0, drive.at(frequency));
        }
        for (Complex amplitude : amplitudes) {
            Matrices.add(inputs, row++, 0, amplitude);
        }
        return inputs;
    }
}
