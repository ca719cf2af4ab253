package org.finback.coupling.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Driver;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.spatial.Frame;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.port.Section;

/** Puts the parts of a device in space. Each shape in space is one rigid body, and so is each set of round parts on one axis. */
public final class SpacePlacement {
    private final FlatAssembly flat;
    private final Map<String, Driver> drivers;

    /** For each node, the first node of its body. */
    private final int[] bodies;

    private final Map<Integer, CoaxialParts> coaxial = new LinkedHashMap<>();
    private final Map<Integer, Frame> frames = new HashMap<>();
    private final Map<Integer, Footprint> footprints = new HashMap<>();

    /** For each body, the number of each of its parts among all. */
    private final Map<Integer, List<Integer>> numbers = new HashMap<>();

    private final List<Layout.Part> parts = new ArrayList<>();
    private final List<String> owners = new ArrayList<>();
    private final List<Layout.Joint> joints = new ArrayList<>();

    /** @throws InputException if the parts do not fit together */
    public SpacePlacement(Assembly device, Map<String, Driver> drivers) {
        flat = new FlatAssembly(device);
        this.drivers = drivers;
        bodies = IntStream.range(0, flat.nodes().size()).toArray();
        List<FlatAssembly.Bond> between = new ArrayList<>();
        for (FlatAssembly.Bond bond : flat.bonds()) {
            int first = bodies[bond.link().first().member()];
            int second = bodies[bond.link().second().member()];
            if (spatial(first).isEmpty() && spatial(second).isEmpty()) {
                Arrays.setAll(
                        bodies,
                        node -> bodies[node] == Math.max(first, second) ? Math.min(first, second) : bodies[node]);
            } else {
                between.add(bond);
            }
        }
        Arrays.stream(bodies)
                .distinct()
                .filter(body -> spatial(body).isEmpty())
                .forEach(body -> coaxial.put(body, new CoaxialParts(flat, nodesOf(body), body == 0)));
        placeAll(between);
        Stream.of(false, true)
                .forEach(adapting -> IntStream.range(0, bodies.length)
                        .filter(node -> spatial(node).isPresent() && adapts(node) == adapting)
                        .forEach(node -> settle(node, between)));
        gather();
        between.forEach(this::join);
        coaxial.forEach((body, own) ->
                own.placement().joints().forEach(joint -> joints.add(joint.renumbered(port -> number(body, port)))));
    }

    public List<Layout.Part> parts() {
        return parts;
    }

    /** For each part, the name of the device's own part that it is or lies within. */
    public List<String> owners() {
        return owners;
    }

    public List<Layout.Joint> joints() {
        return joints;
    }

    public Layout.Port port(String terminal) {
        return port(Objects.requireNonNull(flat.ends().get(terminal)));
    }

    private Optional<SpatialShape> spatial(int node) {
        return flat.nodes().get(node).shape() instanceof SpatialShape shape ? Optional.of(shape) : Optional.empty();
    }

    private boolean adapts(int node) {
        return spatial(node)
                .filter(shape -> shape.ports().stream()
                        .anyMatch(port -> shape.section(port).isEmpty()))
                .isPresent();
    }

    private List<Integer> nodesOf(int body) {
        return IntStream.range(0, bodies.length)
                .filter(node -> bodies[node] == body)
                .boxed()
                .toList();
    }

    /** A port with the motion from its footprint to its body, unless it takes the shape of another. */
    private Optional<SpatialShape.Joined> section(Assembly.End end) {
        CoaxialParts round = coaxial.get(bodies[end.member()]);
        if (round == null) {
            return spatial(end.member())
                    .orElseThrow()
                    .section(end.port())
                    .map(section -> new SpatialShape.Joined(section, Frame.IDENTITY));
        }
        Layout.Part part = round.placement().parts().get(round.port(end).part());
        Section section = part.footprint().port(round.port(end).name());
        if (Fittings.tilt(section) > 1e-9) {
            throw new InputException(
                    "port '" + flat.name(end) + "' is not perpendicular to its axis, so it is not flat",
                    "End the part square to the axis");
        }
        return Optional.of(new SpatialShape.Joined(section, part.toDevice()));
    }

    private static Frame facing(SpatialShape.Joined port) {
        return Frame.facing(
                port.frame().apply(port.section().centre()),
                port.frame().turn(port.section().frame().x()));
    }

    private void placeAll(List<FlatAssembly.Bond> between) {
        if (adapts(0)) {
            throw new InputException(
                            "the first part takes its place from the parts that are joined to it",
                            "List one of those first")
                    .at("parts." + flat.nodes().get(0).owner());
        }
        for (int body : Arrays.stream(bodies).distinct().toArray()) {
            // The back of a diaphragm may have no joint with its front.
            if (body == 0 || (!frames.containsKey(body) && hasDriver(body))) {
                frames.put(body, mirror(body));
                spread(body, between);
            }
        }
        for (int node = 0; node < bodies.length; node++) {
            if (!frames.containsKey(bodies[node])) {
                throw new InputException(
                                "no chain of joints leads from part '"
                                        + flat.nodes().get(0).path() + "' to part '"
                                        + flat.nodes().get(node).path() + "'",
                                "Connect it or remove it, since only joints give a part its place, and a baffle passes none on")
                        .at("parts." + flat.nodes().get(node).owner());
            }
        }
    }

    private Frame mirror(int body) {
        return spatial(body).isPresent() && flat.nodes().get(body).mirrored() ? Frame.MIRROR : Frame.IDENTITY;
    }

    private boolean hasDriver(int body) {
        CoaxialParts round = coaxial.get(body);
        Stream<Wall> walls = round == null
                ? spatial(body).orElseThrow().walls()
                : round.placement().parts().stream()
                        .flatMap(part -> part.footprint().walls());
        return walls.anyMatch(wall -> wall.drive().driver().isPresent());
    }

    /** Places all that the joints lead to from a body. */
    private void spread(int start, List<FlatAssembly.Bond> between) {
        Deque<Integer> reached = new ArrayDeque<>(List.of(start));
        while (!reached.isEmpty()) {
            int body = reached.remove();
            for (FlatAssembly.Bond bond : between) {
                boolean forwards = bodies[bond.link().first().member()] == body;
                Assembly.End near = forwards ? bond.link().first() : bond.link().second();
                Assembly.End far = forwards ? bond.link().second() : bond.link().first();
                if (bodies[near.member()] == body && !adapts(body) && !frames.containsKey(bodies[far.member()])) {
                    frames.put(
                            bodies[far.member()],
                            Fitout.at(
                                    bond.place(),
                                    () -> beyond(near, far, bond.link().turn())));
                    reached.add(bodies[far.member()]);
                }
            }
        }
    }

    /** The two ports face each other with the same way up, and then the far one is turned about the normal of the near one. */
    private Frame beyond(Assembly.End near, Assembly.End far, double turn) {
        Frame placed = facing(section(near).orElseThrow()).then(frame(near.member()));
        Frame target = Frame.aroundX(turn)
                .then(new Frame(placed.origin(), placed.x(), placed.z().cross(placed.x()), placed.z()));
        return section(far)
                .map(port -> {
                    Frame mirror = mirror(bodies[far.member()]);
                    Frame own = facing(port).then(mirror);
                    Point3 inward = own.x().times(-1);
                    return mirror.then(new Frame(own.origin(), inward, own.z().cross(inward), own.z()).inverse())
                            .then(target);
                })
                .orElse(target);
    }

    private Frame frame(int node) {
        return Objects.requireNonNull(frames.get(bodies[node]));
    }

    private void settle(int node, List<FlatAssembly.Bond> between) {
        Frame toOwn = frame(node).inverse();
        Map<String, SpatialShape.Joined> joined = new LinkedHashMap<>();
        for (FlatAssembly.Bond bond : between) {
            List<Assembly.End> ends = List.of(bond.link().first(), bond.link().second());
            for (int side = 0; side < 2; side++) {
                Assembly.End other = ends.get(1 - side);
                if (ends.get(side).member() == node) {
                    String port = ends.get(side).port();
                    Fitout.at(bond.place(), () -> section(other))
                            .ifPresent(found -> joined.put(
                                    port,
                                    new SpatialShape.Joined(
                                            found.section(),
                                            found.frame()
                                                    .then(frame(other.member()))
                                                    .then(toOwn))));
                }
            }
        }
        List<SpatialShape.Other> others = footprints.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(other -> new SpatialShape.Other(
                        other.getValue(), frame(other.getKey()).then(toOwn)))
                .toList();
        var setting = new SpatialShape.Setting(
                joined,
                name -> toOwn.turn(Point3.of(PlacedWalls.driver(drivers, name).direction())),
                others);
        footprints.put(
                node,
                Fitout.at(
                        "parts." + flat.nodes().get(node).owner(),
                        () -> spatial(node).orElseThrow().footprint(setting)));
    }

    /** Lists the parts in the order in which they were given. */
    private void gather() {
        for (int index = 0; index < bodies.length; index++) {
            FlatAssembly.Node node = flat.nodes().get(index);
            List<Integer> own = numbers.computeIfAbsent(bodies[index], unused -> new ArrayList<>());
            CoaxialParts round = coaxial.get(bodies[index]);
            List<Layout.Part> found = round == null
                    ? List.of(new Layout.Part(
                            node.path(),
                            Objects.requireNonNull(footprints.get(index)),
                            spatial(index).orElseThrow().interior(),
                            Motion.IDENTITY))
                    : round.placement()
                            .parts()
                            .subList(
                                    own.size(),
                                    own.size()
                                            + Collections.frequency(
                                                    round.placement().owners(), node.path()));
            for (Layout.Part part : found) {
                own.add(parts.size());
                parts.add(new Layout.Part(
                        part.name(), part.footprint(), part.interior(), part.placement(), frame(index)));
                owners.add(node.owner());
            }
        }
    }

    private Layout.Port number(int body, Layout.Port port) {
        return new Layout.Port(Objects.requireNonNull(numbers.get(body)).get(port.part()), port.name());
    }

    private Layout.Port port(Assembly.End end) {
        CoaxialParts round = coaxial.get(bodies[end.member()]);
        return number(bodies[end.member()], round == null ? new Layout.Port(0, end.port()) : round.port(end));
    }

    private void join(FlatAssembly.Bond bond) {
        var joint = new Layout.Joint(
                port(bond.link().first()),
                port(bond.link().second()),
                bond.link().screen());
        Fitout.at(
                bond.place(),
                () -> joints.add(
                        SpaceFittings.requireEqual(joint, parts, bond.link().stepped())));
    }
}
