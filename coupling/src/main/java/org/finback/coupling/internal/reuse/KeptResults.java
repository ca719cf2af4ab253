package org.finback.coupling.internal.reuse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.readings.Readings;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.coupling.internal.store.RunStore;

/**
 * The checked results of a fitted sweep, kept so that the very same sweep need not be coupled again at every frequency.
 *
 * @param results those that the fits served, by their frequencies' indices
 * @param wanting for some of the others, the decades that a finer mesh needs
 * @param trained the frequencies at which the joints were trained; with the two tolerances, they give the same fits again
 */
public record KeptResults(
        Map<Integer, FrequencyResult> results,
        Map<Integer, Integer> wanting,
        List<Double> trained,
        double fitTolerance,
        double threshold) {
    /** Takes the device's tolerance. */
    public void put(Plan plan, double tolerance, RunStore store) {
        var writer = new EntryWriter()
                .numbers(trained.stream().mapToDouble(Double::doubleValue).toArray())
                .number(fitTolerance)
                .number(threshold)
                .counts(wanting.entrySet().stream()
                        .flatMapToInt(one -> IntStream.of(one.getKey(), one.getValue()))
                        .toArray());
        results.forEach((index, result) -> writer.number(index)
                .matrix(result.pressures())
                .matrix(result.velocities())
                .matrix(result.scattering())
                .counts(result.channels())
                .number(result.meshGain())
                .number(result.fitGain())
                .number(result.resonance()));
        new Readings(plan, tolerance, store)
                .put(EntryKind.RESULTS, writer.entry(), plan.conditions().frequencies());
    }

    public static Optional<KeptResults> get(Plan plan, double tolerance, RunStore store) {
        return new Readings(plan, tolerance, store)
                .get(EntryKind.RESULTS, plan.conditions().frequencies())
                .map(EntryReader::new)
                .map(reader -> {
                    var kept = new KeptResults(
                            new TreeMap<>(),
                            new TreeMap<>(),
                            Arrays.stream(reader.numbers()).boxed().toList(),
                            reader.number(),
                            reader.number());
                    int[] pairs = reader.counts();
                    for (int at = 0; at < pairs.length; at += 2) {
                        kept.wanting.put(pairs[at], pairs[at + 1]);
                    }
                    while (reader.hasMore()) {
                        kept.results.put(
                                reader.count(),
                                new FrequencyResult(
                                        reader.matrix(),
                                        reader.matrix(),
                                        reader.matrix(),
                                        reader.counts(),
                                        reader.number(),
                                        reader.number(),
                                        reader.number()));
                    }
                    return kept;
                });
    }
}
