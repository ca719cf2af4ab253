package org.finback.solids.internal.refinement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.finback.core.Point3;
import org.finback.solids.internal.tetrahedra.Places;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.solids.internal.tetrahedra.VertexPair;

/** A mesh while it is being refined. Its cells always meet face to face. */
public final class Cells {
    private final TetMesh mesh;
    private final List<Point3> positions;

    /** For each vertex, the usual length of the mesh's own edges there. */
    private final List<Double> sizes = new ArrayList<>();

    private final Set<VertexPair> singular;

    /** For each vertex on the second plane of a periodic sector, its partner on the first. One on the axis is its own. */
    private final Map<Integer, Integer> partners;

    private List<Cell> cells;

    /** Takes the edges at which the field is singular, and the partners of vertices if the mesh is periodic. */
    public Cells(TetMesh mesh, Set<VertexPair> singular, Map<Integer, Integer> partners) {
        this.mesh = mesh;
        this.singular = new HashSet<>(singular);
        this.partners = new HashMap<>(partners);
        positions = new ArrayList<>(mesh.vertices());
        double[][] corners = Places.corners();
        cells = IntStream.range(0, mesh.size())
                .mapToObj(element -> new Cell(element, mesh.corners(element), corners))
                .toList();
        double[] sums = new double[positions.size()];
        int[] counts = new int[positions.size()];
        for (Cell cell : cells) {
            for (int pair = 0; pair < 16; pair++) {
                sums[cell.vertices()[pair / 4]] +=
                        length(VertexPair.of(cell.vertices()[pair / 4], cell.vertices()[pair % 4]));
                counts[cell.vertices()[pair / 4]] += pair / 4 == pair % 4 ? 0 : 1;
            }
        }
        IntStream.range(0, sums.length).forEach(vertex -> sizes.add(sums[vertex] / counts[vertex]));
    }

    public TetMesh mesh() {
        return mesh;
    }

    public List<Cell> all() {
        return cells;
    }

    void replace(List<Cell> finer) {
        cells = finer;
    }

    public Point3 position(int vertex) {
        return positions.get(vertex);
    }

    double length(VertexPair edge) {
        return positions.get(edge.low()).distance(positions.get(edge.high()));
    }

    /** The usual length of the mesh's own edges near an edge. */
    double coarseSize(VertexPair edge) {
        return (sizes.get(edge.low()) + sizes.get(edge.high())) / 2;
    }

    Set<VertexPair> singular() {
        return singular;
    }

    Set<Integer> singularVertices() {
        Set<Integer> vertices = new HashSet<>();
        singular.forEach(edge -> vertices.addAll(List.of(edge.low(), edge.high())));
        return vertices;
    }

    /** The partner of a vertex on the second plane of a periodic sector, or else −1. */
    public int partner(int vertex) {
        return partners.getOrDefault(vertex, -1);
    }

    /** What orders the vertices wherever a choice must be the same on both planes. */
    int rank(int vertex) {
        return partners.getOrDefault(vertex, vertex);
    }

    /** The partner of an edge whose ends both lie on the second plane. */
    Optional<VertexPair> partner(VertexPair edge) {
        return partner(edge.low()) < 0 || partner(edge.high()) < 0
                ? Optional.empty()
                : Optional.of(VertexPair.of(partner(edge.low()), partner(edge.high())));
    }

    void pair(int vertex, int partner) {
        partners.put(vertex, partner);
    }

    /** Adds a vertex on an edge, and returns its number. */
    int add(VertexPair edge, Cell cell, double[] place) {
        positions.add(mesh.element(cell.element()).position(place));
        sizes.add(coarseSize(edge));
        return positions.size() - 1;
    }
}
