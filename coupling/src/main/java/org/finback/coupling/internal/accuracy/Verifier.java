package org.finback.coupling.internal.accuracy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.slf4j.LoggerFactory;

/** Measures a sweep's error against another solve, where the device is most sensitive. */
final class Verifier {
    /** The other solve's tolerance is this many times finer. */
    static final double FINER = 100;

    /** It bounds the cost of a check, whatever the length of the sweep. */
    private static final int MOST_FREQUENCIES = 12;

    private Verifier() {}

    /** Takes what solves some frequencies again. NaN, with the cause in the log, if nothing can be compared. */
    static double observedError(
            List<FrequencyResult> results, double[] frequencies, Function<double[], List<FrequencyResult>> finer) {
        List<Integer> telling = IntStream.range(0, results.size())
                .filter(index ->
                        !results.get(index).isSingular() && results.get(index).isTelling())
                .boxed()
                .toList();
        List<Integer> chosen = mostSensitive(results, telling, MOST_FREQUENCIES);
        if (chosen.isEmpty()) {
            return cannot("the device has no terminal, and no probe that hears anything.");
        }
        List<FrequencyResult> truths;
        try {
            truths = finer.apply(
                    chosen.stream().mapToDouble(index -> frequencies[index]).toArray());
        } catch (InputException | SolveException failure) {
            return cannot("the finer solve failed. " + failure.getMessage());
        }
        if (truths.stream().anyMatch(FrequencyResult::isSingular)) {
            return cannot("the finer solve is singular at one of the frequencies.");
        }
        return IntStream.range(0, chosen.size())
                .mapToDouble(rank -> results.get(chosen.get(rank)).distance(truths.get(rank)))
                .max()
                .orElseThrow();
    }

    /** One from each of some equal shares of the results that have these indices. */
    static List<Integer> mostSensitive(List<FrequencyResult> results, List<Integer> telling, int most) {
        return Shares.worst(
                telling,
                most,
                index -> Math.max(
                        results.get(index).meshGain(), results.get(index).fitGain()));
    }

    private static double cannot(String cause) {
        LoggerFactory.getLogger(Verifier.class).warn("Nothing can be compared: {}", cause);
        return Double.NaN;
    }
}
