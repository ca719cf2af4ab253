package org.finback.coupling.internal.junctions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.kind.PartGroup.Imposition;
import org.finback.coupling.internal.kind.Pieces;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.identity.CanonicalPose;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Interior;
import org.jspecify.annotations.Nullable;

/** The pieces that the boundary solver meshes, each with the canonical form that it shares with its equals. They are numbered among themselves. */
public final class Forms {
    private final Geometry geometry;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Form> forms = new ArrayList<>();
    private final Map<Integer, Integer> places = new HashMap<>();
    private final Map<PieceEdge, PieceEdge> joined = new HashMap<>();
    private final List<List<PieceEdge>> joints = new ArrayList<>();
    private final List<Layout.Port> foreign = new ArrayList<>();
    private final Set<PieceEdge> screened = new HashSet<>();
    private final Set<PieceEdge> planeTerminals = new HashSet<>();
    private final Map<Drawn, Posed> byDrawing = new HashMap<>();
    private final Map<String, Form> byName = new HashMap<>();

    /** A shape with its walls, in its canonical pose. */
    public record Form(int index, String name, Contour contour, Interior interior, boolean exactLayers) {}

    /** Regions compare by reference, and parts of one component share theirs. */
    private record Drawn(Region region, Interior interior) {}

    private record Posed(Form form, List<CanonicalPose> poses) {}

    /** A part, a piece of one or a stub. Each of its poses takes its region to its form, and its probes are in the plane of its placement. */
    public record Piece(
            String name,
            boolean stub,
            Region region,
            Motion placement,
            Form form,
            List<CanonicalPose> poses,
            List<Layout.Source> sources,
            List<Point> probes) {
        /** Where a point of its form lies in the device. */
        public Point locate(Point ofForm) {
            return placement.apply(poses.get(0).motion().inverse().apply(ofForm));
        }
    }

    /** Takes the indices of its own among all of a device's pieces. */
    public Forms(Pieces device, List<Integer> own) {
        Layout layout = device.layout();
        geometry = layout.drawnGeometry();
        for (int index : own) {
            places.put(index, pieces.size());
            add(device.all().get(index), device.isStub(index));
        }
        layout.sources().forEach(source -> piece(source.part()).ifPresent(piece -> piece.sources.add(source)));
        layout.probes()
                .forEach(probe -> piece(probe.part())
                        .ifPresent(piece -> piece.probes.add(probe.local().inPlane())));
        device.joints().forEach(this::join);
        for (int terminal = 0; terminal < layout.terminals().size(); terminal++) {
            if (!layout.terminals().get(terminal).modal()) {
                edge(device.terminalPorts().get(terminal)).ifPresent(planeTerminals::add);
            }
        }
    }

    private void add(Layout.Part part, boolean stub) {
        Region region = part.outline();
        Interior interior = part.interior();
        Posed posed = byDrawing.computeIfAbsent(new Drawn(region, interior), unused -> {
            List<CanonicalPose> poses = CanonicalPose.of(region, geometry);
            Region canonical = poses.get(0).region();
            Form form = byName.computeIfAbsent(CanonicalPose.name(canonical) + interior.identity(), name -> {
                forms.add(new Form(
                        forms.size(), name, new Contour(canonical), interior, region.has(Wall.Type.THERMOVISCOUS)));
                return forms.get(forms.size() - 1);
            });
            return new Posed(form, poses);
        });
        pieces.add(new Piece(
                part.name(),
                stub,
                region,
                part.placement(),
                posed.form,
                posed.poses,
                new ArrayList<>(),
                new ArrayList<>()));
    }

    private void join(Layout.Joint joint) {
        List<PieceEdge> ends = Stream.of(joint.first(), joint.second())
                .flatMap(port -> edge(port).stream())
                .toList();
        if (joint.screen() != null) {
            screened.addAll(ends);
        }
        if (ends.size() == 2) {
            joints.add(ends);
            joined.put(ends.get(0), ends.get(1));
            joined.put(ends.get(1), ends.get(0));
        } else if (ends.size() == 1) {
            foreign.add(places.containsKey(joint.first().part()) ? joint.first() : joint.second());
        }
    }

    private Optional<Piece> piece(int index) {
        return Optional.ofNullable(places.get(index)).map(pieces::get);
    }

    public Optional<PieceEdge> edge(Layout.Port port) {
        return piece(port.part()).map(piece -> new PieceEdge(place(port.part()), piece.region.port(port.name())));
    }

    /** What other kinds impose on some of their ports. */
    public Map<PieceEdge, Imposition> imposed(Function<Layout.Port, Optional<Imposition>> impositions) {
        Map<PieceEdge, Imposition> found = new HashMap<>();
        foreign.forEach(port ->
                impositions.apply(port).ifPresent(one -> found.put(edge(port).orElseThrow(), one)));
        return found;
    }

    /** The number here of one of the device's pieces. */
    public int place(int index) {
        return Objects.requireNonNull(places.get(index));
    }

    public List<Piece> all() {
        return pieces;
    }

    public List<Form> forms() {
        return forms;
    }

    /** Those between two of these pieces, each as its two ports. */
    List<List<PieceEdge>> joints() {
        return joints;
    }

    /** Null at a terminal, and where a part of another kind lies beyond. */
    @Nullable
    PieceEdge joinedTo(PieceEdge port) {
        return joined.get(port);
    }

    boolean isScreened(PieceEdge port) {
        return screened.contains(port);
    }

    boolean isPlaneTerminal(PieceEdge port) {
        return planeTerminals.contains(port);
    }

    /** Whether it is the far end of a stub, from which the same duct is taken to go on. */
    boolean isEndOfStub(PieceEdge port) {
        Piece piece = pieces.get(port.piece());
        return piece.stub
                && Footprint.STUB_FAR.equals(piece.region.edge(port.edge()).port());
    }

    /** Whether exact boundary layers pass through a port: both its parts have them, in one fluid, and no screen lies between. */
    boolean isLayered(PieceEdge port) {
        PieceEdge other = joined.get(port);
        if (other == null || isScreened(port)) {
            return false;
        }
        Form near = pieces.get(port.piece()).form;
        Form far = pieces.get(other.piece()).form;
        return near.exactLayers && far.exactLayers && near.interior.equals(far.interior);
    }

    /** Whether two joined ports run the same way, each with its own region's fluid on the left. */
    boolean runTogether(PieceEdge first, PieceEdge second) {
        return pieces.get(first.piece()).placement.mirrored()
                != pieces.get(second.piece()).placement.mirrored();
    }
}
