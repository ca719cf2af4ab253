package org.finback.subdomains.internal.layers;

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
import org.finback.kernels.internal.green.Green;
import org.finback.subdomains.internal.equations.Equations;
import org.finback.subdomains.internal.equations.TestSources;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.BoundaryLayers;
import org.finback.subdomains.internal.law.GreenRows;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * The direct formulation with exact boundary layers. Every node has the equation of the normal velocity. On panels up to a few layers
 * long it has that of the tangential velocity too, which makes the two the usual ones of Stokes flow. The heat, and the shear on longer
 * panels, are eliminated by their own identities.
 *
 * <p>The identities of the pressure and the shear will not do for the velocity's. They tie the false fields in the solid to zero only
 * at the nodes, and where the layer is thick, what is left between those draws a flow out of a cavity or lets a wall slip.
 */
public final class LayeredSystem {
    /** The matrices that are held at once have about this many times the entries of the pressure's. */
    public static final int MATRICES = 28;

    /** A panel is short below this many layers. */
    private static final double SHORT = 10;

    /** The solid resonates only if it has panels of many layers. It is damped on those above this many lengths 1/|α|. */
    private static final double DAMPED = 100;

    private final BoundaryLaw law;
    private final BoundaryLayers layers;
    private final PartProblem problem;
    private final Mesh mesh;
    private final LinearAlgebra algebra;
    private final Workers workers;
    private final int[] layered;

    public LayeredSystem(BoundaryLaw law, BoundaryLayers layers, LinearAlgebra algebra, Workers workers) {
        this.law = law;
        this.layers = layers;
        this.algebra = algebra;
        this.workers = workers;
        problem = law.problem();
        mesh = problem.mesh();
        layered = problem.layered().nodes();
    }

    /** All unknowns, for each input and test source. */
    public ZMatrixRMaj solve(TestSources tests) {
        int inputs = problem.columns().count();
        IntPredicate isShort = slot -> isShort(layered[slot]);
        LayerElimination.Unknowns shear = unknowns(isShort, mesh.nodes());
        int[] kept = Matrices.joined(Matrices.range(0, mesh.nodes()), shear.columns());
        int[] given = Matrices.joined(kept, Matrices.range(problem.unknowns(), problem.unknowns() + inputs));
        List<LayerElimination> fields = workers.map(
                List.of(true, false),
                isShear -> isShear
                        ? new LayerElimination(
                                law,
                                layers.shear(),
                                layers.shearKernel(law.accuracy()),
                                unknowns(isShort.negate(), mesh.nodes()),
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

        ZMatrixRMaj rows = rows(tests, shear.nodes());
        int[] all = Matrices.range(0, kept.length);
        ZMatrixRMaj reduced = Matrices.gather(
                rows, all, Matrices.joined(given, Matrices.range(problem.unknowns() + inputs, rows.numCols)));
        workers.map(fields, field -> field.substitute(rows, reduced.numCols))
                .forEach(share -> Matrices.addScaled(1, 0, share, reduced));
        ZMatrixRMaj right = Matrices.scale(
                -1, 0, Matrices.block(reduced, 0, kept.length, kept.length, reduced.numCols - kept.length));
        ZMatrixRMaj solution = solveScaled(Matrices.block(reduced, 0, 0, kept.length, kept.length), right);

        var known = new ZMatrixRMaj(given.length, solution.numCols);
        Matrices.insert(solution, known, 0, 0);
        Matrices.insert(CommonOps_ZDRM.identity(inputs), known, kept.length, 0);
        var unknowns = new ZMatrixRMaj(problem.unknowns(), solution.numCols);
        Matrices.scatterRows(solution, unknowns, kept);
        fields.forEach(field -> field.recover(known, unknowns));
        return unknowns;
    }

    /** A pressure's column is smaller than a velocity's by (length/δ)², which must not pass for a singular matrix. */
    private ZMatrixRMaj solveScaled(ZMatrixRMaj matrix, ZMatrixRMaj right) {
        double[] norms = Matrices.columnNorms(matrix);
        for (int at = 0; at < matrix.getDataLength(); at += 2 * norms.length) {
            for (int part = 0; part < 2 * norms.length; part++) {
                matrix.data[at + part] /= norms[part / 2];
            }
        }
        ZMatrixRMaj solution = algebra.factor(matrix).solve(right);
        for (int row = 0; row < norms.length; row++) {
            Matrices.scaleRow(solution, row, 1 / norms[row]);
        }
        return solution;
    }

    /** Rows over the state and the test sources, which are zero for a solution. Each is scaled by its panel's length, or by a layer's if that is more. */
    private ZMatrixRMaj rows(TestSources tests, int[] tangential) {
        int state = problem.unknowns() + problem.columns().count();
        int[] all = Matrices.range(0, mesh.nodes());
        int[] nodes = Matrices.joined(all, tangential);
        List<Equations.Tile> tiles = Equations.plainTiles(mesh, all);
        var rows = new ZMatrixRMaj(nodes.length, state + tests.count());
        Matrices.insert(new VelocityRows(law, layers, workers).rows(tiles, tangential), rows, 0, 0);
        Matrices.insert(
                tests.slopes(nodes, row -> VelocityRows.direction(mesh, nodes[row], row < all.length)), rows, 0, state);
        new CornerLeaks(law, layers).close(rows);
        damp(pressureRows(tiles, tests), rows);
        for (int row = 0; row < nodes.length; row++) {
            Matrices.scaleRow(
                    rows,
                    row,
                    Math.max(length(nodes[row]), 1 / layers.viscousDecay().abs()));
        }
        return rows;
    }

    /** Green's identity, which is minus the false field in the solid. */
    private ZMatrixRMaj pressureRows(List<Equations.Tile> tiles, TestSources tests) {
        int state = problem.unknowns() + problem.columns().count();
        Green green = problem.green(law.frequency());
        GreenRows.Selection all = law.greenRows().all();
        var rows = new ZMatrixRMaj(mesh.nodes(), state + tests.count());
        var incident = new ZMatrixRMaj(mesh.nodes(), rows.numCols - problem.unknowns());
        workers.forEach(tiles.size(), index -> {
            Equations.Tile tile = tiles.get(index);
            law.greenRows()
                    .compute(green, tile.targets(), all, (columns, values) -> tile.store(columns, values, rows, rows));
            tile.addSources(problem, green, incident, problem.columns().firstSource());
        });
        Matrices.insert(tests.fields(tiles), incident, 0, problem.columns().count());
        for (int row = 0; row < incident.numRows; row++) {
            for (int column = 0; column < incident.numCols; column++) {
                Matrices.add(
                        rows,
                        row,
                        problem.unknowns() + column,
                        Matrices.get(incident, row, column).negate());
            }
        }
        return rows;
    }

    /**
     * Lets the false field meet an absorbing wall, as Burton and Miller do, so that the solid's resonances are none of the equations'. In
     * a solid that the fluid surrounds, a constant has no velocity at all, so the field's mean is absorbed too.
     */
    private void damp(ZMatrixRMaj pressure, ZMatrixRMaj rows) {
        double wavenumber = problem.conditions().wavenumber(law.frequency());
        int loops = problem.region().loops().size();
        var sums = new ZMatrixRMaj(loops, pressure.numCols);
        double[] perimeters = new double[loops];
        for (int node = 0; node < mesh.nodes(); node++) {
            int panel = mesh.panelOf(node);
            double weight = mesh.panel(panel).weight(node - mesh.firstNode(panel));
            double square = Math.pow(length(node) * layers.viscousDecay().abs() / DAMPED, 2);
            Matrices.addRow(0, wavenumber * square / (1 + square), pressure, node, rows, node);
            Matrices.addRow(weight, 0, pressure, node, sums, loopOf(node));
            perimeters[loopOf(node)] += weight;
        }
        for (int node = 0; node < mesh.nodes(); node++) {
            int loop = loopOf(node);
            if (loop > 0 || problem.region().unbounded()) {
                Matrices.addRow(0, 2 * Math.PI / Math.pow(perimeters[loop], 2), sums, loop, rows, node);
            }
        }
    }

    private int loopOf(int node) {
        return problem.region().loopOf(mesh.edgeOf(mesh.panelOf(node)));
    }

    private double length(int node) {
        return mesh.panel(mesh.panelOf(node)).length;
    }

    /** At the band's lowest frequency, so that the map is a smooth function of frequency. */
    private boolean isShort(int node) {
        return length(node) < SHORT * problem.conditions().thickestLayer();
    }

    /** One field's at some places among the nodes that the layers reach. */
    private LayerElimination.Unknowns unknowns(IntPredicate chosen, int firstColumn) {
        int[] slots = IntStream.range(0, layered.length).filter(chosen).toArray();
        return new LayerElimination.Unknowns(
                Arrays.stream(slots).map(slot -> layered[slot]).toArray(),
                Arrays.stream(slots).map(slot -> firstColumn + slot).toArray());
    }
}
