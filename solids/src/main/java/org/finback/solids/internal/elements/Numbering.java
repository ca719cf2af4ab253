package org.finback.solids.internal.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.Matrices;
import org.finback.solids.internal.refinement.Cell;
import org.finback.solids.internal.refinement.Cells;
import org.finback.solids.internal.sparse.Dissection;
import org.finback.solids.internal.tetrahedra.Lattice;
import org.jspecify.annotations.Nullable;

/**
 * The unknowns of continuous polynomials on some cells, one for each node of their lattices.
 *
 * @param unknowns each cell's, in the order of the lattice
 */
public record Numbering(Cells cells, Lattice lattice, List<int[]> unknowns, int count) {
    /** A node, as the vertices whose mean it is, rising. It has as many as the degree, and −1 for the rest. */
    private record Mean(int first, int second, int third, int fourth) {
        @Override
        public int hashCode() {
            return ((first * 1_000_003 + second) * 1_000_003 + third) * 1_000_003 + fourth;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Mean mean
                    && first == mean.first
                    && second == mean.second
                    && third == mean.third
                    && fourth == mean.fourth;
        }
    }

    /** A node on the second plane of a periodic sector has the unknown of its partner. */
    public static Numbering of(Cells cells, int degree) {
        Lattice lattice = Lattice.of(degree);
        Map<Mean, Integer> numbers = new HashMap<>();
        List<int[]> unknowns = new ArrayList<>();
        for (Cell cell : cells.all()) {
            int[] partners = Arrays.stream(cell.vertices()).map(cells::partner).toArray();
            int[] own = new int[lattice.size()];
            for (int node = 0; node < own.length; node++) {
                int[] weights = lattice.node(node);
                boolean copied = true;
                for (int corner = 0; corner < 4; corner++) {
                    copied &= weights[corner] == 0 || partners[corner] >= 0;
                }
                own[node] = numbers.computeIfAbsent(
                        mean(copied ? partners : cell.vertices(), weights), unused -> numbers.size());
            }
            unknowns.add(own);
        }
        return new Numbering(cells, lattice, unknowns, numbers.size());
    }

    private static Mean mean(int[] vertices, int[] weights) {
        int[] all = {-1, -1, -1, -1};
        for (int corner = 0, next = 0; corner < 4; next += weights[corner++]) {
            Arrays.fill(all, next, next + weights[corner], vertices[corner]);
        }
        Arrays.sort(all);
        return new Mean(all[0], all[1], all[2], all[3]);
    }

    /** The order in which a sparse factorization takes them. */
    public Dissection dissection() {
        List<Cell> all = cells.all();
        List<List<Integer>> neighbours =
                Stream.<List<Integer>>generate(ArrayList::new).limit(all.size()).toList();
        Map<Mean, Integer> open = new HashMap<>();
        for (int cell = 0; cell < all.size(); cell++) {
            for (int opposite = 0; opposite < 4; opposite++) {
                int[] weights = {1, 1, 1, 1};
                weights[opposite] = 0;
                Integer other = open.put(mean(all.get(cell).vertices(), weights), cell);
                if (other != null) {
                    neighbours.get(cell).add(other);
                    neighbours.get(other).add(cell);
                }
            }
        }
        List<Point3> centres = all.stream()
                .map(cell -> Arrays.stream(cell.vertices())
                        .mapToObj(cells::position)
                        .reduce(Point3::plus)
                        .orElseThrow()
                        .times(0.25))
                .toList();
        return Dissection.of(
                unknowns,
                count,
                centres,
                neighbours.stream()
                        .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                        .toArray(int[][]::new));
    }

    public Numbering renumbered(int[] numbers) {
        return new Numbering(
                cells,
                lattice,
                unknowns.stream().map(own -> Matrices.pick(numbers, own)).toList(),
                count);
    }
}
