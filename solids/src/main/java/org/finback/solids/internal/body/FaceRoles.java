package org.finback.solids.internal.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.solids.internal.tetrahedra.Element;
import org.finback.solids.internal.tetrahedra.ElementFinder;
import org.finback.solids.internal.tetrahedra.Jacobian;
import org.finback.solids.internal.tetrahedra.Places;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.jspecify.annotations.Nullable;

/** Gives each facet of a solid's mesh its role. */
final class FaceRoles {
    /** Normals that differ by less than this are those of one plane. */
    private static final double FLAT = 1e-6;

    /** Facets of one surface whose normals differ by more than this, at their common edge, are of different faces. */
    private static final double CREASE = Math.toRadians(40);

    /** A point is on a face within this share of the facet's size, which allows for coordinates of four digits. */
    private static final double ON_FACE = 0.01;

    /** A curved facet lies within this share of its size of the box round its nodes. */
    private static final double BULGE = 0.05;

    /** The names of physical groups that are walls and no ports. */
    private static final Pattern WALLS = Pattern.compile("(?i).*(wall|rigid|lossy|boundary).*");

    private final TetMesh mesh;
    private final ElementFinder finder;
    private final List<Extent> boxes;
    private final FaceRole[] roles;
    private final @Nullable Pick[] picked;
    private final List<List<Integer>> byElement;
    private final List<List<Integer>> smoothly;

    FaceRoles(TetMesh mesh, ElementFinder finder, Wall usual) {
        this.mesh = mesh;
        this.finder = finder;
        int count = mesh.facets().size();
        boxes = mesh.facets().stream()
                .map(facet -> Extent.of(mesh.nodes(facet)))
                .toList();
        roles = new FaceRole[count];
        Arrays.fill(roles, FaceRole.ofWall(usual));
        picked = new Pick[count];
        byElement = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(mesh.size())
                .toList();
        IntStream.range(0, count)
                .forEach(facet ->
                        byElement.get(mesh.facets().get(facet).element()).add(facet));
        smoothly = Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        mesh.angles().forEach((edge, angle) -> {
            List<Integer> both = Objects.requireNonNull(mesh.facetsByEdge().get(edge));
            if (both.size() == 2 && Math.abs(angle - Math.PI) < CREASE) {
                smoothly.get(both.get(0)).add(both.get(1));
                smoothly.get(both.get(1)).add(both.get(0));
            }
        });
    }

    FaceRole of(int facet) {
        return roles[facet];
    }

    /** A physical group that nothing picks is a port of its name, unless that names a wall. */
    void assign(List<Pick> picks) {
        for (Pick pick : picks) {
            try {
                facets(pick).forEach(facet -> give(facet, pick));
            } catch (InputException error) {
                throw error.at(pick.place());
            }
        }
        for (int facet = 0; facet < roles.length; facet++) {
            String group = mesh.facets().get(facet).group();
            if (picked[facet] == null
                    && !group.isEmpty()
                    && !WALLS.matcher(group).matches()) {
                roles[facet] = FaceRole.ofPort(group.replaceFirst("(?i)^port[ :_-]+(?=.)", ""));
            } else if (picked[facet] == null && List.of("rigid", "lossy").contains(group)) {
                roles[facet] = FaceRole.ofWall(group.equals("rigid") ? Wall.rigid() : Wall.lossy());
            }
        }
    }

    private void give(int facet, Pick pick) {
        Pick earlier = picked[facet];
        if (earlier != null && !earlier.inherited() && !earlier.role().equals(pick.role())) {
            throw new InputException(
                    "this picks the same face as " + earlier.place(),
                    "Give each face once; to part two faces of one plane, set one back by a short step");
        }
        picked[facet] = pick;
        roles[facet] = pick.role();
    }

    private List<Integer> facets(Pick pick) {
        Point3 at = pick.at();
        if (at == null) {
            List<Integer> found = IntStream.range(0, roles.length)
                    .filter(facet -> mesh.facets().get(facet).group().equals(pick.group()))
                    .boxed()
                    .toList();
            if (found.isEmpty()) {
                throw new InputException(
                        "the mesh has no physical group " + Words.quote(String.valueOf(pick.group()))
                                + " on its boundary",
                        Words.suggest(
                                String.valueOf(pick.group()),
                                mesh.facets().stream()
                                        .map(TetMesh.Facet::group)
                                        .filter(group -> !group.isEmpty())
                                        .distinct()
                                        .toList(),
                                "Name its surfaces in Gmsh, or pick the face with `at`"));
            }
            return found;
        }
        List<Integer> holding = holding(at);
        if (holding.isEmpty() && !pick.inherited()) {
            Point3 nearest = mesh.facets().stream()
                    .flatMap(mesh::nodes)
                    .min(Comparator.comparingDouble(at::distance))
                    .orElseThrow();
            throw new InputException(
                    "the point " + Phrases.point(at) + " is on no face; the nearest is about " + Phrases.point(nearest),
                    "Give a point on the face, clear of its edges");
        }
        List<Integer> face = holding.isEmpty() ? List.of() : face(holding.get(0), !pick.inherited());
        if (!pick.inherited()
                && holding.stream()
                        .anyMatch(other -> mesh.normal(mesh.facets().get(other))
                                                .dot(mesh.normal(mesh.facets().get(holding.get(0))))
                                        < 0.5
                                && !face.contains(other)
                                && distance(other, at) < 2 * distance(holding.get(0), at) + 1e-6 * size(other))) {
            throw new InputException(
                    "the point " + Phrases.point(at) + " is on an edge between two faces",
                    "Give a point on the face, clear of its edges");
        }
        return face;
    }

    /** The facets that a point lies on, the nearest first. */
    List<Integer> holding(Point3 point) {
        return finder.near(point).stream()
                .flatMap(element -> byElement.get(element).stream())
                .filter(facet -> boxes.get(facet).grown(BULGE * size(facet)).holds(point))
                .map(facet -> Map.entry(facet, distance(facet, point)))
                .filter(found -> found.getValue() < ON_FACE * size(found.getKey())
                        || mesh.isNegligible(mesh.facets().get(found.getKey())))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private double size(int facet) {
        return boxes.get(facet).size();
    }

    /** By the method of Gauss and Newton, held within the facet. */
    double distance(int index, Point3 point) {
        TetMesh.Facet facet = mesh.facets().get(index);
        Element element = mesh.element(facet.element());
        double[] place = Places.middleOfFace(facet.opposite());
        for (int step = 0; step < 4; step++) {
            Jacobian jacobian = element.jacobian(place);
            Point3 normal = jacobian.normal(facet.opposite());
            Point3 miss = point.minus(element.position(place));
            place = Places.moved(place, jacobian, miss.minus(normal.times(miss.dot(normal))));
            place[facet.opposite()] = 0;
            place = Places.clamped(place);
        }
        return element.position(place).distance(point);
    }

    /** All that is smoothly joined to a facet on its surface, and if asked all that is joined to it in its plane. */
    private List<Integer> face(int start, boolean wholePlane) {
        TetMesh.Facet first = mesh.facets().get(start);
        Set<Integer> face = new LinkedHashSet<>(List.of(start));
        List<Integer> surface = spread(
                face,
                other -> other.surface() == first.surface() && other.group().equals(first.group()));
        boolean flat = isFlat(surface.stream().map(mesh.facets()::get).toList());
        return flat && wholePlane ? spread(face, other -> isFlat(List.of(first, other))) : surface;
    }

    private List<Integer> spread(Set<Integer> face, Predicate<TetMesh.Facet> belongs) {
        List<Integer> found = new ArrayList<>(face);
        for (int next = 0; next < found.size(); next++) {
            smoothly.get(found.get(next)).stream()
                    .filter(other ->
                            !face.contains(other) && belongs.test(mesh.facets().get(other)))
                    .forEach(other -> {
                        face.add(other);
                        found.add(other);
                    });
        }
        return found;
    }

    boolean isFlat(List<TetMesh.Facet> facets) {
        Point3 normal = mesh.normal(facets.get(0));
        Point3 origin = mesh.middle(facets.get(0));
        double slack = FLAT * mesh.extent().size();
        return facets.stream()
                .allMatch(facet -> mesh.normal(facet).dot(normal) > 0
                        && mesh.nodes(facet)
                                .allMatch(node -> Math.abs(node.minus(origin).dot(normal)) < slack));
    }
}
