package org.finback.subdomains.internal.problem;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;

/** The nodes that exact boundary layers reach at any frequency of a band. Elsewhere shear and heat are nil, and have no unknowns. */
public final class LayeredNodes {
    /** In layers; exp(−20) is 2e-9. */
    private static final double REACH = 20;

    private final int[] firstSlot;
    private final int[] nodes;

    LayeredNodes(Mesh mesh, Set<Integer> layeredPorts, double thickest) {
        List<Bounds> boxes = mesh.panels().stream().map(Panel::bounds).toList();
        List<Bounds> sources = IntStream.range(0, boxes.size())
                .filter(panel -> mesh.region().edge(mesh.edgeOf(panel)).is(Wall.Type.THERMOVISCOUS)
                        || layeredPorts.contains(mesh.edgeOf(panel)))
                .mapToObj(boxes::get)
                .toList();
        firstSlot = new int[boxes.size()];
        IntStream.Builder reached = IntStream.builder();
        int count = 0;
        for (int panel = 0; panel < boxes.size(); panel++) {
            Bounds box = boxes.get(panel);
            boolean near = sources.stream().anyMatch(source -> source.distance(box) < REACH * thickest);
            firstSlot[panel] = near ? count : -1;
            if (near) {
                IntStream.range(mesh.firstNode(panel), mesh.firstNode(panel + 1))
                        .forEach(reached);
                count += mesh.panel(panel).order();
            }
        }
        nodes = reached.build().toArray();
    }

    public int count() {
        return nodes.length;
    }

    /** Their numbers in the mesh. */
    public int[] nodes() {
        return nodes;
    }

    /** The place among them of a panel's first node, or −1 if the layers do not reach it. */
    public int firstSlot(int panel) {
        return firstSlot[panel];
    }
}
