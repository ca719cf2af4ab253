package org.finback.output.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.Scattering;
import org.finback.core.internal.algebra.PowerWaves;

/**
 * The scattering parameters between plane waves.
 *
 * @param references each port's own real impedance, to which its waves are power-normalized
 * @param frequencies rising
 * @param matrices by [out][in], one for each frequency
 */
record TerminalNetwork(List<String> ports, double[] references, double[] frequencies, List<ZMatrixRMaj> matrices) {
    static TerminalNetwork of(Run run) {
        List<String> ports = run.sweep().device().terminals();
        List<ZMatrixRMaj> matrices = new ArrayList<>();
        for (int index : run.order()) {
            Scattering scattering = run.sweep().scattering(index);
            var matrix = new ZMatrixRMaj(ports.size(), ports.size());
            for (int out = 0; out < ports.size(); out++) {
                for (int in = 0; in < ports.size(); in++) {
                    Complex value = scattering.get(ports.get(out), ports.get(in));
                    matrix.set(out, in, value.getReal(), value.getImaginary());
                }
            }
            matrices.add(matrix);
        }
        return new TerminalNetwork(
                ports,
                ports.stream()
                        .mapToDouble(run.sweep().scattering(0)::referenceImpedance)
                        .toArray(),
                run.frequencies(),
                matrices);
    }

    /** Whether all ports have the first one's impedance, but for rounding. */
    boolean hasEqualPorts() {
        for (double reference : references) {
            if (Math.abs(reference / references[0] - 1) > 1e-13) {
                return false;
            }
        }
        return true;
    }

    /** The same network with every port referred to the first one's impedance. */
    ZMatrixRMaj referredToFirst(int index) {
        double[] first = new double[references.length];
        Arrays.fill(first, references[0]);
        return hasEqualPorts() ? matrices.get(index) : PowerWaves.referred(matrices.get(index), references, first);
    }
}
