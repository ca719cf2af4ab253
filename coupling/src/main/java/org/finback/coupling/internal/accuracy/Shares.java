package org.finback.coupling.internal.accuracy;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Picks a few frequencies that stand for many. */
final class Shares {
    private Shares() {}

    /** From each of some equal shares of a list of indices, the one that is worst by a measure. */
    static List<Integer> worst(List<Integer> indices, int most, ToDoubleFunction<Integer> measure) {
        return of(indices, most).stream()
                .map(share -> Collections.max(share, Comparator.comparingDouble(measure)))
                .toList();
    }

    static List<List<Integer>> of(List<Integer> indices, int most) {
        int shares = Math.min(most, indices.size());
        return IntStream.range(0, shares)
                .mapToObj(share ->
                        indices.subList(share * indices.size() / shares, (share + 1) * indices.size() / shares))
                .toList();
    }
}
