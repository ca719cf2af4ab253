package org.finback.solids.internal.tetrahedra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.text.Phrases;
import org.finback.subdomains.internal.identity.Fingerprint;

/** Curved tetrahedra that meet face to face, with the triangles of their boundary. Lengths are in metres. */
public final class TetMesh {
    /** An element under this share of the mesh's size holds too little air to matter if it is tangled. Those at a pointed tip always are. */
    private static final double NEGLIGIBLE = 2e-3;

    private final List<int[]> corners;
    private final List<Element> elements;
    private final Map<List<Integer>, Tag> tags;
    private final Point3[] vertices;
    private final List<Facet> facets = new ArrayList<>();
    private final Map<VertexPair, List<Integer>> facetsByEdge = new LinkedHashMap<>();
    private final int[] pieces;
    private final Extent extent;

    /**
     * A triangle of the boundary.
     *
     * @param opposite the corner of its element that is not on it
     * @param surface the number of the surface that it was meshed on, or 0
     * @param group the name of that surface's physical group, or nothing
     */
    public record Facet(int element, int opposite, int surface, String group) {}

    /** What a file says of a triangle. */
    public record Tag(int surface, String group) {}

    /**
     * Takes each element's vertices, which are numbered from 0 without gaps, and the tags of triangles by their sorted vertices.
     *
     * @throws InputException if more than two elements share a face
     */
    public TetMesh(List<int[]> corners, List<Element> elements, Map<List<Integer>, Tag> tags) {
        this.corners = corners;
        this.elements = elements;
        this.tags = tags;
        vertices = new Point3
                [1 + corners.stream().flatMapToInt(Arrays::stream).max().orElse(-1)];
        pieces = IntStream.range(0, corners.size()).toArray();
        Map<List<Integer>, List<Integer>> sides = new LinkedHashMap<>();
        for (int element = 0; element < corners.size(); element++) {
            for (int corner = 0; corner < 4; corner++) {
                vertices[corners.get(element)[corner]] = elements.get(element).position(Places.corner(corner));
                sides.computeIfAbsent(
                                Arrays.stream(face(element, corner))
                                        .sorted()
                                        .boxed()
                                        .toList(),
                                unused -> new ArrayList<>())
                        .add(4 * element + corner);
            }
        }
        sides.forEach((triangle, owners) -> {
            if (owners.size() > 2) {
                throw new InputException(
                        "the mesh is damaged: elements overlap at " + Phrases.point(vertices[triangle.get(0)]),
                        "Mesh the shape again");
            } else if (owners.size() == 2) {
                pieces[piece(owners.get(0) / 4)] = piece(owners.get(1) / 4);
            } else {
                Tag tag = tags.getOrDefault(triangle, new Tag(0, ""));
                for (int side = 0; side < 3; side++) {
                    facetsByEdge
                            .computeIfAbsent(
                                    VertexPair.of(triangle.get(side), triangle.get((side + 1) % 3)),
                                    unused -> new ArrayList<>())
                            .add(facets.size());
                }
                facets.add(new Facet(owners.get(0) / 4, owners.get(0) % 4, tag.surface, tag.group));
            }
        });
        extent = Extent.of(facets.stream().flatMap(this::nodes));
    }

    /** Other elements within the same facets. */
    TetMesh with(List<int[]> otherCorners, List<Element> others) {
        return new TetMesh(otherCorners, others, tags);
    }

    Stream<VertexPair> edges(int element) {
        int[] own = corners.get(element);
        return IntStream.range(0, 16)
                .filter(pair -> pair / 4 < pair % 4)
                .mapToObj(pair -> VertexPair.of(own[pair / 4], own[pair % 4]));
    }

    /** The two corners of an element that one of its edges joins. */
    int[] ends(int element, VertexPair edge) {
        double[] middle = place(element, edge, 0.5);
        return IntStream.range(0, 4).filter(corner -> middle[corner] > 0).toArray();
    }

    Map<VertexPair, List<Integer>> elementsByEdge() {
        Map<VertexPair, List<Integer>> around = new HashMap<>();
        IntStream.range(0, size())
                .forEach(element -> edges(element)
                        .forEach(edge -> around.computeIfAbsent(edge, unused -> new ArrayList<>())
                                .add(element)));
        return around;
    }

    private int piece(int element) {
        int found = element;
        while (pieces[found] != found) {
            pieces[found] = pieces[pieces[found]];
            found = pieces[found];
        }
        return found;
    }

    /** A point in each of the pieces that no face joins. */
    public List<Point3> pieces() {
        return IntStream.range(0, pieces.length)
                .filter(element -> pieces[element] == element)
                .mapToObj(element -> elements.get(element).position(Places.centre()))
                .toList();
    }

    /** The middle of an element that is flat or turned inside out, if there is one. */
    public Optional<Point3> tangled() {
        return elements.stream()
                .filter(element -> element.isFlat()
                        || (element.isTangled() && Extent.of(element.nodes()).size() > NEGLIGIBLE * extent.size()))
                .map(element -> element.position(Places.centre()))
                .findFirst();
    }

    /** Whether a facet is so small that it may be at a pointed tip, where it follows its wall only roughly. */
    public boolean isNegligible(Facet facet) {
        return Extent.of(nodes(facet)).size() < NEGLIGIBLE * extent.size();
    }

    public int size() {
        return elements.size();
    }

    public Element element(int index) {
        return elements.get(index);
    }

    /** An element's vertices, which must not be written to. */
    public int[] corners(int element) {
        return corners.get(element);
    }

    public List<Point3> vertices() {
        return List.of(vertices);
    }

    public Point3 vertex(int index) {
        return vertices[index];
    }

    public Extent extent() {
        return extent;
    }

    public List<Facet> facets() {
        return facets;
    }

    /** The facets at each edge of the boundary. */
    public Map<VertexPair, List<Integer>> facetsByEdge() {
        return facetsByEdge;
    }

    /** The vertices of the face opposite a corner. */
    public int[] face(int element, int opposite) {
        int[] own = corners.get(element);
        return new int[] {own[(opposite + 1) % 4], own[(opposite + 2) % 4], own[(opposite + 3) % 4]};
    }

    /** The positions of its element's nodes that lie on a facet. */
    public Stream<Point3> nodes(Facet facet) {
        Element element = elements.get(facet.element);
        return IntStream.range(0, element.lattice().size())
                .filter(node -> element.lattice().node(node)[facet.opposite] == 0)
                .mapToObj(element::node);
    }

    public Point3 middle(Facet facet) {
        return elements.get(facet.element).position(Places.middleOfFace(facet.opposite));
    }

    /** Out of the air, at its middle. */
    public Point3 normal(Facet facet) {
        return elements.get(facet.element)
                .jacobian(Places.middleOfFace(facet.opposite))
                .normal(facet.opposite);
    }

    /** Roughly, if it is curved. */
    public double volume() {
        return elements.stream()
                .mapToDouble(
                        element -> Math.abs(element.jacobian(Places.centre()).determinant()) / 6)
                .sum();
    }

    /** That of a function of the normal, over a facet. */
    public double integral(Facet facet, ToDoubleFunction<Point3> function) {
        SimplexRule rule = SimplexRule.onFace(facet.opposite, Lattice.HIGHEST_DEGREE);
        double sum = 0;
        for (int point = 0; point < rule.weights().length; point++) {
            Jacobian jacobian = elements.get(facet.element).jacobian(rule.places()[point]);
            sum += rule.weights()[point]
                    * jacobian.areaFactor(facet.opposite)
                    * function.applyAsDouble(jacobian.normal(facet.opposite));
        }
        return sum;
    }

    /** A share of the way along an edge, as a place in an element that has it. */
    public double[] place(int element, VertexPair edge, double share) {
        double[] place = new double[4];
        Arrays.setAll(
                place,
                corner -> corners.get(element)[corner] == edge.low()
                        ? 1 - share
                        : corners.get(element)[corner] == edge.high() ? share : 0);
        return place;
    }

    /** The angle that the air fills at each edge of the boundary, in radians. */
    public Map<VertexPair, Double> angles() {
        Map<VertexPair, Double> angles = new LinkedHashMap<>();
        facetsByEdge.forEach((edge, both) -> {
            Facet one = facets.get(both.get(0));
            Facet other = facets.get(both.get(1));
            double[] place = place(one.element, edge, 0.5);
            Jacobian jacobian = elements.get(one.element).jacobian(place);
            Point3 normal = jacobian.normal(one.opposite);
            Point3 beyond = elements.get(other.element)
                    .jacobian(place(other.element, edge, 0.5))
                    .normal(other.opposite);
            // The direction within the first facet that leads away from the edge.
            Point3 inward = jacobian.gradient(IntStream.range(0, 4)
                    .filter(corner -> place[corner] == 0 && corner != one.opposite)
                    .findFirst()
                    .orElseThrow());
            inward = inward.minus(normal.times(inward.dot(normal))).unit();
            angles.put(edge, Math.PI + Math.atan2(beyond.dot(inward), beyond.dot(normal)));
        });
        return angles;
    }

    /** Equal only for meshes with the same elements. */
    public String identity() {
        var print = new Fingerprint().addExactly(extent.size());
        for (int element = 0; element < size(); element++) {
            Arrays.stream(corners.get(element)).forEach(print::add);
            print.addExactly(elements.get(element)
                    .nodes()
                    .flatMapToDouble(node -> DoubleStream.of(node.x(), node.y(), node.z()))
                    .toArray());
        }
        return print.finish();
    }
}
