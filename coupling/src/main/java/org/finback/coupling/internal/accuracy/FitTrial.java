package org.finback.coupling.internal.accuracy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.coupling.internal.part.PartMesh;
import org.finback.coupling.internal.reuse.KeptResults;
import org.finback.coupling.internal.reuse.KnownBands;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.FrequencyResult;
import org.finback.coupling.internal.sweep.Listener;
import org.finback.coupling.internal.sweep.Sweeper;
import org.finback.subdomains.internal.problem.Band;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The tolerance loop's work on a band. It tightens the mesh and then the fits, checks new fits against exact maps where they
 * are least to be trusted, and hands back the frequencies that they serve beyond doubt. It warns of nothing.
 */
final class FitTrial {
    /** The fits get this share of the device's tolerance. */
    private static final double SHARE_OF_TOLERANCE = 0.5;

    /** They start at this share of the parts', which allows for as large a gain as the meshes do. */
    private static final double FIRST_SHARE = 0.05;

    private static final Logger LOG = LoggerFactory.getLogger(FitTrial.class);

    private final Sweeper sweeper;
    private final Tightening tightening;
    private final int firstDecades;
    private final double[] frequencies;
    private final Listener listener;
    private final double allowed;
    private final KnownBands bands;

    /**
     * What a sweep's fits gave, by their frequencies' indices.
     *
     * @param results those that they serve
     * @param wanting for some of the others, the decades that a finer mesh needs
     */
    record Served(FittedSweep sweep, Map<Integer, FrequencyResult> results, Map<Integer, Integer> wanting) {}

    FitTrial(Sweeper sweeper, Tightening tightening, int firstDecades, double[] frequencies, Listener listener) {
        this.sweeper = sweeper;
        this.tightening = tightening;
        this.firstDecades = firstDecades;
        this.frequencies = frequencies;
        this.listener = listener;
        allowed = SHARE_OF_TOLERANCE * tightening.tolerance();
        bands = new KnownBands(
                sweeper.pieces(), tightening.tolerance(), sweeper.services().store());
    }

    static double firstTolerance(double partTolerance) {
        return Math.max(Tightening.TIGHTEST, FIRST_SHARE * partTolerance);
    }

    /**
     * Empty if fits would not pay, or cannot be made.
     *
     * @param first the fits' tolerance to begin with
     * @param isFirst whether the mesh is the one that the user asked for
     */
    Optional<Served> run(double first, boolean isFirst) {
        Band band = Band.around(frequencies);
        for (KnownBands.Known known : bands.covering(band)) {
            int decades = Math.max(known.decades(), firstDecades);
            Optional<FittedSweep> stored = resolved(known.band(), decades)
                    .filter(sweep -> !sweep.parts().isEmpty() && sweep.meets(Double.MAX_VALUE));
            if (stored.isPresent()) {
                return serve(stored.get(), decades, first);
            }
        }
        if (!(isFirst ? sweeper.paysToFit(frequencies) : sweeper.paysToFitAgain(frequencies))) {
            return Optional.empty();
        }
        Optional<FittedSweep> sweep = isFirst
                ? Optional.of(sweeper.fitted(band, frequencies, tightening.partTolerance(firstDecades)))
                : resolved(band, firstDecades);
        return sweep.filter(fitted -> !fitted.parts().isEmpty()).flatMap(fitted -> serve(fitted, firstDecades, first));
    }

    /** A mesh that the user did not ask for must bring no error or warning of its own. */
    private Optional<FittedSweep> resolved(Band band, int decades) {
        try {
            return Optional.of(sweeper.fitted(band, frequencies, tightening.partTolerance(decades)))
                    .filter(sweep -> sweep.plan().meshes().stream().allMatch(PartMesh::resolved));
        } catch (InputException tooLarge) {
            return Optional.empty();
        }
    }

    private Optional<Served> serve(FittedSweep sweep, int decades, double tolerance) {
        Band band = sweep.plan().conditions().band();
        var kept = new KeptResults(
                sweep.plan(), tightening.tolerance(), sweeper.services().store());
        Optional<Map<Integer, FrequencyResult>> known = sweep.isChecked() ? kept.get() : Optional.empty();
        if (known.isPresent()) {
            return Optional.of(served(sweep, decades, known.get()));
        }

        if (!refit(sweep, tolerance)) {
            return Optional.empty();
        }
        List<FittedSweep.Estimate> estimates = evaluate(sweep, decades);
        // New fits need not cover more than was asked for.
        Band asked = Band.around(frequencies);
        int needed = sweeper.paysToFit(frequencies) ? neededByMost(estimates) : decades;
        Optional<FittedSweep> finer = needed > decades ? resolved(asked, needed) : Optional.empty();
        if (finer.isPresent()) {
            // The gains are known now, so the new fits need be no tighter than those call for.
            double gain = estimates.stream()
                    .filter(estimate -> tightening.holds(needed, estimate.result()))
                    .mapToDouble(estimate -> estimate.result().fitGain())
                    .max()
                    .orElse(1);
            return serve(finer.get(), needed, Math.max(Tightening.TIGHTEST, Math.min(tolerance, allowed / (2 * gain))));
        }

        return tightenFits(sweep, decades, tolerance, estimates).map(results -> {
            kept.put(results);
            bands.add(new KnownBands.Known(band, decades));
            return served(sweep, decades, results);
        });
    }

    private Served served(FittedSweep sweep, int decades, Map<Integer, FrequencyResult> results) {
        Map<Integer, FrequencyResult> good = new HashMap<>();
        Map<Integer, Integer> wanting = new TreeMap<>();
        results.forEach((index, result) -> {
            if (tightening.holds(decades, result)) {
                good.put(index, result);
            } else {
                wanting.put(index, tightening.needed(result));
            }
        });
        LOG.debug("The fits serve {} of {} frequencies", good.size(), frequencies.length);
        return new Served(sweep, good, wanting);
    }

    private List<FittedSweep.Estimate> evaluate(FittedSweep sweep, int decades) {
        return sweep.evaluate(
                FIRST_SHARE * allowed,
                estimate -> isCandidate(decades, estimate)
                        && fitError(estimate) <= allowed
                        && departureError(estimate) <= allowed,
                listener);
    }

    private boolean isCandidate(int decades, FittedSweep.Estimate estimate) {
        return tightening.holds(decades, estimate.result()) && tightening.isBeyondDoubt(estimate.result());
    }

    /** A sample falls where nobody asked, so a singular system or an undefined formula there is no error of the run. */
    private boolean refit(FittedSweep sweep, double tolerance) {
        LOG.debug(
                "Fitting to {}, on meshes for {}",
                tolerance,
                sweep.plan().conditions().tolerance());
        try {
            sweep.refit(tolerance, listener);
            return true;
        } catch (SolveException | InputException atSample) {
            LOG.info("Every frequency is solved exactly, as a fit's sample failed: {}", atSample.getMessage());
            return false;
        }
    }

    /** The others are left to fits over a narrower band, or to exact solves. */
    private int neededByMost(List<FittedSweep.Estimate> estimates) {
        return estimates.stream()
                .filter(this::isTelling)
                .map(estimate -> tightening.needed(estimate.result()))
                .sorted(Comparator.reverseOrder())
                .skip(frequencies.length / 2)
                .findFirst()
                .orElse(0);
    }

    private boolean isTelling(FittedSweep.Estimate estimate) {
        return estimate.departure() < 1 && tightening.isBeyondDoubt(estimate.result());
    }

    /**
     * Tightens the fits while that serves more frequencies, and stores them once they have been checked. With the results that they serve
     * come those that show the need for a finer mesh.
     */
    private Optional<Map<Integer, FrequencyResult>> tightenFits(
            FittedSweep sweep, int decades, double tolerance, List<FittedSweep.Estimate> estimates) {
        List<Integer> candidates = IntStream.range(0, frequencies.length)
                .filter(index -> isCandidate(decades, estimates.get(index)))
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -fitError(estimates.get(index))))
                .toList();
        FittedSweep.Estimate worst = candidates.isEmpty() ? null : estimates.get(candidates.get(0));
        if (worst != null && fitError(worst) > allowed) {
            double tighter =
                    Math.max(Tightening.TIGHTEST, Math.min(tolerance, sweep.error()) * allowed / (2 * fitError(worst)));
            if (tighter < tolerance && !sweep.meets(tighter)) {
                double before = sweep.error();
                if (!refit(sweep, tighter)) {
                    return Optional.empty();
                }
                // A fit that has not improved has met the noise of its maps, and a tighter one would only take the same
                // samples again.
                return tightenFits(
                        sweep,
                        decades,
                        sweep.error() < before ? tighter : Tightening.TIGHTEST,
                        evaluate(sweep, decades));
            }
        }

        Map<Integer, FrequencyResult> served = new LinkedHashMap<>();
        candidates.stream()
                .filter(index ->
                        fitError(estimates.get(index)) <= allowed && departureError(estimates.get(index)) <= allowed)
                .forEach(index -> served.put(index, estimates.get(index).result()));
        if (!sweep.isChecked() && !served.isEmpty()) {
            int index = served.keySet().iterator().next();
            double seen = estimates.get(index).result().distance(sweep.check(frequencies[index]));
            if (!(seen <= allowed)) {
                double factor = seen / fitError(estimates.get(index));
                if (!Double.isFinite(factor)) {
                    return Optional.empty();
                }
                sweep.worsenUnchecked(Math.max(2, factor));
                return tightenFits(sweep, decades, tolerance, evaluate(sweep, decades));
            }
            sweep.store();
        }
        if (served.isEmpty()) {
            return Optional.empty();
        }
        IntStream.range(0, frequencies.length)
                .filter(index -> isTelling(estimates.get(index))
                        && !tightening.holds(decades, estimates.get(index).result()))
                .forEach(index -> served.put(index, estimates.get(index).result()));
        return Optional.of(served);
    }

    private static double fitError(FittedSweep.Estimate estimate) {
        return estimate.error() * Math.max(1, estimate.result().fitGain());
    }

    /** A wall that is not what the fit takes it for acts as an error of the mesh does, too. */
    private static double departureError(FittedSweep.Estimate estimate) {
        return estimate.departure()
                * Math.max(
                        1,
                        Math.max(estimate.result().fitGain(), estimate.result().meshGain()));
    }
}
