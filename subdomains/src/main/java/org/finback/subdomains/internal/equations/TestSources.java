package org.finback.subdomains.internal.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.region.Locator;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.integral.Targets;
import org.finback.kernels.internal.space.AdjointKernel;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.map.ItiMap;
import org.finback.subdomains.internal.map.Resonance;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * Sources that are solved for along with a part's inputs, and then dropped. A mode that the ports hardly excite stores little
 * energy, yet it may be all that a probe hears, and then its errors count in full. These sources show such a mode.
 */
public final class TestSources {

    /** A mode may have a node at one or two of them, but hardly at three that are spread by the golden ratio. */
    private static final int COUNT = 3;

    /** In radians from the wall. A mode has cos 0.7 = 0.76 of its peak there if the wall is rigid, and sin 0.7 = 0.64 if it is soft. */
    private static final double DEPTH = 0.7;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int MOST_HALVINGS = 20;

    private final BoundaryLaw law;
    private final List<Point> points = new ArrayList<>();

    public TestSources(BoundaryLaw law) {
        this.law = law;
        PartProblem problem = law.problem();
        for (int source = 1; source <= COUNT; source++) {
            int node = problem.mesh().nodeAlong(source * GOLDEN % 1);
            Panel panel = problem.mesh().panel(problem.mesh().panelOf(node));
            int own = node - problem.mesh().firstNode(problem.mesh().panelOf(node));
            double depth = Math.min(
                    DEPTH / problem.conditions().wavenumber(), problem.contour().perimeter() / 10);
            for (int halving = 0; halving < MOST_HALVINGS; halving++, depth /= 2) {
                Point point = panel.position(own).minus(panel.normal(own).times(depth));
                Locator.Nearest nearest = problem.locator().nearest(point);
                if (nearest.inFluid()
                        && nearest.distance() > depth / 2
                        && problem.conditions().space().aboveAxis(point) > 0) {
                    points.add(point);
                    break;
                }
            }
        }
    }

    public int count() {
        return points.size();
    }

    /** The right-hand side, with a further column for each source. */
    public ZMatrixRMaj appendTo(ZMatrixRMaj right, Equations equations) {
        var all = new ZMatrixRMaj(right.numRows, right.numCols + points.size());
        Matrices.insert(right, all, 0, 0);
        Matrices.insert(fields(equations.all()), all, 0, right.numCols);
        return all;
    }

    /** Their fields at tiles that hold all the nodes. */
    public ZMatrixRMaj fields(List<Equations.Tile> tiles) {
        return Equations.incoming(
                law.problem().green(law.frequency()),
                Green.SINGLE,
                points,
                tiles,
                law.problem().nodes());
    }

    /** Their derivatives at some nodes, each along the direction for its place among them. */
    public ZMatrixRMaj slopes(int[] nodes, IntFunction<Point> directions) {
        Mesh mesh = law.problem().mesh();
        List<Equations.Tile> tiles = new ArrayList<>();
        for (int row = 0; row < nodes.length; row++) {
            if (row % Targets.TILE == 0) {
                tiles.add(new Equations.Tile());
            }
            Equations.Tile tile = tiles.get(tiles.size() - 1);
            int panel = mesh.panelOf(nodes[row]);
            tile.rows()[tile.targets().count()] = row;
            tile.targets()
                    .add(
                            mesh.panel(panel).position(nodes[row] - mesh.firstNode(panel)),
                            Point.ORIGIN,
                            directions.apply(row));
        }
        var adjoint = new AdjointKernel(
                law.problem().green(law.frequency()), law.problem().conditions().space());
        return Equations.incoming(adjoint, Green.DOUBLE, points, tiles, nodes.length);
    }

    /** The map, from the solution for that right-hand side. */
    public ItiMap map(ZMatrixRMaj solution, LinearAlgebra algebra) {
        int columns = solution.numCols - points.size();
        return ItiMap.of(law, Matrices.block(solution, 0, 0, solution.numRows, columns), algebra)
                .withGainOfAtLeast(gain(solution));
    }

    private double gain(ZMatrixRMaj solution) {
        return Resonance.ofTestSources(
                law,
                points,
                Matrices.block(solution, 0, solution.numCols - points.size(), solution.numRows, points.size()));
    }
}
