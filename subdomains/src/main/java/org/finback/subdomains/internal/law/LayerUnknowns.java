package org.finback.subdomains.internal.law;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.finback.core.Wall;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Octaves;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.WallEnd;
import org.finback.subdomains.internal.problem.Walls;

/**
 * Chooses unknowns that keep their digits on panels far shorter than a wall's layer. There the surface Laplacian has huge
 * entries that cancel on a constant, and rounding would leave a false flux. So each run of such panels gets one unknown
 * for its common value, at the first node of its shortest panel, and its other unknowns are scaled deviations from that.
 *
 * <p>In a closed cavity with exact layers, the flow comes from differences of pressure that are 1e-10 of the pressure itself. So a part
 * with such layers gets one unknown for the level of its pressure, and all others are deviations from that.
 */
final class LayerUnknowns {
    private final PartProblem problem;
    private final Mesh mesh;
    private final int[] common;
    private final double[] scale;
    private final int level;

    LayerUnknowns(PartProblem problem) {
        this.problem = problem;
        mesh = problem.mesh();
        Region region = problem.region();
        Walls walls = problem.walls(problem.conditions().band().low());
        int count = mesh.panels().size();
        boolean pinned =
                region.has(Wall.Type.SOFT) || problem.surroundings().ends().containsValue(WallEnd.PINNED);
        level = IntStream.range(0, pinned ? 0 : count)
                .filter(panel -> region.edge(mesh.edgeOf(panel)).is(Wall.Type.THERMOVISCOUS))
                .map(mesh::firstNode)
                .findFirst()
                .orElse(-1);
        common = new int[count];
        scale = new double[count];
        Arrays.fill(common, -1);
        Arrays.fill(scale, 1);
        for (int panel = 0; panel < count; panel++) {
            int edge = mesh.edgeOf(panel);
            if (WallTraits.hasLayer(region.edge(edge))) {
                double layer = walls.at(region.edge(edge).requireWall().c1(), edge, mesh.parameter(panel, 0))
                        .abs();
                scale[panel] = Math.min(1, mesh.panel(panel).length / layer);
            }
        }
        for (int panel = 0; panel < count; panel++) {
            if (scale[panel] < 1) {
                // At a soft wall the common value is known to be nil.
                int shortest = shortestOfRun(panel);
                common[panel] = pin(shortest, true) >= 0 || pin(shortest, false) >= 0 ? -1 : mesh.firstNode(shortest);
            }
        }
    }

    /** The unknown that holds a panel's common value, or −1. */
    int common(int panel) {
        return common[panel];
    }

    /** The unknown that holds the level of the whole part, or −1. */
    int level() {
        return level;
    }

    /** The pressure per unit of a node's own unknown, beside the common value. */
    double scale(int panel, int node) {
        int own = mesh.firstNode(panel) + node;
        return own == common[panel] || own == level ? 0 : scale[panel];
    }

    /** The next panel along the wall, backwards or forwards, or −1 if the surface Laplacian ends here. */
    int neighbour(int panel, boolean backwards) {
        int edge = mesh.edgeOf(panel);
        if (backwards ? panel > mesh.firstPanel(edge) : panel + 1 < mesh.firstPanel(edge + 1)) {
            return backwards ? panel - 1 : panel + 1;
        }
        Region region = mesh.region();
        int other = backwards ? region.previous(edge) : region.next(edge);
        if (!WallTraits.hasLayer(region.edge(other))) {
            return -1;
        }
        return backwards ? mesh.firstPanel(other + 1) - 1 : mesh.firstPanel(other);
    }

    private int shortestOfRun(int start) {
        int panel = -1;
        int shortest = start;
        while (shortest != panel) {
            panel = shortest;
            for (int other : new int[] {neighbour(panel, true), neighbour(panel, false)}) {
                shortest = other >= 0 && scale[other] < 1 && isShorter(other, shortest) ? other : shortest;
            }
        }
        return panel;
    }

    /** By half octaves, so that rounding never decides between equal panels. */
    private boolean isShorter(int panel, int other) {
        int size = Octaves.of(mesh.panel(panel).length * mesh.panel(panel).length);
        int otherSize = Octaves.of(mesh.panel(other).length * mesh.panel(other).length);
        return size < otherSize || (size == otherSize && panel < other);
    }

    /** The soft wall that fixes the pressure at an end of a panel; its own edge if that lies in another part; or −1. */
    int pin(int panel, boolean atStart) {
        if (neighbour(panel, atStart) >= 0) {
            return -1;
        }
        Region region = problem.region();
        int edge = mesh.edgeOf(panel);
        int other = atStart ? region.previous(edge) : region.next(edge);
        if (WallTraits.isSoft(region.edge(other))) {
            return other;
        }
        return problem.surroundings().ends().get(atStart ? edge : other) == WallEnd.PINNED ? edge : -1;
    }
}
