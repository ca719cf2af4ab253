package org.finback.coupling.internal.matching;

import java.util.List;

/** Maps whose connections are linked in pairs. Every connection of every node belongs to one link. */
public record Network(List<Node> nodes, List<Link> links) {
    /** A part or a terminal; those of one kind have the same map. */
    public record Node(String name, int kind) {}

    /**
     * A joint, or a wall that passes from one part to another.
     *
     * @param signs one for each connection: −1 where the two nodes' functions are opposite
     */
    public record Link(int first, int firstOffset, int second, int secondOffset, int[] signs) {}
}
