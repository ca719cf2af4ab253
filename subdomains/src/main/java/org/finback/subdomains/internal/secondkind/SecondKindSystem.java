package org.finback.subdomains.internal.secondkind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.region.Region;
import org.finback.kernels.internal.green.CombinedKernel;
import org.finback.kernels.internal.green.SurfaceGreen;
import org.finback.kernels.internal.integral.PanelIntegrals;
import org.finback.kernels.internal.integral.Targets;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.map.PartSystem;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.WallEnd;
import org.finback.subdomains.internal.problem.Walls;
import org.finback.subdomains.internal.secondkind.Fins.Radiator;

/**
 * The dense second-kind equations. The unknowns are the density at each node, and then φ/ℓ for each wall end whose flux φ is
 * not given. While it is assembled a row has further columns for the inputs, as terms on its left-hand side.
 */
public final class SecondKindSystem implements PartSystem {
    private final BoundaryLaw law;
    private final PartProblem problem;
    private final Mesh mesh;
    private final Region region;
    private final Walls walls;
    private final double wavenumber;
    private final List<Subboundary> pieces;
    private final List<List<Radiator>> radiators;
    private final List<Integer> ends;
    private final int size;
    private final int width;
    private final ZMatrixRMaj matrix;
    private final ZMatrixRMaj right;

    /** The pressure at the nodes, for the unknowns and the inputs. */
    private final ZMatrixRMaj trace;

    /** Leaving out the fins serves only to show what they do. */
    public SecondKindSystem(BoundaryLaw law, boolean fins, Workers workers) {
        this.law = law;
        problem = law.problem();
        mesh = problem.mesh();
        region = problem.region();
        walls = problem.walls(law.frequency());
        wavenumber = problem.conditions().medium().wavenumber(law.frequency());
        pieces = Subboundary.of(mesh, walls);
        radiators = pieces.stream()
                .map(piece -> Fins.radiators(problem, piece, fins))
                .toList();
        ends = problem.surroundings().ends().entrySet().stream()
                .filter(end -> end.getValue() != WallEnd.FREE)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        size = mesh.nodes() + ends.size();
        width = size + problem.columns().count();
        matrix = new ZMatrixRMaj(size, size);
        right = new ZMatrixRMaj(size, width - size);
        trace = new ZMatrixRMaj(mesh.nodes(), width);
        workers.forEach(pieces.size(), index -> addPiece(index, workers));
        ends.forEach(this::addEnd);
    }

    @Override
    public ZMatrixRMaj matrix() {
        return matrix;
    }

    @Override
    public ZMatrixRMaj right() {
        return right;
    }

    @Override
    public ZMatrixRMaj unknowns(ZMatrixRMaj solution, ZMatrixRMaj inputs, LinearAlgebra algebra) {
        var state = new ZMatrixRMaj(width, solution.numCols);
        Matrices.insert(solution, state, 0, 0);
        Matrices.insert(inputs, state, size, 0);
        return law.unknowns(algebra.multiply(trace, state));
    }

    private void addPiece(int index, Workers workers) {
        Subboundary piece = pieces.get(index);
        var rows = Rows.of(piece, wavenumber, law.robin());
        int count = piece.nodes().length;
        List<ZMatrixRMaj> blocks =
                List.of(new ZMatrixRMaj(count, width), new ZMatrixRMaj(count, width), new ZMatrixRMaj(count, width));
        List<Targets> tiles = new ArrayList<>();
        for (int panel : piece.panels()) {
            for (int node = 0; node < mesh.panel(panel).order(); node++) {
                if (tiles.isEmpty() || tiles.get(tiles.size() - 1).count() == Targets.TILE) {
                    tiles.add(new Targets());
                }
                tiles.get(tiles.size() - 1).addNode(mesh.panel(panel), node);
            }
        }
        workers.forEach(tiles.size(), tile -> addDensities(index, rows, tiles.get(tile), tile * Targets.TILE, blocks));
        ZMatrixRMaj plain = blocks.get(1);
        for (int row = 0; row < count; row++) {
            Matrices.add(blocks.get(0), row, piece.nodes()[row], piece.c1().divide(2));
            Matrices.add(plain, row, piece.nodes()[row], 1, 0);
        }
        addData(rows, blocks);
        if (!piece.port()) {
            List<Panel> panels = radiators.get(index).stream()
                    .filter(one -> !one.image())
                    .map(Radiator::panel)
                    .toList();
            var green = new SurfaceGreen(panels, piece.closed(), Subboundary.surfaceWavenumber(piece.c1(), piece.c2()));
            Matrices.addScaled(1, 0, green.apply(blocks.get(2)), plain);
            addEndTerms(index, green, plain);
        }
        Matrices.scatterRows(blocks.get(0), trace, piece.nodes());
        store(plain, piece.nodes());
    }

    private void store(ZMatrixRMaj rows, int[] indices) {
        Matrices.scatterRows(Matrices.block(rows, 0, 0, rows.numRows, size), matrix, indices);
        Matrices.scatterRows(
                Matrices.scale(-1, 0, Matrices.block(rows, 0, size, rows.numRows, width - size)), right, indices);
    }

    private void addDensities(int index, Rows rows, Targets targets, int firstRow, List<ZMatrixRMaj> blocks) {
        for (int other = 0; other < pieces.size(); other++) {
            Subboundary source = pieces.get(other);
            var whole = new PanelIntegrals(
                    other == index && !source.port() ? rows.fromItself() : rows.from(source, true),
                    targets,
                    law.accuracy());
            var even = new PanelIntegrals(rows.from(source, false), targets, law.accuracy());
            for (Radiator radiator : radiators.get(other)) {
                // A wall and its fin together have no slope across the port that they are mirrored in.
                boolean cancels =
                        rows.piece().port() && !source.port() && rows.piece().endsAt(region, radiator.mirror());
                radiate(radiator, cancels ? even : whole, firstRow, blocks);
            }
        }
    }

    /** Adds one panel's integrals of each kernel to the block of that kernel. */
    private void radiate(Radiator radiator, PanelIntegrals integrals, int firstRow, List<ZMatrixRMaj> blocks) {
        integrals.integrate(radiator.panel());
        int order = radiator.panel().order();
        for (int kernel = 0; kernel < blocks.size(); kernel++) {
            ZMatrixRMaj block = blocks.get(kernel);
            for (int target = 0; target < integrals.values(0, 0).length; target++) {
                for (int node = 0; node < order; node++) {
                    Matrices.add(
                            block,
                            firstRow + target,
                            mesh.firstNode(radiator.original()) + (radiator.image() ? order - 1 - node : node),
                            radiator.sign() * integrals.values(node, 2 * kernel)[target],
                            radiator.sign() * integrals.values(node, 2 * kernel + 1)[target]);
                }
            }
        }
    }

    /** The ports' data, the walls' f, and the sources' own fields. */
    private void addData(Rows rows, List<ZMatrixRMaj> blocks) {
        Subboundary piece = rows.piece();
        int firstEdge = piece.edges().get(0);
        double[][] modes = piece.port() ? problem.basis(firstEdge).valuesOn(mesh.division(firstEdge)) : new double[0][];
        int row = 0;
        for (int index : piece.panels()) {
            Panel panel = mesh.panel(index);
            int edge = mesh.edgeOf(index);
            for (int node = 0; node < panel.order(); node++) {
                for (int mode = 0; mode < modes.length; mode++) {
                    Matrices.add(
                            blocks.get(1),
                            row,
                            size + problem.columns().firstMode(edge) + mode,
                            -2 * modes[mode][row],
                            0);
                }
                if (problem.columns().drive(edge) >= 0) {
                    Complex datum = walls.at(
                            region.edge(edge).requireWall().f(), edge, mesh.parameter(index, panel.rule.nodes[node]));
                    Matrices.add(
                            blocks.get(2),
                            row,
                            size + problem.columns().drive(edge),
                            datum.multiply(rows.smoothedSlope()).negate());
                }
                int column = size + problem.columns().firstSource();
                for (Excitation source : problem.surroundings().sources()) {
                    Complex value = source.field(problem.green(law.frequency()), panel.position(node));
                    Complex slope = source.planarSlope(wavenumber, panel.position(node), panel.normal(node));
                    Matrices.add(blocks.get(0), row, column, value);
                    Matrices.add(
                            blocks.get(1),
                            row,
                            column,
                            value.multiply(rows.plainValue()).add(slope.multiply(rows.plainSlope())));
                    Matrices.add(
                            blocks.get(2),
                            row,
                            column++,
                            value.multiply(rows.smoothedValue()).add(slope.multiply(rows.smoothedSlope())));
                }
                row++;
            }
        }
    }

    /** At each end of each edge, (2/c₁) 𝒢(s, end) times h, and at the wall's own ends less the slope of Sτ too. */
    private void addEndTerms(int index, SurfaceGreen green, ZMatrixRMaj plain) {
        Subboundary piece = pieces.get(index);
        int panel = 0;
        for (int edge : piece.edges()) {
            for (boolean atStart : new boolean[] {true, false}) {
                int vertex = atStart ? edge : region.next(edge);
                boolean last = piece.endsAt(region, vertex);
                panel += atStart ? 0 : mesh.division(edge).panels();
                if (!last && Wall.isZero(region.edge(edge).requireWall().h())) {
                    continue;
                }
                ZMatrixRMaj term = last
                        ? negatedSlope(
                                index,
                                vertex,
                                region.edge(edge)
                                        .curve()
                                        .tangent(atStart ? 0 : 1)
                                        .times(atStart ? -1 : 1))
                        : new ZMatrixRMaj(1, width);
                if (problem.columns().drive(edge) >= 0) {
                    Matrices.add(term, 0, size + problem.columns().drive(edge), walls.endDerivative(edge, atStart));
                }
                if (ends.contains(vertex)) {
                    Matrices.add(
                            term,
                            0,
                            mesh.nodes() + ends.indexOf(vertex),
                            piece.c1().reciprocal().multiply(-law.cornerLength()));
                }
                ZMatrixRMaj spread = green.from(panel);
                for (int row = 0; row < plain.numRows; row++) {
                    Matrices.addRow(Matrices.get(spread, row, 0).multiply(2).divide(piece.c1()), term, 0, plain, row);
                }
            }
        }
    }

    /** −∂_b Sτ at a wall's end. It is a principal value across wall and fin, whose shares cancel exactly and are left out. */
    private ZMatrixRMaj negatedSlope(int index, int vertex, Point outward) {
        var targets = new Targets();
        targets.add(region.edge(vertex).curve().start(), Point.ORIGIN, outward);
        var kernel = new CombinedKernel(
                wavenumber, List.of(Map.of(CombinedKernel.Layer.SINGLE_SLOPE, Complex.ONE.negate())));
        var integrals = new PanelIntegrals(kernel, targets, law.accuracy());
        var row = new ZMatrixRMaj(1, width);
        radiators.get(index).stream()
                .filter(one -> one.mirror() != vertex)
                .forEach(one -> radiate(one, integrals, 0, List.of(row)));
        return row;
    }

    /** A linked end has φ/ℓ + a p = g, and a pinned one p = 0. */
    private void addEnd(int vertex) {
        boolean atStart = region.edge(vertex).isWall();
        int panel = atStart ? mesh.firstPanel(vertex) : mesh.firstPanel(region.previous(vertex) + 1) - 1;
        int input = problem.columns().corner(vertex);
        int unknown = mesh.nodes() + ends.indexOf(vertex);
        double[] end = mesh.panel(panel).rule.atEnd(atStart);
        Complex factor = input >= 0 ? law.robin() : new Complex(1 / law.cornerLength());
        var row = new ZMatrixRMaj(1, width);
        for (int node = 0; node < end.length; node++) {
            Matrices.addRow(factor.multiply(end[node]), trace, mesh.firstNode(panel) + node, row, 0);
        }
        if (input >= 0) {
            Matrices.add(row, 0, unknown, 1, 0);
            Matrices.add(row, 0, size + input, -1, 0);
        }
        store(row, new int[] {unknown});
    }
}
