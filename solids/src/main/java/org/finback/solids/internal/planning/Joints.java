package org.finback.solids.internal.planning;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.kind.Pieces;
import org.finback.coupling.internal.layout.Layout;
import org.finback.solids.internal.body.Sector;
import org.finback.solids.internal.face.FaceSection;
import org.finback.solids.internal.face.FlatFace;
import org.finback.solids.internal.joint.Rim;
import org.finback.solids.internal.joint.RoundNeighbour;
import org.finback.solids.internal.part.BaffleFootprint;
import org.finback.solids.internal.part.SolidFootprint;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.port.LineSection;
import org.finback.subdomains.internal.port.Section;

/** What lies beyond each port of a device's solids and baffles. */
final class Joints {
    /** A round part's corner is measured on an arc of this share of the port's size, in so many steps to a turn. */
    private static final double ARC = 0.01;

    private static final int STEPS = 72;

    private final Pieces pieces;
    private final Map<Layout.Port, Layout.Port> beyond = new HashMap<>();
    private final Set<Layout.Port> firsts = new HashSet<>();
    private final Set<Layout.Port> modal = new HashSet<>();
    private final Set<Layout.Port> screened = new HashSet<>();
    private final Map<Layout.Port, List<Rim>> rims = new ConcurrentHashMap<>();
    private final Map<Layout.Port, Double> angles = new ConcurrentHashMap<>();

    Joints(Pieces pieces) {
        this.pieces = pieces;
        for (Layout.Joint joint : pieces.joints()) {
            beyond.put(joint.first(), joint.second());
            beyond.put(joint.second(), joint.first());
            firsts.add(joint.first());
            if (joint.screen() != null) {
                screened.addAll(List.of(joint.first(), joint.second()));
            }
        }
        pieces.layout().terminals().stream()
                .filter(Layout.Terminal::modal)
                .forEach(terminal -> modal.add(terminal.port()));
    }

    Pieces pieces() {
        return pieces;
    }

    Layout.Part part(int piece) {
        return pieces.all().get(piece);
    }

    Section section(Layout.Port port) {
        return part(port.part()).footprint().port(port.name());
    }

    FlatFace face(Layout.Port port) {
        return ((FaceSection) section(port)).face();
    }

    /** The port that a port is joined to. */
    Optional<Layout.Port> beyond(Layout.Port port) {
        return Optional.ofNullable(beyond.get(port));
    }

    /** Where the lossy walls of a solid meet one of its ports. A modal terminal has them too, so that the ends of a row share its model. */
    List<Rim> rims(Layout.Port port) {
        return rims.computeIfAbsent(
                port,
                unused -> !isPlane(port)
                                && part(port.part()).footprint() instanceof SolidFootprint solid
                                && solid.body().isLossyRound(port.name())
                        ? Rim.of(face(port))
                        : List.of());
    }

    /** Whether a round joint has lossy walls on both sides, so that all the flow in their layer passes on. */
    boolean carriesWalls(Layout.Port port) {
        return !rims(port).isEmpty()
                && !isScreened(port)
                && face(port).ring().isPresent()
                && flat(port)
                        .map(other -> !rims(other).isEmpty())
                        .orElseGet(() -> part(beyond(port).orElseThrow().part())
                                .footprint()
                                .walls()
                                .allMatch(wall -> wall.type() == Wall.Type.LOSSY));
    }

    /** The flat face that a port is joined to. */
    Optional<Layout.Port> flat(Layout.Port port) {
        return beyond(port).filter(other -> section(other) instanceof FaceSection);
    }

    /** The round part's port that it is joined to. */
    Optional<Layout.Port> round(Layout.Port port) {
        return beyond(port).filter(other -> flat(port).isEmpty());
    }

    /** Whether its own functions are those of its joint or its terminal. Of two flat faces, that is so for the first. */
    boolean leads(Layout.Port port) {
        return !beyond.containsKey(port) || (flat(port).isPresent() && firsts.contains(port));
    }

    /** Whether it ends in a terminal that sends in and reads only the plane wave. */
    boolean isPlane(Layout.Port port) {
        return !beyond.containsKey(port) && !modal.contains(port);
    }

    boolean isScreened(Layout.Port port) {
        return screened.contains(port);
    }

    boolean isModal(Layout.Port port) {
        return modal.contains(port);
    }

    /** From one part's coordinates to another's. */
    Frame between(int from, int to) {
        return part(from).toDevice().then(part(to).toDevice().inverse());
    }

    /** The angle that the air fills at a port's rim on its other side. */
    double angleBeyond(Layout.Port port) {
        return beyond.containsKey(port) ? angle(beyond.get(port)) : Math.PI / 2;
    }

    /** Whether the air fills over half a turn at its rim, so that the flow through it is singular. */
    boolean isSharp(Layout.Port port) {
        return angle(port) + angleBeyond(port) > Sector.PROTRUDING;
    }

    private double angle(Layout.Port port) {
        return angles.computeIfAbsent(port, unused -> {
            Footprint footprint = part(port.part()).footprint();
            return footprint instanceof SolidFootprint solid
                    ? solid.body().rimAngle(port.name())
                    : footprint instanceof BaffleFootprint ? Math.PI : roundAngle(footprint, section(port));
        });
    }

    /** It goes round each end of the port's line until it leaves the air. */
    private static double roundAngle(Footprint footprint, Section section) {
        ToDoubleFunction<Point3> distances = footprint.distances();
        double half = section.width() / 2;
        return DoubleStream.of(-1, 1)
                .filter(end ->
                        section.frame().apply(new Point3(0, end * half, 0)).y() > ARC * half)
                .map(end -> IntStream.range(0, STEPS)
                                .mapToObj(step -> Point.direction(2 * Math.PI * (step + 0.5) / STEPS)
                                        .times(2 * ARC * half))
                                .takeWhile(offset -> distances.applyAsDouble(section.frame()
                                                .apply(new Point3(-offset.y(), end * (half - offset.x()), 0)))
                                        == 0)
                                .count()
                        * 2
                        * Math.PI
                        / STEPS)
                .max()
                .orElse(Math.PI / 2);
    }

    /** The line of radii along which a round part's functions are taken at its joint. That runs against the part's own port. */
    LineSection radius(String name, Layout.Port round) {
        FlatFace.Ring ring = FlatFace.Ring.of(section(round));
        boolean forwards =
                part(round.part()).placement().turn(section(round).frame().x()).x() > 0;
        return new LineSection(
                name,
                new Line(
                        new Point(0, forwards ? ring.outer() : ring.inner()),
                        new Point(0, forwards ? ring.inner() : ring.outer())),
                Geometry.AXISYMMETRIC);
    }

    /** A straight tube is known by its box and its two equal ports. A probe is off the axis beyond a hundredth of the port's width. */
    RoundNeighbour neighbour(Layout.Port round) {
        Layout.Part part = part(round.part());
        Section section = section(round);
        Bounds box = part.footprint().bounds();
        boolean tube = part.footprint().ports().stream()
                        .filter(port -> Math.abs(port.width() / box.height() - 1) < 1e-6)
                        .count()
                == 2;
        Point3 centre = part.toDevice().apply(section.centre());
        Point3 axis = part.toDevice().turn(section.frame().x());
        double probe = pieces.layout().probes().stream()
                .filter(one -> one.part() == round.part() && one.local().y() > 0.01 * section.width())
                .mapToDouble(one -> Math.abs(one.place().minus(centre).dot(axis)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return new RoundNeighbour(tube ? box.width() : 0, probe);
    }
}
