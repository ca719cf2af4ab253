package org.finback.coupling.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.fit.IntervalFitter.Model;
import org.finback.coupling.internal.fit.Sampled.Sample;

/**
 * Fits a matrix over a band. It samples where two rival fits differ most, and accepts a fit once it has foretold new exact
 * samples there to the tolerance and agrees throughout with a fit that knows them. The samples do not depend on the tolerance or on the number of threads, so a tighter fit
 * or a resumed run finds its first ones in the cache.
 */
public final class Fitter {
    private static final int FIRST_SAMPLES = 10;
    private static final int SAMPLES_A_ROUND = 2;
    private static final int MOST_AN_INTERVAL = 64;

    private final Sampled function;
    private final double tolerance;
    private final int budget;
    private final LinearAlgebra algebra;
    private final Workers workers;
    private final NavigableMap<Double, Sample> samples = new TreeMap<>();
    private final List<Fit.Interval> intervals = new ArrayList<>();

    private Fitter(Sampled function, double tolerance, int budget, LinearAlgebra algebra, Workers workers) {
        this.function = function;
        this.tolerance = tolerance;
        this.budget = budget;
        this.algebra = algebra;
        this.workers = workers;
    }

    /** Fits between two frequencies. Past the budget of samples it stops splitting, and the fit's error shows the miss. */
    public static Fit fit(
            Sampled function,
            double low,
            double high,
            double tolerance,
            int budget,
            LinearAlgebra algebra,
            Workers workers) {
        var fitter = new Fitter(function, tolerance, budget, algebra, workers);
        fitter.cover(low, high);
        ZMatrixRMaj first = fitter.samples.firstEntry().getValue().matrix();

        return new Fit(fitter.intervals, first.numRows, first.numCols, tolerance, fitter.samples.size());
    }

    private void cover(double low, double high) {
        var interval = new IntervalFitter(low, high, function.blocks(), algebra);
        samples.subMap(low, true, high, true).forEach(interval::add);
        if (interval.size() < FIRST_SAMPLES) {
            sample(interval, interval.points(FIRST_SAMPLES));
        }
        Model model = interval.model(0);
        Model rival = interval.model(1);
        Model best = model;
        int stalled = 0;
        double least = Double.POSITIVE_INFINITY;
        while (least > tolerance && !(least < function.noise() && stalled >= 3) && interval.size() < MOST_AN_INTERVAL) {
            sample(interval, interval.doubts(model, rival, SAMPLES_A_ROUND));
            Model tried = model;
            model = interval.model(0);
            rival = interval.model(1);
            double seen = Math.max(interval.error(tried), interval.dissent(tried, model, rival));
            least = Math.max(least, interval.error(best));
            stalled = seen < least / 2 ? 0 : stalled + 1;
            if (!(seen > least)) {
                best = tried;
                least = Double.isNaN(seen) ? Double.POSITIVE_INFINITY : seen;
            }
        }
        if (least <= Math.max(tolerance, function.noise()) || samples.size() >= budget) {
            intervals.add(interval.finish(best, least));
            return;
        }
        List<Double> within =
                new ArrayList<>(samples.subMap(low, true, high, true).keySet());
        double middle = within.get(within.size() / 2);
        cover(low, middle);
        cover(middle, high);
    }

    private void sample(IntervalFitter interval, double[] frequencies) {
        List<Double> fresh = Arrays.stream(frequencies)
                .boxed()
                .filter(frequency -> !samples.containsKey(frequency))
                .toList();
        List<Sample> found = workers.map(fresh, function::at);
        for (int index = 0; index < fresh.size(); index++) {
            samples.put(fresh.get(index), found.get(index));
            interval.add(fresh.get(index), found.get(index));
        }
    }
}
