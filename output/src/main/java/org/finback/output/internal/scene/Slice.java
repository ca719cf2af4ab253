package org.finback.output.internal.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Plane;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Triangle;
import org.jspecify.annotations.Nullable;

/**
 * A plane through a device in space, along x and one other axis.
 *
 * @param up the name of that axis
 * @param offset the plane's place along the third
 */
public record Slice(String up, double offset) {
    /** It lies this share of the device's size off its place, so that it meets no corner and no face exactly. */
    private static final double ASIDE = 1.37e-6;

    /** One along y and one along z, each through as many ports as can be. */
    public static List<Slice> through(Layout layout) {
        Extent extent = layout.extent();
        List<Point3> centres = layout.parts().stream()
                .flatMap(part -> part.footprint().ports().stream()
                        .map(port -> part.toDevice().apply(port.centre())))
                .toList();
        BiFunction<String, ToDoubleFunction<Point3>, Slice> best = (up, coordinate) -> {
            double middle = coordinate.applyAsDouble(extent.centre());
            return new Slice(
                    up,
                    ASIDE * extent.size()
                            + centres.stream()
                                    .mapToDouble(coordinate)
                                    .boxed()
                                    .collect(Collectors.groupingBy(
                                            offset -> Math.round(1e4 * offset / extent.size()),
                                            TreeMap::new,
                                            Collectors.toList()))
                                    .values()
                                    .stream()
                                    .max(Comparator.<List<Double>>comparingInt(List::size)
                                            .thenComparingDouble(offsets -> -Math.abs(offsets.get(0) - middle)))
                                    .map(offsets -> offsets.get(0))
                                    .orElse(middle));
        };
        return List.of(best.apply("y", Point3::z), best.apply("z", Point3::y));
    }

    /** From the picture's coordinates, whose z is the height above the plane. */
    Frame frame() {
        return up.equals("y")
                ? new Frame(new Point3(0, 0, offset), Frame.IDENTITY.x(), Frame.IDENTITY.y(), Frame.IDENTITY.z())
                : new Frame(new Point3(0, offset, 0), Frame.IDENTITY.x(), Frame.IDENTITY.z(), new Point3(0, -1, 0));
    }

    /** Such as "z = 5 mm". */
    String place(Ruler ruler) {
        return (up.equals("y") ? "z = " : "y = ")
                + ruler.length(Math.rint(offset * ruler.perMetre() * 100) / 100 / ruler.perMetre() + 0.0);
    }

    /** The lines in which it cuts each part, with the fluid on their left. Behind a baffle, they bound a box that reaches some way. */
    List<List<Scene.Side>> loops(Layout layout, double reach) {
        List<List<Scene.Side>> loops = new ArrayList<>();
        Map<Footprint, List<Triangle>> surfaces = new HashMap<>();
        for (int index = 0; index < layout.parts().size(); index++) {
            Layout.Part part = layout.parts().get(index);
            var place = new Scene.PartEdge(index, 0);
            Frame toPlane = part.toDevice().then(frame().inverse());
            List<Scene.Side> sides = surfaces.computeIfAbsent(part.footprint(), Footprint::surface).stream()
                    .flatMap(triangle -> cut(place, triangle, toPlane).stream())
                    .toList();
            loops.addAll(chained(sides, 1e-6 * part.footprint().extent().size()));
            part.footprint()
                    .baffle()
                    .flatMap(plane -> behind(place, plane, toPlane, reach))
                    .ifPresent(loops::add);
        }
        return loops;
    }

    private static Scene.Side side(
            Scene.PartEdge place, Point from, Point to, @Nullable Wall wall, @Nullable String port) {
        return new Scene.Side(place, new Edge(new Line(from, to), wall, port), List.of(from, to));
    }

    private static Optional<Scene.Side> cut(Scene.PartEdge place, Triangle triangle, Frame toPlane) {
        List<Point3> corners = triangle.corners().stream().map(toPlane::apply).toList();
        List<Point> ends = new ArrayList<>();
        for (int corner = 0; corner < 3; corner++) {
            Point3 from = corners.get(corner);
            Point3 to = corners.get((corner + 1) % 3);
            if (from.z() > 0 != to.z() > 0) {
                ends.add(from.plus(to.minus(from).times(from.z() / (from.z() - to.z())))
                        .inPlane());
            }
        }
        if (ends.isEmpty() || ends.get(0).equals(ends.get(1))) {
            return Optional.empty();
        }
        int first = ends.get(1)
                                .minus(ends.get(0))
                                .right()
                                .dot(toPlane.turn(triangle.normal()).inPlane())
                        > 0
                ? 0
                : 1;
        return Optional.of(side(place, ends.get(first), ends.get(1 - first), triangle.wall(), triangle.port()));
    }

    /** A side is followed by the one that starts nearest to its end. Slivers that are shorter than the gaps allowed are left out. */
    private static List<List<Scene.Side>> chained(List<Scene.Side> sides, double sliver) {
        List<Scene.Side> left = new ArrayList<>(sides.stream()
                .filter(side -> side.points().get(0).distance(side.points().get(1)) > 30 * sliver)
                .toList());
        List<List<Scene.Side>> chains = new ArrayList<>();
        while (!left.isEmpty()) {
            Deque<Scene.Side> chain = new ArrayDeque<>(List.of(left.remove(left.size() - 1)));
            for (int end = 1; end >= 0; ) {
                int other = 1 - end;
                Point tip =
                        (end == 1 ? chain.getLast() : chain.getFirst()).points().get(end);
                Optional<Scene.Side> next = left.stream()
                        .min(Comparator.comparingDouble(
                                side -> side.points().get(other).distance(tip)))
                        .filter(side -> side.points().get(other).distance(tip) < 1000 * sliver);
                next.ifPresent(left::remove);
                next.ifPresent(end == 1 ? chain::addLast : chain::addFirst);
                end -= next.isEmpty() ? 1 : 0;
            }
            chains.add(List.copyOf(chain));
        }
        return chains;
    }

    private static Optional<List<Scene.Side>> behind(Scene.PartEdge place, Plane plane, Frame toPlane, double reach) {
        Point3 normal = toPlane.turn(Point3.of(plane.normal()));
        Point3 origin = toPlane.apply(Point3.of(plane.point()));
        if (normal.inPlane().norm() < 1e-6) {
            return origin.dot(normal) > 0
                    ? Optional.of(box(place, origin.inPlane().plus(new Point(reach, 0)), new Point(2 * reach, 0)))
                    : Optional.empty();
        }
        Point ahead = normal.inPlane();
        return Optional.of(box(
                place,
                origin.inPlane().plus(ahead.times(origin.z() * normal.z() / ahead.dot(ahead))),
                ahead.unit().times(reach)));
    }

    /** Takes the middle of its front, and the way out of that. */
    private static List<Scene.Side> box(Scene.PartEdge place, Point front, Point ahead) {
        List<Point> corners = List.of(
                front.minus(ahead.right()),
                front.plus(ahead.right()),
                front.plus(ahead.right()).minus(ahead),
                front.minus(ahead.right()).minus(ahead));
        return IntStream.range(0, 4)
                .mapToObj(index ->
                        side(place, corners.get(index), corners.get((index + 1) % 4), Wall.baffle(index > 0), null))
                .toList();
    }
}
