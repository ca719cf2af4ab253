package org.finback.solids;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.finback.core.Point3;

/** Solids of equal cubes, as meshes of version 2.2. They need no Gmsh. */
final class Cubes {
    static final double SIDE = 0.01;
    private static final int[][] ORDERS = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

    private Cubes() {}

    /** In sides of a cube. */
    static Point3 at(double x, double y, double z) {
        return new Point3(x, y, z).times(SIDE);
    }

    static List<List<Integer>> block(int length, int width, int height) {
        return IntStream.range(0, length * width * height)
                .mapToObj(cube -> List.of(cube % length, cube / length % width, cube / length / width))
                .toList();
    }

    static Solid solid(Collection<List<Integer>> cubes) {
        return Solid.ofMesh(text(cubes).getBytes(StandardCharsets.US_ASCII), SIDE);
    }

    static String text(Collection<List<Integer>> cubes) {
        Map<List<Integer>, Integer> nodes = new LinkedHashMap<>();
        var elements = new StringBuilder();
        int count = 0;
        for (List<Integer> cube : cubes) {
            for (int[] order : ORDERS) {
                List<Integer> corner = new ArrayList<>(cube);
                elements.append(++count).append(" 4 2 0 1");
                for (int step = 0; step < 4; step++) {
                    elements.append(' ').append(nodes.computeIfAbsent(List.copyOf(corner), unused -> nodes.size() + 1));
                    corner.set(order[step % 3], corner.get(order[step % 3]) + 1);
                }
                elements.append('\n');
            }
        }
        var text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + nodes.size() + "\n");
        nodes.forEach((node, number) ->
                text.append(number + " " + node.get(0) + " " + node.get(1) + " " + node.get(2) + "\n"));
        return text + "$EndNodes\n$Elements\n" + count + "\n" + elements + "$EndElements\n";
    }
}
