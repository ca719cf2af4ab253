package org.finback.subdomains.internal.secondkind;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Wall;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.internal.problem.Walls;

/**
 * A port, or a whole wall from end to end or all the way round. Its density is scaled so that it radiates (S − c₁D)τ, which is
 * to say σ = −c₁τ; on a port c₁ is 0.
 *
 * @param panels in order along it
 * @param nodes likewise
 */
record Subboundary(
        boolean port, boolean closed, List<Integer> edges, int[] panels, int[] nodes, Complex c1, Complex c2) {
    static List<Subboundary> of(Mesh mesh, Walls walls) {
        Region region = mesh.region();
        boolean[] hasPort = new boolean[region.loops().size()];
        IntStream.range(0, region.edges().size())
                .forEach(edge ->
                        hasPort[region.loopOf(edge)] |= region.edge(edge).isPort());
        List<Subboundary> pieces = new ArrayList<>();
        for (int first = 0; first < region.edges().size(); first++) {
            boolean closed = !hasPort[region.loopOf(first)];
            Wall wall = region.edge(first).wall();
            if (closed
                    ? region.previous(first) >= first
                    : wall == null || region.edge(region.previous(first)).isPort()) {
                List<Integer> edges = new ArrayList<>(List.of(first));
                for (int edge = region.next(first);
                        wall != null && edge != first && region.edge(edge).isWall();
                        edge = region.next(edge)) {
                    edges.add(edge);
                }
                int[] panels = edges.stream()
                        .flatMapToInt(edge -> IntStream.range(mesh.firstPanel(edge), mesh.firstPanel(edge + 1)))
                        .toArray();
                int[] nodes = IntStream.of(panels)
                        .flatMap(panel -> IntStream.range(mesh.firstNode(panel), mesh.firstNode(panel + 1)))
                        .toArray();
                Complex c1 = wall == null ? Complex.ZERO : walls.at(wall.c1(), first, 0);
                Complex c2 = wall == null ? Complex.ZERO : walls.at(wall.c2(), first, 0);
                pieces.add(new Subboundary(wall == null, closed, edges, panels, nodes, c1, c2));
            }
        }
        return pieces;
    }

    /** κ² = (1 + c₁c₂)/c₁², with Im κ > 0. */
    static Complex surfaceWavenumber(Complex c1, Complex c2) {
        Complex root = Complex.ONE.add(c1.multiply(c2)).sqrt().divide(c1);
        return root.getImaginary() < 0 ? root.negate() : root;
    }

    /** The vertex at its start or its end. */
    int vertex(Region region, boolean atStart) {
        return atStart ? edges.get(0) : region.next(edges.get(edges.size() - 1));
    }

    boolean endsAt(Region region, int vertex) {
        return !closed && (vertex == vertex(region, true) || vertex == vertex(region, false));
    }
}
