package org.finback.subdomains.research;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.Point;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.Gmres;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.field.BoundaryField;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.map.ItiMap;
import org.finback.subdomains.internal.map.PartSystem;

/**
 * A problem's dense equations. There is an unknown for each node, in order, and in the second-kind equations then one for
 * each corner unknown. There the unknown is τ in p = Σ (S − c₁D)τ over the walls + Σ Sτ over the ports, so the paper's σ is
 * −c₁τ, and each row is scaled to be the identity plus integrals. Matrices are returned as copies.
 */
public final class Discretization {
    private final BoundaryLaw law;
    private final PartSystem system;
    private final ZMatrixRMaj inputs;
    private final LinearAlgebra algebra;
    private final Workers workers;

    /**
     * A Gauss node of the boundary.
     *
     * @param position where it lies
     * @param normal out of the fluid
     * @param weight its share of the length
     * @param onPort whether it lies on a port rather than a wall
     */
    public record Node(Point position, Point normal, double weight, boolean onPort) {}

    Discretization(BoundaryLaw law, PartSystem system, Data data, LinearAlgebra algebra, Workers workers) {
        this.law = law;
        this.system = system;
        this.inputs = data.inputs(law.problem(), law.frequency());
        this.algebra = algebra;
        this.workers = workers;
    }

    /** Returns the nodes, edge after edge with the fluid on the left. */
    public List<Node> nodes() {
        Mesh mesh = law.problem().mesh();
        List<Node> nodes = new ArrayList<>();
        for (int index = 0; index < mesh.panels().size(); index++) {
            Panel panel = mesh.panel(index);
            for (int node = 0; node < panel.order(); node++) {
                nodes.add(new Node(
                        panel.position(node),
                        panel.normal(node),
                        panel.weight(node),
                        mesh.region().edge(mesh.edgeOf(index)).isPort()));
            }
        }
        return nodes;
    }

    /** Returns the matrix. */
    public ZMatrixRMaj matrix() {
        return system.matrix().copy();
    }

    /** Returns the right-hand side, as one column. */
    public ZMatrixRMaj rightHandSide() {
        return algebra.multiply(system.right(), inputs);
    }

    /** Returns the matrix's condition number in the 2-norm, with no weights. */
    public double conditionNumber() {
        double[] values = algebra.singularValues(system.matrix()).values();
        return values[0] / values[values.length - 1];
    }

    /** Returns the Schur complement that is left when the walls' nodes are eliminated. */
    public ZMatrixRMaj reducedMatrix() {
        List<Node> nodes = nodes();
        ZMatrixRMaj matrix = system.matrix();
        int[] walls = IntStream.range(0, nodes.size())
                .filter(node -> !nodes.get(node).onPort)
                .toArray();
        int[] ports = IntStream.range(0, matrix.numRows)
                .filter(node -> node >= nodes.size() || nodes.get(node).onPort)
                .toArray();
        ZMatrixRMaj reduced = Matrices.gather(matrix, ports, ports);
        algebra.multiplyAdd(
                -1,
                Matrices.gather(matrix, ports, walls),
                solve(Matrices.gather(matrix, walls, walls), Matrices.gather(matrix, walls, ports)),
                reduced);
        return reduced;
    }

    /**
     * Returns the map from the ports' data ∂ₙp + a p to ∂ₙp − a p: incoming to outgoing for a = ik, and back for a = −ik. A port's
     * entries are the values at its nodes, each times the root of its share of the port. Any corner unknowns follow, with
     * φ/δ_V in the place of ∂ₙp.
     */
    public ZMatrixRMaj portMap() {
        ZMatrixRMaj identity = CommonOps_ZDRM.identity(inputs.numRows);
        ZMatrixRMaj response = ItiMap.of(
                        law, system.unknowns(solve(matrix(), system.right()), identity, algebra), algebra)
                .response();
        ZMatrixRMaj square = Matrices.block(response, 0, 0, response.numRows, response.numRows);
        return Matrices.addIdentity(
                1, Matrices.scale(-2 * law.robin().getReal(), -2 * law.robin().getImaginary(), square));
    }

    /** Solves by LU. */
    public BoundarySolution solve() {
        return solution(solve(matrix(), rightHandSide()), List.of(), true);
    }

    /** Solves by GMRES with no restarts, to a relative residual; see {@link BoundarySolution#converged}. */
    public BoundarySolution solveByGmres(double residual, int mostIterations) {
        ZMatrixRMaj matrix = system.matrix();
        Gmres result = Gmres.solve(
                vector -> algebra.multiply(matrix, vector), rightHandSide(), residual, Math.max(1, mostIterations));
        boolean converged = result.residuals().isEmpty()
                || result.residuals().get(result.residuals().size() - 1) <= residual;
        return solution(result.solution(), result.residuals(), converged);
    }

    private BoundarySolution solution(ZMatrixRMaj density, List<Double> residuals, boolean converged) {
        var field = new BoundaryField(law, system.unknowns(density, inputs, algebra), inputs);
        return new BoundarySolution(
                density, residuals, converged, field, law.problem().locator(), workers);
    }

    private ZMatrixRMaj solve(ZMatrixRMaj matrix, ZMatrixRMaj right) {
        try {
            return algebra.factor(matrix).solve(right);
        } catch (SingularSystemException singular) {
            throw new SolveException("The problem's system is singular at " + law.frequency()
                    + " Hz. Change the frequency or the Robin constant.");
        }
    }
}
