package org.finback.solids.internal.tetrahedra;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Point3;

/**
 * Mends elements that a curved wall has turned inside out, by bending their straight edges. An edge from corner a to corner b is bent by adding
 * 4λₐλᵦ·d to the position of each element round it. Only edges within the air or within a flat face are bent, so the walls keep their shape.
 */
final class EdgeBender {
    /** It aims to keep the Jacobian above this share of its element's mean. */
    private static final double AIM = 0.3;

    /** It works on the elements that fall below this share. */
    private static final double POOR = 0.15;

    private static final int SWEEPS = 60;

    /** The steps of steepest descent for one edge in one sweep. */
    private static final int STEPS = 8;

    /** A facet is flat if its nodes lie within this share of its size of one plane. */
    private static final double FLAT = 1e-9;

    private static final Lattice SAMPLES = Lattice.of(Lattice.HIGHEST_DEGREE);

    private final TetMesh mesh;
    private final Predicate<TetMesh.Facet> fixed;
    private final Element[] elements;
    private final Map<VertexPair, List<Integer>> around;

    /** How far the Jacobian at a point falls short of the aim, and its gradient in d. It is linear in d, which changes the matrix by rank one. */
    private record Shortfall(double size, Point3 slope) {
        double after(Point3 bend) {
            return Math.max(0, size - slope.dot(bend));
        }
    }

    private EdgeBender(TetMesh mesh, Predicate<TetMesh.Facet> fixed) {
        this.mesh = mesh;
        this.fixed = fixed;
        elements = IntStream.range(0, mesh.size()).mapToObj(mesh::element).toArray(Element[]::new);
        around = mesh.elementsByEdge();
    }

    /** Takes the facets whose edges must stay as they are. Some elements may still be tangled afterwards. */
    static TetMesh mend(TetMesh mesh, Predicate<TetMesh.Facet> fixed) {
        var bender = new EdgeBender(mesh, fixed);
        List<Integer> poor = bender.poor(IntStream.range(0, mesh.size()).boxed());
        if (poor.isEmpty()) {
            return mesh;
        }
        for (int sweep = 0; sweep < SWEEPS && !poor.isEmpty(); sweep++) {
            List<VertexPair> edges =
                    poor.stream().flatMap(mesh::edges).distinct().toList();
            // Only an element that has changed can be helped by another sweep.
            poor = bender.poor(edges.stream().filter(bender::bend).toList().stream()
                    .flatMap(edge -> bender.around(edge).stream()));
        }
        return mesh.with(IntStream.range(0, mesh.size()).mapToObj(mesh::corners).toList(), List.of(bender.elements));
    }

    private List<Integer> around(VertexPair edge) {
        return Objects.requireNonNull(around.get(edge));
    }

    private List<Integer> poor(Stream<Integer> candidates) {
        return candidates
                .distinct()
                .filter(element -> !elements[element].isStraight())
                .filter(element -> {
                    List<Jacobian> jacobians = elements[element].samples();
                    double usual = usual(jacobians);
                    return jacobians.stream().anyMatch(jacobian -> jacobian.determinant() / usual < POOR);
                })
                .toList();
    }

    /** The mean size of an element's Jacobian, which should be positive. */
    private static double usual(List<Jacobian> jacobians) {
        return jacobians.stream()
                .mapToDouble(jacobian -> Math.abs(jacobian.determinant()))
                .average()
                .orElseThrow();
    }

    /** The normal that an edge may not move along, which is zero within the air. An edge that cannot move has none. */
    private Optional<Point3> held(VertexPair edge) {
        List<TetMesh.Facet> facets = mesh.facetsByEdge().getOrDefault(edge, List.of()).stream()
                .map(mesh.facets()::get)
                .toList();
        if (facets.isEmpty()) {
            return Optional.of(Point3.ORIGIN);
        }
        Point3 start = mesh.vertex(edge.low());
        double slack = FLAT * start.distance(mesh.vertex(edge.high()));
        return Optional.of(mesh.normal(facets.get(0)))
                .filter(normal -> facets.stream()
                        .allMatch(facet -> facet.surface() == facets.get(0).surface()
                                && !fixed.test(facet)
                                && mesh.nodes(facet)
                                        .allMatch(node ->
                                                Math.abs(node.minus(start).dot(normal)) < slack)));
    }

    /** It tells whether the edge moved. */
    private boolean bend(VertexPair edge) {
        Point3 bend = held(edge)
                .map(normal -> descend(around(edge).stream()
                        .flatMap(element -> shortfalls(element, edge, normal))
                        .toList()))
                .orElse(Point3.ORIGIN);
        if (!(bend.norm() > 0)) {
            return false;
        }
        for (int element : around(edge)) {
            Element old = elements[element];
            Lattice lattice = Lattice.of(Math.max(2, old.lattice().degree()));
            int[] ends = mesh.ends(element, edge);
            elements[element] = Element.of(lattice, node -> {
                double[] place = lattice.place(node);
                return old.position(place).plus(bend.times(4 * place[ends[0]] * place[ends[1]]));
            });
        }
        return true;
    }

    private Stream<Shortfall> shortfalls(int element, VertexPair edge, Point3 normal) {
        List<Jacobian> jacobians = elements[element].samples();
        double usual = usual(jacobians);
        int[] ends = mesh.ends(element, edge);
        return IntStream.range(0, SAMPLES.size()).mapToObj(sample -> {
            double[] place = SAMPLES.place(sample);
            Jacobian jacobian = jacobians.get(sample);
            double share = jacobian.determinant() / usual;
            Point3 slope = jacobian.gradient(ends[0])
                    .times(place[ends[1]])
                    .plus(jacobian.gradient(ends[1]).times(place[ends[0]]))
                    .times(4 * share);
            return new Shortfall(AIM - share, slope.minus(normal.times(slope.dot(normal))));
        });
    }

    /** Lowers the sum of the squares of the shortfalls, which is convex. */
    private static Point3 descend(List<Shortfall> shortfalls) {
        Point3 bend = Point3.ORIGIN;
        for (int step = 0; step < STEPS; step++) {
            Point3 downhill = Point3.ORIGIN;
            for (Shortfall one : shortfalls) {
                downhill = downhill.plus(one.slope.times(one.after(bend)));
            }
            double curvature = 0;
            for (Shortfall one : shortfalls) {
                curvature += one.after(bend) > 0 ? Math.pow(one.slope.dot(downhill), 2) : 0;
            }
            Point3 move = downhill.times(downhill.dot(downhill) / curvature);
            double before = squares(shortfalls, bend);
            for (int halving = 0; halving < STEPS && !(squares(shortfalls, bend.plus(move)) < before); halving++) {
                move = move.times(0.5);
            }
            if (!(squares(shortfalls, bend.plus(move)) < (1 - 1e-3) * before)) {
                break;
            }
            bend = bend.plus(move);
        }
        return bend;
    }

    private static double squares(List<Shortfall> shortfalls, Point3 bend) {
        double sum = 0;
        for (Shortfall one : shortfalls) {
            sum += one.after(bend) * one.after(bend);
        }
        return sum;
    }
}
