package org.finback.subdomains.internal.part;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Plane;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.core.internal.spatial.Tetrahedron;
import org.finback.kernels.internal.space.Space;
import org.finback.subdomains.internal.identity.CanonicalPose;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.port.LineSection;
import org.finback.subdomains.internal.port.Section;

/** The footprint of a part that is drawn in the plane, or as half a section through the axis. */
public record DrawnFootprint(Region outline, Geometry geometry) implements Footprint {
    @Override
    public List<Section> ports() {
        return outline.edges().stream().filter(Edge::isPort).map(this::section).toList();
    }

    @Override
    public Section port(String name) {
        return section(outline.edge(outline.port(name)));
    }

    private Section section(Edge port) {
        return new LineSection(Objects.requireNonNull(port.port()), port.curve(), geometry);
    }

    @Override
    public Stream<Wall> walls() {
        return outline.edges().stream().filter(Edge::isWall).map(Edge::requireWall);
    }

    @Override
    public boolean isOpenAir() {
        return outline.unbounded();
    }

    @Override
    public Optional<Plane> baffle() {
        return outline.baffle();
    }

    @Override
    public Bounds bounds() {
        return outline.meshedBounds();
    }

    @Override
    public Extent extent() {
        Bounds box = bounds();
        boolean round = geometry != Geometry.PLANAR;
        return new Extent(
                new Point3(box.minX(), round ? -box.maxY() : box.minY(), round ? -box.maxY() : 0),
                new Point3(box.maxX(), box.maxY(), round ? box.maxY() : 0));
    }

    @Override
    public Point3 fold(Point3 point) {
        return new Point3(point.x(), geometry == Geometry.PLANAR ? point.y() : Math.hypot(point.y(), point.z()), 0);
    }

    @Override
    public Point3 unfold(Point3 point, Point3 vector) {
        return geometry == Geometry.PLANAR
                ? vector
                : Frame.aroundX(Math.atan2(point.z(), point.y())).turn(vector);
    }

    @Override
    public ToDoubleFunction<Point3> distances() {
        var locator = new Locator(outline);
        return point -> {
            Locator.Nearest nearest = locator.nearest(point.inPlane());
            return nearest.inFluid() || nearest.distance() <= locator.slack() ? 0 : nearest.distance();
        };
    }

    @Override
    public Map<Spectrum, Double> pushingAreas() {
        Map<Spectrum, Double> areas = new HashMap<>();
        outline.edges().stream()
                .filter(WallTraits::isDriven)
                .forEach(edge -> areas.merge(edge.requireWall().drive(), pushingArea(edge), Double::sum));
        return areas;
    }

    private double pushingArea(Edge edge) {
        Curve curve = edge.curve();
        return Curves.integral(
                curve,
                t -> Math.max(
                                0,
                                WallTraits.inflow(
                                        edge.requireWall(),
                                        outline.drawn().turn(curve.tangent(t).right())))
                        * Space.of(geometry).measure(curve.point(t)));
    }

    @Override
    public Footprint withExactLayers() {
        return outline.baffle().isPresent()
                ? this
                : new DrawnFootprint(
                        outline.withWalls(
                                wall -> wall.type() == Wall.Type.LOSSY ? wall.withLawOf(Wall.thermoviscous()) : wall),
                        geometry);
    }

    @Override
    public List<Triangle> surface() {
        return Revolution.surface(outline);
    }

    @Override
    public List<Tetrahedron> cells(double size) {
        return outline.unbounded() ? List.of() : Revolution.cells(outline, size);
    }

    @Override
    public Moved canonical() {
        CanonicalPose pose = CanonicalPose.of(outline, geometry).get(0);
        return new Moved(new DrawnFootprint(pose.region(), geometry), pose.motion());
    }

    @Override
    public String identity() {
        return CanonicalPose.name(outline);
    }

    @Override
    public Optional<Footprint> stub(String port, boolean inward, double length) {
        Curve drawn = outline.edge(outline.port(port)).curve();
        Curve line = inward ? new Line(drawn.end(), drawn.start()) : drawn;
        Point along = line.derivative(0).right().times(length);
        if (geometry == Geometry.AXISYMMETRIC) {
            along = new Point(along.x(), 0);
        }
        Point start = line.start().plus(along);
        Point end = line.end().plus(along);
        List<Edge> loop = List.of(
                Edge.port(new Line(line.end(), line.start()), STUB_NEAR),
                side(line.start(), start),
                Edge.port(new Line(start, end), STUB_FAR),
                side(end, line.end()));
        return Optional.of(new DrawnFootprint(new Region(List.of(loop), false, Motion.IDENTITY), geometry));
    }

    private Edge side(Point from, Point to) {
        boolean onAxis = geometry == Geometry.AXISYMMETRIC && Math.abs(from.y()) < 1e-12 * from.distance(to);
        return onAxis ? Edge.axis(new Line(from, to)) : Edge.wall(new Line(from, to), Wall.rigid());
    }
}
