package org.finback.output.internal.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Solution;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.PartFinder;
import org.finback.coupling.internal.layout.SpaceFinder;

/** A device as it is seen: the boundary of all its fluid as polylines, and the window that is worth showing. */
public final class Scene {
    private static final double SMOOTHNESS = 1e-4;
    private static final double AIR_MARGIN = 0.4;

    private final Layout layout;
    private final Optional<Slice> slice;
    private final Bounds bodies;
    private final Bounds closeUp;
    private final Bounds window;
    private final double farAway;
    private final List<List<Side>> loops = new ArrayList<>();

    /** An edge, by the index of its part and its own in that part's outline. */
    record PartEdge(int part, int edge) {}

    /** An edge in the device's coordinates, with the fluid on its left. */
    record Side(PartEdge place, Edge edge, List<Point> points) {}

    /** Those in which a device's field is shown: its own plane, or in space two slices. */
    public static List<Scene> of(Layout layout) {
        return layout.geometry() == Geometry.SPATIAL
                ? Slice.through(layout).stream()
                        .map(slice -> new Scene(layout, slice))
                        .toList()
                : List.of(new Scene(layout));
    }

    private Scene(Layout layout, Slice slice) {
        this.layout = layout;
        this.slice = Optional.of(slice);
        Extent seen = layout.extent().moved(slice.frame().inverse());
        bodies = Bounds.of(seen.least().inPlane()).union(Bounds.of(seen.most().inPlane()));
        farAway = 30 * seen.size();
        loops.addAll(slice.loops(layout, farAway));
        closeUp = bodies.grown(Math.min(0.035 * bodies.size(), 0.3 * Math.min(bodies.width(), bodies.height())));
        Point ahead = slice.frame().inverse().turn(facing(layout).x()).inPlane().times(AIR_MARGIN * bodies.size());
        Bounds airy = closeUp.grown(0.4 * AIR_MARGIN * bodies.size());
        window = isOpen() ? airy.union(airy.moved(new Motion(false, new Point(1, 0), ahead))) : closeUp;
    }

    /** Of a device that is drawn in one plane. */
    public Scene(Layout layout) {
        this.layout = layout;
        slice = Optional.empty();
        Map<Region, Bounds> boxes = new HashMap<>();
        Bounds rough = layout.parts().stream()
                .map(part -> boxes.computeIfAbsent(
                                part.outline(),
                                region -> region.baffle().isPresent() ? region.meshedBounds() : region.bounds())
                        .moved(part.placement()))
                .reduce(Bounds::union)
                .orElseThrow();
        farAway = 30 * (rough.size() + (isRound() ? rough.maxY() : 0));
        followBoundary(SMOOTHNESS * rough.size());
        bodies = withBothHalves(loops.stream()
                .flatMap(List::stream)
                .filter(side -> !reachesBehind(side.place))
                .flatMap(side -> side.points.stream())
                .map(Bounds::of)
                .reduce(Bounds::union)
                .orElse(rough));
        closeUp = isOpen()
                ? withWhatIsNear()
                : bodies.grown(Math.min(0.035 * bodies.size(), 0.3 * Math.min(bodies.width(), bodies.height())));
        window = isOpen() ? withMoreAir() : closeUp;
    }

    public Layout layout() {
        return layout;
    }

    public boolean isOpen() {
        return isOpen(layout);
    }

    /** Whether a device has open air. */
    public static boolean isOpen(Layout layout) {
        return layout.parts().stream().anyMatch(part -> part.footprint().isOpenAir());
    }

    /** For a device in space, the axes of its far field. Their x is a baffle's normal, if it has one, and their z is as near to up as can be. */
    public static Frame facing(Layout layout) {
        return layout.parts().stream()
                .flatMap(part -> part
                        .footprint()
                        .baffle()
                        .map(plane ->
                                Frame.facing(Point3.ORIGIN, part.toDevice().turn(Point3.of(plane.normal()))))
                        .stream())
                .findFirst()
                .orElse(Frame.IDENTITY);
    }

    /** The plane in which it cuts a device in space. */
    public Optional<Slice> slice() {
        return slice;
    }

    /** What gives the pressures at some of its points. */
    Function<List<Point>, List<Complex>> field(Solution solution) {
        return slice.map(Slice::frame)
                .<Function<List<Point>, List<Complex>>>map(frame -> points -> solution.pressuresInSpace(
                        points.stream().map(Point3::of).map(frame::apply).toList()))
                .orElse(solution::pressures);
    }

    /** What gives the index of the part at any of its points, or −1 in solid. */
    ToIntFunction<Point> finder() {
        if (slice.isEmpty()) {
            return new PartFinder(layout)::partAt;
        }
        var finder = new SpaceFinder(layout.parts());
        Frame frame = slice.get().frame();
        return point -> finder.partAt(frame.apply(Point3.of(point)));
    }

    public boolean isRound() {
        return layout.geometry() == Geometry.AXISYMMETRIC;
    }

    /** The box round all walls. */
    public Bounds bodies() {
        return bodies;
    }

    /** The walls and what is near them. */
    Bounds closeUp() {
        return closeUp;
    }

    /** The same with room for the field in open air. */
    public Bounds window() {
        return window;
    }

    public boolean shows(Point point) {
        return window.envelope().contains(point.x(), point.y());
    }

    /** The unit in which this device's lengths read best. */
    public Ruler ruler() {
        return Ruler.forSize(bodies.size());
    }

    /** The closed boundary of the fluid, which passes no joint. */
    List<List<Side>> loops() {
        return loops;
    }

    private PartEdge edge(Layout.Port port) {
        return new PartEdge(
                port.part(), layout.parts().get(port.part()).outline().port(port.name()));
    }

    Side side(Layout.Port port) {
        return side(edge(port));
    }

    Side side(PartEdge place) {
        return side(place, SMOOTHNESS * bodies.size());
    }

    /** A polyline, and in a body of revolution its image below the axis, with the fluid on the same hand. */
    List<List<Point>> halves(List<Point> points) {
        if (!isRound()) {
            return List.of(points);
        }
        List<Point> below =
                new ArrayList<>(points.stream().map(Motion.MIRROR::apply).toList());
        Collections.reverse(below);
        return List.of(points, below);
    }

    private Side side(PartEdge place, double deviation) {
        Layout.Part part = layout.parts().get(place.part());
        Edge edge = part.outline()
                .edge(place.edge())
                .moved(part.placement(), part.placement().mirrored());
        return new Side(
                place,
                edge,
                Curves.polyline(edge.curve(), deviation).stream()
                        .map(point -> reachesBehind(place) ? farOff(part, point) : point)
                        .toList());
    }

    /** Whether an edge has an end on the box that closes a baffle's loop. */
    private boolean reachesBehind(PartEdge place) {
        Region region = layout.parts().get(place.part()).outline();
        return IntStream.of(region.previous(place.edge()), place.edge(), region.next(place.edge()))
                .anyMatch(edge -> region.edge(edge).isBehindBaffle());
    }

    /** Moves a corner of that box out of all sight, as the baffle has no end. */
    private Point farOff(Layout.Part part, Point point) {
        List<Point> corners = part.outline().edges().stream()
                .filter(Edge::isBehindBaffle)
                .flatMap(edge -> Stream.of(edge.curve().start(), edge.curve().end()))
                .map(part.placement()::apply)
                .toList();
        Point middle = corners.stream()
                .filter(corner -> Math.abs(part.outline()
                                .baffle()
                                .orElseThrow()
                                .ahead(part.placement().inverse().apply(corner)))
                        < 1e-9 * corners.get(0).distance(corners.get(1)))
                .reduce((first, second) -> first.plus(second).times(0.5))
                .orElseThrow();
        Point centre = isRound() ? new Point(middle.x(), 0) : middle;
        return corners.stream().anyMatch(corner -> corner.distance(point) < 1e-9 * corner.distance(centre))
                ? centre.plus(point.minus(centre).unit().times(farAway))
                : point;
    }

    /** Walks along the walls, and at each joint steps across into the next part. */
    private void followBoundary(double deviation) {
        Map<PartEdge, PartEdge> across = new HashMap<>();
        for (Layout.Joint joint : layout.joints()) {
            across.put(edge(joint.first()), edge(joint.second()));
            across.put(edge(joint.second()), edge(joint.first()));
        }
        Set<PartEdge> passed = new HashSet<>(across.keySet());
        for (int part = 0; part < layout.parts().size(); part++) {
            for (int edge = 0; edge < layout.parts().get(part).outline().edges().size(); edge++) {
                List<Side> loop = new ArrayList<>();
                for (var place = new PartEdge(part, edge); passed.add(place); ) {
                    loop.add(side(place, deviation));
                    place = after(place);
                    for (PartEdge other = across.get(place); other != null; other = across.get(place)) {
                        place = after(other);
                    }
                }
                if (!loop.isEmpty()) {
                    loops.add(loop);
                }
            }
        }
    }

    private PartEdge after(PartEdge place) {
        Layout.Part part = layout.parts().get(place.part());
        return new PartEdge(
                place.part(),
                part.placement().mirrored()
                        ? part.outline().previous(place.edge())
                        : part.outline().next(place.edge()));
    }

    /** Takes in sources and probes that are near enough not to dwarf the device. */
    private Bounds withWhatIsNear() {
        List<Point> wanted = new ArrayList<>();
        layout.sources().stream().filter(source -> !source.planeWave()).forEach(source -> wanted.add(source.vector()));
        layout.probes().forEach(probe -> wanted.add(probe.position()));
        Bounds box = bodies;
        for (Point point : wanted) {
            box = bodies.grown(bodies.size()).envelope().contains(point.x(), point.y())
                    ? box.union(Bounds.of(point))
                    : box;
        }
        boolean waves = layout.sources().stream().anyMatch(Layout.Source::planeWave);
        return withBothHalves(box.grown((waves ? 0.15 : 0.06) * box.size()));
    }

    /** Most of it lies before the ports that open into it. */
    private Bounds withMoreAir() {
        Point ahead = Point.ORIGIN;
        double width = 0;
        for (int part = 0; part < layout.parts().size(); part++) {
            Region region = layout.parts().get(part).outline();
            for (int edge = 0; region.unbounded() && edge < region.edges().size(); edge++) {
                if (region.edge(edge).isPort()) {
                    List<Point> ends = side(new PartEdge(part, edge)).points;
                    Point run = ends.get(0).minus(ends.get(ends.size() - 1));
                    ahead = ahead.plus(run.right());
                    width += run.norm();
                }
            }
        }
        Point shift = width == 0 ? Point.ORIGIN : ahead.times(AIR_MARGIN * bodies.size() / width);
        Bounds box = closeUp.grown((width == 0 ? 0.6 : 0.3) * AIR_MARGIN * bodies.size());
        return box.union(box.moved(new Motion(false, new Point(1, 0), isRound() ? new Point(shift.x(), 0) : shift)));
    }

    private Bounds withBothHalves(Bounds box) {
        return isRound() ? box.union(box.moved(Motion.MIRROR)) : box;
    }
}
