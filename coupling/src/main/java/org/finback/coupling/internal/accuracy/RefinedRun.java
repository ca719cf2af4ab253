package org.finback.coupling.internal.accuracy;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.finback.core.InputException;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.slf4j.LoggerFactory;

/**
 * Holds a run to its tolerance where some parts' meshes come in steps. It solves every frequency on two steps, and goes on to the next until
 * the last two agree. The results are those of the finer.
 */
final class RefinedRun {
    /** The first step raises the degree and cuts the error by four or more, so the finer result errs by a third of the difference at most. */
    private static final double FIRST_ERROR = 1.0 / 3;

    /** A later one may only make the cells smaller, which cuts it by about three. The benchmark "solid-survey" holds both to account. */
    private static final double LATER_ERROR = 0.5;

    /** At a slow place the error goes as n^(−2/3) with the degree n, which a step raises by about two fifths. So it is 1/(1.4^(2/3) − 1) of the difference. */
    private static final double SLOW_ERROR = 4;

    /** Where the differences do not fall at all, the error is taken to be so many of them. */
    private static final double STALLED_ERROR = 4;

    /** The share of the tolerance for those parts. The others get the rest. */
    static final double SHARE = 0.8;

    private final double[] frequencies;
    private final double tolerance;
    private final Optional<String> slowPlace;

    /** The largest difference between two steps, and where it is. */
    private record Difference(double size, double frequency) {}

    RefinedRun(double[] frequencies, double tolerance, Optional<String> slowPlace) {
        this.slowPlace = slowPlace;
        this.frequencies = frequencies;
        this.tolerance = tolerance;
    }

    /** Takes what solves on the meshes of a step, if there is such a step. It starts from steps −1 and 0. */
    SweepResult hold(IntFunction<Optional<SweepResult>> solve) {
        // The finer comes first, so that a part that is too large is refused before any time is spent.
        SweepResult best = solve.apply(0).orElseThrow();
        Difference last = difference(solve.apply(-1).orElseThrow(), best);
        double error = (slowPlace.isPresent() ? SLOW_ERROR : FIRST_ERROR) * last.size;
        double least = slowPlace.isPresent() ? SLOW_ERROR : LATER_ERROR;
        String limit = "no finer mesh is made";
        for (int step = 1; error > SHARE * tolerance; step++) {
            Optional<SweepResult> next;
            try {
                next = solve.apply(step);
            } catch (InputException tooLarge) {
                limit = "a finer mesh was refused, as " + tooLarge.problem();
                break;
            }
            if (next.isEmpty()) {
                break;
            }
            Difference now = difference(best, next.get());
            // Where the differences fall more slowly than they should, what remains is the sum of a slower series.
            double remaining = now.size / Math.max(Double.MIN_NORMAL, last.size - now.size);
            error = now.size * Math.max(least, Math.min(STALLED_ERROR, remaining));
            best = next.get().refinedBy(step);
            last = now;
        }
        return error <= SHARE * tolerance
                ? best
                : best.withWarning(String.format(
                        Locale.ROOT,
                        "The results may miss the tolerance: the solids reached an error of about %.0e, at %s Hz, and %s. %s, or loosen the tolerance.",
                        error,
                        Phrases.number(last.frequency, 6),
                        limit,
                        slowPlace
                                .map(place -> "That is because " + place + ". Put that edge within a solid")
                                .orElse("Declare their symmetry, make them smaller")));
    }

    private Difference difference(SweepResult coarser, SweepResult finer) {
        var worst = new Difference(0, frequencies[0]);
        for (int index = 0; index < frequencies.length; index++) {
            FrequencyResult truth = finer.results().get(index);
            double size = coarser.results().get(index).distance(truth);
            // A frequency that only the coarser mesh could not solve has not been measured. Any other has its own
            // warning.
            size = Double.isNaN(size) && !Double.isNaN(truth.distance(truth)) ? 1 : size;
            worst = size > worst.size ? new Difference(size, frequencies[index]) : worst;
        }
        LoggerFactory.getLogger(RefinedRun.class)
                .debug("Two steps of refinement differ by {} at {} Hz", worst.size, worst.frequency);
        return worst;
    }
}
