package org.finback.coupling.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.internal.part.DrawnFootprint;
import org.finback.subdomains.internal.part.Interior;

/** Narrows the wider port of each stepped joint to the other, and makes the rest of it a wall. */
final class Steps {

    /** Widths that agree to this share are equal, as they are for a plain joint. */
    private static final double TOLERANCE = 1e-9;

    private Steps() {}

    /** The assembly's members, with such ports narrowed. */
    static List<Group> apply(Assembly assembly, List<Group> members, Geometry geometry) {
        List<Group> groups = new ArrayList<>(members);
        for (int index = 0; index < assembly.links().size(); index++) {
            Assembly.Link link = assembly.links().get(index);
            double ratio = link.stepped()
                    ? opening(groups, link.first()).width()
                            / opening(groups, link.second()).width()
                    : 1;
            if (Math.abs(ratio - 1) > TOLERANCE) {
                Assembly.End wide = ratio > 1 ? link.first() : link.second();
                Assembly.End narrow = ratio > 1 ? link.second() : link.first();
                try {
                    groups.set(
                            wide.member(),
                            narrowed(
                                    groups.get(wide.member()),
                                    wide.port(),
                                    start(groups, wide, narrow),
                                    Math.min(ratio, 1 / ratio),
                                    geometry));
                } catch (InputException error) {
                    throw error.at("connect[" + index + "]");
                }
            }
        }
        return groups;
    }

    private static Group.Opening opening(List<Group> groups, Assembly.End end) {
        return groups.get(end.member()).opening(end.port());
    }

    /** The share of the wide port at which the narrow one starts. In a body of revolution, centred means on one axis. */
    private static double start(List<Group> groups, Assembly.End wideEnd, Assembly.End narrowEnd) {
        Group.Opening wide = opening(groups, wideEnd);
        Group.Opening narrow = opening(groups, narrowEnd);
        boolean wideAnchored = groups.get(wideEnd.member()).anchored();
        boolean narrowAnchored = groups.get(narrowEnd.member()).anchored();
        double spare = 1 - narrow.width() / wide.width();
        double rise = wide.end().y() - wide.start().y();
        if (wideAnchored && narrowAnchored && Math.abs(rise) > TOLERANCE * wide.width()) {
            double start = Math.min(
                    (narrow.start().y() - wide.start().y()) / rise,
                    (narrow.end().y() - wide.start().y()) / rise);
            return Math.max(0, Math.min(spare, start));
        }
        double slack = TOLERANCE * wide.width();
        if ((wideAnchored && wide.start().y() < slack)
                || (narrowAnchored && narrow.end().y() < slack)) {
            return 0;
        }
        return (wideAnchored && wide.end().y() < slack)
                        || (narrowAnchored && narrow.start().y() < slack)
                ? spare
                : spare / 2;
    }

    private static Group narrowed(Group group, String name, double start, double share, Geometry geometry) {
        Layout.Port port = group.port(name);
        Group.Leaf leaf = group.leaves().get(port.part());
        Interior interior = leaf.outline().interior();
        if (!interior.mayBeNarrowed()) {
            throw new InputException(
                    "the wider port is that of a " + interior.description() + ", which a step cannot narrow",
                    "Put a short duct of its width between them");
        }
        Edge whole = leaf.region().edge(leaf.region().port(port.name()));
        double from = leaf.motion().mirrored() ? 1 - start - share : start;
        boolean before = from > TOLERANCE;
        boolean after = from + share < 1 - TOLERANCE;
        Point first = whole.curve().point(before ? from : 0);
        Point last = whole.curve().point(after ? from + share : 1);
        Wall wall = leaf.region().baffle().isPresent() && isFlush(leaf.region(), whole)
                ? Wall.baffle(false)
                : leaf.outline().walls();
        List<Edge> edges = new ArrayList<>();
        if (before) {
            edges.add(Edge.wall(new Line(whole.curve().start(), first), wall));
        }
        edges.add(new Edge(new Line(first, last), null, whole.port()));
        if (after) {
            edges.add(Edge.wall(new Line(last, whole.curve().end()), wall));
        }
        var region = new Region(
                leaf.region().loops().stream()
                        .map(loop -> loop.stream()
                                .flatMap(edge -> edge.equals(whole) ? edges.stream() : Stream.of(edge))
                                .toList())
                        .toList(),
                leaf.region().unbounded(),
                leaf.region().drawn());
        List<Group.Leaf> leaves = new ArrayList<>(group.leaves());
        leaves.set(
                port.part(),
                new Group.Leaf(
                        leaf.path(), new DrawnFootprint(region, geometry), leaf.outline(), leaf.size(), leaf.motion()));
        return new Group(leaves, group.joints(), group.ports(), group.anchored(), group.slack());
    }

    private static boolean isFlush(Region region, Edge port) {
        return Stream.of(port.curve().start(), port.curve().end())
                .allMatch(end -> region.baffle().orElseThrow().ahead(end) < TOLERANCE * Curves.length(port.curve()));
    }
}
