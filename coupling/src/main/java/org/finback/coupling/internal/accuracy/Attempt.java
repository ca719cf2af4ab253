package org.finback.coupling.internal.accuracy;

import java.util.List;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.Interpolated;

/**
 * Fits on one mesh for some of a run's frequencies, and how far they have been refined.
 *
 * @param indices of those frequencies among the run's
 * @param decades by which the mesh is tighter than the tolerance
 * @param tolerance of the fits
 * @param threshold the share of the joints' traces that their bases may leave out; 0 once the training has been given up
 * @param enrichments how often the joints have been trained further
 * @param distrust how many times larger than their estimate a check has shown the fits' errors to be
 * @param results those of the last round, by the frequencies' places; none before the first
 */
record Attempt(
        FittedSweep sweep,
        int[] indices,
        int decades,
        double tolerance,
        double threshold,
        int enrichments,
        double distrust,
        List<Interpolated> results) {
    /** After this many enrichments, the joints keep all their functions and the fits cover all. */
    private static final int MOST_ENRICHMENTS = 3;

    Attempt(FittedSweep sweep, int[] indices, int decades, double tolerance) {
        this(sweep, indices, decades, tolerance, FittedSweep.threshold(tolerance), 0, 1, List.of());
    }

    double[] frequencies() {
        return sweep.plan().conditions().frequencies();
    }

    Attempt with(List<Interpolated> latest) {
        return new Attempt(sweep, indices, decades, tolerance, threshold, enrichments, distrust, latest);
    }

    Attempt tighter(double newTolerance) {
        return new Attempt(sweep, indices, decades, newTolerance, threshold, enrichments, distrust, results);
    }

    Attempt enriched(double newThreshold) {
        return new Attempt(
                sweep,
                indices,
                decades,
                tolerance,
                enrichments < MOST_ENRICHMENTS ? Math.min(threshold, newThreshold) : 0,
                enrichments + 1,
                distrust,
                results);
    }

    Attempt distrusted(double factor) {
        return new Attempt(sweep, indices, decades, tolerance, threshold, enrichments, distrust * factor, results);
    }
}
