package org.finback.coupling.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.subdomains.Assembly;

/** Round parts that are joined to each other, and so lie on one axis. They are placed as in a round device, and then move in space as one body. */
final class CoaxialParts {
    private final Placement placement;
    private final Map<Assembly.End, String> open = new HashMap<>();

    /** Takes its nodes, and whether the first must stay where it is drawn. */
    CoaxialParts(FlatAssembly flat, List<Integer> nodes, boolean keepsFirst) {
        Assembly.Builder builder = Assembly.builder();
        Map<String, String> places = new HashMap<>();
        for (int index : nodes) {
            FlatAssembly.Node node = flat.nodes().get(index);
            places.put("parts." + node.path(), "parts." + node.owner());
            if (node.mirrored()) {
                builder.mirroredPart(node.path(), node.shape());
            } else {
                builder.part(node.path(), node.shape());
            }
        }
        Set<Integer> own = new HashSet<>(nodes);
        List<Assembly.End> ends = new ArrayList<>(flat.ends().values());
        int links = 0;
        for (FlatAssembly.Bond bond : flat.bonds()) {
            Assembly.Link link = bond.link();
            if (own.contains(link.first().member())
                    && own.contains(link.second().member())) {
                places.put("connect[" + links++ + "]", bond.place());
                if (link.stepped()) {
                    builder.step(flat.name(link.first()), flat.name(link.second()), link.screen());
                } else {
                    builder.turn(flat.name(link.first()), flat.name(link.second()), link.turn(), link.screen());
                }
            } else {
                ends.addAll(List.of(link.first(), link.second()));
            }
        }
        ends.stream().filter(end -> own.contains(end.member())).forEach(end -> {
            open.put(end, String.valueOf(open.size()));
            builder.port(String.valueOf(open.size() - 1), flat.name(end));
        });
        try {
            placement = keepsFirst
                    ? Placement.of(builder.build(), Geometry.AXISYMMETRIC)
                    : Placement.ofCoaxial(builder.build());
            new Fittings(Geometry.AXISYMMETRIC, placement.parts())
                    .requireNoOverlap(placement.owners(), placement.slack());
        } catch (InputException error) {
            throw error.at(places.getOrDefault(
                    error.place(), "parts." + flat.nodes().get(nodes.get(0)).owner()));
        }
    }

    Placement placement() {
        return placement;
    }

    /** One that is joined to a shape in space or is a terminal, with its part's number among these. */
    Layout.Port port(Assembly.End end) {
        return placement.port(Objects.requireNonNull(open.get(end)));
    }
}
