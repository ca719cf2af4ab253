package org.finback.solids.internal.body;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.solids.internal.gmsh.CoarseMesher;
import org.finback.solids.internal.gmsh.Script;
import org.finback.solids.internal.tetrahedra.ElementFinder;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.solids.internal.tetrahedra.VertexPair;

/**
 * The piece of a solid that is solved, which is the whole if it has no symmetry.
 *
 * @param roles of its facets
 * @param partners if it is periodic, for each vertex on its second plane that on the first
 */
public record Sector(
        TetMesh mesh, ElementFinder finder, List<FaceRole> roles, Symmetry symmetry, Map<Integer, Integer> partners) {
    /** Points that agree to this share of the solid's size are the same. */
    private static final double SAME = 1e-6;

    /** The exponent at an edge is π over its angle. Below this angle that is over 0.93, and polynomials follow the field well enough. */
    public static final double PROTRUDING = Math.toRadians(193);

    /** The sector of a shape. If Gmsh cannot make its two planes alike, where they must be, there is none. */
    static Optional<Sector> cut(Script.Recipe shape, Symmetry symmetry, Sector whole, FaceRoles faces) {
        Function<Map<Integer, Integer>, TetMesh> mesher = periodic ->
                CoarseMesher.sector(shape, whole.mesh.extent(), symmetry.start(), symmetry.angle(), periodic);
        TetMesh first = mesher.apply(Map.of());
        TetMesh mesh = symmetry.isPeriodic() ? mesher.apply(pairs(first, symmetry)) : first;
        List<FaceRole> roles = mesh.facets().stream()
                .flatMap(facet -> isCut(mesh, facet, symmetry, whole)
                        ? Stream.of(FaceRole.CUT)
                        : faces.holding(mesh.middle(facet)).stream().limit(1).map(faces::of))
                .toList();
        if (roles.size() < mesh.facets().size()) {
            return Optional.empty();
        }
        Map<Integer, Integer> partners = symmetry.isPeriodic() ? partners(mesh, roles, symmetry) : Map.of();
        return symmetry.isPeriodic() && !matches(mesh, roles, partners)
                ? Optional.empty()
                : Optional.of(new Sector(mesh, new ElementFinder(mesh), roles, symmetry, partners));
    }

    private static boolean isOn(TetMesh mesh, Point3 point, double angle) {
        Point3 turned = Frame.aroundX(-angle).apply(point);
        return Math.abs(turned.z()) < SAME * mesh.extent().size()
                && turned.y() > -SAME * mesh.extent().size();
    }

    private static boolean isOn(TetMesh mesh, TetMesh.Facet facet, double angle) {
        return mesh.nodes(facet).allMatch(node -> isOn(mesh, node, angle));
    }

    /** A wall may lie in a plane of a periodic sector too, but has no air beyond it. */
    private static boolean isCut(TetMesh mesh, TetMesh.Facet facet, Symmetry symmetry, Sector whole) {
        Point3 beyond = mesh.middle(facet)
                .plus(mesh.normal(facet).times(10 * SAME * mesh.extent().size()));
        return (isOn(mesh, facet, symmetry.start()) || isOn(mesh, facet, symmetry.start() + symmetry.angle()))
                && (symmetry.mirrored()
                        || whole.finder
                                .find(beyond)
                                .filter(spot -> spot.distance() == 0)
                                .isPresent());
    }

    /** For each surface on the second plane, the one on the first whose box is nearest to its own. */
    private static Map<Integer, Integer> pairs(TetMesh mesh, Symmetry symmetry) {
        List<Map<Integer, Extent>> boxes = Stream.of(0.0, symmetry.angle())
                .map(angle -> mesh.facets().stream()
                        .filter(facet -> isOn(mesh, facet, angle))
                        .collect(Collectors.toMap(
                                TetMesh.Facet::surface,
                                facet -> Extent.of(mesh.nodes(facet).map(Frame.aroundX(-angle)::apply)),
                                Extent::union)))
                .toList();
        Map<Integer, Integer> pairs = new HashMap<>();
        boxes.get(1)
                .forEach((copy, box) -> boxes.get(0).entrySet().stream()
                        .filter(other -> other.getValue().least().distance(box.least())
                                                + other.getValue().most().distance(box.most())
                                        < 0.02 * box.size()
                                && !other.getKey().equals(copy))
                        .findFirst()
                        .ifPresent(original -> pairs.put(copy, original.getKey())));
        return pairs;
    }

    private static Map<Integer, Integer> partners(TetMesh mesh, List<FaceRole> roles, Symmetry symmetry) {
        List<Integer> onCuts =
                cuts(mesh, roles).flatMap(List::stream).distinct().toList();
        Map<Integer, Integer> partners = new HashMap<>();
        for (int vertex : onCuts) {
            Point3 back = Frame.aroundX(-symmetry.angle()).apply(mesh.vertex(vertex));
            onCuts.stream()
                    .filter(other -> isOn(mesh, mesh.vertex(vertex), symmetry.angle())
                            && mesh.vertex(other).distance(back)
                                    < SAME * mesh.extent().size())
                    .findFirst()
                    .ifPresent(other -> partners.put(vertex, other));
        }
        return partners;
    }

    private static Stream<List<Integer>> cuts(TetMesh mesh, List<FaceRole> roles) {
        return IntStream.range(0, roles.size())
                .filter(facet -> FaceRole.CUT.equals(roles.get(facet)))
                .mapToObj(mesh.facets()::get)
                .map(facet -> Arrays.stream(mesh.face(facet.element(), facet.opposite()))
                        .sorted()
                        .boxed()
                        .toList());
    }

    /** Whether the cut facets come in pairs. */
    private static boolean matches(TetMesh mesh, List<FaceRole> roles, Map<Integer, Integer> partners) {
        Set<List<Integer>> all = cuts(mesh, roles).collect(Collectors.toSet());
        return 2
                        * all.stream()
                                .filter(facet -> all.contains(facet.stream()
                                        .map(vertex -> partners.getOrDefault(vertex, -1))
                                        .sorted()
                                        .toList()))
                                .count()
                == all.size();
    }

    /**
     * The edges round which the air fills more than a little over half a turn, so that the field is singular.
     *
     * @param beyond for each port, the angle that the air fills at its rim on the other side
     */
    public Set<VertexPair> singularEdges(ToDoubleFunction<String> beyond) {
        Map<VertexPair, Double> angles = mesh.angles();
        Map<VertexPair, VertexPair> across = new HashMap<>();
        angles.keySet().stream()
                .filter(edge -> partners.containsKey(edge.low()) && partners.containsKey(edge.high()))
                .forEach(edge -> {
                    VertexPair partner = VertexPair.of(
                            partners.getOrDefault(edge.low(), -1), partners.getOrDefault(edge.high(), -1));
                    across.put(edge, partner);
                    across.put(partner, edge);
                });
        Set<VertexPair> singular = new HashSet<>();
        angles.forEach((edge, angle) -> {
            List<FaceRole> both = Objects.requireNonNull(mesh.facetsByEdge().get(edge)).stream()
                    .map(roles::get)
                    .toList();
            long cuts = both.stream().filter(FaceRole.CUT::equals).count();
            double more = cuts == 1
                    ? angles.getOrDefault(across.getOrDefault(edge, edge), angle)
                    : both.stream().distinct().count() == 1
                            ? 0
                            : both.stream()
                                    .flatMap(role -> Stream.ofNullable(role.port()))
                                    .mapToDouble(beyond)
                                    .sum();
            if (cuts < 2 && angle + more > PROTRUDING) {
                singular.add(edge);
            }
        });
        return singular;
    }
}
