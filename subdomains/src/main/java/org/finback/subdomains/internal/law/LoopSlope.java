package org.finback.subdomains.internal.law;

import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;
import org.finback.subdomains.internal.problem.PartProblem;

/** Derivatives along whole loops of a mesh, from values at the nodes to values at the nodes. */
public final class LoopSlope {
    private final SparseRows derivative;
    private final SparseRows divergence;

    LoopSlope(PartProblem problem) {
        Mesh mesh = problem.mesh();
        derivative = new SparseRows(mesh.nodes());
        divergence = new SparseRows(mesh.nodes());
        for (int index = 0; index < mesh.panels().size(); index++) {
            int order = mesh.panel(index).order();
            int before = mesh.before(index);
            double[][] block = PanelSlope.of(mesh.panel(index), before < 0 ? null : mesh.panel(before), false, false);
            for (int node = 0; node < order; node++) {
                for (int entry = 0; entry < block[node].length; entry++) {
                    int owner = entry < order ? index : before;
                    int other = entry < order ? entry : entry - order;
                    derivative.add(mesh.firstNode(index) + node, mesh.firstNode(owner) + other, block[node][entry], 0);
                    divergence.add(
                            mesh.firstNode(owner) + other,
                            mesh.firstNode(index) + node,
                            -block[node][entry] * problem.area(index, node) / problem.area(owner, other),
                            0);
                }
            }
        }
    }

    /** B, which stands for ∂ₛ. */
    public SparseRows derivative() {
        return derivative;
    }

    /** −W⁻¹BᵀW, with W the nodes' areas. It stands for ∂ₛ too, or round the axis for ∂ₛ(r ·)/r. */
    public SparseRows divergence() {
        return divergence;
    }
}
