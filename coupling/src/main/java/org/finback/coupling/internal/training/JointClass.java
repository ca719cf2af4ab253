package org.finback.coupling.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finback.coupling.internal.matching.Network;

/**
 * Links that must have one basis, as equal parts share a map and a screen passes on each function as it is.
 *
 * @param ends the connections that they join, each once
 * @param signs the different sets of signs that they have
 */
record JointClass(List<End> ends, List<int[]> signs) {
    /** The connections of a kind of node from an offset on. */
    record End(int kind, int offset) {}

    /** Takes the first kind that is a screen. */
    static List<JointClass> of(Network network, int firstScreen) {
        Map<End, JointClass> byEnd = new LinkedHashMap<>();
        for (Network.Link link : network.links()) {
            List<End> ends = new ArrayList<>(List.of(first(network, link), second(network, link)));
            for (End end : List.copyOf(ends)) {
                if (end.kind >= firstScreen) {
                    ends.add(new End(end.kind, link.signs().length - end.offset));
                }
            }
            JointClass joined = byEnd.computeIfAbsent(ends.get(0), JointClass::alone);
            for (End end : ends) {
                JointClass other = byEnd.computeIfAbsent(end, JointClass::alone);
                if (!other.ends.get(0).equals(joined.ends.get(0))) {
                    joined.ends.addAll(other.ends);
                    other.signs.forEach(joined::addSigns);
                    other.ends.forEach(moved -> byEnd.put(moved, joined));
                }
            }
            joined.addSigns(link.signs());
        }
        return byEnd.entrySet().stream()
                .filter(entry -> entry.getValue().ends.get(0).equals(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    static End first(Network network, Network.Link link) {
        return new End(network.nodes().get(link.first()).kind(), link.firstOffset());
    }

    static End second(Network network, Network.Link link) {
        return new End(network.nodes().get(link.second()).kind(), link.secondOffset());
    }

    private static JointClass alone(End end) {
        return new JointClass(new ArrayList<>(List.of(end)), new ArrayList<>());
    }

    private void addSigns(int[] more) {
        if (signs.stream().noneMatch(known -> Arrays.equals(known, more))) {
            signs.add(more);
        }
    }

    int size() {
        return signs.get(0).length;
    }

    /** The functions, in groups that every link gives one sign: the even and the odd ones. Only those of one group may be mixed. */
    List<int[]> groups() {
        Map<List<Integer>, List<Integer>> groups = new LinkedHashMap<>();
        for (int function = 0; function < size(); function++) {
            int index = function;
            groups.computeIfAbsent(signs.stream().map(own -> own[index]).toList(), unused -> new ArrayList<>())
                    .add(index);
        }
        return groups.values().stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}
