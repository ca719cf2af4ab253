package org.finback.coupling.internal.accuracy;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.pieces.PartGroups;
import org.slf4j.LoggerFactory;

/** Holds a run to its tolerance by measurement, where no rule foresees its parts' errors. A few frequencies are solved again on another and finer mesh. */
final class MeasuredError {
    /** The finer solve has errors of its own, so the difference may be only this share of the tolerance. */
    private static final double SHARE = 0.7;

    /** Each decade costs several times the one before, so no more are tried. */
    private static final int MOST_DECADES = 2;

    /** An error that a decade does not cut by this factor is one of rounding, and another decade would not help. */
    private static final double LEAST_GAIN = 1.5;

    private final PartGroups groups;
    private final double[] frequencies;
    private final double tolerance;

    /** Solves some frequencies with another mesh, for a tolerance that is some decades finer. */
    @FunctionalInterface
    interface Finer {
        List<FrequencyResult> solve(double[] frequencies, int decades);
    }

    /** The largest difference, and its frequency. It is NaN if the finer solve failed. */
    private record Measured(SweepResult sweep, double error, double frequency) {}

    MeasuredError(PartGroups groups, double[] frequencies, double tolerance) {
        this.groups = groups;
        this.frequencies = frequencies;
        this.tolerance = tolerance;
    }

    /** Takes what makes the run with some further decades. Returns the first that meets the tolerance, or else the best with a warning. */
    SweepResult hold(IntFunction<SweepResult> run, Finer finer) {
        Measured best = measure(run.apply(0), finer, 1);
        for (int decades = 1; decades <= MOST_DECADES && best.error > SHARE * tolerance; decades++) {
            Measured next;
            try {
                next = measure(run.apply(decades), finer, decades + 1);
            } catch (InputException | SolveException tooFine) {
                break;
            }
            boolean falls = LEAST_GAIN * next.error < best.error;
            best = next.error < best.error ? next : best;
            if (!falls) {
                break;
            }
        }
        return best.error <= SHARE * tolerance ? best.sweep : best.sweep.withWarning(warning(best));
    }

    private Measured measure(SweepResult sweep, Finer finer, int decades) {
        int[] chosen = choose(sweep.results());
        var worst = new Measured(sweep, 0, 0);
        if (chosen.length == 0) {
            return worst;
        }
        List<FrequencyResult> truths;
        try {
            truths = finer.solve(
                    IntStream.of(chosen)
                            .mapToDouble(index -> frequencies[index])
                            .toArray(),
                    decades);
        } catch (InputException | SolveException failure) {
            LoggerFactory.getLogger(MeasuredError.class).debug("The finer solve failed. {}", failure.getMessage());
            return new Measured(sweep, Double.NaN, 0);
        }
        for (int rank = 0; rank < chosen.length; rank++) {
            double error = sweep.results().get(chosen[rank]).distance(truths.get(rank));
            LoggerFactory.getLogger(MeasuredError.class)
                    .debug("A finer mesh showed {} at {} Hz", error, frequencies[chosen[rank]]);
            worst = Double.compare(error, worst.error) > 0
                    ? new Measured(sweep, error, frequencies[chosen[rank]])
                    : worst;
        }
        return worst;
    }

    /** Boundary layers are thickest at the lowest frequency, and they and the waves are shortest at the highest. The third is the most sensitive of the others. */
    private int[] choose(List<FrequencyResult> results) {
        List<Integer> rising = IntStream.range(0, results.size())
                .filter(index ->
                        !results.get(index).isSingular() && results.get(index).isTelling())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> frequencies[index]))
                .toList();
        List<Integer> chosen = rising.size() < 3
                ? rising
                : Stream.concat(
                                Stream.of(rising.get(0), rising.get(rising.size() - 1)),
                                Verifier.mostSensitive(results, rising.subList(1, rising.size() - 1), 1).stream())
                        .toList();
        return chosen.stream().mapToInt(Integer::intValue).toArray();
    }

    private String warning(Measured best) {
        String finding = Double.isNaN(best.error)
                ? "The results may miss the tolerance: the error could not be measured, as a finer mesh could not be solved."
                : String.format(
                        Locale.ROOT,
                        "The results may miss the tolerance: a finer mesh changed them by %.0e at %s Hz.",
                        best.error,
                        Phrases.number(best.frequency, 6));
        return finding
                + groups.all().stream()
                        .flatMap(group -> group.advice().stream())
                        .map(advice -> " " + advice)
                        .collect(Collectors.joining());
    }
}
