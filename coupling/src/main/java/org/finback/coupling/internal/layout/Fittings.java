package org.finback.coupling.internal.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Overlaps;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Sizes;
import org.finback.subdomains.internal.port.Section;

/** Checks placed parts against each other, and fits terminals, sources and probes to them. */
public final class Fittings {

    /** An angle below this is rounding. */
    private static final double TOLERANCE = 1e-9;

    private final boolean axisymmetric;
    private final List<Layout.Part> parts;
    private final PartFinder finder;

    public Fittings(Geometry geometry, List<Layout.Part> parts) {
        axisymmetric = geometry == Geometry.AXISYMMETRIC;
        this.parts = parts;
        finder = new PartFinder(geometry, parts);
    }

    /** Takes the name under which each part appears in the device, and the largest gap at a joint. */
    public void requireNoOverlap(List<String> owners, double slack) {
        List<Integer> openAir = finder.openAir();
        if (openAir.size() > 1) {
            throw new InputException(
                            "parts '" + name(openAir.get(0)) + "' and '" + name(openAir.get(1)) + "' are both open air",
                            "Draw all bodies as loops of one outline")
                    .at("parts." + owners.get(openAir.get(1)));
        }
        for (int part = 0; part < parts.size(); part++) {
            if (!parts.get(part).interior().mayHaveTiltedPorts()) {
                requireSquare(parts.get(part), owners.get(part));
            }
            if (openAir.contains(part) || parts.get(part).interior().mayOverlap()) {
                continue;
            }
            for (int other : finder.near(finder.box(part))) {
                boolean inAir = openAir.contains(other);
                Optional<Point> overlap = other < part || inAir ? overlap(part, other, slack) : Optional.empty();
                if (overlap.isPresent()) {
                    throw new InputException(
                                    "parts '" + name(other) + "' and '" + name(part) + "' overlap at "
                                            + Phrases.point(overlap.get()),
                                    parts.get(other).outline().baffle().isPresent()
                                            ? "Keep it behind the baffle, or within a body that stands before that"
                                            : inAir
                                                    ? "Enlarge the body that the open air surrounds, so that all other parts lie within it"
                                                    : "Change their sizes or joints, or mirror one; parts may touch but not share fluid")
                            .at("parts." + owners.get(part));
                }
            }
        }
    }

    private void requireSquare(Layout.Part part, String owner) {
        if (axisymmetric && part.footprint().ports().stream().anyMatch(port -> tilt(port) > TOLERANCE)) {
            throw new InputException(
                            "a port of '" + part.name() + "' is not perpendicular to the axis, so it has no plane wave",
                            "End the part before it square to the axis, or use a wall with an impedance")
                    .at("parts." + owner);
        }
    }

    /** The angle between a port's normal and the axis. */
    static double tilt(Section port) {
        return Math.asin(Math.min(1, Math.abs(port.frame().x().y())));
    }

    private Optional<Point> overlap(int one, int other, double slack) {
        return Overlaps.find(
                finder.locator(one),
                parts.get(one).placement(),
                finder.locator(other),
                parts.get(other).placement(),
                10 * (finder.slack(one) + finder.slack(other)) + 4 * slack);
    }

    public Layout.Terminal terminal(String name, Layout.Port port, boolean modal, Complex drive) {
        return terminal(
                name,
                port,
                axisymmetric ? tilt(parts.get(port.part()).footprint().port(port.name())) : 0,
                modal,
                drive);
    }

    /** Takes the port's tilt, if it is round the axis. */
    static Layout.Terminal terminal(String name, Layout.Port port, double tilt, boolean modal, Complex drive) {
        requireFinite("drive", drive);
        if (modal && tilt > TOLERANCE) {
            throw new InputException(
                    "the port is " + Phrases.angle(tilt)
                            + " off perpendicular to the axis, so no duct of its section can go on from it",
                    "Use the plane termination, or end the part square to the axis");
        }
        return new Layout.Terminal(name, port, modal, drive);
    }

    public Layout.Source pointSource(Point position, Complex amplitude) {
        requireFinite("amplitude", amplitude);
        int part = partAt("source", position);
        if (axisymmetric && position.y() > finder.slack(part)) {
            throw new InputException(
                    "the source lies " + Phrases.length(position.y())
                            + " off the axis, so its field would vary around it",
                    "Put it on the axis, at y = 0");
        }
        Point point = axisymmetric ? new Point(position.x(), 0) : position;
        Locator.Nearest nearest = finder.nearest(part, point);
        if (!nearest.inFluid() || Math.min(nearest.distance(), finder.ahead(part, point)) <= 10 * finder.slack(part)) {
            boolean onPort = nearest.distance() <= 10 * finder.slack(part)
                    && parts.get(part).outline().edge(nearest.edge()).isPort();
            throw new InputException(
                    "the source at " + Phrases.point(point) + " lies on a " + (onPort ? "port" : "wall") + " of part '"
                            + name(part) + "'",
                    onPort
                            ? "Move it into one part, or move the port away from it"
                            : "Move it into the fluid, or give the wall a velocity instead");
        }
        return new Layout.Source(part, false, point, amplitude);
    }

    public Layout.Source planeWave(double angle, Complex amplitude) {
        requireFinite("amplitude", amplitude);
        requireFinite("direction", new Complex(angle));
        if (finder.openAir().isEmpty()) {
            throw new InputException(
                    "a plane wave needs open air, and the device has none",
                    "Add an outline whose region is outside, or drive a terminal instead");
        }
        Point direction = Point.direction(angle);
        if (axisymmetric) {
            if (Math.abs(direction.y()) > TOLERANCE) {
                throw new InputException(
                        "a plane wave at " + Phrases.angle(angle)
                                + " is oblique to the axis, so its field would vary around it",
                        "Send it along the axis, at 0 or 180 degrees");
            }
            direction = new Point(Math.signum(direction.x()), 0);
        }
        return new Layout.Source(finder.openAir().get(0), true, direction, amplitude);
    }

    public Layout.Probe probe(String name, Point position) {
        int part = partAt("probe", position);
        Point3 place = Point3.of(axisymmetric && position.y() < 0 ? new Point(position.x(), 0) : position);
        return new Layout.Probe(name, part, place, place);
    }

    private int partAt(String what, Point position) {
        int part = finder.partAt(Sizes.requireFinite(position));
        if (part >= 0) {
            return part;
        }
        String subject = "the " + what + " at " + Phrases.point(position);
        if (axisymmetric && position.y() < 0) {
            throw new InputException(subject + " lies below the axis", "Give its radius as y ≥ 0");
        }
        if (finder.openAir().stream().anyMatch(air -> finder.ahead(air, position) < 0)) {
            throw new InputException(
                    subject + " lies behind the baffle, and in no part",
                    "Move it before the baffle; its coordinates are those of the first part");
        }
        int nearest = IntStream.range(0, parts.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        index -> finder.nearest(index, position).distance()))
                .orElseThrow();
        throw new InputException(
                subject + " lies in solid, "
                        + Phrases.length(finder.nearest(nearest, position).distance()) + " from part '" + name(nearest)
                        + "'",
                "Move it into the fluid; its coordinates are those of the first part");
    }

    private static void requireFinite(String what, Complex value) {
        if (value.isNaN() || value.isInfinite()) {
            throw new InputException("the " + what + " is not finite", "Give a finite number");
        }
    }

    private String name(int part) {
        return parts.get(part).name();
    }
}
