package org.finback.solids.internal.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Motion;
import org.finback.coupling.internal.kind.MapSource;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.PlacedModel;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.matching.Network;
import org.finback.solids.internal.face.FaceSection;
import org.finback.solids.internal.joint.OwnPort;
import org.finback.solids.internal.joint.Rim;
import org.finback.solids.internal.joint.Transfer;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.port.LineSection;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.port.PortFunctions;
import org.finback.subdomains.internal.port.Section;
import org.finback.subdomains.internal.problem.Conditions;

/**
 * Places a group's solids and baffles among their neighbours, for one band.
 *
 * @param walls for each port, the lossy walls of the round part beyond it that go on into the solid
 */
record SolidDraft(SolidGroup group, Conditions conditions, Function<Layout.Port, List<PartGroup.PassingWall>> walls)
        implements PartGroup.Draft {
    @Override
    public Optional<PortFunctions> basis(Layout.Port port) {
        return group.joints().leads(port) ? Optional.of(group.basis(port)) : Optional.empty();
    }

    @Override
    public PartGroup.Draft meeting(Function<Layout.Port, List<PartGroup.PassingWall>> beyond) {
        return new SolidDraft(group, conditions, beyond);
    }

    @Override
    public PlacedModel place(int piece, Function<Layout.Port, PortFunctions> functions, MapSource maps) {
        Joints joints = group.joints();
        Layout.Part part = joints.part(piece);
        List<SitePort> sitePorts = new ArrayList<>();
        List<Transfer> transfers = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        int rows = 0;
        for (OwnPort each : group.ports(piece)) {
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
                    .orElseGet(() -> joints.leads(port) ? Transfer.none(each) : group.follow(port, each))
                    .withLinked(linked(port)));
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
                group.joined(piece, site, transfers),
                Motion.IDENTITY,
                places,
                part.footprint()
                        .walls()
                        .filter(WallTraits::isDriven)
                        .map(Wall::drive)
                        .toList(),
                List.of());
    }

    /** The places of those of a port's rims whose walls go on in the next part. */
    private List<Integer> linked(Layout.Port port) {
        Joints joints = group.joints();
        List<Rim> rims = joints.rims(port);
        return joints.flat(port)
                .filter(other -> !joints.isScreened(port) && joints.rims(other).size() == rims.size())
                .map(other -> IntStream.range(0, rims.size()).boxed().toList())
                .orElseGet(() -> walls.apply(port).stream()
                        .map(wall -> Rim.nearest(rims, wall.radius()))
                        .toList());
    }

    @Override
    public List<Network.Link> links(IntFunction<PartSite> sites) {
        Joints joints = group.joints();
        Map<Layout.Port, Integer> firstRows = new LinkedHashMap<>();
        for (int piece : group.own()) {
            int row = sites.apply(piece).rows();
            for (Section section : joints.part(piece).footprint().ports()) {
                var port = new Layout.Port(piece, section.name());
                firstRows.put(port, row);
                row += linked(port).size();
            }
        }
        List<Network.Link> links = new ArrayList<>();
        firstRows.forEach((port, first) -> {
            Optional<Layout.Port> solid = joints.flat(port);
            int count = solid.isEmpty() || joints.leads(port) ? linked(port).size() : 0;
            for (int index = 0; index < count; index++) {
                int own = index;
                PartGroup.PassingWall beyond = solid.map(other -> new PartGroup.PassingWall(
                                0, other.part(), Objects.requireNonNull(firstRows.get(other)) + own))
                        .orElseGet(() -> walls.apply(port).get(own));
                links.add(new Network.Link(port.part(), first + index, beyond.piece(), beyond.row(), new int[] {1}));
            }
        });
        return links;
    }
}
