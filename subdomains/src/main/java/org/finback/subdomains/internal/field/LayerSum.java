package org.finback.subdomains.internal.field;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.mesh.Mesh;
import org.finback.kernels.internal.layers.Green;
import org.finback.kernels.internal.layers.Kernel;
import org.finback.kernels.internal.layers.PanelIntegrals;
import org.finback.kernels.internal.layers.Targets;

/** The potential S q − D p of a known pressure and flux on a mesh. */
record LayerSum(Mesh mesh, ZMatrixRMaj pressure, ZMatrixRMaj flux, double accuracy) {
    /** The share of some panels, as interleaved complex numbers. A smooth kernel needs no care near them. */
    double[] of(Kernel kernel, boolean smooth, int[] panels, Targets targets) {
        var integrals = new PanelIntegrals(kernel, targets, accuracy);
        double[] real = new double[targets.count()];
        double[] imaginary = new double[targets.count()];
        for (int index : panels) {
            if (smooth) {
                integrals.integrateSmooth(mesh.panel(index));
            } else {
                integrals.integrate(mesh.panel(index));
            }
            for (int node = 0; node < mesh.panel(index).order(); node++) {
                int at = 2 * (mesh.firstNode(index) + node);
                integrals.addTo(real, imaginary, node, Green.SINGLE, flux.data[at], flux.data[at + 1]);
                integrals.addTo(real, imaginary, node, Green.DOUBLE, -pressure.data[at], -pressure.data[at + 1]);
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
