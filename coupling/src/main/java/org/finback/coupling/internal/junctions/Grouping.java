package org.finback.coupling.internal.junctions;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.finback.core.Point;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.mesh.Singularity;
import org.finback.coupling.internal.junctions.Forms.Form;
import org.finback.coupling.internal.junctions.Forms.Piece;
import org.finback.coupling.internal.junctions.Junctions.Junction;
import org.finback.coupling.internal.kind.PartGroup.Imposition;
import org.finback.subdomains.internal.identity.CanonicalPose;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.Vertices;
import org.finback.subdomains.internal.problem.WallEnd;
import org.jspecify.annotations.Nullable;

/** Sorts pieces into groups with the same form, junctions, terminals and sources, and poses symmetric ones so as to match. */
public final class Grouping {
    private final Forms pieces;
    private final Map<PieceEdge, PortBasis> imposed;
    private final List<Group> groups = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();

    /** What lies beyond an edge. */
    enum PortUse {
        ORDINARY,
        PLANE_TERMINAL,
        LAYERED
    }

    /** What a group's members have in common, in their form's coordinates. */
    record Key(
            int form,
            List<@Nullable Junction> junctions,
            List<PortUse> uses,
            List<Excitation> sources,
            Map<Integer, String> imposed) {}

    /** A group with the singularities that lie on or in each member. */
    public record Group(
            int index, Form form, Key key, List<Singularity> singularities, Map<Integer, PortBasis> imposed) {
        Map<Integer, WallEnd> ends() {
            Map<Integer, WallEnd> ends = new HashMap<>();
            for (int vertex = 0; vertex < key.junctions.size(); vertex++) {
                Junction junction = key.junctions.get(vertex);
                if (junction != null) {
                    ends.put(vertex, junction.end());
                }
            }
            return ends;
        }
    }

    /** A piece in its chosen pose; its probes are in its form's coordinates. */
    public record Member(Group group, CanonicalPose pose, Motion toDevice, Motion toForm, List<Point> probes) {}

    public Grouping(
            Forms pieces, Junctions junctions, List<Vertices> vertices, Map<PieceEdge, Imposition> impositions) {
        this.pieces = pieces;
        imposed = Maps.transformValues(impositions, Imposition::basis);
        List<List<Singularity>> own =
                vertices.stream().map(Vertices::ownSingularities).toList();
        Map<Key, Group> known = new HashMap<>();
        for (int index = 0; index < pieces.all().size(); index++) {
            Piece piece = pieces.all().get(index);
            CanonicalPose pose = piece.poses().get(0);
            int[] least = rank(index, pose, junctions);
            for (CanonicalPose other : piece.poses().subList(1, piece.poses().size())) {
                int[] rank = rank(index, other, junctions);
                if (Arrays.compare(rank, least) < 0) {
                    pose = other;
                    least = rank;
                }
            }
            Motion toForm = piece.placement().inverse().then(pose.motion());
            List<Excitation> excitations = piece.sources().stream()
                    .map(source -> new Excitation(source.planeWave(), source.vector()).moved(toForm))
                    .toList();
            Map<Integer, PortBasis> given = imposed(index, pose);
            Map<Integer, String> names = new HashMap<>();
            given.forEach((edge, basis) -> names.put(edge, basis.name()));
            var key = new Key(piece.form().index(), junctions.of(index, pose), uses(index, pose), excitations, names);
            Group group = known.computeIfAbsent(key, unused -> newGroup(piece.form(), key, own.get(key.form), given));
            members.add(new Member(
                    group,
                    pose,
                    toForm.inverse(),
                    toForm,
                    piece.probes().stream().map(toForm::apply).toList()));
        }
    }

    public List<Group> groups() {
        return groups;
    }

    public List<Member> members() {
        return members;
    }

    private Group newGroup(Form form, Key key, List<Singularity> own, Map<Integer, PortBasis> given) {
        List<Singularity> singularities = new ArrayList<>(own);
        for (int vertex = 0; vertex < key.junctions.size(); vertex++) {
            Junction junction = key.junctions.get(vertex);
            if (junction != null && junction.growth() != null) {
                singularities.add(new Singularity(
                        form.contour().region().edge(vertex).curve().start(), 0, junction.growth()));
            }
        }
        key.sources.stream()
                .filter(source -> !source.planeWave())
                .forEach(source -> singularities.add(Singularity.pole(source.vector(), 0, 1)));
        groups.add(new Group(groups.size(), form, key, singularities, given));
        return groups.get(groups.size() - 1);
    }

    /** By edge of the form. Exact layers need functions of their own to let their profile through, so none are imposed on them. */
    private Map<Integer, PortBasis> imposed(int piece, CanonicalPose pose) {
        Map<Integer, PortBasis> bases = new HashMap<>();
        for (int edge = 0;
                edge < pose.edges().length
                        && !imposed.isEmpty()
                        && !pieces.all().get(piece).form().exactLayers();
                edge++) {
            PortBasis basis = imposed.get(new PieceEdge(piece, edge));
            if (basis != null) {
                bases.put(pose.edges()[edge], basis);
            }
        }
        return bases;
    }

    /** By edge of the form. */
    private List<PortUse> uses(int piece, CanonicalPose pose) {
        PortUse[] uses = new PortUse[pose.edges().length];
        for (int edge = 0; edge < uses.length; edge++) {
            var port = new PieceEdge(piece, edge);
            uses[pose.edges()[edge]] = pieces.isPlaneTerminal(port)
                    ? PortUse.PLANE_TERMINAL
                    : pieces.isLayered(port) ? PortUse.LAYERED : PortUse.ORDINARY;
        }
        return List.of(uses);
    }

    /** An order among poses that is the same in every device. */
    private int[] rank(int piece, CanonicalPose pose, Junctions junctions) {
        List<@Nullable Junction> posed = junctions.of(piece, pose);
        List<PortUse> uses = uses(piece, pose);
        int[] rank = new int[posed.size()];
        for (int index = 0; index < rank.length; index++) {
            Junction junction = posed.get(index);
            rank[index] = junction == null
                    ? 0
                    : Objects.hash(junction.growth(), junction.end().name(), uses.get(index) == PortUse.PLANE_TERMINAL)
                            + (uses.get(index) == PortUse.LAYERED ? 1 : 0);
        }
        return rank;
    }
}
