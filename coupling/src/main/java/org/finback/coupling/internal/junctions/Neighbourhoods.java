package org.finback.coupling.internal.junctions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.mesh.Resolution;
import org.finback.core.internal.mesh.Singularity;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.junctions.Grouping.Group;
import org.finback.coupling.internal.junctions.Grouping.Member;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.PartMesher;
import org.finback.subdomains.internal.problem.Surroundings;

/**
 * Finds what lies near each port, through as many joints as it takes. A corner or a source just beyond a port shapes the
 * field on this side too, so it must shape the port's basis and the part's mesh. A group takes the needs of all its
 * members, and joined ports take one basis, so that equal parts keep sharing one map.
 */
public final class Neighbourhoods {
    private final Forms pieces;
    private final List<Member> members;
    private final List<Features> features = new ArrayList<>();
    private final Map<PieceEdge, PieceEdge> parents = new HashMap<>();
    private final Map<PieceEdge, JointBasis> choices = new HashMap<>();
    private final Map<PieceEdge, PortBasis> bases = new HashMap<>();

    public Neighbourhoods(Forms pieces, Grouping grouping, Conditions conditions) {
        this.pieces = pieces;
        this.members = grouping.members();
        for (Group group : grouping.groups()) {
            features.add(new Features(group.form().contour().perimeter()));
            group.singularities().forEach(features.get(group.index())::add);
        }
        members.forEach(
                member -> member.probes().forEach(features.get(member.group().index())::add));
        for (List<PieceEdge> joint : pieces.joints()) {
            PieceEdge first = root(ofGroup(joint.get(0)));
            PieceEdge second = root(ofGroup(joint.get(1)));
            if (!first.equals(second)) {
                parents.put(second, first);
            }
        }
        List<PartMesher> meshers = pieces.forms().stream()
                .map(form -> new PartMesher(form.contour(), conditions.within(form.interior())))
                .toList();
        List<Double> wavenumbers = meshers.stream().map(PartMesher::wavenumber).toList();
        for (int piece = 0; piece < members.size(); piece++) {
            Region region = pieces.all().get(piece).region();
            for (int edge = 0; edge < region.edges().size(); edge++) {
                Member member = members.get(piece);
                Forms.Form form = member.group().form();
                // A plane termination reads only the mean, but it must let the profile of an exact layer through.
                if (region.edge(edge).isPort()
                        && !member.group().imposed().containsKey(member.pose().edges()[edge])
                        && (form.exactLayers()
                                || member.group().key().uses().get(member.pose().edges()[edge])
                                        != Grouping.PortUse.PLANE_TERMINAL)) {
                    gather(
                            new PieceEdge(piece, edge),
                            wavenumbers.get(form.index()),
                            meshers.get(form.index()).resolution());
                }
            }
        }
        grouping.groups()
                .forEach(group -> group.imposed().forEach((edge, basis) -> gradeTowardsEnds(group, edge, basis)));
        choices.forEach((root, choice) -> bases.put(root, choice.choose()));
    }

    /** A flux of n polynomials may peak within 1/n² of the port's width from its ends, and then drops to zero on the wall. */
    private void gradeTowardsEnds(Group group, int edge, PortBasis basis) {
        Curve line = group.form().contour().region().edge(edge).curve();
        double standoff = line.start().distance(line.end()) / Math.pow(basis.size(), 2);
        Stream.of(line.start(), line.end())
                .filter(end -> end.y() > standoff)
                .forEach(end -> features.get(group.index()).add(Singularity.pole(end, standoff, 1)));
    }

    public Surroundings of(Group group) {
        Region region = group.form().contour().region();
        Map<Integer, PortBasis> own = new HashMap<>();
        for (int edge = 0; edge < region.edges().size(); edge++) {
            if (region.edge(edge).isPort()) {
                own.put(
                        edge,
                        bases.getOrDefault(
                                root(new PieceEdge(group.index(), edge)),
                                group.imposed().getOrDefault(edge, PortBasis.CONSTANT)));
            }
        }
        Features found = features.get(group.index());
        return new Surroundings(
                own,
                group.ends(),
                own.keySet().stream()
                        .filter(edge -> group.key().uses().get(edge) == Grouping.PortUse.LAYERED)
                        .collect(Collectors.toCollection(TreeSet::new)),
                found.singularities(),
                found.probes(),
                group.key().sources());
    }

    /** A piece's port, as its group and the edge of its form. */
    private PieceEdge ofGroup(PieceEdge port) {
        Member member = members.get(port.piece());
        return new PieceEdge(member.group().index(), member.pose().edges()[port.edge()]);
    }

    private PieceEdge root(PieceEdge port) {
        PieceEdge root = port;
        for (PieceEdge parent = parents.get(root); parent != null; parent = parents.get(root)) {
            root = parent;
        }
        if (!root.equals(port)) {
            parents.put(port, root);
        }
        return root;
    }

    private void gather(PieceEdge port, double wavenumber, Resolution resolution) {
        Member member = members.get(port.piece());
        Curve line = member.group()
                .form()
                .contour()
                .region()
                .edge(ofGroup(port).edge())
                .curve();
        double width = line.start().distance(line.end());
        Motion toPort = new Motion(false, line.tangent(0), line.start()).inverse();
        JointBasis choice = choices.computeIfAbsent(root(ofGroup(port)), unused -> new JointBasis(width));
        choice.allow(wavenumber, resolution, member.group().form().exactLayers());
        double reach = 0.997 * JointBasis.ALLOWANCE * width;
        Features own = features.get(member.group().index());
        Point beyond = line.derivative(0).right().times(JointBasis.ALLOWANCE);
        var locator = new Locator(member.group().form().contour().region());
        for (Point end : List.of(line.start(), line.end())) {
            // Round a protruding corner the part's own boundary lies there, so the pole stands off the plane instead.
            boolean clear = locator.nearest(end.plus(beyond)).distance() > beyond.norm() / 4;
            own.add(clear ? Singularity.pole(end.plus(beyond), 0, 1) : Singularity.pole(end, beyond.norm(), 1));
        }
        List<Integer> reached = new ArrayList<>(List.of(port.piece()));
        Set<Integer> seen = new HashSet<>(reached);
        for (int next = 0; next < reached.size(); next++) {
            Member other = members.get(reached.get(next));
            Motion toOwn = next == 0 ? Motion.IDENTITY : other.toDevice().then(member.toForm());
            for (Singularity singularity : other.group().singularities()) {
                Point place = toPort.apply(toOwn.apply(singularity.at()));
                if (Math.hypot(distance(place, width), singularity.standoff()) < reach) {
                    choice.add(singularity, place);
                    own.add(singularity.moved(toOwn));
                }
            }
            for (Point probe : other.probes()) {
                Point place = toPort.apply(toOwn.apply(probe));
                if (distance(place, width) < reach) {
                    choice.addProbe(place);
                    own.add(toOwn.apply(probe));
                }
            }
            Region region = pieces.all().get(reached.get(next)).region();
            Motion regionToPort = other.pose().motion().then(toOwn).then(toPort);
            for (int edge = 0; edge < region.edges().size(); edge++) {
                PieceEdge across =
                        region.edge(edge).isPort() ? pieces.joinedTo(new PieceEdge(reached.get(next), edge)) : null;
                Curve gate = region.edge(edge).curve();
                if (across != null && isNear(gate, regionToPort, width, reach) && seen.add(across.piece())) {
                    reached.add(across.piece());
                }
            }
        }
    }

    private static boolean isNear(Curve gate, Motion toPort, double width, double reach) {
        return distance(toPort.apply(gate.point(0.5)), width)
                < reach + gate.derivative(0).norm() / 2;
    }

    /** From a place in a port's frame to the port. */
    private static double distance(Point place, double width) {
        return place.distance(new Point(Math.max(0, Math.min(width, place.x())), 0));
    }
}
