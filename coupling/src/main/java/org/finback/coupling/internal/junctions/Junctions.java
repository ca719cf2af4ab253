package org.finback.coupling.internal.junctions;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.finback.core.internal.mesh.Corners;
import org.finback.core.internal.mesh.Corners.Kind;
import org.finback.core.internal.mesh.Corners.Side;
import org.finback.core.internal.mesh.Fan;
import org.finback.core.internal.mesh.Singularity.Growth;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.junctions.Forms.Piece;
import org.finback.coupling.internal.kind.PartGroup.Imposition;
import org.finback.subdomains.internal.identity.CanonicalPose;
import org.finback.subdomains.internal.problem.Vertices;
import org.finback.subdomains.internal.problem.WallEnd;
import org.jspecify.annotations.Nullable;

/**
 * What happens at the ends of ports. Each is a vertex of the whole device, round which the fluid fans out through any
 * number of parts, from one wall to another. The fan's angle and its two walls decide how singular the field is, and
 * whether a wall passes from one part into the next.
 */
public final class Junctions {
    private final Forms pieces;
    private final List<Vertices> vertices;
    private final List<@Nullable Junction[]> junctions = new ArrayList<>();
    private final List<Passage> passages = new ArrayList<>();
    private final Map<PieceEdge, Imposition> imposed;
    private final ListMultimap<PieceEdge, Corner> exits = ArrayListMultimap.create();
    private final Map<SideKey, Side> sides = new HashMap<>();
    private final Map<List<Integer>, Double> rooms = new HashMap<>();

    /** A vertex as one part sees it; the growth is null if the field is smooth. */
    record Junction(@Nullable Growth growth, WallEnd end) {}

    /** A vertex of a piece's own region. */
    public record Corner(int piece, int vertex) {}

    /** Two wall ends that are one wall of the device. */
    public record Passage(Corner first, Corner second) {}

    /** An end of an edge of a posed region, which equal parts share. */
    private record SideKey(Region posed, int edge, boolean atStart) {}

    /** One end of an edge. */
    private record End(PieceEdge edge, boolean atStart) {}

    /**
     * The corners from a port to the wall that bounds the fan on that side, which is null if the fan closes.
     *
     * @param exit the port at which it ends, if a part of another kind has lossy walls beyond that
     */
    private record HalfFan(
            List<Corner> corners,
            @Nullable Side wall,
            double beyond,
            boolean screened,
            @Nullable PieceEdge exit) {
        HalfFan(List<Corner> corners, @Nullable Side wall, double beyond, boolean screened) {
            this(corners, wall, beyond, screened, null);
        }
    }

    /** Takes the vertices of each form, and what parts of other kinds impose. */
    public Junctions(Forms pieces, List<Vertices> vertices, Map<PieceEdge, Imposition> imposed) {
        this.imposed = imposed;
        this.pieces = pieces;
        this.vertices = vertices;
        pieces.all()
                .forEach(piece ->
                        junctions.add(new Junction[piece.region().edges().size()]));
        for (int piece = 0; piece < junctions.size(); piece++) {
            Region region = pieces.all().get(piece).region();
            for (int edge = 0; edge < region.edges().size(); edge++) {
                for (boolean atStart : new boolean[] {true, false}) {
                    if (region.edge(edge).isPort()
                            && junctions.get(piece)[atStart ? edge : region.next(edge)] == null) {
                        fan(new End(new PieceEdge(piece, edge), atStart));
                    }
                }
            }
        }
    }

    /** The vertex of the form that a pose takes a vertex of a piece's region to. */
    public static int formVertex(Region region, CanonicalPose pose, int vertex) {
        return pose.edges()[pose.motion().mirrored() ? region.previous(vertex) : vertex];
    }

    /** By vertex of the piece's form, in a pose; null where no port ends. */
    List<@Nullable Junction> of(int piece, CanonicalPose pose) {
        @Nullable Junction[] own = junctions.get(piece);
        @Nullable Junction[] posed = new Junction[own.length];
        for (int vertex = 0; vertex < own.length; vertex++) {
            posed[formVertex(pieces.all().get(piece).region(), pose, vertex)] = own[vertex];
        }
        return Arrays.asList(posed);
    }

    public List<Passage> passages() {
        return passages;
    }

    /** The wall ends that go on beyond a port, in a part of another kind. */
    public List<Corner> exits(PieceEdge port) {
        return exits.get(port);
    }

    private void fan(End start) {
        HalfFan inward = halfFan(start, true);
        Side first = inward.wall;
        HalfFan outward = first == null ? new HalfFan(List.of(), null, 0, false) : halfFan(start, false);
        Side second = outward.wall;
        List<Corner> corners = new ArrayList<>(inward.corners);
        Collections.reverse(corners);
        corners.addAll(outward.corners);
        List<Fan.Sector> sectors = new ArrayList<>();
        double room = Double.POSITIVE_INFINITY;
        double reach = 1;
        for (Corner corner : corners) {
            Piece piece = pieces.all().get(corner.piece);
            Vertices own = vertices.get(piece.form().index());
            int vertex = formVertex(piece.region(), piece.poses().get(0), corner.vertex);
            sectors.add(own.sector(vertex));
            reach = Math.min(reach, Corners.reach(own.angle(vertex)));
            room = Math.min(
                    room, rooms.computeIfAbsent(List.of(piece.form().index(), vertex), unused -> own.room(vertex)));
        }
        if (inward.beyond + outward.beyond > 0) {
            sectors.add(new Fan.Sector(
                    inward.beyond + outward.beyond, sectors.get(0).densities()));
        }
        boolean screened = inward.screened || outward.screened;
        Growth exact = new Fan(sectors, first, second, screened).growth(room, reach);
        Growth growth = exact == null ? null : exact.coarsened();
        corners.forEach(corner -> junctions.get(corner.piece)[corner.vertex] = new Junction(growth, WallEnd.FREE));
        if (first != null && second != null && !outward.corners.isEmpty() && !screened) {
            Corner one = inward.corners.get(inward.corners.size() - 1);
            Corner other = outward.corners.get(outward.corners.size() - 1);
            junctions.get(one.piece)[one.vertex] = new Junction(growth, end(first, second));
            junctions.get(other.piece)[other.vertex] = new Junction(growth, end(second, first));
            if (end(first, second) == WallEnd.LINKED) {
                passages.add(new Passage(one, other));
            }
        }
        if (!screened) {
            exit(inward, outward, growth);
            exit(outward, inward, growth);
        }
    }

    private void exit(HalfFan walled, HalfFan open, @Nullable Growth growth) {
        if (open.exit != null && walled.wall != null && walled.wall.kind() == Kind.LAYER) {
            Corner corner = walled.corners.get(walled.corners.size() - 1);
            junctions.get(corner.piece)[corner.vertex] = new Junction(growth, WallEnd.LINKED);
            exits.put(open.exit, corner);
        }
    }

    private static WallEnd end(Side own, Side other) {
        if (own.kind() != Kind.LAYER) {
            return WallEnd.FREE;
        }
        return other.kind() == Kind.LAYER
                ? WallEnd.LINKED
                : other.kind() == Kind.DIRICHLET ? WallEnd.PINNED : WallEnd.FREE;
    }

    /** Goes round from a port's end, first into its own part or first across the port. */
    private HalfFan halfFan(End start, boolean inward) {
        List<Corner> corners = new ArrayList<>();
        End end = start;
        boolean screened = false;
        while (true) {
            if (inward || !corners.isEmpty() || !end.equals(start)) {
                Region region = pieces.all().get(end.edge.piece()).region();
                int neighbour = end.atStart ? region.previous(end.edge.edge()) : region.next(end.edge.edge());
                corners.add(new Corner(end.edge.piece(), end.atStart ? end.edge.edge() : neighbour));
                end = new End(new PieceEdge(end.edge.piece(), neighbour), !end.atStart);
                if (!region.edge(neighbour).isPort()) {
                    return new HalfFan(corners, side(end), 0, screened);
                }
            }
            screened |= pieces.isScreened(end.edge);
            PieceEdge other = pieces.joinedTo(end.edge);
            if (other == null) {
                return terminated(corners, end, screened);
            }
            end = new End(other, pieces.runTogether(end.edge, other) == end.atStart);
            if (end.equals(start)) {
                return new HalfFan(corners, null, 0, screened);
            }
        }
    }

    /** Beyond a stub its own wall goes on. Any other end is taken for the Robin condition. */
    private HalfFan terminated(List<Corner> corners, End end, boolean screened) {
        if (!pieces.isEndOfStub(end.edge)) {
            Imposition beyond = imposed.get(end.edge);
            return new HalfFan(
                    corners, Vertices.ROBIN, 0, screened, beyond != null && beyond.lossy() ? end.edge : null);
        }
        Region stub = pieces.all().get(end.edge.piece()).region();
        int wall = end.atStart ? stub.previous(end.edge.edge()) : stub.next(end.edge.edge());
        return new HalfFan(
                corners, side(new End(new PieceEdge(end.edge.piece(), wall), !end.atStart)), Math.PI / 2, screened);
    }

    private Side side(End end) {
        Piece piece = pieces.all().get(end.edge.piece());
        CanonicalPose pose = piece.poses().get(0);
        int edge = pose.edges()[end.edge.edge()];
        boolean atStart = end.atStart != pose.motion().mirrored();
        return sides.computeIfAbsent(
                new SideKey(pose.region(), edge, atStart),
                unused -> vertices.get(piece.form().index()).side(edge, atStart, pose.region()));
    }
}
