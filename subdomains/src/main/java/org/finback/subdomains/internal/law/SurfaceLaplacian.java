package org.finback.subdomains.internal.law;

import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Walls;

/**
 * The term −(c₁ pₛ)ₛ in weak form, W⁻¹ Bᵀ (c₁ W) B p, by the local discontinuous Galerkin method. W holds the nodes' areas. B is
 * each panel's derivative plus the jump from the panel before, lifted into this one, and it runs on through corners.
 */
final class SurfaceLaplacian {
    private final PartProblem problem;
    private final Mesh mesh;
    private final LayerUnknowns layerUnknowns;
    private final Walls walls;

    /** B applied to the unknowns and inputs. */
    private final SparseRows slope;

    private final double[][][] blocks;

    SurfaceLaplacian(PartProblem problem, LayerUnknowns layerUnknowns, Walls walls) {
        this.problem = problem;
        this.mesh = problem.mesh();
        this.layerUnknowns = layerUnknowns;
        this.walls = walls;
        slope = new SparseRows(mesh.nodes());
        blocks = new double[mesh.panels().size()][][];
        for (int panel = 0; panel < mesh.panels().size(); panel++) {
            if (WallTraits.hasLayer(problem.region().edge(mesh.edgeOf(panel)))) {
                addSlope(panel);
            }
        }
    }

    SparseRows slope() {
        return slope;
    }

    private void addSlope(int index) {
        Panel panel = mesh.panel(index);
        int before = layerUnknowns.neighbour(index, true);
        double[][] block = PanelSlope.of(
                panel,
                before < 0 ? null : mesh.panel(before),
                layerUnknowns.pin(index, true) >= 0,
                layerUnknowns.pin(index, false) >= 0);
        blocks[index] = block;
        for (int row = 0; row < panel.order(); row++) {
            for (int entry = 0; entry < block[row].length; entry++) {
                int owner = entry < panel.order() ? index : before;
                int node = entry < panel.order() ? entry : entry - panel.order();
                slope.append(
                        mesh.firstNode(index) + row,
                        mesh.firstNode(owner) + node,
                        block[row][entry] * layerUnknowns.scale(owner, node),
                        0);
            }
        }
        // A common value has no derivative, so only its jumps count, and those exactly.
        if (before >= 0 && layerUnknowns.common(before) != layerUnknowns.common(index)) {
            addJump(index, true, layerUnknowns.common(index), Complex.ONE);
            addJump(index, true, layerUnknowns.common(before), Complex.ONE.negate());
        }
        for (boolean atStart : new boolean[] {true, false}) {
            int soft = layerUnknowns.pin(index, atStart);
            if (soft >= 0) {
                addJump(index, atStart, layerUnknowns.common(index), Complex.ONE);
            }
            if (soft >= 0 && soft != mesh.edgeOf(index) && problem.columns().drive(soft) >= 0) {
                Complex datum =
                        walls.at(problem.region().edge(soft).requireWall().f(), soft, atStart ? 1 : 0);
                addJump(index, atStart, problem.unknowns() + problem.columns().drive(soft), datum.negate());
            }
        }
    }

    /** Lifts the inner less the outer pressure at one end into the panel's slope. */
    private void addJump(int index, boolean atStart, int column, Complex jump) {
        Panel panel = mesh.panel(index);
        double[] end = panel.rule.atEnd(atStart);
        for (int row = 0; row < panel.order() && column >= 0; row++) {
            slope.add(
                    mesh.firstNode(index) + row,
                    column,
                    jump.multiply((atStart ? 1 : -1) * end[row] / panel.weight(row)));
        }
    }

    /** Adds one panel's share of the term to the normal derivative. */
    void addTo(SparseRows flux, int index) {
        Panel panel = mesh.panel(index);
        int edge = mesh.edgeOf(index);
        Wall wall = problem.region().edge(edge).requireWall();
        int before = layerUnknowns.neighbour(index, true);
        double[][] block = blocks[index];
        // The panel's rows of B share their few columns, so the product is taken densely.
        int[] columns = slope.columnsOf(mesh.firstNode(index), panel.order());
        ZMatrixRMaj slopes = slope.dense(mesh.firstNode(index), panel.order(), columns);
        var product = new ZMatrixRMaj(block[0].length, columns.length);
        for (int row = 0; row < panel.order(); row++) {
            Complex stiffness = walls.at(wall.c1(), edge, mesh.parameter(index, panel.rule.nodes[row]))
                    .multiply(problem.area(index, row));
            for (int entry = 0; entry < block[row].length; entry++) {
                Matrices.addRow(
                        block[row][entry] * stiffness.getReal(),
                        block[row][entry] * stiffness.getImaginary(),
                        slopes,
                        row,
                        product,
                        entry);
            }
        }
        for (int entry = 0; entry < product.numRows; entry++) {
            int owner = entry < panel.order() ? index : before;
            int node = entry < panel.order() ? entry : entry - panel.order();
            double inverse = 1 / problem.area(owner, node);
            for (int column = 0; column < columns.length; column++) {
                flux.add(
                        mesh.firstNode(owner) + node,
                        columns[column],
                        inverse * product.getReal(entry, column),
                        inverse * product.getImag(entry, column));
            }
        }
        for (boolean atStart : new boolean[] {true, false}) {
            boolean edgeEnds = index == (atStart ? mesh.firstPanel(edge) : mesh.firstPanel(edge + 1) - 1);
            if (edgeEnds && !Wall.isZero(wall.h()) && layerUnknowns.pin(index, atStart) < 0) {
                addGivenFlux(flux, index, atStart);
            }
        }
    }

    /** The flux φ = −c₁h. Where the wall goes on, the method takes the pressure from the panel before, so the flux goes there. */
    private void addGivenFlux(SparseRows flux, int index, boolean atStart) {
        int edge = mesh.edgeOf(index);
        Complex c1 = walls.at(problem.region().edge(edge).requireWall().c1(), edge, atStart ? 0 : 1);
        var given = new SparseRows(1);
        given.add(
                0,
                problem.unknowns() + problem.columns().drive(edge),
                c1.multiply(walls.endDerivative(edge, atStart)).negate());
        int before = atStart ? layerUnknowns.neighbour(index, true) : -1;
        addEndFlux(flux, before >= 0 ? before : index, atStart && before < 0, given);
    }

    /** Adds W⁻¹ e φ for a flux φ, a single row, at one end of a panel. */
    void addEndFlux(SparseRows flux, int index, boolean atStart, SparseRows endFlux) {
        Panel panel = mesh.panel(index);
        double[] end = panel.rule.atEnd(atStart);
        double measure = problem.measure(panel.anchor.plus(panel.derivative(atStart ? -1 : 1, 0)));
        for (int node = 0; node < panel.order(); node++) {
            flux.addRow(mesh.firstNode(index) + node, measure * end[node] / problem.area(index, node), 0, endFlux, 0);
        }
    }
}
