package org.finback.subdomains.internal.corners;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.core.internal.quadrature.Legendre;

/**
 * An arm as distant points see it: one panel of low order. The kernel is smooth along the arm, so that panel needs only the first
 * moments of the densities on the graded ones.
 *
 * @param weights a density on the panel, from that at the nodes from the first on
 */
public record ArmSource(Panel panel, int firstNode, double[][] weights) {

    /** An arm whose field needs more nodes than a panel may have is not replaced by one. */
    private static final int MOST_ORDER = 16;

    /** Takes a run of panels on one edge. Empty if no single panel follows them. */
    public static Optional<ArmSource> of(Mesh mesh, int first, int last, Smoothness smooth) {
        double length = IntStream.rangeClosed(first, last)
                .mapToDouble(index -> mesh.panel(index).length)
                .sum();
        double rate = Legendre.convergence(Math.max(1, 2 * smooth.clearance() / length - 1), 0);
        double pole = 1;
        double wave = 2;
        int order = 0;
        while (order < 2 || Math.max(pole, wave) > smooth.accuracy()) {
            if (++order > MOST_ORDER) {
                return Optional.empty();
            }
            pole /= rate;
            wave *= smooth.wavenumber() * length / (4 * order);
        }
        Panel whole = mesh.spanning(first, last, order);
        double from = mesh.parameter(first, -1);
        double range = mesh.parameter(last, 1) - from;
        double[][] weights = new double[order][mesh.firstNode(last + 1) - mesh.firstNode(first)];
        for (int index = first; index <= last; index++) {
            Panel panel = mesh.panel(index);
            GaussRule rule = GaussRule.of((order + panel.order()) / 2 + (panel.isStraight() ? 1 : 4));
            for (int point = 0; point < rule.order; point++) {
                double u = rule.nodes[point];
                double[] coarse = whole.rule.interpolation(2 * (mesh.parameter(index, u) - from) / range - 1);
                Point velocity = panel.derivative(u, 1);
                if (!panel.isStraight()
                        && !(normal(whole, coarse).distance(velocity.unit().right()) < smooth.accuracy())) {
                    return Optional.empty();
                }
                double[] fine = panel.rule.interpolation(u);
                int offset = mesh.firstNode(index) - mesh.firstNode(first);
                for (int row = 0; row < order; row++) {
                    double share = coarse[row] * rule.weights[point] * velocity.norm() / whole.weight(row);
                    for (int node = 0; node < fine.length; node++) {
                        weights[row][offset + node] += share * fine[node];
                    }
                }
            }
        }
        return Optional.of(new ArmSource(whole, mesh.firstNode(first), weights));
    }

    private static Point normal(Panel panel, double[] lagrange) {
        Point sum = Point.ORIGIN;
        for (int node = 0; node < lagrange.length; node++) {
            sum = sum.plus(panel.normal(node).times(lagrange[node]));
        }
        return sum;
    }

    /** The panel's density, from one column of values at all nodes. */
    public ZMatrixRMaj density(ZMatrixRMaj values) {
        var density = new ZMatrixRMaj(weights.length, 1);
        for (int row = 0; row < weights.length; row++) {
            for (int node = 0; node < weights[row].length; node++) {
                Matrices.addRow(weights[row][node], 0, values, firstNode + node, density, row);
            }
        }
        return density;
    }

    /** Adds a multiple of the panel's density to rows of a matrix, from the first on. Takes each column's place in that. */
    void addDensity(SparseRows density, double factor, int[] places, ZMatrixRMaj matrix, int firstRow) {
        for (int node = 0; node < weights[0].length; node++) {
            for (int entry = 0; entry < density.size(firstNode + node); entry++) {
                int place = places[density.column(firstNode + node, entry)];
                double real = factor * density.real(firstNode + node, entry);
                double imaginary = factor * density.imaginary(firstNode + node, entry);
                for (int row = 0; row < weights.length; row++) {
                    Matrices.add(
                            matrix, firstRow + row, place, weights[row][node] * real, weights[row][node] * imaginary);
                }
            }
        }
    }
}
