package org.finback.subdomains.internal.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.region.Locator;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.green.Pairs;
import org.finback.kernels.internal.integral.NearTable;
import org.finback.kernels.internal.integral.Targets;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;
import org.jspecify.annotations.Nullable;

/**
 * Where Green's identity is imposed. On the boundary alone it fails at the resonances of the solid behind it: in open air,
 * round islands, and in the pockets of a part that curls round. So where the solid is thick enough to resonate, a node's
 * equation gets i times the identity at a point a little way into the solid added to it. This is the dual-surface form of
 * Burton and Miller's cure: the solid's false field meets an absorbing wall, and no hypersingular kernel is needed.
 */
public final class Equations {
    /** Of a second point, in radians. A false field that vanishes on the wall has sin 0.7 = 0.64 of its peak there, and the cure fails only at π. */
    private static final double DEPTH = 0.7;

    private final Mesh mesh;
    private final int[] panelOf;
    private final Lazy<List<Tile>> all;

    /** Each panel's start and the vector to its end. */
    private final double[] chords;

    /** How far into the solid each node's second point lies; 0 if it has none. */
    private final double[] depth;

    /** Some equations with their targets. A target that has the same row as the one before is that row's second point. */
    public record Tile(
            Targets targets, int[] rows, @Nullable NearTable table) {
        Tile() {
            this(new Targets(), new int[Targets.TILE], null);
        }

        /** With its near integrals kept for a band. */
        Tile tabulated(NearTable.Range range) {
            return new Tile(targets, rows, new NearTable(range, targets));
        }

        boolean isSecond(int target) {
            return target > 0 && rows[target] == rows[target - 1];
        }

        /** Adds columns to the matrix, and those that lie beyond it, negated, to the right-hand side. */
        public void store(int[] columns, double[][] values, ZMatrixRMaj matrix, ZMatrixRMaj right) {
            for (int index = 0; index < columns.length; index++) {
                if (columns[index] < matrix.numCols) {
                    add(1, values[2 * index], values[2 * index + 1], matrix, columns[index]);
                } else {
                    add(-1, values[2 * index], values[2 * index + 1], right, columns[index] - matrix.numCols);
                }
            }
        }

        /** Adds a multiple of one number for each target to a column. */
        void add(double factor, double[] real, double[] imaginary, ZMatrixRMaj matrix, int column) {
            double[] data = matrix.data;
            for (int target = 0, before = -1; target < real.length; before = rows[target++]) {
                int at = 2 * (rows[target] * matrix.numCols + column);
                if (rows[target] == before) {
                    data[at] -= factor * imaginary[target];
                    data[at + 1] += factor * real[target];
                } else {
                    data[at] += factor * real[target];
                    data[at + 1] += factor * imaginary[target];
                }
            }
        }

        /** Adds the sources' fields to the columns from the first on. */
        public void addSources(PartProblem problem, Green green, ZMatrixRMaj right, int first) {
            int column = first;
            for (Excitation source : problem.surroundings().sources()) {
                for (int target = 0; target < targets.count(); target++) {
                    Complex field = source.field(green, targets.position(target));
                    Matrices.add(right, rows[target], column, isSecond(target) ? field.multiply(Complex.I) : field);
                }
                column++;
            }
        }
    }

    public Equations(PartProblem problem) {
        mesh = problem.mesh();
        all = new Lazy<>(() -> tiles(Matrices.range(0, problem.mesh().nodes())));
        panelOf = new int[mesh.nodes()];
        depth = new double[mesh.nodes()];
        chords = new double[4 * mesh.panels().size()];
        double k = problem.conditions().wavenumber();
        double[] longest = new double[problem.region().loops().size()];
        for (int index = 0; index < mesh.panels().size(); index++) {
            int loop = problem.region().loopOf(mesh.edgeOf(index));
            Panel panel = mesh.panel(index);
            longest[loop] = Math.max(longest[loop], panel.length);
            Point start = panel.anchor.plus(panel.derivative(-1, 0));
            Point chord = panel.derivative(1, 0).minus(panel.derivative(-1, 0));
            System.arraycopy(new double[] {start.x(), start.y(), chord.x(), chord.y()}, 0, chords, 4 * index, 4);
        }
        int[] signs = problem.conditions().space().sectionSigns();
        for (int index = 0; index < mesh.panels().size(); index++) {
            Panel panel = mesh.panel(index);
            int loop = problem.region().loopOf(mesh.edgeOf(index));
            boolean enclosed = problem.region().unbounded() || loop > 0;
            double thickness = panel.length < Math.min(0.5 / k, longest[loop] / 4) ? 0 : thickness(panel, signs);
            boolean resonates = k * thickness > 1 && (enclosed || Double.isFinite(thickness));
            for (int node = 0; node < panel.order(); node++) {
                panelOf[mesh.firstNode(index) + node] = index;
                if (resonates) {
                    depth[mesh.firstNode(index) + node] =
                            clearDepth(problem, panel, node, Math.min(DEPTH / k, panel.length / 2));
                }
            }
        }
        problem.mirror().ifPresent(mirror -> Arrays.setAll(depth, node -> depth[Math.min(node, mirror.image(node))]));
    }

    /** How far the normal from a panel's middle runs before it meets the chord of a panel, or of its image in the axis. */
    private double thickness(Panel panel, int[] signs) {
        Point origin = panel.position(panel.order() / 2);
        Point normal = panel.normal(panel.order() / 2);
        double nearest = Double.POSITIVE_INFINITY;
        for (int at = 0; at < chords.length; at += 4) {
            for (int sign : signs) {
                double startX = chords[at] - origin.x();
                double startY = sign * chords[at + 1] - origin.y();
                double facing = normal.x() * sign * chords[at + 3] - normal.y() * chords[at + 2];
                double along = (startX * normal.y() - startY * normal.x()) / facing;
                if (sign * facing < 0 && along >= -1e-9 && along <= 1 + 1e-9) {
                    double distance = (startX * sign * chords[at + 3] - startY * chords[at + 2]) / facing;
                    nearest = distance > 0 ? Math.min(nearest, distance) : nearest;
                }
            }
        }
        return nearest;
    }

    private static double clearDepth(PartProblem problem, Panel panel, int node, double wanted) {
        for (double tried = wanted; tried > wanted / 10; tried /= 2) {
            Point point = panel.position(node).plus(panel.normal(node).times(tried));
            Locator.Nearest nearest = problem.locator().nearest(point);
            if (!nearest.inFluid()
                    && Math.min(nearest.distance(), problem.locator().ahead(point)) > 0.6 * tried
                    && problem.conditions().space().aboveAxis(point) > 0) {
                return tried;
            }
        }
        return 0;
    }

    public boolean hasSecondPoint(int node) {
        return depth[node] > 0;
    }

    Point position(int node) {
        return mesh.panel(panelOf[node]).position(node - mesh.firstNode(panelOf[node]));
    }

    /** The points at which a node's equation is imposed; the second, if there is one, has the factor i. */
    List<Point> points(int node) {
        Point normal = mesh.panel(panelOf[node]).normal(node - mesh.firstNode(panelOf[node]));
        return depth[node] > 0
                ? List.of(position(node), position(node).plus(normal.times(depth[node])))
                : List.of(position(node));
    }

    /** Groups the equations of some nodes; a row is numbered by its place in the list. */
    public List<Tile> tiles(int[] nodes) {
        int total = nodes.length;
        for (int node : nodes) {
            total += depth[node] > 0 ? 1 : 0;
        }
        int count = (total + Targets.TILE - 2) / (Targets.TILE - 1);
        List<Tile> tiles = new ArrayList<>();
        for (int row = 0; row < nodes.length; row++) {
            if (tiles.isEmpty() || tiles.get(tiles.size() - 1).targets.count() * count >= total) {
                tiles.add(new Tile());
            }
            Tile tile = tiles.get(tiles.size() - 1);
            Panel panel = mesh.panel(panelOf[nodes[row]]);
            int node = nodes[row] - mesh.firstNode(panelOf[nodes[row]]);
            tile.rows[tile.targets.count()] = row;
            tile.targets.addNode(panel, node);
            if (depth[nodes[row]] > 0) {
                tile.rows[tile.targets.count()] = row;
                Point offset = new Point(panel.x[node], panel.y[node])
                        .plus(panel.normal(node).times(depth[nodes[row]]));
                tile.targets.add(panel.anchor, offset, Point.ORIGIN);
            }
        }
        return tiles;
    }

    /** What the rows of some tiles see of a source at each of some points: [row][source]. */
    static ZMatrixRMaj incoming(Kernel green, int layer, List<Point> sources, List<Tile> tiles, int rows) {
        var block = new ZMatrixRMaj(rows, sources.size());
        for (Tile tile : tiles) {
            int count = tile.targets.count();
            var pairs = new Pairs(count);
            double[][] values = new double[2 * green.count()][count];
            pairs.count = count;
            Arrays.fill(pairs.weight, 1);
            for (int source = 0; source < sources.size(); source++) {
                for (int target = 0; target < count; target++) {
                    Point point = tile.targets.position(target);
                    pairs.targetY[target] = point.y();
                    pairs.targetNormalX[target] = tile.targets.normal(target).x();
                    pairs.targetNormalY[target] = tile.targets.normal(target).y();
                    pairs.chordX[target] = sources.get(source).x() - point.x();
                    pairs.chordY[target] = sources.get(source).y() - point.y();
                }
                green.evaluate(pairs, values);
                tile.add(1, values[layer], values[layer + 1], block, source);
            }
        }
        return block;
    }

    /** Those of all nodes. */
    List<Tile> all() {
        return all.get();
    }

    /** Groups some nodes as targets, with no second points. */
    public static List<Tile> plainTiles(Mesh mesh, int[] nodes) {
        List<Tile> tiles = new ArrayList<>();
        for (int row = 0; row < nodes.length; row++) {
            if (row % Targets.TILE == 0) {
                tiles.add(new Tile());
            }
            Tile tile = tiles.get(tiles.size() - 1);
            int panel = mesh.panelOf(nodes[row]);
            tile.rows()[tile.targets().count()] = row;
            tile.targets().addNode(mesh.panel(panel), nodes[row] - mesh.firstNode(panel));
        }
        return tiles;
    }

    /** Whether any point of a node's equation lies within a distance of a point. */
    public boolean isWithin(int node, Point centre, double distance) {
        return position(node).distance(centre) < distance + depth[node];
    }
}
