package org.finback.coupling.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.finback.coupling.internal.matching.Network.Link;

/**
 * The order in which a network's nodes are merged. In each round, neighbours pair up so as to leave the fewest open
 * connections. The tree is balanced, so a chain or a lattice repeats the same few merges, and each is worked out once.
 */
public final class MergeTree {
    private final Network network;
    private final int leafKinds;
    private final List<Pattern> patterns = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> roundEnds = new ArrayList<>();
    private final Map<List<Integer>, Integer> known = new HashMap<>();

    /** How two kinds of map merge into a new kind, whose connections are the first's open ones and then the second's. */
    record Pattern(
            int firstKind,
            int secondKind,
            int[] firstShared,
            int[] secondShared,
            int[] signs,
            int[] firstOpen,
            int[] secondOpen,
            String name) {}

    /** One merge of two nodes into the next free node. */
    record Step(int first, int second, int pattern) {}

    private record Slot(int link, int offset, int size) {}

    private record Subtree(int node, int kind, String name, List<Slot> slots) {
        int size() {
            return slots.stream().mapToInt(Slot::size).sum();
        }
    }

    private record Pair(int first, int second) {}

    public MergeTree(Network network, int leafKinds) {
        this.network = network;
        this.leafKinds = leafKinds;
        List<Subtree> subtrees = new ArrayList<>();
        for (Network.Node node : network.nodes()) {
            subtrees.add(new Subtree(subtrees.size(), node.kind(), node.name(), new ArrayList<>()));
        }
        for (int index = 0; index < network.links().size(); index++) {
            Link link = network.links().get(index);
            subtrees.get(link.first()).slots.add(new Slot(index, link.firstOffset(), link.signs().length));
            subtrees.get(link.second()).slots.add(new Slot(index, link.secondOffset(), link.signs().length));
        }
        subtrees.forEach(subtree -> subtree.slots.sort(Comparator.comparingInt(Slot::offset)));
        while (subtrees.stream().anyMatch(subtree -> !subtree.slots.isEmpty())) {
            subtrees = round(subtrees);
            roundEnds.add(patterns.size());
        }
    }

    int leaves() {
        return network.nodes().size();
    }

    /** The kind of a pattern's result is this plus its index. */
    public int leafKinds() {
        return leafKinds;
    }

    List<Pattern> patterns() {
        return patterns;
    }

    /** The number of patterns after each round; those of one round do not depend on each other. */
    List<Integer> roundEnds() {
        return roundEnds;
    }

    List<Step> steps() {
        return steps;
    }

    public Network network() {
        return network;
    }

    private List<Subtree> round(List<Subtree> subtrees) {
        int[] owner = new int[network.links().size()];
        Arrays.fill(owner, -1);
        int[] sizes = subtrees.stream().mapToInt(Subtree::size).toArray();
        Map<Pair, Integer> open = new LinkedHashMap<>();
        for (int index = 0; index < subtrees.size(); index++) {
            for (Slot slot : subtrees.get(index).slots) {
                if (owner[slot.link] >= 0) {
                    var pair = new Pair(owner[slot.link], index);
                    open.put(pair, open.getOrDefault(pair, sizes[pair.first] + sizes[index]) - 2 * slot.size);
                }
                owner[slot.link] = index;
            }
        }
        List<Map.Entry<Pair, Integer>> pairs = new ArrayList<>(open.entrySet());
        pairs.sort(Map.Entry.comparingByValue());
        int limit = pairs.get(pairs.size() / 2).getValue();
        List<Subtree> next = new ArrayList<>(subtrees);
        boolean[] taken = new boolean[subtrees.size()];
        boolean[] absorbed = new boolean[subtrees.size()];
        for (Map.Entry<Pair, Integer> entry : pairs) {
            Pair pair = entry.getKey();
            if (entry.getValue() <= limit && !taken[pair.first] && !taken[pair.second]) {
                taken[pair.first] = true;
                taken[pair.second] = true;
                absorbed[pair.second] = true;
                next.set(pair.first, merge(subtrees.get(pair.first), subtrees.get(pair.second)));
            }
        }
        return IntStream.range(0, next.size())
                .filter(index -> !absorbed[index])
                .mapToObj(next::get)
                .toList();
    }

    private Subtree merge(Subtree first, Subtree second) {
        Map<Integer, Slot> others = new LinkedHashMap<>();
        second.slots.forEach(slot -> others.put(slot.link, slot));
        List<Slot> firstShared = new ArrayList<>();
        List<Slot> secondShared = new ArrayList<>();
        List<Slot> firstOpen = new ArrayList<>();
        IntStream.Builder signs = IntStream.builder();
        for (Slot slot : first.slots) {
            Slot other = others.remove(slot.link);
            if (other == null) {
                firstOpen.add(slot);
            } else {
                firstShared.add(slot);
                secondShared.add(other);
                Arrays.stream(network.links().get(slot.link).signs()).forEach(signs);
            }
        }
        List<Slot> open = new ArrayList<>(firstOpen);
        open.addAll(others.values());
        var pattern = new Pattern(
                first.kind,
                second.kind,
                indices(firstShared),
                indices(secondShared),
                signs.build().toArray(),
                indices(firstOpen),
                indices(List.copyOf(others.values())),
                first.name + " and " + second.name);
        List<Integer> key = new ArrayList<>(List.of(first.kind, second.kind));
        for (int[] part : List.of(pattern.firstShared, pattern.secondShared, pattern.signs)) {
            Arrays.stream(part).forEach(key::add);
        }
        int index = known.computeIfAbsent(key, unused -> {
            patterns.add(pattern);
            return patterns.size() - 1;
        });
        steps.add(new Step(first.node, second.node, index));
        List<Slot> slots = new ArrayList<>();
        int offset = 0;
        for (Slot slot : open) {
            slots.add(new Slot(slot.link, offset, slot.size));
            offset += slot.size;
        }
        return new Subtree(leaves() + steps.size() - 1, leafKinds + index, first.name, slots);
    }

    private static int[] indices(List<Slot> slots) {
        int[] indices = new int[slots.stream().mapToInt(Slot::size).sum()];
        int at = 0;
        for (Slot slot : slots) {
            for (int index = 0; index < slot.size; index++) {
                indices[at++] = slot.offset + index;
            }
        }
        return indices;
    }
}
