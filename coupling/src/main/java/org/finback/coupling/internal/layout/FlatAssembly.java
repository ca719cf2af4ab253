package org.finback.coupling.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Shape;

/** An assembly in which every assembly that holds a shape in space has been replaced by its members. */
final class FlatAssembly {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Bond> bonds = new ArrayList<>();
    private final Map<String, Assembly.End> ends;
    private final Map<Shape, Boolean> spatial = new HashMap<>();
    private final Map<Assembly.End, Integer> uses = new HashMap<>();

    /** A shape in space, or anything that is round. Its owner is the device's own part that it is or lies within. */
    record Node(String path, String owner, Shape shape, boolean mirrored) {}

    /** A joint between nodes, with its place for errors. */
    record Bond(Assembly.Link link, String place) {}

    FlatAssembly(Assembly device) {
        ends = add(device, "", "", false);
    }

    List<Node> nodes() {
        return nodes;
    }

    List<Bond> bonds() {
        return bonds;
    }

    /** The device's terminals. */
    Map<String, Assembly.End> ends() {
        return ends;
    }

    String name(Assembly.End end) {
        return nodes.get(end.member()).path + "." + end.port();
    }

    private Map<String, Assembly.End> add(Assembly assembly, String prefix, String owner, boolean mirrored) {
        List<Function<String, Assembly.End>> ports = new ArrayList<>();
        for (Assembly.Member member : assembly.members()) {
            String own = prefix.isEmpty() ? member.name() : owner;
            boolean flipped = mirrored != member.mirrored();
            if (member.shape() instanceof Assembly inner && isSpatial(inner)) {
                Map<String, Assembly.End> named = add(inner, prefix + member.name() + "/", own, flipped);
                ports.add(port -> Objects.requireNonNull(named.get(port)));
            } else {
                int node = nodes.size();
                // A body of revolution is its own image in the mirror of the assembly round it.
                nodes.add(new Node(
                        prefix + member.name(),
                        own,
                        member.shape(),
                        isSpatial(member.shape()) ? flipped : member.mirrored()));
                ports.add(port -> use(new Assembly.End(node, port)));
            }
        }
        Function<Assembly.End, Assembly.End> found =
                end -> ports.get(end.member()).apply(end.port());
        for (int index = 0; index < assembly.links().size(); index++) {
            Assembly.Link link = assembly.links().get(index);
            bonds.add(new Bond(
                    new Assembly.Link(
                            found.apply(link.first()),
                            found.apply(link.second()),
                            link.screen(),
                            link.stepped(),
                            mirrored ? -link.turn() : link.turn()),
                    prefix.isEmpty() ? "connect[" + index + "]" : "parts." + owner));
        }
        Map<String, Assembly.End> named = new LinkedHashMap<>();
        assembly.ends().forEach((name, end) -> named.put(name, found.apply(end)));
        return named;
    }

    /** A port that is shared gets a number for each use after the first. */
    private Assembly.End use(Assembly.End end) {
        int count = uses.merge(end, 1, Integer::sum);
        return count == 1 ? end : new Assembly.End(end.member(), end.port() + " " + count);
    }

    private boolean isSpatial(Shape shape) {
        Boolean known = spatial.get(shape);
        if (known == null) {
            known = shape instanceof Assembly assembly
                    ? assembly.members().stream().anyMatch(member -> isSpatial(member.shape()))
                    : shape instanceof SpatialShape;
            spatial.put(shape, known);
        }
        return known;
    }
}
