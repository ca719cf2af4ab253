package org.finback.coupling.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.problem.Band;

/**
 * Fits a matrix over a band. It samples where two rival fits differ most, and accepts a fit once that predicts new samples within the
 * tolerance and agrees throughout with a fit that knows them. Samples are taken only at the frequencies that were asked for, and do
 * not depend on the number of threads.
 */
public final class Fitter {

    /** About half of what the simplest part takes, so that none of them is wasted. */
    public static final int FIRST_SAMPLES = 8;

    /** A fit that was accepted before may miss a tolerance by this factor, lest a slightly different use of it cost new samples. */
    public static final double SLACK = 2;

    /** With fewer, no sample is left to test a fit on. */
    private static final int FEWEST_SAMPLES = 4;

    /** The work of a fit grows as the cube of its samples, so an interval with more is split. */
    private static final int MOST_AN_INTERVAL = 64;

    /** Fitting may take this share of the time that it would take to sample every frequency. */
    private static final double SHARE_OF_WORK = 0.2;

    private final Sampled function;
    private final Goal goal;
    private final LinearAlgebra algebra;
    private final Workers workers;
    private final Candidates candidates;
    private final Map<Double, Sketched> samples = new LinkedHashMap<>();
    private final List<Sampling.Piece> pieces = new ArrayList<>();
    private final List<Fit.Interval> intervals = new ArrayList<>();
    private double secondsLeft;

    /**
     * What a fit is for.
     *
     * @param frequencies those at which it is to meet the tolerance, and may be sampled
     * @param mostSamples beyond which it gives up
     */
    public record Goal(Band band, double[] frequencies, double tolerance, int mostSamples) {}

    private Fitter(Sampled function, Goal goal, LinearAlgebra algebra, Workers workers) {
        this.function = function;
        this.goal = goal;
        this.algebra = algebra;
        this.workers = workers;
        candidates = new Candidates(goal.frequencies);
        secondsLeft = SHARE_OF_WORK * function.cost() * candidates.size();
    }

    /**
     * Goes on from an earlier sampling. Where the samples or the work are spent, the fit's errors show the miss.
     *
     * @throws SolveException if too few frequencies have a sample
     */
    public static Fit fit(Sampled function, Goal goal, Sampling earlier, LinearAlgebra algebra, Workers workers) {
        var fitter = new Fitter(function, goal, algebra, workers);
        fitter.sample(earlier.frequencies());
        double low = goal.band.low();
        for (Sampling.Piece piece : earlier.pieces()) {
            fitter.cover(
                    low,
                    piece.end(),
                    Optional.of(new Earlier(piece.function(), piece.error() > earlier.tolerance() * SLACK)));
            low = piece.end();
        }
        if (earlier.pieces().isEmpty()) {
            fitter.cover(low, goal.band.high(), Optional.empty());
        }
        ZMatrixRMaj first = fitter.samples.values().iterator().next().sample().matrix();
        return new Fit(
                new Sampling(
                        List.copyOf(fitter.samples.keySet()),
                        fitter.pieces,
                        Math.min(earlier.tolerance(), goal.tolerance)),
                fitter.intervals,
                function.blocks(),
                first.numRows,
                first.numCols);
    }

    /** A model to start from, and whether it had stopped short of its tolerance. */
    private record Earlier(Barycentric model, boolean stalled) {}

    private void cover(double low, double high, Optional<Earlier> earlier) {
        IntervalFitter interval = start(low, high);
        Barycentric model = interval.model(0);
        Barycentric rival = interval.model(1);
        Barycentric best = earlier.map(Earlier::model).orElse(model);
        double least = earlier.isPresent() ? error(interval, best, model, rival) : Double.POSITIVE_INFINITY;
        double enough = SLACK * goal.tolerance;
        int stalled = earlier.filter(Earlier::stalled).isPresent() ? 3 : 0;
        while (least > enough && !(least < function.noise() && stalled >= 3) && !isSpent()) {
            double[] doubts = new Gaps(interval, candidates).doubts(model, rival, Math.max(2, interval.size() / 12));
            if (doubts.length == 0) {
                break;
            }
            if (interval.size() >= MOST_AN_INTERVAL) {
                double middle = interval.frequencies()[interval.size() / 2];
                cover(low, middle, Optional.empty());
                cover(middle, high, Optional.empty());
                return;
            }
            Map<Double, Sketched> fresh = take(doubts, low, high);
            if (!fresh.isEmpty()) {
                interval.add(fresh);
                Barycentric tried = model;
                model = interval.model(0);
                rival = interval.model(1);
                double seen = error(interval, tried, model, rival);
                least = Math.max(least, interval.error(best));
                stalled = seen < least / 2 ? 0 : stalled + 1;
                best = seen <= least ? tried : best;
                least = Math.min(least, seen);
                enough = goal.tolerance;
                secondsLeft -= interval.cost();
            }
        }
        double[] errors = new Gaps(interval, candidates).dissent(best, model, rival);
        for (int gap = 0; gap < errors.length; gap++) {
            errors[gap] = Math.max(errors[gap], least);
        }
        pieces.add(new Sampling.Piece(high, best, least));
        intervals.add(interval.finish(best, errors));
    }

    private IntervalFitter start(double low, double high) {
        var interval = new IntervalFitter(function, algebra);
        Map<Double, Sketched> within = new LinkedHashMap<>(samples);
        within.keySet().removeIf(frequency -> frequency < low || frequency > high);
        if (within.size() < FIRST_SAMPLES / 2) {
            within.putAll(take(Candidates.spread(low, high, FIRST_SAMPLES), low, high));
        }
        if (within.size() < FEWEST_SAMPLES) {
            throw new SolveException("Too few of the frequencies can be solved for a fit to be made.");
        }
        interval.add(within);
        return interval;
    }

    private boolean isSpent() {
        return secondsLeft < 0 || samples.size() >= goal.mostSamples;
    }

    /** That of a model at the samples, and if it may be accepted, beside two later models in the gaps that matter. */
    private double error(IntervalFitter interval, Barycentric tried, Barycentric model, Barycentric rival) {
        double error = interval.error(tried);
        var gaps = new Gaps(interval, candidates);
        return error > Math.max(SLACK * goal.tolerance, function.noise()) && !isSpent()
                ? error
                : Math.max(error, gaps.largestOpen(gaps.dissent(tried, model, rival)));
    }

    private Map<Double, Sketched> take(double[] points, double low, double high) {
        return sample(Arrays.stream(candidates.take(points, low, high, function::admits))
                .boxed()
                .toList());
    }

    private Map<Double, Sketched> sample(List<Double> frequencies) {
        List<Optional<Sketched>> found = workers.map(
                frequencies, frequency -> function.at(frequency).map(sample -> Sketched.of(sample, function)));
        Map<Double, Sketched> fresh = new LinkedHashMap<>();
        for (int index = 0; index < found.size(); index++) {
            double frequency = frequencies.get(index);
            candidates.remove(frequency);
            found.get(index).ifPresent(sample -> fresh.put(frequency, sample));
        }
        samples.putAll(fresh);
        return fresh;
    }
}
