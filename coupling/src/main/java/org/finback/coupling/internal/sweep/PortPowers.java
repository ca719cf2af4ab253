package org.finback.coupling.internal.sweep;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Medium;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.geometry.Curve;
import org.finback.coupling.internal.part.PartSite;
import org.finback.subdomains.internal.field.Powers;
import org.finback.subdomains.internal.port.PortBasis;

/** The powers of a part that has no field, from the data on its ports. What does not come out of it counts as heat. */
final class PortPowers implements Powers {
    private final double[] outflow;

    /** Takes the incoming data g and the pressure p on the connections; the flow out is −∫ Im(p̄ (g − ikp))/(2ωρ). */
    PortPowers(PartSite site, double frequency, ZMatrixRMaj incoming, ZMatrixRMaj pressure) {
        Medium medium = site.conditions().medium();
        double k = medium.wavenumber(frequency);
        outflow = new double[site.contour().region().edges().size()];
        site.surroundings().bases().forEach((port, basis) -> {
            Curve line = site.contour().region().edge(port).curve();
            double[][] values = basis.valuesOn(basis.division());
            double[] nodes = PortBasis.nodes(basis.division());
            double[] weights = PortBasis.weights(basis.division());
            for (int node = 0; node < nodes.length; node++) {
                Complex p = Complex.ZERO;
                Complex g = Complex.ZERO;
                for (int mode = 0; mode < values.length; mode++) {
                    int row = site.columns().firstMode(port) + mode;
                    p = p.add(Matrices.get(pressure, row, 0).multiply(values[mode][node]));
                    g = g.add(Matrices.get(incoming, row, 0).multiply(values[mode][node]));
                }
                double area = weights[node]
                        * site.contour().length(port)
                        * site.conditions().space().measure(line.point(nodes[node]));
                outflow[port] -= area
                        * (p.conjugate().multiply(g).getImaginary() - k * p.abs() * p.abs())
                        / (4 * Math.PI * frequency * medium.density());
            }
        });
    }

    @Override
    public double viscous() {
        return 0;
    }

    @Override
    public double thermal() {
        return -Arrays.stream(outflow).sum();
    }

    @Override
    public double outflow(int edge) {
        return outflow[edge];
    }

    @Override
    public double supplied() {
        return 0;
    }

    @Override
    public double radiated() {
        return 0;
    }
}
