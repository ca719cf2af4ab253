package org.finback.solids.internal.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finback.core.Geometry;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.mesh.Resolution;
import org.finback.coupling.internal.kind.Demand;
import org.finback.coupling.internal.kind.MapSource;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.layout.Layout;
import org.finback.solids.internal.face.FaceBasis;
import org.finback.solids.internal.face.FlatFace;
import org.finback.solids.internal.joint.FaceModel;
import org.finback.solids.internal.joint.JoinedModel;
import org.finback.solids.internal.joint.OwnPort;
import org.finback.solids.internal.joint.Transfer;
import org.finback.solids.internal.model.Level;
import org.finback.solids.internal.model.ReducedSolid;
import org.finback.solids.internal.part.BaffleFootprint;
import org.finback.solids.internal.part.SolidFootprint;
import org.finback.solids.internal.radiation.BaffleModel;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.Band;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.Fluid;

/** A device's solids and baffles at one level of refinement. Equal ones share a model, which serves every band of the run. */
final class SolidGroup implements PartGroup {
    private final SolidKind kind;
    private final Joints joints;
    private final List<Integer> own;
    private final Demand demand;
    private final int steps;
    private final Level level;
    private final Map<List<Object>, FaceBasis> bases = new ConcurrentHashMap<>();
    private final Map<Integer, String> keys = new HashMap<>();
    private final Map<String, FaceModel> models = new HashMap<>();
    private final Map<Layout.Port, Transfer> following = new HashMap<>();

    /** Takes how many steps finer it is than the tolerance usually needs. */
    SolidGroup(SolidKind kind, Joints joints, List<Integer> own, Demand demand, int steps) {
        this.kind = kind;
        this.joints = joints;
        this.own = own;
        this.demand = demand;
        this.steps = steps;
        level = Level.at(Level.usualFor(demand.tolerance()) + steps).orElseThrow();
    }

    @Override
    public Map<String, Bounds> shapes() {
        return own.stream()
                .map(piece -> joints.part(piece).footprint())
                .collect(Collectors.toMap(Footprint::identity, Footprint::bounds, (first, second) -> first));
    }

    private Stream<Layout.Port> sharpPorts() {
        return own.stream()
                .flatMap(piece -> joints.part(piece).footprint().ports().stream()
                        .map(section -> new Layout.Port(piece, section.name())))
                .filter(port -> joints.beyond(port).isPresent() && joints.isSharp(port));
    }

    /** Where a lossy wall ends on a protruding edge, the flow in its layer turns into the air within a layer's width. Only polynomials follow that. */
    @Override
    public Optional<String> slowPlace() {
        return sharpPorts()
                .filter(port -> !joints.carriesWalls(port))
                .filter(port -> Stream.concat(Stream.of(port), joints.beyond(port).stream())
                        .flatMap(side -> joints.part(side.part()).footprint().walls())
                        .anyMatch(wall -> wall.type() == Wall.Type.LOSSY))
                .map(port -> "the joint at " + joints.part(port.part()).name() + "." + port.name()
                        + " lies on a protruding edge at which lossy walls end")
                .findFirst();
    }

    @Override
    public Optional<PartGroup> refined(int more) {
        return more == 0
                ? Optional.of(this)
                : Level.at(Level.usualFor(demand.tolerance()) + steps + more)
                        .map(unused -> new SolidGroup(kind, joints, own, demand, steps + more));
    }

    @Override
    public List<String> warnings(double[] frequencies) {
        return new SolidWarnings(joints, Band.around(frequencies)).of(own);
    }

    @Override
    public Optional<Imposition> imposes(Layout.Port port) {
        return joints.round(port)
                .map(unused -> new Imposition(
                        PortBasis.symmetric(panels(basis(port).order())),
                        !joints.rims(port).isEmpty()));
    }

    /** Enough for the polynomials of under some order. Two panels follow those closely where one would have too many nodes. */
    private static Division panels(int order) {
        int half = Math.min(Resolution.MOST_ORDER, order / 2 + 3);
        return order <= Resolution.MOST_ORDER
                ? new Division(new double[] {0, 1}, new int[] {order})
                : new Division(new double[] {0, 0.5, 1}, new int[] {half, half});
    }

    /** A disc has only the even powers of its radius, and needs half as many again to follow its rim as closely. */
    private static int order(FlatFace.Ring ring, int degree) {
        return Math.min(2 * Resolution.MOST_ORDER - 1, 2 + (ring.inner() == 0 ? 3 * degree / 2 : degree));
    }

    FaceBasis basis(Layout.Port port) {
        Layout.Port leader = joints.leads(port) ? port : joints.flat(port).orElse(port);
        double radians = joints.face(leader).radius()
                * joints.pieces()
                        .layout()
                        .medium()
                        .wavenumber(Band.around(demand.frequencies()).high());
        // A joint has one more degree for each radian of a wave along its radius.
        int waves = (int) radians;
        int smooth = level.smooth() + waves;
        int degree =
                joints.isPlane(port) ? 0 : joints.isSharp(port) ? Math.max(smooth, level.sharp() + waves / 2) : smooth;
        FlatFace face = joints.face(port);
        return joints.round(port)
                .map(round -> FlatFace.Ring.of(joints.section(round)))
                .map(ring -> bases.computeIfAbsent(
                        List.of(face, ring, degree, smooth),
                        unused -> FaceBasis.round(FlatFace.of(face.frame(), ring), order(ring, degree), smooth)))
                .orElseGet(() ->
                        bases.computeIfAbsent(List.of(face, degree), unused -> FaceBasis.polynomials(face, degree)));
    }

    List<OwnPort> ports(int piece) {
        return joints.part(piece).footprint().ports().stream()
                .map(section -> new Layout.Port(piece, section.name()))
                .map(port -> new OwnPort(port.name(), basis(port), joints.angleBeyond(port), joints.rims(port)))
                .toList();
    }

    @Override
    public Draft draft(Conditions conditions, Function<Layout.Port, Optional<Imposition>> imposed) {
        return new SolidDraft(this, conditions, port -> List.of());
    }

    Joints joints() {
        return joints;
    }

    List<Integer> own() {
        return own;
    }

    /** The model of a piece in its place, which it shares with its equals. */
    synchronized JoinedModel joined(int piece, PartSite site, List<Transfer> transfers) {
        return new JoinedModel(
                site, model(piece, site.maps()), transfers, List.of(), demand.tolerance(), kind.algebra());
    }

    synchronized Transfer follow(Layout.Port port, OwnPort each) {
        Layout.Port leader = joints.flat(port).orElseThrow();
        return following.computeIfAbsent(
                port, unused -> Transfer.following(each, basis(leader), joints.between(port.part(), leader.part())));
    }

    /** Those of the whole run. */
    private Conditions conditions(int piece) {
        return new Conditions(
                        Geometry.SPATIAL,
                        new Fluid(joints.pieces().layout().medium(), null),
                        Band.around(demand.frequencies()),
                        demand.frequencies(),
                        demand.tolerance(),
                        false)
                .within(joints.part(piece).interior());
    }

    private String key(int piece) {
        return keys.computeIfAbsent(piece, unused -> {
            Conditions conditions = conditions(piece);
            var print = new Fingerprint()
                    .add(joints.part(piece).footprint().identity())
                    .add(conditions.fluid().identity())
                    .add(conditions.band().toString())
                    .add(level.toString());
            ports(piece).forEach(port -> print.add(port.identity()));
            return print.finish();
        });
    }

    private FaceModel model(int piece, MapSource maps) {
        return models.computeIfAbsent(key(piece), key -> {
            var tools = new ReducedSolid.Tools(maps, kind.algebra(), kind.workers());
            Footprint footprint = joints.part(piece).footprint();
            if (footprint instanceof BaffleFootprint baffle) {
                return new BaffleModel(key, baffle, ports(piece), conditions(piece), tools);
            }
            List<Point3> probes = joints.pieces().layout().probes().stream()
                    .filter(probe ->
                            own.contains(probe.part()) && key(probe.part()).equals(key))
                    .map(Layout.Probe::local)
                    .distinct()
                    .toList();
            return new ReducedSolid(
                    key, (SolidFootprint) footprint, ports(piece), conditions(piece), level, probes, tools);
        });
    }
}
