package org.finback.coupling.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.Layout.Port;
import org.finback.coupling.internal.part.LumpedPart;
import org.finback.coupling.internal.part.PartSite;
import org.finback.coupling.internal.part.TerminalDuct;
import org.finback.subdomains.internal.identity.CanonicalPose;
import org.finback.subdomains.internal.identity.Interior;
import org.finback.subdomains.internal.identity.Lumped;
import org.jspecify.annotations.Nullable;

/**
 * A device's parts, each with the canonical form that it shares with its equals; this much holds at every frequency. After
 * them comes a stub of rigid duct for each modal terminal, and for each port of a load or a network. It takes up the corners' singular flux, so that a few modes
 * are exact at its far end.
 */
public final class Pieces {

    private static final int STUB_NEAR = 0;
    private static final int STUB_FAR = 2;

    private final Layout layout;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Form> forms = new ArrayList<>();
    private final Map<Port, Port> joined = new HashMap<>();
    private final Set<Port> screened = new HashSet<>();
    private final List<Layout.Joint> joints = new ArrayList<>();
    private final Map<Port, Layout.Terminal> terminalAt = new HashMap<>();
    private final List<Port> terminalPorts = new ArrayList<>();
    private final Map<Drawn, Piece> byDrawing = new HashMap<>();
    private final Map<String, Form> byName = new HashMap<>();

    /** A shape with its walls, in its canonical pose. */
    public record Form(int index, String name, Contour contour, Interior interior, boolean exactLayers) {}

    /** Regions compare by reference, and parts of one component share theirs. */
    private record Drawn(Region region, Interior interior) {}

    /** A part or a stub. Each of its poses takes its region to its form. */
    public record Piece(String name, Region region, Motion placement, Form form, List<CanonicalPose> poses) {
        /** Where a point of its form lies in the device. */
        public Point locate(Point ofForm) {
            return placement.apply(poses.get(0).motion().inverse().apply(ofForm));
        }
    }

    /** Where a point of a site's contour lies in the device. */
    public Point locate(PartSite site, Point point) {
        return all().stream()
                .filter(piece -> piece.name.equals(site.part()) && piece.form.contour.equals(site.contour()))
                .findFirst()
                .orElseThrow()
                .locate(point);
    }

    public Pieces(Layout layout) {
        this.layout = layout;
        layout.parts().forEach(part -> add(part.name(), part.region(), part.interior(), part.placement()));
        layout.joints()
                .forEach(joint ->
                        join(new Layout.Joint(exposed(joint.first()), exposed(joint.second()), joint.screen())));
        for (Layout.Terminal terminal : layout.terminals()) {
            Port port = exposed(terminal.port());
            if (terminal.modal()) {
                Piece part = pieces.get(port.part());
                join(new Layout.Joint(port, new Port(pieces.size(), STUB_NEAR), null));
                Region stub = stub(part.region().edge(port.edge()).curve());
                port = new Port(pieces.size(), STUB_FAR);
                add("terminal " + terminal.name(), stub, Interior.FLUID, part.placement());
            }
            terminalAt.put(port, terminal);
            terminalPorts.add(port);
        }
    }

    public Layout layout() {
        return layout;
    }

    public List<Piece> all() {
        return pieces;
    }

    public List<Form> forms() {
        return forms;
    }

    public boolean isStub(int piece) {
        return piece >= layout.parts().size();
    }

    List<Layout.Joint> joints() {
        return joints;
    }

    @Nullable
    Port joinedTo(Port port) {
        return joined.get(port);
    }

    boolean isScreened(Port port) {
        return screened.contains(port);
    }

    /** Whether exact boundary layers pass through a port: both its parts have them, in one fluid, and no screen lies between. */
    boolean isLayered(Port port) {
        Port other = joined.get(port);
        if (other == null || isScreened(port)) {
            return false;
        }
        Form near = pieces.get(port.part()).form;
        Form far = pieces.get(other.part()).form;
        return near.exactLayers && far.exactLayers && near.interior.equals(far.interior);
    }

    Layout.@Nullable Terminal terminalAt(Port port) {
        return terminalAt.get(port);
    }

    /** Where each terminal's condition is imposed. */
    List<Port> terminalPorts() {
        return terminalPorts;
    }

    /** Whether two joined ports run the same way, each with its own region's fluid on the left. */
    boolean runTogether(Port first, Port second) {
        return pieces.get(first.part()).placement.mirrored()
                != pieces.get(second.part()).placement.mirrored();
    }

    /** The port that others meet. Before that of a load or a network lies a stub, within the footprint. */
    private Port exposed(Port port) {
        Layout.Part part = layout.parts().get(port.part());
        if (!part.isLumped()) {
            return port;
        }
        Curve line = part.region().edge(port.edge()).curve();
        int stub = pieces.size();
        add(part.name(), stub(new Line(line.end(), line.start())), Interior.FLUID, part.placement());
        join(new Layout.Joint(new Port(stub, STUB_FAR), port, null));
        return new Port(stub, STUB_NEAR);
    }

    /** As {@code part.port – part.port}. */
    String name(Layout.Joint joint) {
        return layout.name(new Layout.Joint(owner(joint.first()), owner(joint.second()), null));
    }

    private Port owner(Port port) {
        return isStub(port.part()) ? Objects.requireNonNull(joined.get(new Port(port.part(), STUB_FAR))) : port;
    }

    private void join(Layout.Joint joint) {
        joints.add(joint);
        if (joint.screen() != null) {
            screened.addAll(List.of(joint.first(), joint.second()));
        }
        joined.put(joint.first(), joint.second());
        joined.put(joint.second(), joint.first());
    }

    private void add(String name, Region region, Interior interior, Motion placement) {
        Piece equal = byDrawing.computeIfAbsent(new Drawn(region, interior), unused -> {
            SizeLimits.checkEdges(name, region);
            List<CanonicalPose> all = CanonicalPose.of(region, layout.geometry());
            // A network is not as symmetric as its footprint, so it has one pose, and its ports' names count.
            List<CanonicalPose> poses = interior instanceof Lumped ? all.subList(0, 1) : all;
            String ports = interior instanceof Lumped
                    ? LumpedPart.portNames(poses.get(0).region())
                    : "";
            Form form = byName.computeIfAbsent(
                    CanonicalPose.name(poses.get(0).region()) + interior.identity() + ports, formName -> {
                        forms.add(new Form(
                                forms.size(),
                                formName,
                                new Contour(poses.get(0).region()),
                                interior,
                                region.has(Wall.Type.THERMOVISCOUS)));
                        return forms.get(forms.size() - 1);
                    });
            return new Piece(name, region, placement, form, poses);
        });
        pieces.add(new Piece(name, region, placement, equal.form, equal.poses));
    }

    private Region stub(Curve port) {
        Point outward = port.derivative(0).right().times(TerminalDuct.STUB_LENGTH);
        if (layout.geometry() == Geometry.AXISYMMETRIC) {
            outward = new Point(outward.x(), 0);
        }
        Point start = port.start().plus(outward);
        Point end = port.end().plus(outward);
        List<Edge> loop = List.of(
                Edge.port(new Line(port.end(), port.start()), "near"),
                side(port.start(), start),
                Edge.port(new Line(start, end), "far"),
                side(end, port.end()));
        return new Region(List.of(loop), false, Motion.IDENTITY);
    }

    private Edge side(Point from, Point to) {
        boolean onAxis = layout.geometry() == Geometry.AXISYMMETRIC && Math.abs(from.y()) < 1e-12 * from.distance(to);
        return onAxis ? Edge.axis(new Line(from, to)) : Edge.wall(new Line(from, to), Wall.rigid());
    }
}
