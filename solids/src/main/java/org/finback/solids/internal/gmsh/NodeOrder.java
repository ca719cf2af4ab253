package org.finback.solids.internal.gmsh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.finback.solids.internal.tetrahedra.Lattice;

/** The order in which Gmsh lists the nodes of a tetrahedron: corners, edges, faces and then the inside, each of the last two by the same rule. */
final class NodeOrder {
    private static final int[][] EDGES = {{0, 1}, {1, 2}, {2, 0}, {3, 0}, {3, 2}, {3, 1}};
    private static final int[][] FACES = {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {3, 1, 2}};

    private NodeOrder() {}

    /** For each node of a lattice, its place in Gmsh's list. It holds up to degree 4, where a face has three nodes of its own and the inside one. */
    static int[] of(Lattice lattice) {
        int degree = lattice.degree();
        List<int[]> nodes = new ArrayList<>();
        IntStream.range(0, 4).forEach(corner -> nodes.add(node(new int[] {corner}, degree)));
        for (int[] edge : EDGES) {
            IntStream.range(1, degree).forEach(step -> nodes.add(node(edge, degree - step, step)));
        }
        for (int[] face : FACES) {
            if (degree == 3) {
                nodes.add(node(face, 1, 1, 1));
            } else if (degree == 4) {
                nodes.addAll(List.of(node(face, 2, 1, 1), node(face, 1, 2, 1), node(face, 1, 1, 2)));
            }
        }
        if (degree == 4) {
            nodes.add(new int[] {1, 1, 1, 1});
        }
        int[] order = new int[nodes.size()];
        IntStream.range(0, order.length).forEach(place -> order[lattice.indexOf(nodes.get(place))] = place);
        return order;
    }

    private static int[] node(int[] corners, int... weights) {
        int[] node = new int[4];
        IntStream.range(0, corners.length).forEach(index -> node[corners[index]] = weights[index]);
        return node;
    }
}
