package org.finback.coupling.internal.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.core.internal.spatial.Tetrahedron;
import org.finback.core.internal.text.Phrases;
import org.finback.subdomains.internal.part.DrawnFootprint;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.port.Section;

/** Checks parts in space against each other, and fits terminals, sources and probes to them. */
public final class SpaceFittings {
    /** Two ports are equal if their edges and the roots of their areas agree to this share of that root. A mesh of flat facets is seldom better. */
    private static final double EQUAL = 0.01;

    /** A part is searched for overlaps in cells of this share of its size. */
    private static final double CELL = 0.15;

    private final List<Layout.Part> parts;
    private final SpaceFinder finder;

    public SpaceFittings(List<Layout.Part> parts) {
        this.parts = parts;
        finder = new SpaceFinder(parts);
    }

    /** Returns the joint if its two ports have one outline and lie on each other. */
    static Layout.Joint requireEqual(Layout.Joint joint, List<Layout.Part> parts, boolean stepped) {
        Layout.Part near = parts.get(joint.first().part());
        Layout.Part far = parts.get(joint.second().part());
        Section first = near.footprint().port(joint.first().name());
        Section second = far.footprint().port(joint.second().name());
        String names = "'" + near.name() + "." + first.name() + "' and '" + far.name() + "." + second.name() + "'";
        double size = Math.sqrt(first.area());
        if (Math.abs(Math.sqrt(second.area()) - size) > EQUAL * size) {
            throw new InputException(
                    "the ports " + names + " have areas of " + Phrases.number(1e6 * first.area(), 5) + " and "
                            + Phrases.number(1e6 * second.area(), 5) + " mm²",
                    (stepped ? "A solid's port cannot be stepped. " : "")
                            + "Make them equal, or join a short tube of the solid's own radius to it and step from that");
        }
        double apart =
                near.toDevice().apply(first.centre()).distance(far.toDevice().apply(second.centre()));
        double facing = near.toDevice()
                .turn(first.frame().x())
                .plus(far.toDevice().turn(second.frame().x()))
                .norm();
        if (apart > 1e-3 * size || facing > 1e-4) {
            throw new InputException(
                    "a loop of joints does not close: the ports " + names + " miss by " + Phrases.length(apart, 4)
                            + " and " + Phrases.angle(2 * Math.asin(Math.min(1, facing / 2))),
                    "Change the lengths and angles round the loop so that these ports meet");
        }
        Frame across = near.toDevice().then(far.toDevice().inverse());
        double gap = Math.max(gap(first, across, second), gap(second, across.inverse(), first));
        if (gap > EQUAL * size) {
            throw new InputException(
                    "the ports " + names + " have equal areas, but their edges are up to " + Phrases.length(gap, 3)
                            + " apart",
                    "Give them the same outline, or turn one with `turn`; a round part joins only a circle or a ring");
        }
        return joint;
    }

    /** How far one port's edge strays from another's. */
    private static double gap(Section from, Frame motion, Section to) {
        List<List<Point3>> rim = to.rim();
        double largest = 0;
        for (Point3 point :
                from.rim().stream().flatMap(List::stream).map(motion::apply).toList()) {
            double least = Double.POSITIVE_INFINITY;
            for (List<Point3> chain : rim) {
                for (int index = 0; index < chain.size(); index++) {
                    Point3 start = chain.get(index);
                    Point3 run = chain.get((index + 1) % chain.size()).minus(start);
                    least = Math.min(
                            least,
                            start.plus(run.times(Math.max(
                                            0, Math.min(1, point.minus(start).dot(run) / run.dot(run)))))
                                    .distance(point));
                }
            }
            largest = Math.max(largest, least);
        }
        return largest;
    }

    /** It tries the middles of each part's cells, so it may miss an overlap that is far thinner than those. Parts on one axis have been checked exactly. */
    public void requireNoOverlap(List<String> owners) {
        List<Integer> open = IntStream.range(0, parts.size())
                .filter(part -> parts.get(part).footprint().isOpenAir())
                .boxed()
                .toList();
        if (open.size() > 1) {
            throw new InputException(
                            "parts '" + name(open.get(0)) + "' and '" + name(open.get(1)) + "' are both open air",
                            "Join all mouths to one baffle that has no radius")
                    .at("parts." + owners.get(open.get(1)));
        }
        Map<Footprint, List<Point3>> middles = new HashMap<>();
        for (int index = 0; index < parts.size(); index++) {
            int own = index;
            Layout.Part part = parts.get(own);
            int[] others = IntStream.range(0, parts.size())
                    .filter(other -> other != own && finder.mayMeet(own, other))
                    .toArray();
            Frame toDevice = part.toDevice();
            List<Point3> points = others.length == 0 || part.interior().mayOverlap()
                    ? List.of()
                    : middles.computeIfAbsent(
                            part.footprint(),
                            footprint -> footprint
                                    .cells(CELL * footprint.extent().size())
                                    .stream()
                                    .map(Tetrahedron::centre)
                                    .toList());
            for (Point3 point : points.stream().map(toDevice::apply).toList()) {
                for (int other : others) {
                    if (finder.holds(other, point) && isDeep(own, other, point)) {
                        throw new InputException(
                                        "parts '" + name(other) + "' and '" + name(own) + "' overlap at "
                                                + Phrases.point(point),
                                        open.contains(other)
                                                ? "Keep it behind the baffle, or within the body that the open air surrounds"
                                                : "Change their sizes or joints, or turn one; parts may touch but not share air")
                                .at("parts." + owners.get(own));
                    }
                }
            }
        }
    }

    /** A straight cell may reach through a curved wall, and a thin one may have its middle within rounding of a joint. */
    private boolean isDeep(int one, int other, Point3 point) {
        double step = 1e-3 * parts.get(one).footprint().extent().size();
        return new Extent(point, point)
                .grown(step)
                .corners()
                .allMatch(corner -> finder.holds(one, corner) && finder.holds(other, corner));
    }

    public Layout.Terminal terminal(String name, Layout.Port port, boolean modal, Complex drive) {
        Layout.Part part = parts.get(port.part());
        if (part.footprint().ports().stream()
                .noneMatch(section -> section.name().equals(port.name()))) {
            throw new InputException(
                    "part '" + part.name() + "' takes its ports from the parts that are joined to it",
                    "Join it to a mouth");
        }
        return Fittings.terminal(
                name,
                port,
                part.footprint() instanceof DrawnFootprint
                        ? Fittings.tilt(part.footprint().port(port.name()))
                        : 0,
                modal,
                drive);
    }

    public Layout.Source pointSource(Point3 position, Complex amplitude) {
        int index = partAt("source", position);
        Layout.Part part = parts.get(index);
        if (!(part.footprint() instanceof DrawnFootprint)) {
            throw new InputException(
                    "the source lies in part '" + part.name() + "', which takes none",
                    "Move it onto the axis of a round part, or give a wall a velocity");
        }
        Layout.Source source = new Fittings(Geometry.AXISYMMETRIC, List.of(part))
                .pointSource(part.local(position).inPlane(), amplitude);
        return new Layout.Source(index, false, source.vector(), amplitude);
    }

    public Layout.Probe probe(String name, Point3 position) {
        int part = partAt("probe", position);
        return new Layout.Probe(name, part, position, parts.get(part).local(position));
    }

    private int partAt(String what, Point3 position) {
        if (!Double.isFinite(position.norm())) {
            throw new InputException("the " + what + " is not at a finite point", "Give finite coordinates");
        }
        int part = finder.partAt(position);
        if (part < 0) {
            int nearest = Collections.min(
                    IntStream.range(0, parts.size()).boxed().toList(),
                    Comparator.comparingDouble(index -> finder.distance(index, position)));
            throw new InputException(
                    "the " + what + " at " + Phrases.point(position) + " lies in solid, about "
                            + Phrases.length(finder.distance(nearest, position), 2) + " from part '" + name(nearest)
                            + "'",
                    "Move it into the air; its coordinates are those of the first part");
        }
        return part;
    }

    private String name(int part) {
        return parts.get(part).name();
    }
}
