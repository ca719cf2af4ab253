package org.finback.kernels.internal.green;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Panel;

/**
 * The inverse 𝒢 of ∂ₛ² + κ² along one wall, with Im κ > 0: periodic on a closed wall, and with no slope at the ends of an open
 * one. With e(x) = exp(iκx), 2iκ 𝒢φ = ∫ e(|s − s′|) φ ds′ + α e(s) + β e(L − s). The integral is carried along the wall from
 * panel to panel, so it costs a few operations a node, and α and β follow from what reaches the two ends.
 */
public final class SurfaceGreen {
    private final Complex wavenumber;
    private final boolean closed;
    private final List<DecayIntegrals> panels = new ArrayList<>();
    private final double[] starts;
    private final int[] firstNode;
    private final double[] arcs;

    public SurfaceGreen(List<Panel> wall, boolean closed, Complex wavenumber) {
        this.wavenumber = wavenumber;
        this.closed = closed;
        starts = new double[wall.size() + 1];
        firstNode = new int[wall.size() + 1];
        arcs = new double[wall.stream().mapToInt(Panel::order).sum()];
        for (int index = 0; index < wall.size(); index++) {
            var integrals = new DecayIntegrals(wall.get(index), wavenumber);
            panels.add(integrals);
            starts[index + 1] = starts[index] + integrals.arc(1);
            firstNode[index + 1] = firstNode[index] + wall.get(index).order();
            for (int node = 0; node < wall.get(index).order(); node++) {
                arcs[firstNode[index] + node] = starts[index] + integrals.arc(wall.get(index).rule.nodes[node]);
            }
        }
    }

    private Complex decay(double distance) {
        return wavenumber.multiply(new Complex(0, distance)).exp();
    }

    /** 𝒢(s, s′) at every node s, for s′ at the start of a panel; one past the last panel is the wall's end. */
    public ZMatrixRMaj from(int panel) {
        var column = new ZMatrixRMaj(arcs.length, 1);
        for (int node = 0; node < arcs.length; node++) {
            Matrices.add(column, node, 0, decay(Math.abs(arcs[node] - starts[panel])));
        }
        var ends = new ZMatrixRMaj(2, 1);
        Matrices.add(ends, 0, 0, decay(starts[panel]));
        Matrices.add(ends, 1, 0, decay(starts[panels.size()] - starts[panel]));
        return complete(column, ends);
    }

    /** Applies 𝒢 to each column, which holds a function's values at the wall's nodes. */
    public ZMatrixRMaj apply(ZMatrixRMaj values) {
        var result = new ZMatrixRMaj(values.numRows, values.numCols);
        for (int index = 0; index < panels.size(); index++) {
            int first = firstNode[index];
            for (int node = first; node < firstNode[index + 1]; node++) {
                Complex[] weights = panels.get(index).aroundNode(node - first);
                for (int other = 0; other < weights.length; other++) {
                    Matrices.addRow(weights[other], values, first + other, result, node);
                }
            }
        }
        var ends = new ZMatrixRMaj(2, values.numCols);
        Matrices.insert(carry(values, result, false), ends, 0, 0);
        Matrices.insert(carry(values, result, true), ends, 1, 0);
        return complete(result, ends);
    }

    /** Adds to each node what comes from the panels behind it, and returns what reaches the end. */
    private ZMatrixRMaj carry(ZMatrixRMaj values, ZMatrixRMaj result, boolean forwards) {
        var carried = new ZMatrixRMaj(1, values.numCols);
        for (int step = 0; step < panels.size(); step++) {
            int index = forwards ? step : panels.size() - 1 - step;
            for (int node = firstNode[index]; node < firstNode[index + 1]; node++) {
                Matrices.addRow(
                        decay(forwards ? arcs[node] - starts[index] : starts[index + 1] - arcs[node]),
                        carried,
                        0,
                        result,
                        node);
            }
            Complex across = decay(starts[index + 1] - starts[index]);
            Matrices.scale(across.getReal(), across.getImaginary(), carried);
            Complex[] weights = panels.get(index).fromEnd(forwards);
            for (int node = 0; node < weights.length; node++) {
                Matrices.addRow(weights[node], values, firstNode[index] + node, carried, 0);
            }
        }
        return carried;
    }

    /** Takes the integral at the nodes, and at the start and the end. */
    private ZMatrixRMaj complete(ZMatrixRMaj integral, ZMatrixRMaj ends) {
        double length = starts[panels.size()];
        Complex whole = decay(length);
        Complex echo =
                Complex.ONE.subtract(closed ? whole : whole.multiply(whole)).reciprocal();
        for (int node = 0; node < arcs.length; node++) {
            Complex fromStart = decay(arcs[node]).multiply(echo);
            Complex fromEnd = decay(length - arcs[node]).multiply(echo);
            Matrices.addRow(closed ? fromEnd : fromStart.add(whole.multiply(fromEnd)), ends, 0, integral, node);
            Matrices.addRow(closed ? fromStart : fromEnd.add(whole.multiply(fromStart)), ends, 1, integral, node);
        }
        Complex factor = wavenumber.multiply(new Complex(0, 2)).reciprocal();
        return Matrices.scale(factor.getReal(), factor.getImaginary(), integral);
    }
}
