package org.finback.subdomains.internal.layers;

import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.integral.PanelIntegrals;
import org.finback.kernels.internal.integral.Targets;
import org.finback.kernels.internal.space.AdjointKernel;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.BoundaryLayers;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * Makes the normal velocity's equations conserve mass at corners. The flow that a source beside a corner sends through the other side is
 * singular there, so the sum over that side's nodes misses some of it. The true flow is known by reciprocity, from the double layer.
 */
final class CornerLeaks {
    /** So many on each side of a corner are corrected. From farther ones the flow is smooth. */
    private static final int PANELS = 2;

    private final BoundaryLaw law;
    private final PartProblem problem;
    private final Mesh mesh;
    private final Green green;
    private final BoundaryLayers layers;

    CornerLeaks(BoundaryLaw law, BoundaryLayers layers) {
        this.law = law;
        this.layers = layers;
        problem = law.problem();
        mesh = problem.mesh();
        green = problem.green(law.frequency());
    }

    /** Corrects rows over the whole state, of which there is one for each node. */
    void close(ZMatrixRMaj rows) {
        for (int edge = 0; edge < problem.region().edges().size(); edge++) {
            int previous = problem.region().previous(edge);
            if (problem.region().edge(edge).isMeshed()
                    && problem.region().edge(previous).isMeshed()) {
                int[] after = Matrices.range(
                        mesh.firstPanel(edge), Math.min(mesh.firstPanel(edge + 1), mesh.firstPanel(edge) + PANELS));
                int[] before = Matrices.range(
                        Math.max(mesh.firstPanel(previous), mesh.firstPanel(previous + 1) - PANELS),
                        mesh.firstPanel(previous + 1));
                for (int first : after) {
                    for (int second : before) {
                        close(first, second, rows);
                        close(second, first, rows);
                    }
                }
            }
        }
    }

    private void close(int source, int target, ZMatrixRMaj rows) {
        PanelIntegrals sent =
                integrals(new AdjointKernel(green, problem.conditions().space()), target, source);
        PanelIntegrals seen = integrals(green, source, target);
        for (int node = 0; node < mesh.panel(source).order(); node++) {
            double missed = 0;
            for (int other = 0; other < mesh.panel(target).order(); other++) {
                missed += seen.values(other, Green.DOUBLE)[node]
                        - problem.area(target, other)
                                / problem.area(source, node)
                                * sent.values(node, Green.DOUBLE)[other];
            }
            int row = mesh.firstNode(source) + node;
            add(missed, law.flux(), row, rows);
            add(-missed, layers.flux(), row, rows);
        }
    }

    private static void add(double factor, SparseRows density, int row, ZMatrixRMaj rows) {
        for (int entry = 0; entry < density.size(row); entry++) {
            Matrices.add(
                    rows,
                    row,
                    density.column(row, entry),
                    factor * density.real(row, entry),
                    factor * density.imaginary(row, entry));
        }
    }

    private PanelIntegrals integrals(Kernel kernel, int atNodesOf, int over) {
        var targets = new Targets();
        IntStream.range(0, mesh.panel(atNodesOf).order()).forEach(node -> targets.addNode(mesh.panel(atNodesOf), node));
        var integrals = new PanelIntegrals(kernel, targets, law.accuracy());
        integrals.integrate(mesh.panel(over));
        return integrals;
    }
}
