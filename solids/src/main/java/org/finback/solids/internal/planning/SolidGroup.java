package org.finback.solids.internal.planning;

import java.util.ArrayList;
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
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.mesh.Resolution;
import org.finback.coupling.internal.kind.Demand;
import org.finback.coupling.internal.kind.MapSource;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.PlacedModel;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.coupling.internal.layout.Layout;
import org.finback.solids.internal.face.FaceBasis;
import org.finback.solids.internal.face.FaceSection;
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
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.port.LineSection;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.port.PortFunctions;
import org.finback.subdomains.internal.problem.Band;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.Fluid;

/** A device's solids and baffles at one level of refinement. Equal ones share a model, which serves every band of the run. */
final class SolidGroup implements PartGroup {
    /** A joint has this many more degrees for each radian of a wave along its radius. */
    private static final double DEGREES_A_RADIAN = 1.0;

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
                .filter(port ->
                        (joints.round(port).isPresent() || joints.flat(port).isPresent()) && joints.isSharp(port));
    }

    /** The loss in a wall's layer grows as r^(−2/3) towards a protruding edge, and on a joint only the polynomials follow that. */
    @Override
    public Optional<String> slowPlace() {
        return sharpPorts()
                .filter(port -> Stream.concat(
                                Stream.of(port), Stream.concat(joints.round(port).stream(), joints.flat(port).stream()))
                        .flatMap(side -> joints.part(side.part()).footprint().walls())
                        .anyMatch(wall -> wall.type() == Wall.Type.LOSSY))
                .map(port -> "the joint at " + joints.part(port.part()).name() + "." + port.name()
                        + " lies on a protruding edge of lossy walls")
                .findFirst();
    }

    /** A round part takes only so many polynomials on a port, so a sharp joint with one has no step beyond that. */
    @Override
    public Optional<PartGroup> refined(int more) {
        return more == 0
                ? Optional.of(this)
                : Level.at(Level.usualFor(demand.tolerance()) + steps + more)
                        .filter(finer -> finer.sharp() < Resolution.MOST_ORDER
                                || sharpPorts()
                                        .noneMatch(port -> joints.round(port).isPresent()))
                        .map(unused -> new SolidGroup(kind, joints, own, demand, steps + more));
    }

    @Override
    public List<String> warnings(double[] frequencies) {
        return new SolidWarnings(joints, Band.around(frequencies)).of(own);
    }

    @Override
    public Optional<PortBasis> imposes(Layout.Port port) {
        return joints.round(port)
                .map(unused -> PortBasis.symmetric(
                        new Division(new double[] {0, 1}, new int[] {basis(port).radial()})));
    }

    private FaceBasis basis(Layout.Port port) {
        Layout.Port leader = joints.leads(port) ? port : joints.flat(port).orElse(port);
        double radians = joints.face(leader).radius()
                * joints.pieces()
                        .layout()
                        .medium()
                        .wavenumber(Band.around(demand.frequencies()).high());
        int waves = (int) (DEGREES_A_RADIAN * radians);
        int smooth = level.smooth() + waves;
        int degree =
                joints.isPlane(port) ? 0 : joints.isSharp(port) ? Math.max(smooth, level.sharp() + waves / 2) : smooth;
        FlatFace face = joints.face(port);
        return joints.round(port)
                .map(round -> FlatFace.Ring.of(joints.section(round)))
                .map(ring -> bases.computeIfAbsent(
                        List.of(face, ring, degree, smooth),
                        unused -> FaceBasis.round(
                                FlatFace.of(face.frame(), ring), Math.min(Resolution.MOST_ORDER, degree + 2), smooth)))
                .orElseGet(() ->
                        bases.computeIfAbsent(List.of(face, degree), unused -> FaceBasis.polynomials(face, degree)));
    }

    private List<OwnPort> ports(int piece) {
        return joints.part(piece).footprint().ports().stream()
                .map(section -> new Layout.Port(piece, section.name()))
                .map(port -> new OwnPort(port.name(), basis(port), joints.angleBeyond(port)))
                .toList();
    }

    @Override
    public Draft draft(Conditions conditions, Function<Layout.Port, Optional<PortBasis>> imposed) {
        return new Draft() {
            @Override
            public Optional<PortFunctions> basis(Layout.Port port) {
                return joints.leads(port) ? Optional.of(SolidGroup.this.basis(port)) : Optional.empty();
            }

            @Override
            public PlacedModel place(int piece, Function<Layout.Port, PortFunctions> functions, MapSource maps) {
                return placed(piece, conditions, functions, maps);
            }
        };
    }

    private synchronized PlacedModel placed(
            int piece, Conditions conditions, Function<Layout.Port, PortFunctions> functions, MapSource maps) {
        Layout.Part part = joints.part(piece);
        List<SitePort> sitePorts = new ArrayList<>();
        List<Transfer> transfers = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        int rows = 0;
        for (OwnPort each : ports(piece)) {
            var port = new Layout.Port(piece, each.name());
            PortFunctions joint = functions.apply(port);
            Optional<LineSection> radius = joints.round(port).map(round -> joints.radius(each.name(), round));
            places.put(each.name(), sitePorts.size());
            sitePorts.add(new SitePort(new FaceSection(each.name(), joints.face(port), radius), joint, rows, 1));
            transfers.add(radius.map(line -> Transfer.round(
                            each,
                            joints.face(port).area(),
                            (PortBasis) joint,
                            line,
                            joints.neighbour(joints.round(port).orElseThrow())))
                    .orElseGet(() -> joints.leads(port) ? Transfer.none(each) : follow(port, each)));
            rows += joint.size();
        }
        var site = new PartSite(
                part.name(),
                false,
                part.interior(),
                part.footprint(),
                conditions.within(part.interior()),
                sitePorts,
                maps);
        return new PlacedModel(
                site,
                new JoinedModel(site, model(piece, maps), transfers, List.of(), demand.tolerance(), kind.algebra()),
                Motion.IDENTITY,
                places,
                part.footprint()
                        .walls()
                        .filter(WallTraits::isDriven)
                        .map(Wall::drive)
                        .toList(),
                List.of());
    }

    private Transfer follow(Layout.Port port, OwnPort each) {
        Layout.Port leader = joints.flat(port).orElseThrow();
        return following.computeIfAbsent(
                port, unused -> Transfer.following(each, basis(leader), joints.between(port.part(), leader.part())));
    }

    /** Those of the whole run. */
    private Conditions conditions(int piece) {
        return new Conditions(
                        Geometry.AXISYMMETRIC,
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
                    .map(probe -> Motion.IDENTITY.apply(probe.local()))
                    .distinct()
                    .toList();
            return new ReducedSolid(
                    key, (SolidFootprint) footprint, ports(piece), conditions(piece), level, probes, tools);
        });
    }
}
