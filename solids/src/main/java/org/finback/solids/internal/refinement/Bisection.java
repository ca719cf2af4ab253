package org.finback.solids.internal.refinement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.finback.solids.internal.tetrahedra.Places;
import org.finback.solids.internal.tetrahedra.VertexPair;

/** Halves the edges that are too long, the longest first, until none is. */
public final class Bisection {
    /** An edge that passes too closely need not be its cell's longest, and halving it may make another such edge without end. */
    private static final int CLEARING_ROUNDS = 6;

    private final Cells cells;
    private final Map<VertexPair, Integer> ranks = new HashMap<>();
    private final Map<VertexPair, Integer> middles = new HashMap<>();

    /** The longest that an edge may be. */
    @FunctionalInterface
    public interface Limit {
        /** Takes its element, the faces of that which hold it as a set of bits, and the usual length of the mesh's own edges near it. */
        double of(int element, int faces, double coarseSize);
    }

    private Bisection(Cells cells) {
        this.cells = cells;
    }

    /**
     * It also halves each edge that joins two singular edges without being one, since the field varies along all of that.
     *
     * @param clearance how far an edge may reach across a singular edge that it passes, over its distance from that
     * @return whether it finished with no more than some number of cells
     */
    public static boolean refine(Cells cells, Limit limit, double clearance, int most) {
        for (int count = 0; cells.all().size() <= most; count++) {
            var round = new Bisection(cells);
            round.mark(
                    limit, count < CLEARING_ROUNDS ? new EdgeClearance(cells, clearance)::isTooClose : edge -> false);
            if (round.ranks.isEmpty()) {
                return true;
            }
            List<Cell> finer = new ArrayList<>();
            cells.all().forEach(cell -> round.split(cell, finer));
            cells.replace(finer);
            round.middles.forEach((edge, middle) ->
                    cells.partner(edge).map(round.middles::get).ifPresent(partner -> cells.pair(middle, partner)));
        }
        return false;
    }

    private void mark(Limit limit, Predicate<VertexPair> tooClose) {
        Set<Integer> onEdges = cells.singularVertices();
        Set<VertexPair> all = new HashSet<>();
        Set<VertexPair> marked = new HashSet<>();
        for (Cell cell : cells.all()) {
            for (int one = 0; one < 4; one++) {
                for (int other = 0; other < one; other++) {
                    VertexPair edge = VertexPair.of(cell.vertices()[one], cell.vertices()[other]);
                    double longest =
                            limit.of(cell.element(), cell.facesHolding(1 << one | 1 << other), cells.coarseSize(edge));
                    if ((all.add(edge) && tooClose.test(edge))
                            || (onEdges.contains(edge.low())
                                    && onEdges.contains(edge.high())
                                    && !cells.singular().contains(edge))
                            || cells.length(edge) > longest) {
                        marked.add(edge);
                    }
                }
            }
        }
        // The two planes of a periodic sector must be cut alike, so an edge goes with its partner.
        UnaryOperator<VertexPair> leader =
                edge -> cells.partner(edge).filter(all::contains).orElse(edge);
        List<VertexPair> leaders = marked.stream()
                .map(leader)
                .distinct()
                .sorted(Comparator.comparingDouble((VertexPair edge) -> -cells.length(edge))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        leaders.forEach(edge -> ranks.put(edge, 2 * ranks.size()));
        all.forEach(edge -> Optional.ofNullable(ranks.get(leader.apply(edge)))
                .ifPresent(rank -> ranks.putIfAbsent(edge, rank + 1)));
    }

    /** Every cell takes the edges in one order, so the two sides of a face are cut alike. */
    private void split(Cell cell, List<Cell> finer) {
        int best = Integer.MAX_VALUE;
        int first = -1;
        int second = -1;
        for (int one = 0; one < 4; one++) {
            for (int other = 0; other < one; other++) {
                int rank = ranks.getOrDefault(
                        VertexPair.of(cell.vertices()[one], cell.vertices()[other]), Integer.MAX_VALUE);
                if (rank < best) {
                    best = rank;
                    first = one;
                    second = other;
                }
            }
        }
        if (first < 0) {
            finer.add(cell);
            return;
        }
        VertexPair edge = VertexPair.of(cell.vertices()[first], cell.vertices()[second]);
        double[] place = Places.between(cell.places()[first], cell.places()[second], 0.5);
        int middle = middles.computeIfAbsent(edge, unused -> cells.add(edge, cell, place));
        if (cells.singular().remove(edge)) {
            cells.singular().addAll(List.of(VertexPair.of(edge.low(), middle), VertexPair.of(middle, edge.high())));
        }
        split(cell.with(first, middle, place), finer);
        split(cell.with(second, middle, place), finer);
    }
}
