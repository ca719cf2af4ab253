package org.finback.coupling.internal.accuracy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.slf4j.LoggerFactory;

/**
 * Measures a band's mesh where the gains call for a slightly finer one. The gains allow for the worst of meshes, and most are far better.
 * So a finer solve at the top of a peak of the gain often shows that none of the peak's frequencies need be solved again.
 */
final class MeshCheck {
    /** The most by which a measurement may excuse a mesh. */
    static final int DECADES = 2;

    /** More would cost as much as new fits. */
    private static final int MOST_PEAKS = 8;

    /** A peak with fewer frequencies is not measured. */
    private static final int FEWEST_FREQUENCIES = 2;

    /** A peak gets one more finer solve for each so many of its frequencies, up to this many. The benchmark "sweep-survey" holds these to account. */
    private static final int MOST_SHARES = 4;

    private static final int FREQUENCIES_A_SOLVE = 12;

    /** At another frequency of a peak, the error for a unit gain may be this many times what was measured. */
    private static final double SPREAD = 4;

    /** An interpolated gain is only a bound, so the true peak may lie elsewhere. A solve stands for gains up to this many times its own. */
    private static final double REACH = 2;

    /** A first measurement that passes by less than this factor calls for those further solves. */
    private static final double WIDE_MARGIN = 10;

    private final IntFunction<FrequencyResult> results;
    private final IntPredicate sampled;
    private final IntFunction<FrequencyResult> finer;
    private final double tolerance;
    private final Workers workers;

    /** Takes the results by index, whether a part was sampled there, and what solves that frequency on the mesh that its gains call for. */
    MeshCheck(
            IntFunction<FrequencyResult> results,
            IntPredicate sampled,
            IntFunction<FrequencyResult> finer,
            double tolerance,
            Workers workers) {
        this.results = results;
        this.sampled = sampled;
        this.finer = finer;
        this.tolerance = tolerance;
        this.workers = workers;
    }

    /** Those results on some {@link Peaks} whose error, by the measurement, is within the tolerance; the finer one where there is one. */
    Map<Integer, FrequencyResult> passed(List<List<Integer>> peaks) {
        List<List<Integer>> widest = peaks.stream()
                .filter(peak -> peak.size() >= FEWEST_FREQUENCIES)
                .sorted(Comparator.comparingInt(peak -> -peak.size()))
                .limit(MOST_PEAKS)
                .toList();
        Map<Integer, FrequencyResult> passed = new HashMap<>();
        workers.map(widest, this::judge).forEach(passed::putAll);
        return passed;
    }

    private Map<Integer, FrequencyResult> judge(List<Integer> peak) {
        Map<Integer, FrequencyResult> truths = new TreeMap<>();
        // A gain is exact at a sample, and between the samples it is a bound that comes from theirs.
        List<Integer> samples = peak.stream().filter(sampled::test).toList();
        measure(highest(samples.isEmpty() ? peak : samples, 1), truths);
        if (gain(highest(peak, 1).get(0)) > REACH * highestMeasured(truths)) {
            measure(highest(peak, 1), truths);
        }
        if (truths.keySet().stream().anyMatch(index -> WIDE_MARGIN * error(index, truths) > tolerance)) {
            measure(highest(peak, Math.min(MOST_SHARES, 1 + peak.size() / FREQUENCIES_A_SOLVE)), truths);
        }
        double reach = REACH * highestMeasured(truths);
        double perGain = truths.keySet().stream()
                .mapToDouble(index -> error(index, truths) / measuredGain(index, truths))
                .max()
                .orElseThrow();
        Map<Integer, FrequencyResult> passed = new HashMap<>();
        for (int index : peak) {
            if (truths.containsKey(index)
                    ? error(index, truths) <= tolerance
                    : gain(index) <= reach && SPREAD * perGain * gain(index) <= tolerance) {
                passed.put(index, truths.getOrDefault(index, results.apply(index)));
            }
        }
        LoggerFactory.getLogger(MeshCheck.class)
                .debug(
                        "On a peak of {} frequencies, {} finer solves showed an error of {} for a unit gain, and {} pass",
                        peak.size(),
                        truths.size(),
                        perGain,
                        passed.size());
        return passed;
    }

    private List<Integer> highest(List<Integer> indices, int shares) {
        return Shares.worst(indices, shares, this::gain);
    }

    private void measure(List<Integer> indices, Map<Integer, FrequencyResult> truths) {
        List<Integer> fresh =
                indices.stream().filter(index -> !truths.containsKey(index)).toList();
        List<FrequencyResult> found = workers.map(fresh, finer::apply);
        for (int rank = 0; rank < fresh.size(); rank++) {
            truths.put(fresh.get(rank), found.get(rank));
        }
    }

    private double gain(int index) {
        return results.apply(index).meshGain();
    }

    private double measuredGain(int index, Map<Integer, FrequencyResult> truths) {
        return Math.min(gain(index), Objects.requireNonNull(truths.get(index)).meshGain());
    }

    private double highestMeasured(Map<Integer, FrequencyResult> truths) {
        return truths.keySet().stream()
                .mapToDouble(index -> measuredGain(index, truths))
                .max()
                .orElseThrow();
    }

    private double error(int index, Map<Integer, FrequencyResult> truths) {
        return results.apply(index).distance(Objects.requireNonNull(truths.get(index)));
    }
}
