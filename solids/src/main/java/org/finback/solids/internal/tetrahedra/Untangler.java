package org.finback.solids.internal.tetrahedra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.finback.core.Point3;

/**
 * Mends the tangled elements of a mesh whose straight elements all have a positive volume. It bends their edges. That cannot mend an element
 * with two faces on one smooth wall or two edges on one smooth rim, which is flat where they meet. So it then cuts those and bends again.
 */
public final class Untangler {
    private static final int ROUNDS = 4;

    private Untangler() {}

    /** Takes the facets whose edges must stay as they are. Some elements may still be tangled afterwards. */
    public static TetMesh mend(TetMesh mesh, Predicate<TetMesh.Facet> fixed) {
        TetMesh mended = EdgeBender.mend(mesh, fixed);
        for (int round = 0; round < ROUNDS; round++) {
            List<VertexPair> edges = innerEdges(mended);
            if (edges.isEmpty()) {
                break;
            }
            mended = EdgeBender.mend(split(mended, edges), fixed);
        }
        return mended;
    }

    /** Halves some inner edges. An element is cut once at most. */
    private static TetMesh split(TetMesh mesh, List<VertexPair> edges) {
        Map<VertexPair, List<Integer>> around = mesh.elementsByEdge();
        List<int[]> corners = new ArrayList<>();
        List<Element> elements = new ArrayList<>();
        Set<Integer> cut = new HashSet<>();
        int middle = mesh.vertices().size();
        for (VertexPair edge : edges) {
            List<Integer> ring = Objects.requireNonNull(around.get(edge));
            if (Collections.disjoint(cut, ring)) {
                cut.addAll(ring);
                for (int element : ring) {
                    for (int end : mesh.ends(element, edge)) {
                        int[] own = mesh.corners(element).clone();
                        double[][] places = Places.corners();
                        own[end] = middle;
                        places[end] = mesh.place(element, edge, 0.5);
                        corners.add(own);
                        elements.add(mesh.element(element).piece(places));
                    }
                }
                middle++;
            }
        }
        IntStream.range(0, mesh.size())
                .filter(element -> !cut.contains(element))
                .forEach(element -> {
                    corners.add(mesh.corners(element));
                    elements.add(mesh.element(element));
                });
        return mesh.with(corners, elements);
    }

    /** One of each tangled element. */
    private static List<VertexPair> innerEdges(TetMesh mesh) {
        return IntStream.range(0, mesh.size())
                .filter(element -> mesh.element(element).isTangled())
                .mapToObj(element -> facing(mesh, element))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The inner edge that lies across the widest angle at an element's flattest corner. */
    private static Optional<VertexPair> facing(TetMesh mesh, int element) {
        int flattest = IntStream.range(0, 4)
                .boxed()
                .min(Comparator.comparingDouble(corner ->
                        mesh.element(element).jacobian(Places.corner(corner)).determinant()))
                .orElseThrow();
        int vertex = mesh.corners(element)[flattest];
        IntFunction<Point3> towards =
                other -> mesh.vertex(other).minus(mesh.vertex(vertex)).unit();
        return mesh.edges(element)
                .filter(edge -> !mesh.facetsByEdge().containsKey(edge))
                .min(Comparator.comparingDouble(edge -> edge.low() == vertex || edge.high() == vertex
                        ? 1
                        : towards.apply(edge.low()).dot(towards.apply(edge.high()))));
    }
}
