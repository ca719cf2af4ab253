package org.finback.subdomains.internal.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.integral.NearTable;
import org.finback.kernels.internal.integral.PanelIntegrals;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.GreenRows;
import org.finback.subdomains.internal.law.Supports;
import org.finback.subdomains.internal.problem.PartProblem;

/** Any block of the direct formulation's matrix, and where in the plane each row and column acts. */
public final class Entries {
    private final PartProblem problem;
    private final Green green;
    private final GreenRows greenRows;
    private final Equations equations;
    private final Workers workers;
    private final Lazy<List<Bounds>> panels;

    /** Which entries a block has. That holds at every frequency at which the law acts on the same panels. */
    public record Block(int rows, List<Equations.Tile> tiles, GreenRows.Selection selection) {}

    public Entries(BoundaryLaw law, Workers workers) {
        this(law, new Equations(law.problem()), workers);
    }

    public Entries(BoundaryLaw law, Equations equations, Workers workers) {
        problem = law.problem();
        this.workers = workers;
        green = problem.green(law.frequency());
        greenRows = law.greenRows();
        this.equations = equations;
        panels = new Lazy<>(
                () -> problem.mesh().panels().stream().map(Panel::bounds).toList());
    }

    public Equations equations() {
        return equations;
    }

    public Bounds row(int row) {
        return equations.points(row).stream()
                .map(Bounds::of)
                .reduce(Bounds::union)
                .orElseThrow();
    }

    public Bounds column(int column) {
        return Arrays.stream(supports().of(column))
                .mapToObj(panels.get()::get)
                .reduce(Bounds::union)
                .orElseThrow();
    }

    public Supports supports() {
        return greenRows.supports();
    }

    /** A panel, and those next to it whose unknowns act on it. */
    public IntStream coupled(int panel) {
        return Arrays.stream(supports().of(problem.mesh().firstNode(panel) + 1));
    }

    public ZMatrixRMaj block(int[] rows, int[] columns) {
        return of(new Block(rows.length, equations.tiles(rows), greenRows.select(columns)));
    }

    /** The share of some panels in some rows and columns. It keeps its near integrals if it is given a range for them. */
    public Block lay(int[] rows, int[] columns, IntPredicate sources, Optional<NearTable.Range> range) {
        List<Equations.Tile> tiles = equations.tiles(rows).stream()
                .map(tile -> range.map(tile::tabulated).orElse(tile))
                .toList();
        return new Block(rows.length, tiles, greenRows.select(columns, sources));
    }

    public ZMatrixRMaj of(Block block) {
        var matrix = new ZMatrixRMaj(block.rows, block.selection.size());
        workers.forEach(block.tiles.size(), index -> {
            Equations.Tile tile = block.tiles.get(index);
            greenRows.compute(
                    green,
                    tile.targets(),
                    tile.table(),
                    block.selection,
                    (done, values) -> tile.store(done, values, matrix, matrix));
        });
        return matrix;
    }

    /** What some equations see of unit densities at the nodes of panels that are far from them: for each panel, D and then S. */
    public ZMatrixRMaj distant(List<Equations.Tile> tiles, int rows, List<Panel> sources) {
        var block = new ZMatrixRMaj(
                rows, 2 * sources.stream().mapToInt(Panel::order).sum());
        for (Equations.Tile tile : tiles) {
            var integrals = new PanelIntegrals(green, tile.targets(), 1);
            int first = 0;
            for (Panel panel : sources) {
                integrals.integrateSmooth(panel);
                for (int node = 0; node < panel.order(); node++) {
                    tile.add(
                            1,
                            integrals.values(node, Green.DOUBLE),
                            integrals.values(node, Green.DOUBLE + 1),
                            block,
                            first + node);
                    tile.add(
                            1,
                            integrals.values(node, Green.SINGLE),
                            integrals.values(node, Green.SINGLE + 1),
                            block,
                            first + panel.order() + node);
                }
                first += 2 * panel.order();
            }
        }
        return block;
    }

    /** The whole matrix, of a part with one unknown for each node. */
    public ZMatrixRMaj whole() {
        int[] nodes = Matrices.range(0, problem.nodes());
        return block(nodes, nodes);
    }

    /** The right-hand side for each input, of a part with one unknown for each node. */
    public ZMatrixRMaj right() {
        int[] rows = Matrices.range(0, problem.nodes());
        ZMatrixRMaj right = Matrices.scale(
                -1,
                0,
                block(
                        rows,
                        Matrices.range(
                                rows.length, rows.length + problem.columns().count())));
        return withSources(right, problem.columns().firstSource());
    }

    /** Adds the sources' fields to a right-hand side, from a column on. */
    public ZMatrixRMaj withSources(ZMatrixRMaj right, int first) {
        equations.all().forEach(tile -> tile.addSources(problem, green, right, first));
        return right;
    }

    /** How far outside a box its proxies lie. */
    public double margin(Bounds box) {
        return Math.max(box.size() / 16, Math.min(box.size() / 4, 4 / green.wavenumber()));
    }

    /**
     * Points round a box that stand for all that lies beyond them. They zigzag, so that no wave within the box can vanish at
     * all of them.
     */
    public List<Point> proxies(Bounds box, double tolerance) {
        double margin = margin(box);
        double spacing = 2 * Math.PI / (2.2 * green.wavenumber() - 1.2 * Math.log(tolerance) / margin);
        Bounds outer = box.grown(margin);
        List<Point> corners = List.of(
                new Point(outer.minX(), outer.minY()),
                new Point(outer.maxX(), outer.minY()),
                new Point(outer.maxX(), outer.maxY()),
                new Point(outer.minX(), outer.maxY()));
        List<Point> proxies = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            Point along = corners.get((side + 1) % 4).minus(corners.get(side));
            int count = 1 + (int) (along.norm() / spacing);
            for (int index = 0; index < count; index++) {
                Point inward = along.unit().right().times(index % 2 == 0 ? 0 : -Math.min(spacing, margin / 4));
                proxies.add(corners.get(side)
                        .plus(along.times((index + 0.5) / count))
                        .plus(inward));
            }
        }
        proxies.removeIf(proxy -> problem.conditions().space().aboveAxis(proxy) <= 0);
        return proxies;
    }

    /** The field of some columns at proxies: [proxy][column]. */
    public ZMatrixRMaj outgoing(List<Point> proxies, int[] columns) {
        return greenRows.at(green, proxies, greenRows.select(columns));
    }

    /** What some rows see of a source at each proxy: [proxy][row]. */
    public ZMatrixRMaj incoming(List<Point> proxies, int[] rows) {
        return CommonOps_ZDRM.transpose(
                Equations.incoming(green, Green.SINGLE, proxies, equations.tiles(rows), rows.length), null);
    }
}
