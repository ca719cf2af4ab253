package org.finback.io.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.Scattering;

/**
 * The scattering parameters between plane waves.
 *
 * @param references each port's own real impedance, to which its waves are power-normalized
 * @param frequencies rising
 * @param matrices by [out][in], one for each frequency
 */
record Network(List<String> ports, double[] references, double[] frequencies, List<ZMatrixRMaj> matrices) {
    static Network of(Run run) {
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
        return new Network(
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

    /**
     * The same network with every port referred to the first one's impedance R: K (S − Γ)(I − ΓS)⁻¹ K⁻¹, with the diagonal
     * matrices Γ = (R − Z)/(R + Z) and K = (R + Z)/(2√(RZ)).
     */
    ZMatrixRMaj referredToFirst(int index) {
        ZMatrixRMaj own = matrices.get(index);
        if (hasEqualPorts()) {
            return own;
        }
        int size = ports.size();
        var outgoing = new ZMatrixRMaj(size, size);
        var incoming = new ZMatrixRMaj(size, size);
        for (int row = 0; row < size; row++) {
            double gamma = (references[0] - references[row]) / (references[0] + references[row]);
            double scale = (references[0] + references[row]) / (2 * Math.sqrt(references[0] * references[row]));
            for (int column = 0; column < size; column++) {
                double unit = row == column ? 1 : 0;
                outgoing.set(
                        row,
                        column,
                        scale * (own.getReal(row, column) - gamma * unit),
                        scale * own.getImag(row, column));
                incoming.set(
                        row,
                        column,
                        scale * (unit - gamma * own.getReal(row, column)),
                        -scale * gamma * own.getImag(row, column));
            }
        }
        var inverse = new ZMatrixRMaj(size, size);
        var referred = new ZMatrixRMaj(size, size);
        CommonOps_ZDRM.invert(incoming, inverse);
        CommonOps_ZDRM.mult(outgoing, inverse, referred);
        return referred;
    }
}
