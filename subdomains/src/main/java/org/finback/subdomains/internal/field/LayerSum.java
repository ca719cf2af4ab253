package org.finback.subdomains.internal.field;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.integral.PanelIntegrals;
import org.finback.kernels.internal.integral.Targets;

/** The potential S q − D p of a known pressure and flux on a mesh. */
record LayerSum(Mesh mesh, ZMatrixRMaj pressure, ZMatrixRMaj flux, double accuracy) {
    /** A panel, whose densities stand in two columns from a row on. */
    record Source(Panel panel, ZMatrixRMaj pressure, ZMatrixRMaj flux, int firstRow) {}

    Source source(int panel) {
        return new Source(mesh.panel(panel), pressure, flux, mesh.firstNode(panel));
    }

    /** The share of some panels, as interleaved complex numbers. */
    double[] of(Kernel kernel, int[] panels, Targets targets) {
        return of(kernel, Arrays.stream(panels).mapToObj(this::source).toList(), targets);
    }

    double[] of(Kernel kernel, List<Source> sources, Targets targets) {
        var integrals = new PanelIntegrals(kernel, targets, accuracy);
        double[] real = new double[targets.count()];
        double[] imaginary = new double[targets.count()];
        for (Source source : sources) {
            integrals.integrate(source.panel);
            for (int node = 0, at = 2 * source.firstRow; node < source.panel.order(); node++, at += 2) {
                integrals.addTo(real, imaginary, node, Green.SINGLE, source.flux.data[at], source.flux.data[at + 1]);
                integrals.addTo(
                        real, imaginary, node, Green.DOUBLE, -source.pressure.data[at], -source.pressure.data[at + 1]);
            }
        }
        double[] sums = new double[2 * real.length];
        for (int target = 0; target < real.length; target++) {
            sums[2 * target] = real[target];
            sums[2 * target + 1] = imaginary[target];
        }
        return sums;
    }
}
