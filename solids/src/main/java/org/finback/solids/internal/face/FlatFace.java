package org.finback.solids.internal.face;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.solids.internal.tetrahedra.Element;
import org.finback.solids.internal.tetrahedra.Lattice;
import org.finback.solids.internal.tetrahedra.SimplexRule;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.solids.internal.tetrahedra.VertexPair;
import org.finback.subdomains.internal.port.Section;

/** A flat face of any outline. Its own coordinates are the y and z of its frame, whose origin is its centroid and whose x axis is its normal. */
public final class FlatFace {
    /** A curved edge of the rim is followed in so many chords, which leaves out 1e-4 of a circle's area. */
    private static final int CHORDS = 32;

    /** The rim's vertices lie on a circle if their radii agree to this share. */
    private static final double ROUND = 1e-3;

    private final Frame frame;
    private final List<List<Point>> rim;
    private final Optional<Ring> ring;
    private final IntFunction<FaceRule> rules;
    private final double area;
    private final double radius;

    /** The radii of a face that is a ring, or a disc if the inner is 0. */
    public record Ring(double inner, double outer) {
        /** That of a round part's port, which is square to its axis. */
        public static Ring of(Section round) {
            double middle = round.frame().origin().y();
            return new Ring(round.isDisc() ? 0 : middle - round.width() / 2, middle + round.width() / 2);
        }
    }

    private FlatFace(Frame frame, List<List<Point>> rim, Optional<Ring> ring, IntFunction<FaceRule> rules) {
        this.frame = frame;
        this.rim = rim;
        this.ring = ring;
        this.rules = rules;
        area = Arrays.stream(rules.apply(2).weights()).sum();
        radius = rim.stream()
                .flatMap(List::stream)
                .mapToDouble(Point::norm)
                .max()
                .orElseThrow();
    }

    /** A disc or a ring round a frame's x axis. */
    public static FlatFace of(Frame frame, Ring ring) {
        List<List<Point>> rim = DoubleStream.of(ring.outer, -ring.inner)
                .filter(size -> size != 0)
                .mapToObj(size -> IntStream.range(0, 8 * CHORDS)
                        .mapToObj(step -> Point.direction(Math.signum(size) * Math.PI * step / (4 * CHORDS))
                                .times(Math.abs(size)))
                        .toList())
                .toList();
        return new FlatFace(frame, rim, Optional.of(ring), degree -> {
            GaussRule across = GaussRule.of(degree + 1);
            int round = 4 * (degree + 2);
            double width = ring.outer - ring.inner;
            IntToDoubleFunction radii = index -> ring.inner + width * (1 + across.nodes[index / round]) / 2;
            return new FaceRule(
                    IntStream.range(0, across.order * round)
                            .mapToObj(index -> Point.direction(2 * Math.PI * (index + 0.5) / round)
                                    .times(radii.applyAsDouble(index)))
                            .toList(),
                    IntStream.range(0, across.order * round)
                            .mapToDouble(index -> Math.PI
                                    * width
                                    * across.weights[index / round]
                                    * radii.applyAsDouble(index)
                                    / round)
                            .toArray());
        });
    }

    /** Some facets of a mesh, which must lie in one plane. */
    public static FlatFace of(TetMesh mesh, List<TetMesh.Facet> facets) {
        Point3 normal = mesh.normal(facets.get(0));
        Frame first = Frame.facing(mesh.middle(facets.get(0)), snapped(normal));
        List<List<Point3>> corners = new ArrayList<>();
        List<List<Point3>> chains = rim(mesh, facets, corners);
        FaceRule rough = rule(mesh, facets, first, facet -> Lattice.HIGHEST_DEGREE + 1);
        double area = Arrays.stream(rough.weights()).sum();
        Point centroid = IntStream.range(0, rough.size())
                .mapToObj(index -> rough.points().get(index).times(rough.weights()[index] / area))
                .reduce(Point::plus)
                .orElseThrow();
        // The vertices lie exactly on a circle, and the polynomials between them only nearly.
        Point centre = circle(flat(first, corners).get(0))
                .filter(middle -> middle.distance(centroid) < 0.01 * Math.sqrt(area))
                .orElse(centroid);
        var frame = new Frame(first.apply(new Point3(0, centre.x(), centre.y())), first.x(), first.y(), first.z());
        List<List<Point>> rim = flat(frame, chains);
        double size = Math.sqrt(area);
        return new FlatFace(
                frame,
                rim,
                ring(flat(frame, corners), area),
                degree -> rule(mesh, facets, frame, facet -> {
                    double share = Extent.of(mesh.nodes(facet)).size() / (1.5 * size);
                    // A rule that is not exact for the highest polynomials would leave them far from orthogonal.
                    return Math.min(
                            degree + (mesh.element(facet.element()).isStraight() ? 0 : 3),
                            3 + (int) (degree * Math.sqrt(share)));
                }));
    }

    /** Without the rounding of a mesh's nodes, so that parts on the axes of space stay on them. */
    private static Point3 snapped(Point3 normal) {
        DoubleUnaryOperator clean = value -> Math.abs(value) < 1e-10 ? 0 : value;
        return new Point3(
                        clean.applyAsDouble(normal.x()),
                        clean.applyAsDouble(normal.y()),
                        clean.applyAsDouble(normal.z()))
                .unit();
    }

    private static List<List<Point>> flat(Frame frame, List<List<Point3>> chains) {
        Frame back = frame.inverse();
        return chains.stream()
                .map(chain -> chain.stream()
                        .map(point -> coordinates(back.apply(point)))
                        .toList())
                .toList();
    }

    /** Those of a point that is given in a face's frame. */
    public static Point coordinates(Point3 point) {
        return new Point(point.y(), point.z());
    }

    private static FaceRule rule(
            TetMesh mesh, List<TetMesh.Facet> facets, Frame frame, ToIntFunction<TetMesh.Facet> degrees) {
        Frame back = frame.inverse();
        List<Point> points = new ArrayList<>();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (TetMesh.Facet facet : facets) {
            SimplexRule rule = SimplexRule.onFace(facet.opposite(), degrees.applyAsInt(facet));
            Element element = mesh.element(facet.element());
            for (int index = 0; index < rule.weights().length; index++) {
                points.add(coordinates(back.apply(element.position(rule.places()[index]))));
                weights.add(rule.weights()[index]
                        * element.jacobian(rule.places()[index]).areaFactor(facet.opposite()));
            }
        }
        return new FaceRule(points, weights.build().toArray());
    }

    /** The loops of the edges that only one facet has, each with the face on its left as seen from outside. It also lists their vertices. */
    private static List<List<Point3>> rim(TetMesh mesh, List<TetMesh.Facet> facets, List<List<Point3>> corners) {
        Map<List<Integer>, TetMesh.Facet> edges = new LinkedHashMap<>();
        for (TetMesh.Facet facet : facets) {
            int[] own = mesh.face(facet.element(), facet.opposite());
            boolean forwards = mesh.vertex(own[1])
                            .minus(mesh.vertex(own[0]))
                            .cross(mesh.vertex(own[2]).minus(mesh.vertex(own[0])))
                            .dot(mesh.normal(facet))
                    > 0;
            for (int side = 0; side < 3; side++) {
                int from = own[forwards ? side : (side + 1) % 3];
                int to = own[forwards ? (side + 1) % 3 : side];
                if (edges.remove(List.of(to, from)) == null) {
                    edges.put(List.of(from, to), facet);
                }
            }
        }
        List<List<Point3>> chains = new ArrayList<>();
        while (!edges.isEmpty()) {
            chains.add(new ArrayList<>());
            corners.add(new ArrayList<>());
            Optional<List<Integer>> edge = edges.keySet().stream().findFirst();
            while (edge.isPresent()) {
                int from = edge.get().get(0);
                int to = edge.get().get(1);
                int index = Objects.requireNonNull(edges.remove(edge.get())).element();
                int steps = mesh.element(index).isStraight() ? 1 : CHORDS;
                for (int step = 0; step < steps; step++) {
                    chains.get(chains.size() - 1)
                            .add(mesh.element(index)
                                    .position(mesh.place(
                                            index,
                                            VertexPair.of(from, to),
                                            (from < to ? step : steps - step) / (double) steps)));
                }
                corners.get(corners.size() - 1).add(mesh.vertex(from));
                edge = edges.keySet().stream()
                        .filter(other -> other.get(0) == to)
                        .findFirst();
            }
        }
        return chains;
    }

    /** The centre of the circle through three of some points, if they all lie on that. */
    private static Optional<Point> circle(List<Point> points) {
        Point origin = points.get(0);
        Point a = points.get(points.size() / 3).minus(origin);
        Point b = points.get(2 * points.size() / 3).minus(origin);
        Point centre = origin.plus(
                b.right().times(a.dot(a)).minus(a.right().times(b.dot(b))).times(0.5 / a.cross(b)));
        return Optional.of(centre)
                .filter(middle -> points.stream()
                        .allMatch(point -> Math.abs(point.distance(middle) / origin.distance(middle) - 1) < ROUND));
    }

    /** A polygon has its corners on a circle too, so the area must also be that of one, or of a polygon of a dozen sides. */
    private static Optional<Ring> ring(List<List<Point>> corners, double area) {
        List<DoubleSummaryStatistics> radii = corners.stream()
                .map(loop -> loop.stream().mapToDouble(Point::norm).summaryStatistics())
                .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMax))
                .toList();
        var ring = new Ring(
                radii.size() == 2 ? radii.get(0).getAverage() : 0,
                radii.get(radii.size() - 1).getAverage());
        boolean round = radii.size() <= 2
                && radii.stream().allMatch(loop -> loop.getMax() - loop.getMin() < ROUND * loop.getMax());
        return round && Math.abs(area / (Math.PI * (ring.outer * ring.outer - ring.inner * ring.inner)) - 1) < 0.05
                ? Optional.of(ring)
                : Optional.empty();
    }

    /** The same face in other coordinates of space. Its own two stay as they are. */
    public FlatFace moved(Frame motion) {
        return new FlatFace(frame.then(motion), rim, ring, rules);
    }

    public Frame frame() {
        return frame;
    }

    public Point3 position(Point point) {
        return frame.apply(new Point3(0, point.x(), point.y()));
    }

    public double area() {
        return area;
    }

    /** The distance of its furthest point from its centroid. */
    public double radius() {
        return radius;
    }

    public Optional<Ring> ring() {
        return ring;
    }

    /** Closed chains, each with the face on its left. */
    public List<List<Point>> rim() {
        return rim;
    }

    /** A rule for products of two polynomials of a degree. It is exact on few large facets, and nearly so on many small ones. */
    public FaceRule rule(int degree) {
        return rules.apply(degree);
    }
}
