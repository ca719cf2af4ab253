package org.finback.coupling.internal.accuracy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.sweep.FrequencyResult;
import org.slf4j.LoggerFactory;

/**
 * Measures a band's mesh where the gains call for a slightly finer one. The gains allow for the worst of meshes, and most are far better.
 * So a finer solve at the most sensitive of those frequencies often shows that none of them need be solved again.
 */
final class MeshCheck {
    /** The most by which a measurement may excuse a mesh. */
    static final int DECADES = 2;

    private static final int MOST_SOLVES = 4;
    private static final int FREQUENCIES_A_SOLVE = 12;

    /** At another frequency the error for a unit gain may be this many times what was measured. */
    private static final double SPREAD = 4;

    private static final double WIDE_MARGIN = 10;

    private MeshCheck() {}

    /**
     * Those of some results whose error, by the measurement, is within a tolerance; the finer one where there is one. One solve does if it
     * shows a wide margin.
     *
     * @param finer solves the frequency at an index on the mesh that its gains call for
     */
    static Map<Integer, FrequencyResult> passed(
            List<Integer> indices,
            IntFunction<FrequencyResult> results,
            IntFunction<FrequencyResult> finer,
            double tolerance,
            Workers workers) {
        if (indices.isEmpty()) {
            return Map.of();
        }
        Map<Integer, FrequencyResult> truths = new ConcurrentHashMap<>();
        Map<Integer, Double> errors = new ConcurrentSkipListMap<>();
        for (int solves : new int[] {1, Math.min(MOST_SOLVES, 1 + indices.size() / FREQUENCIES_A_SOLVE)}) {
            List<Integer> measured =
                    Shares.worst(indices, solves, index -> results.apply(index).meshGain());
            workers.forEach(measured.size(), rank -> {
                int index = measured.get(rank);
                if (!errors.containsKey(index)) {
                    FrequencyResult truth = finer.apply(index);
                    truths.put(index, truth);
                    errors.put(index, results.apply(index).distance(truth));
                }
            });
            if (errors.values().stream().allMatch(error -> WIDE_MARGIN * error <= tolerance)) {
                break;
            }
        }
        double perGain = errors.entrySet().stream()
                .mapToDouble(error ->
                        error.getValue() / results.apply(error.getKey()).meshGain())
                .max()
                .orElse(0);
        LoggerFactory.getLogger(MeshCheck.class)
                .debug("For {} frequencies, finer meshes showed errors of {}", indices.size(), errors.values());
        return indices.stream()
                .filter(index -> errors.getOrDefault(
                                index, SPREAD * perGain * results.apply(index).meshGain())
                        <= tolerance)
                .collect(Collectors.toMap(index -> index, index -> truths.getOrDefault(index, results.apply(index))));
    }
}
