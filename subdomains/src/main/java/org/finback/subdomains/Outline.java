package org.finback.subdomains;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.finback.core.Fill;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Multiport;
import org.finback.core.Wall;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.internal.part.Filling;
import org.finback.subdomains.internal.part.Interior;
import org.finback.subdomains.internal.part.Lumped;
import org.jspecify.annotations.Nullable;

/** A component drawn as closed loops, which may come in any order. Its walls are lossy unless set otherwise. */
public final class Outline implements Shape {
    private final List<Loop> loops;
    private final List<List<DrawnEdge>> boundary;
    private final Wall walls;
    private final Kind kind;
    private final Interior interior;
    private final @Nullable Fill section;
    private final Region region;

    private enum Kind {
        AS_DRAWN,
        FLOATING,
        AXISYMMETRIC
    }

    private Outline(
            List<Loop> loops,
            List<List<DrawnEdge>> boundary,
            boolean unbounded,
            Wall walls,
            Kind kind,
            Interior interior,
            @Nullable Fill section) {
        this.section = section;
        this.interior = interior;
        this.loops = List.copyOf(loops);
        this.boundary = boundary;
        this.walls = walls;
        this.kind = kind;
        region = Boundary.region(boundary, unbounded, walls);
    }

    /**
     * Returns the fluid within the outermost loop; the other loops are islands in it.
     *
     * @throws InputException if loops cross or touch, or bound more than one piece of fluid
     */
    public static Outline inside(List<Loop> loops) {
        return new Outline(
                loops,
                Boundary.of(loops, false, Geometry.PLANAR),
                false,
                Wall.lossy(),
                Kind.AS_DRAWN,
                Filling.NONE,
                null);
    }

    /**
     * Returns the open air round solid bodies, one for each loop. Other parts of the device lie within those bodies.
     *
     * @throws InputException if loops cross or touch, or one lies within another
     */
    public static Outline outside(List<Loop> loops) {
        return new Outline(
                loops,
                Boundary.of(loops, true, Geometry.PLANAR),
                true,
                Wall.lossy(),
                Kind.AS_DRAWN,
                Filling.NONE,
                null);
    }

    /**
     * Returns the air before an endless rigid baffle, the plane x = 0, with a body for each loop. A body may stand on the plane. A loop that
     * runs along the plane and straight back is a face that lies flush in it, such as a port. Other parts lie behind the plane or within bodies.
     *
     * @throws InputException if loops cross, or reach behind the plane
     */
    public static Outline halfSpace(List<Loop> loops) {
        return new Outline(
                loops, HalfSpace.of(loops, Geometry.PLANAR), true, Wall.lossy(), Kind.AS_DRAWN, Filling.NONE, null);
    }

    private List<List<DrawnEdge>> boundary(List<Loop> drawn, Geometry geometry) {
        return region.baffle().isPresent()
                ? HalfSpace.of(drawn, geometry)
                : Boundary.of(drawn, region.unbounded(), geometry);
    }

    /**
     * Returns this outline as the footprint of a load or a network, whose ports are these of the outline, in order.
     *
     * @throws InputException if they are not all the outline's ports, or the network has another number of them
     */
    public Outline holding(Multiport network, List<String> order) {
        if (network.ports() != ports().size()) {
            throw new InputException(
                    "the network has " + network.ports() + (network.ports() == 1 ? " port" : " ports")
                            + ", but its part has " + ports().size() + ": " + String.join(", ", ports()),
                    "Give it a shape with as many ports, or check the file");
        }
        if (region.unbounded() || order.size() != ports().size() || !order.containsAll(ports())) {
            throw new InputException(
                            "the network's ports are not those of a closed shape",
                            "List each of these once: " + String.join(", ", ports()))
                    .at("ports");
        }
        return withInterior(new Lumped(network, List.copyOf(order)));
    }

    /**
     * Returns the wall of all steps that have none of their own.
     *
     * @hidden
     */
    public Wall walls() {
        return walls;
    }

    /** Returns this outline with a wall for all loops and steps that have none of their own. */
    public Outline withWalls(Wall newWalls) {
        return new Outline(loops, boundary, region.unbounded(), newWalls, kind, interior, section);
    }

    /** Returns this outline with each loop {@linkplain Loop#simplified simplified}. */
    public Outline simplified(double distance) {
        List<Loop> simple =
                loops.stream().map(loop -> loop.simplified(distance)).toList();
        return new Outline(
                simple, boundary(simple, Geometry.PLANAR), region.unbounded(), walls, kind, interior, section);
    }

    /**
     * Returns this outline as a section that, in a body of revolution, takes its radii and its tilt from the port that it
     * is joined to, as a duct does. Otherwise an outline keeps the radii that it is drawn with.
     */
    public Outline floating() {
        return new Outline(loops, boundary, region.unbounded(), walls, Kind.FLOATING, interior, section);
    }

    /** Returns this outline as a half section at the radii drawn, which a planar device refuses. */
    public Outline axisymmetric() {
        return new Outline(loops, boundary, region.unbounded(), walls, Kind.AXISYMMETRIC, interior, section);
    }

    /**
     * Returns whether joints may move this outline to other radii.
     *
     * @hidden
     */
    public boolean isFloating() {
        return kind == Kind.FLOATING;
    }

    /**
     * Returns this outline as the footprint of something other than the device's fluid.
     *
     * @hidden
     */
    public Outline withInterior(Interior newInterior) {
        return new Outline(loops, boundary, region.unbounded(), walls, kind, newInterior, section);
    }

    /**
     * Returns what lies within it.
     *
     * @hidden
     */
    public Interior interior() {
        return interior;
    }

    /**
     * Returns this outline as a passage of uniform section, which a narrow fill then stands for.
     *
     * @hidden
     */
    public Outline withSection(Fill passage) {
        return new Outline(loops, boundary, region.unbounded(), walls, kind, interior, passage);
    }

    /**
     * Returns what a narrow fill stands for here.
     *
     * @hidden
     */
    public Optional<Fill> section() {
        return Optional.ofNullable(section);
    }

    @Override
    public Outline withFill(Fill fill) {
        Interior filled = interior.withFill(fill);
        if (fill.equals(Fill.narrow()) && section == null) {
            throw new InputException(
                            "a narrow fill needs a known section, which only a duct, a bend and a tube have",
                            "Name the section, as a slit with its gap or a capillary with its radius")
                    .at("fill");
        }
        if (region.unbounded() && fill.medium().isEmpty()) {
            throw new InputException(
                            "open air cannot be narrow or porous",
                            "Draw the material as a part of its own, within a body of the open air")
                    .at("fill");
        }
        return withInterior(filled);
    }

    @Override
    public List<String> ports() {
        return region.edges().stream().map(Edge::port).filter(Objects::nonNull).toList();
    }

    /**
     * Returns the checked boundary, as a planar section.
     *
     * @hidden
     */
    public Region region() {
        return region;
    }

    /**
     * Returns the checked boundary, in which corners on the axis of a body of revolution are not rounded.
     *
     * @hidden
     */
    public Region region(Geometry geometry) {
        if (geometry == Geometry.PLANAR && kind == Kind.AXISYMMETRIC) {
            throw new InputException(
                    "a round component is used in a planar device", "Set the device's geometry to axisymmetric");
        }
        if (region.baffle().isPresent() && region.has(Wall.Type.THERMOVISCOUS)) {
            throw new InputException(
                    "a body in a half space has thermoviscous walls",
                    "Give that outline `walls: lossy`, and draw its narrow passages as parts of their own");
        }
        if (geometry == Geometry.PLANAR
                || isFloating()
                || (region.baffle().isEmpty() && loops.stream().noneMatch(Loop::isRounded))) {
            return region;
        }
        return Boundary.region(boundary(loops, geometry), region.unbounded(), walls);
    }
}
