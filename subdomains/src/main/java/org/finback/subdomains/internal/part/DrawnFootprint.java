package org.finback.subdomains.internal.part;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Plane;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.internal.identity.CanonicalPose;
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
    public ToDoubleFunction<Point> distances() {
        var locator = new Locator(outline);
        return point -> {
            Locator.Nearest nearest = locator.nearest(point);
            return nearest.inFluid() ? 0 : nearest.distance();
        };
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
    public Footprint stub(String port, boolean inward, double length) {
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
        return new DrawnFootprint(new Region(List.of(loop), false, Motion.IDENTITY), geometry);
    }

    private Edge side(Point from, Point to) {
        boolean onAxis = geometry == Geometry.AXISYMMETRIC && Math.abs(from.y()) < 1e-12 * from.distance(to);
        return onAxis ? Edge.axis(new Line(from, to)) : Edge.wall(new Line(from, to), Wall.rigid());
    }
}
