package org.finback.coupling.internal.accuracy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.fit.Fitter;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.Interpolated;

/** Weighs the errors of an attempt's results by their gains, and tells what would mend those that are too large. It changes nothing. */
final class Assessment {
    /** The fits get this share of the device's tolerance. */
    static final double SHARE_OF_TOLERANCE = 0.5;

    /** Of that, what falls outside the joints' bases gets this share before they are enriched. */
    private static final double SHARE_OUTSIDE = 0.4;

    /** A part that is driven this many times more strongly than its weights allow for calls for new weights. */
    private static final double MOST_EXCESS = 4;

    /** Each such frequency costs a solve with all the joints' functions, and a few usually serve their neighbours too. */
    private static final int MOST_TRAINED_AT_ONCE = 6;

    /** Tighter fits aim this many times below what is allowed, which is more than their slack. */
    private static final double MARGIN = 3;

    private final Attempt attempt;
    private final Tightening tightening;
    private final double allowed;

    Assessment(Attempt attempt, Tightening tightening) {
        this.attempt = attempt;
        this.tightening = tightening;
        allowed = SHARE_OF_TOLERANCE * tightening.tolerance();
    }

    double allowed() {
        return allowed;
    }

    /** That of the fits and the bases, as the device magnifies it. */
    double error(Interpolated one) {
        return attempt.distrust() * gain(one) * (one.error() + one.coverage().outside());
    }

    private static double gain(Interpolated one) {
        return Math.max(1, one.result().fitGain());
    }

    /** Whether the fits are good enough. The mesh may not be. */
    boolean isFitted(Interpolated one) {
        return isCandidate(one) && error(one) <= allowed;
    }

    /** Whether the result needs nothing more. */
    boolean serves(Interpolated one) {
        return isFitted(one) && tightening.holds(attempt.decades(), one.result());
    }

    /** Whether the mesh is too coarse by the gains, which are known well enough to say so. */
    boolean wantsFinerMesh(Interpolated one) {
        return one.departure() < 1
                && one.error() < 1
                && tightening.isBeyondDoubt(one.result())
                && !tightening.holds(attempt.decades(), one.result());
    }

    /** Whether better fits could serve it. A wall that is not what a fit takes it for acts as an error of the mesh does, too. */
    private boolean isCandidate(Interpolated one) {
        FrequencyResult result = one.result();
        return tightening.isBeyondDoubt(result)
                && tightening.holds(attempt.decades() + MeshCheck.DECADES, result)
                && one.departure() * Math.max(gain(one), result.meshGain()) <= allowed;
    }

    private boolean isUncovered(Interpolated one) {
        return attempt.distrust() * gain(one) * one.coverage().outside() > SHARE_OUTSIDE * allowed
                || one.coverage().excess() > MOST_EXCESS;
    }

    /** A few frequencies at which the training falls short: the worst in each share of those. */
    List<Double> untrained(List<Interpolated> results) {
        List<Integer> uncovered = attempt.threshold() == 0
                ? List.of()
                : failing(results)
                        .filter(index -> isUncovered(results.get(index)))
                        .boxed()
                        .toList();
        return Shares.worst(uncovered, MOST_TRAINED_AT_ONCE, index -> error(results.get(index))).stream()
                .map(index -> attempt.frequencies()[index])
                .toList();
    }

    /** What the joints' bases must reach where the fits fall short. */
    double threshold(List<Interpolated> results) {
        return FittedSweep.threshold(failing(results)
                .mapToDouble(index -> allowed / (attempt.distrust() * gain(results.get(index))))
                .min()
                .orElse(1));
    }

    /** The tolerance that the fits need, if it is below the one that they were made for. */
    OptionalDouble tighter(List<Interpolated> results) {
        return failing(results)
                .mapToObj(results::get)
                // Beyond that a fit has met its samples' noise or its budget, and a tighter one would do no better.
                .filter(one -> one.error() <= 2 * Fitter.SLACK * attempt.tolerance() * one.rise())
                .mapToDouble(one ->
                        Math.max(Tightening.TIGHTEST, allowed / (MARGIN * attempt.distrust() * gain(one) * one.rise())))
                .filter(tolerance -> tolerance < attempt.tolerance())
                .min();
    }

    private IntStream failing(List<Interpolated> results) {
        return IntStream.range(0, results.size())
                .filter(index -> isCandidate(results.get(index)) && error(results.get(index)) > allowed);
    }

    /** Of those that the fits are good enough for, the one at which they are least to be trusted. */
    OptionalInt mostSensitive(List<Interpolated> results) {
        return IntStream.range(0, results.size())
                .filter(index -> isFitted(results.get(index)))
                .reduce((best, index) -> error(results.get(index)) > error(results.get(best)) ? index : best);
    }
}
