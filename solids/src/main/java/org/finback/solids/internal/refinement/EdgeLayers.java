package org.finback.solids.internal.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.finback.solids.internal.tetrahedra.Places;
import org.finback.solids.internal.tetrahedra.VertexPair;

/**
 * Slices the cells that touch a singular edge into layers that shrink towards it. The field is smooth along such an edge, so the layers stay
 * as long as the cells were. That takes far fewer unknowns than cells that are small in every direction.
 */
public final class EdgeLayers {
    /** Each layer is this share of the next. At a square edge the error goes as the size to the power 4/3, so a layer divides it by six. */
    private static final double RATIO = 0.25;

    private final Cells cells;
    private final int layers;
    private final Set<Integer> singular;
    private final Map<List<Integer>, Integer> cuts = new HashMap<>();
    private final List<Cell> finer = new ArrayList<>();

    /** A corner of a slice, with the corners of the cell that it lies between as a set of bits, and whether it is on the slice's outer face. */
    private record Corner(int vertex, double[] place, int between, boolean outer) {}

    private EdgeLayers(Cells cells, int layers) {
        this.cells = cells;
        this.layers = layers;
        singular = cells.singularVertices();
    }

    public static void add(Cells cells, int layers) {
        var slicer = new EdgeLayers(cells, layers);
        cells.all().forEach(slicer::slice);
        if (slicer.pair()) {
            // The partners order the corners, so the slices are cut again now that they are known.
            slicer.finer.clear();
            cells.all().forEach(slicer::slice);
        }
        cells.replace(slicer.finer);
    }

    /** Gives each new vertex on the second plane of a periodic sector its partner, and tells whether there was any. */
    private boolean pair() {
        boolean any = false;
        for (Map.Entry<List<Integer>, Integer> cut : cuts.entrySet()) {
            Integer partner = cuts.get(List.of(
                    cells.partner(cut.getKey().get(0)),
                    cells.partner(cut.getKey().get(1)),
                    cut.getKey().get(2)));
            if (partner != null) {
                cells.pair(cut.getValue(), partner);
                any = true;
            }
        }
        return any;
    }

    private void slice(Cell cell) {
        int near = 0;
        for (int corner = 0; corner < 4; corner++) {
            near |= singular.contains(cell.vertices()[corner]) ? 1 << corner : 0;
        }
        if (near == 0 || near == 0b1111) {
            finer.add(cell);
            return;
        }
        for (int level = 0; level <= layers; level++) {
            List<Corner> corners = new ArrayList<>(level(cell, near, level, false));
            corners.addAll(level(cell, near, level + 1, true));
            corners.sort(Comparator.comparingInt((Corner corner) -> cells.rank(corner.vertex))
                    .thenComparingInt(Corner::vertex));
            // The slice's faces are its two ends and what lies on each face of the cell.
            int[] faces = new int[6];
            for (int index = 0; index < corners.size(); index++) {
                faces[corners.get(index).outer ? 4 : 5] |= 1 << index;
                for (int opposite = 0; opposite < 4; opposite++) {
                    faces[opposite] |= (corners.get(index).between >> opposite & 1) == 0 ? 1 << index : 0;
                }
            }
            fill(cell, corners, faces, (1 << corners.size()) - 1, 0, 4);
        }
    }

    /** The corners of a cut. The first level is the singular corners themselves, and the last is the others. */
    private List<Corner> level(Cell cell, int near, int level, boolean outer) {
        List<Corner> corners = new ArrayList<>();
        for (int from = 0; from < 4; from++) {
            boolean isNear = (near >> from & 1) == 1;
            if (level == (isNear ? 0 : layers + 1)) {
                corners.add(new Corner(cell.vertices()[from], cell.places()[from], 1 << from, outer));
            }
            for (int to = 0; to < 4 && isNear && level > 0 && level <= layers; to++) {
                if ((near >> to & 1) == 0) {
                    double[] place =
                            Places.between(cell.places()[from], cell.places()[to], Math.pow(RATIO, layers + 1 - level));
                    corners.add(new Corner(
                            cut(cell, cell.vertices()[from], cell.vertices()[to], level, place),
                            place,
                            1 << from | 1 << to,
                            outer));
                }
            }
        }
        return corners;
    }

    private int cut(Cell cell, int from, int to, int level, double[] place) {
        return cuts.computeIfAbsent(
                List.of(from, to, level), unused -> cells.add(VertexPair.of(from, to), cell, place));
    }

    /**
     * Cuts a convex face into cones from its first corner, over those of its own faces that lack that corner. Each face is cut by the same
     * rule from either side, so the tetrahedra meet face to face. Sets of corners are bits.
     *
     * @param tips those of the cones that this face is the base of
     * @param needed the number of corners of a simplex in this face
     */
    private void fill(Cell cell, List<Corner> corners, int[] faces, int face, int tips, int needed) {
        if (Integer.bitCount(face) == needed) {
            List<Corner> four = IntStream.range(0, corners.size())
                    .filter(index -> ((face | tips) >> index & 1) == 1)
                    .mapToObj(corners::get)
                    .toList();
            finer.add(new Cell(
                    cell.element(),
                    four.stream().mapToInt(Corner::vertex).toArray(),
                    four.stream().map(Corner::place).toArray(double[][]::new)));
            return;
        }
        int tip = Integer.lowestOneBit(face);
        int[] sides = Arrays.stream(faces)
                .map(other -> other & face)
                .filter(side -> side != face)
                .distinct()
                .toArray();
        for (int side : sides) {
            if ((side & tip) == 0 && Arrays.stream(sides).noneMatch(other -> other != side && (other & side) == side)) {
                fill(cell, corners, faces, side, tips | tip, needed - 1);
            }
        }
    }
}
