package org.finback.coupling.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.layout.Group.Opening;
import org.finback.subdomains.Assembly;

/** Places the members of one assembly by its joints, and checks that every joint meets. */
final class Joiner {

    /** Ports meet if they miss by less than this share of a part's size, which sizes typed to ten digits do. */
    private static final double TOLERANCE = 1e-9;

    private final Assembly assembly;
    private final List<Group> groups;
    private final Motion[] motions;
    /** The rounding error that can build up over all joints, as a share of the distance covered. */
    private final double drift;

    private double reach;
    private double slack;

    /** Takes each member already laid out in its own coordinates. */
    Joiner(Assembly assembly, List<Group> groups) {
        this.assembly = assembly;
        this.groups = groups;
        motions = new Motion[groups.size()];
        drift = 4e-15 * groups.stream().mapToInt(group -> group.leaves().size()).sum();
        slack = groups.stream().mapToDouble(Group::slack).max().orElse(0);
    }

    /** Lays out the assembly round the member that stays where it is drawn. */
    Group join(int fixed) {
        List<List<Integer>> linksOf = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(groups.size())
                .toList();
        for (int index = 0; index < assembly.links().size(); index++) {
            linksOf.get(assembly.links().get(index).first().member()).add(index);
            linksOf.get(assembly.links().get(index).second().member()).add(index);
        }
        spread(fixed, linksOf);
        for (int member = 0; member < motions.length; member++) {
            // The back of a diaphragm may have no joint with its front.
            if (motions[member] == null && groups.get(member).hasDriver()) {
                spread(member, linksOf);
            }
        }
        requireAllPlaced(fixed);
        return merged();
    }

    /** Leaves a member where it is drawn, and places all that its joints lead to. */
    private void spread(int fixed, List<List<Integer>> linksOf) {
        motions[fixed] = assembly.members().get(fixed).mirrored() ? Motion.MIRROR : Motion.IDENTITY;
        // Taking joints in the order given leaves the last of a loop as the one that must close it.
        var queue = new TreeSet<>(linksOf.get(fixed));
        while (!queue.isEmpty()) {
            int index = queue.first();
            Assembly.Link link = assembly.links().get(index);
            boolean forwards = motions[link.first().member()] != null;
            Assembly.End far = forwards ? link.second() : link.first();
            if (motions[far.member()] == null) {
                queue.addAll(linksOf.get(far.member()));
            }
            queue.remove(index);
            follow(index, forwards ? link.first() : link.second(), far);
        }
    }

    private void requireAllPlaced(int fixed) {
        for (int member = 0; member < motions.length; member++) {
            if (motions[member] == null) {
                throw new InputException(
                                "no chain of joints leads from part '" + name(fixed) + "' to part '" + name(member)
                                        + "'",
                                "Connect it or remove it, since only joints give a part its place")
                        .at("parts." + name(member));
            }
        }
    }

    private void follow(int index, Assembly.End near, Assembly.End far) {
        Opening target = opening(near).moved(motions[near.member()]);
        Opening drawn = opening(far);
        reach = Math.max(reach, Math.max(target.middle().norm(), drawn.middle().norm()));
        try {
            if (Math.abs(target.width() - drawn.width()) > TOLERANCE * target.width() + 1e-14 * reach) {
                throw new InputException(
                        "port '" + name(near) + "' is " + Phrases.length(target.width(), 11) + " wide, but '"
                                + name(far) + "' is " + Phrases.length(drawn.width(), 11),
                        "Make the widths equal, or write the joint as {join: [" + name(near) + ", " + name(far)
                                + "], step: true}");
            }
            double allowed = TOLERANCE * Math.min(target.size(), drawn.size()) + drift * reach;
            if (motions[far.member()] == null) {
                motions[far.member()] = place(far, target, allowed);
            }
            Opening placed = drawn.moved(motions[far.member()]);
            if (gap(target, placed) > allowed) {
                double angle = Curves.angle(
                        target.end().minus(target.start()), placed.start().minus(placed.end()));
                double distance = target.middle().distance(placed.middle());
                throw new InputException(
                        "a loop of joints does not close: '" + name(far) + "' misses '" + name(near) + "' by "
                                + Phrases.length(distance < allowed / 100 ? 0 : distance) + " and "
                                + Phrases.angle(Math.abs(angle) < 1e-12 ? 0 : Math.abs(angle)),
                        "Change the lengths and angles round the loop so that these ports meet");
            }
            slack = Math.max(slack, gap(target, placed));
        } catch (InputException error) {
            throw error.at("connect[" + index + "]");
        }
    }

    private Motion place(Assembly.End end, Opening target, double allowed) {
        Opening drawn = opening(end);
        boolean mirrored = assembly.members().get(end.member()).mirrored();
        if (!groups.get(end.member()).anchored()) {
            Opening own = mirrored ? drawn.moved(Motion.MIRROR) : drawn;
            Point from = own.end().minus(own.start());
            Point to = target.start().minus(target.end());
            Point axis = new Point(from.dot(to), from.cross(to)).unit();
            Point middle = new Motion(mirrored, axis, Point.ORIGIN).apply(drawn.middle());
            return new Motion(mirrored, axis, target.middle().minus(middle));
        }
        // Only a port parallel to the axis fits both ways round; there, mirroring asks for the end-for-end flip.
        for (boolean flipped : new boolean[] {mirrored, !mirrored}) {
            int sign = flipped ? -1 : 1;
            var motion = new Motion(
                    flipped,
                    new Point(sign, 0),
                    new Point(target.middle().x() - sign * drawn.middle().x(), 0));
            if (gap(target, drawn.moved(motion)) <= allowed) {
                return motion;
            }
        }
        throw new InputException(
                "the joint would move part '" + name(end.member()) + "' off the radii that it is drawn with: port '"
                        + name(end) + "' spans " + radii(drawn) + ", and the port that it is joined to spans "
                        + radii(target),
                "Draw both at the same radii and facing each other; a part may only shift along the axis or flip end for end");
    }

    private static String radii(Opening opening) {
        return "radii "
                + Phrases.length(Math.min(opening.start().y(), opening.end().y()), 10) + " to "
                + Phrases.length(Math.max(opening.start().y(), opening.end().y()), 10);
    }

    /** Ports that face each other run opposite ways. */
    private static double gap(Opening one, Opening other) {
        return Math.max(one.start().distance(other.end()), one.end().distance(other.start()));
    }

    private Group merged() {
        List<Group.Leaf> leaves = new ArrayList<>();
        List<Layout.Joint> inner = new ArrayList<>();
        int[] offsets = new int[groups.size()];
        for (int member = 0; member < groups.size(); member++) {
            int offset = leaves.size();
            offsets[member] = offset;
            for (Group.Leaf leaf : groups.get(member).leaves()) {
                String path = leaf.path().isEmpty() ? name(member) : name(member) + "/" + leaf.path();
                leaves.add(new Group.Leaf(
                        path,
                        leaf.footprint(),
                        leaf.outline(),
                        leaf.size(),
                        leaf.motion().then(motions[member])));
            }
            for (Layout.Joint joint : groups.get(member).joints()) {
                inner.add(joint.renumbered(own -> shifted(own, offset)));
            }
        }
        Function<Assembly.End, Layout.Port> port =
                end -> shifted(groups.get(end.member()).port(end.port()), offsets[end.member()]);
        List<Layout.Joint> joints = new ArrayList<>();
        assembly.links()
                .forEach(link -> joints.add(
                        new Layout.Joint(port.apply(link.first()), port.apply(link.second()), link.screen())));
        joints.addAll(inner);
        Map<String, Layout.Port> ports = new HashMap<>();
        assembly.ends().forEach((name, end) -> ports.put(name, port.apply(end)));
        return new Group(leaves, joints, ports, groups.stream().anyMatch(Group::anchored), slack);
    }

    private static Layout.Port shifted(Layout.Port port, int offset) {
        return new Layout.Port(port.part() + offset, port.name());
    }

    private Opening opening(Assembly.End end) {
        return groups.get(end.member()).opening(end.port());
    }

    private String name(int member) {
        return assembly.members().get(member).name();
    }

    private String name(Assembly.End end) {
        return name(end.member()) + "." + end.port();
    }
}
