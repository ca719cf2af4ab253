package org.finback.subdomains.internal.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.mesh.Mesh;
import org.finback.subdomains.internal.port.Columns;

/** What a mirror does to a meshed part that it takes to itself. The benchmark "mirror" shows what that saves. The state is the nodes' unknowns, and then the columns before the sources. */
public final class Mirror {
    /** Parameters that agree to this differ by rounding alone. */
    private static final double ROUNDING = 4e-16;

    private final int[] edges;
    private final int[] panels;
    private final int[] images;
    private final int[] signs;

    private Mirror(PartProblem problem, int[] edges) {
        this.edges = edges;
        Mesh mesh = problem.mesh();
        panels = new int[mesh.panels().size()];
        images = new int[mesh.nodes() + problem.columns().firstSource()];
        signs = new int[images.length];
        Arrays.fill(signs, 1);
        for (int panel = 0; panel < panels.length; panel++) {
            int edge = mesh.edgeOf(panel);
            panels[panel] = mesh.firstPanel(edges[edge] + 1) - 1 - (panel - mesh.firstPanel(edge));
            for (int node = 0; node < mesh.panel(panel).order(); node++) {
                images[mesh.firstNode(panel) + node] = mesh.firstNode(panels[panel] + 1) - 1 - node;
            }
        }
        Columns columns = problem.columns();
        for (int edge = 0; edge < edges.length; edge++) {
            if (columns.drive(edge) >= 0) {
                images[mesh.nodes() + columns.drive(edge)] = mesh.nodes() + columns.drive(edges[edge]);
            }
            for (int mode = 0;
                    problem.region().edge(edge).isPort()
                            && mode < problem.basis(edge).size();
                    mode++) {
                int column = mesh.nodes() + columns.firstMode(edge) + mode;
                images[column] = mesh.nodes() + columns.firstMode(edges[edge]) + mode;
                signs[column] = problem.basis(edge).isOdd(mode) ? -1 : 1;
            }
        }
    }

    /** Empty unless the mesh and the columns are as symmetric as the shape. */
    static Optional<Mirror> of(PartProblem problem, Reflection reflection) {
        Map<Integer, Integer> drives = new HashMap<>();
        for (int edge = 0; edge < reflection.edges().length; edge++) {
            int image = reflection.edges()[edge];
            int drive = problem.columns().drive(image);
            if (!isReverse(problem.division(edge), problem.division(image))
                    || drives.computeIfAbsent(problem.columns().drive(edge), unused -> drive) != drive
                    || (problem.region().edge(edge).isPort()
                            && !problem.basis(edge).isSymmetric())) {
                return Optional.empty();
            }
        }
        return Optional.of(new Mirror(problem, reflection.edges()));
    }

    private static boolean isReverse(Division first, Division second) {
        int count = first.panels();
        return count == second.panels()
                && IntStream.range(0, count)
                        .allMatch(panel -> first.orders()[panel] == second.orders()[count - 1 - panel]
                                && Math.abs(first.breaks()[panel] + second.breaks()[count - panel] - 1) < ROUNDING);
    }

    public int edge(int edge) {
        return edges[edge];
    }

    public int panel(int panel) {
        return panels[panel];
    }

    /** Of a column of the state. */
    public int image(int column) {
        return images[column];
    }

    /** It is −1 for a port's odd functions. */
    public int sign(int column) {
        return signs[column];
    }
}
