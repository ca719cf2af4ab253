package org.finback.subdomains.internal.direct;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.BoundaryLayers;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * The direct formulation with exact boundary layers. The heat and the shear are eliminated by their own identities. That leaves the
 * pressure, whose equation on panels shorter than a layer is mostly the normal velocity's. Where such a panel slips, the flux of its
 * shear is left too, with the tangential velocity's equation.
 */
final class LayeredSystem {
    /** The matrices that are held at once have about this many times the entries of the pressure's. */
    static final int MATRICES = 16;

    /** A panel is short below this share of the layer. The velocity's equation leaks a little at corners, so it serves no longer ones. */
    private static final double SHORT = 0.1;

    /** The pressure's equation has the share (h|α|/this)² on a short panel: enough to fix its constant, too little to bring its noise. */
    private static final double BLEND = 100;

    private final BoundaryLaw law;
    private final BoundaryLayers layers;
    private final PartProblem problem;
    private final Mesh mesh;
    private final LinearAlgebra algebra;
    private final Workers workers;
    private final int[] layered;

    LayeredSystem(BoundaryLaw law, BoundaryLayers layers, LinearAlgebra algebra, Workers workers) {
        this.law = law;
        this.layers = layers;
        this.algebra = algebra;
        this.workers = workers;
        problem = law.problem();
        mesh = problem.mesh();
        layered = problem.layered().nodes();
    }

    /** All unknowns, for each input and test source. */
    ZMatrixRMaj solve(TestSources tests) {
        int inputs = problem.columns().count();
        IntPredicate slips = slot -> isShort(layered[slot]) && !layers.drags(mesh.panelOf(layered[slot]));
        LayerElimination.Unknowns slipping = unknowns(slips, mesh.nodes());
        int[] kept = Matrices.joined(Matrices.range(0, mesh.nodes()), slipping.columns());
        int[] given = Matrices.joined(kept, Matrices.range(problem.unknowns(), problem.unknowns() + inputs));
        List<LayerElimination> fields = workers.map(
                List.of(true, false),
                isShear -> isShear
                        ? new LayerElimination(
                                law,
                                layers.shear(),
                                layers.shearKernel(law.accuracy()),
                                unknowns(slips.negate(), mesh.nodes()),
                                given,
                                algebra,
                                workers)
                        : new LayerElimination(
                                law,
                                layers.heat(),
                                layers.heatKernel(law.accuracy()),
                                unknowns(slot -> true, mesh.nodes() + layered.length),
                                given,
                                algebra,
                                workers));

        var entries = new Entries(law, new Equations(problem), workers);
        ZMatrixRMaj rows = rows(entries, tests, slipping.nodes());
        int[] all = Matrices.range(0, kept.length);
        ZMatrixRMaj reduced = Matrices.gather(
                rows, all, Matrices.joined(given, Matrices.range(problem.unknowns() + inputs, rows.numCols)));
        workers.map(fields, field -> field.substitute(rows, reduced.numCols))
                .forEach(share -> Matrices.addScaled(1, 0, share, reduced));
        ZMatrixRMaj right = Matrices.scale(
                -1, 0, Matrices.block(reduced, 0, kept.length, kept.length, reduced.numCols - kept.length));
        ZMatrixRMaj solution = algebra.factor(Matrices.block(reduced, 0, 0, kept.length, kept.length))
                .solve(right);

        var known = new ZMatrixRMaj(given.length, solution.numCols);
        Matrices.insert(solution, known, 0, 0);
        Matrices.insert(CommonOps_ZDRM.identity(inputs), known, kept.length, 0);
        var unknowns = new ZMatrixRMaj(problem.unknowns(), solution.numCols);
        Matrices.scatterRows(solution, unknowns, kept);
        fields.forEach(field -> field.recover(known, unknowns));
        return unknowns;
    }

    /** Rows over the state and the test sources, which are zero for a solution. */
    private ZMatrixRMaj rows(Entries entries, TestSources tests, int[] slipping) {
        int inputs = problem.columns().count();
        ZMatrixRMaj incident = tests.appendTo(
                entries.withSources(
                        new ZMatrixRMaj(mesh.nodes(), inputs), problem.columns().firstSource()),
                entries.equations());
        var rows = new ZMatrixRMaj(mesh.nodes() + slipping.length, problem.unknowns() + incident.numCols);
        Matrices.insert(
                entries.block(Matrices.range(0, mesh.nodes()), Matrices.range(0, problem.unknowns() + inputs)),
                rows,
                0,
                0);
        for (int row = 0; row < incident.numRows; row++) {
            for (int column = 0; column < incident.numCols; column++) {
                Matrices.add(
                        rows,
                        row,
                        problem.unknowns() + column,
                        Matrices.get(incident, row, column).negate());
            }
        }
        var velocity = new VelocityRows(law, layers, workers);
        int[] nodes = Arrays.stream(layered).filter(this::isShort).toArray();
        ZMatrixRMaj normal = velocity.at(nodes, true);
        double rate = layers.viscousDecay().abs();
        for (int index = 0; index < nodes.length; index++) {
            // The potential outside the fluid meets a Robin condition: the velocity's row, and this share of the
            // pressure's.
            double length = mesh.panel(mesh.panelOf(nodes[index])).length;
            double share = Math.pow(length * rate / BLEND, 2);
            double scale = 1 / (share + Math.min(1, length * rate));
            Matrices.insert(
                    Matrices.scale(share * scale, 0, Matrices.gatherRows(rows, new int[] {nodes[index]})),
                    rows,
                    nodes[index],
                    0);
            Matrices.addRow(length * scale, 0, normal, index, rows, nodes[index]);
        }
        ZMatrixRMaj tangential = velocity.at(slipping, false);
        for (int index = 0; index < slipping.length; index++) {
            Matrices.addRow(
                    mesh.panel(mesh.panelOf(slipping[index])).length, 0, tangential, index, rows, mesh.nodes() + index);
        }
        return rows;
    }

    /** At the band's lowest frequency, so that the map is a smooth function of frequency. */
    private boolean isShort(int node) {
        return mesh.panel(mesh.panelOf(node)).length
                < SHORT * problem.conditions().thickestLayer();
    }

    /** One field's at some places among the nodes that the layers reach. */
    private LayerElimination.Unknowns unknowns(IntPredicate chosen, int firstColumn) {
        int[] slots = IntStream.range(0, layered.length).filter(chosen).toArray();
        return new LayerElimination.Unknowns(
                Arrays.stream(slots).map(slot -> layered[slot]).toArray(),
                Arrays.stream(slots).map(slot -> firstColumn + slot).toArray());
    }
}
