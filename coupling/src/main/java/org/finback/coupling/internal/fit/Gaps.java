package org.finback.coupling.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Compares an interval's models between its samples. Gap i lies below sample i. A gap is open if it holds a frequency that was asked
 * for and is no sample; only there does a fit have to be right.
 */
final class Gaps {
    /** The points in each gap at which models are compared, beside those at their sharp peaks. */
    private static final int POINTS = 5;

    private final IntervalFitter interval;
    private final Candidates candidates;
    private final double[] edges;

    Gaps(IntervalFitter interval, Candidates candidates) {
        this.interval = interval;
        this.candidates = candidates;
        edges = interval.frequencies();
    }

    /** The candidates, in different gaps, at which a model and its rival differ most. */
    double[] doubts(Barycentric model, Barycentric rival, int count) {
        double[] at = snapped(points(model));
        double[] distances = interval.distances(model, rival, at);
        Map<Integer, Integer> worst = new TreeMap<>();
        for (int index = 0; index < at.length; index++) {
            worst.merge(gap(at[index]), index, (known, other) -> distances[other] > distances[known] ? other : known);
        }
        return worst.values().stream()
                .sorted(Comparator.comparingDouble(index -> -distances[index]))
                .limit(count)
                .mapToDouble(index -> at[index])
                .toArray();
    }

    /**
     * In each gap, how far a model lies from the nearer of two others. New samples can be predicted by luck, but this cannot.
     * Beyond the samples nothing is known.
     */
    double[] dissent(Barycentric model, Barycentric first, Barycentric second) {
        double[] at = points(model);
        double[] fromFirst = interval.distances(model, first, at);
        double[] fromSecond = interval.distances(model, second, at);
        double[] dissent = new double[edges.length + 1];
        dissent[0] = Double.POSITIVE_INFINITY;
        dissent[edges.length] = Double.POSITIVE_INFINITY;
        for (int index = 0; index < at.length; index++) {
            int gap = gap(at[index]);
            dissent[gap] = Math.max(dissent[gap], Math.min(fromFirst[index], fromSecond[index]));
        }
        return dissent;
    }

    /** The largest of one number for each gap, among those that are open. */
    double largestOpen(double[] byGap) {
        return IntStream.range(1, edges.length)
                .filter(gap -> candidates
                        .nearest(edges[gap], edges[gap - 1], edges[gap])
                        .isPresent())
                .mapToDouble(gap -> byGap[gap])
                .max()
                .orElse(0);
    }

    private double[] points(Barycentric model) {
        double[] peaks = Arrays.stream(model.peaks())
                .filter(peak -> Arrays.binarySearch(edges, peak) < 0)
                .toArray();
        double[] points = Arrays.copyOf(peaks, peaks.length + POINTS * (edges.length - 1));
        for (int gap = 1, next = peaks.length; gap < edges.length; gap++) {
            double from = Math.sqrt(edges[gap - 1]);
            double step = (Math.sqrt(edges[gap]) - from) / (POINTS + 1);
            for (int point = 1; point <= POINTS; point++) {
                points[next++] = Barycentric.frequency(from + point * step);
            }
        }
        return points;
    }

    /** The nearest candidate in the gap of each point, if it has one. */
    private double[] snapped(double[] points) {
        DoubleStream.Builder snapped = DoubleStream.builder();
        for (double point : points) {
            int gap = gap(point);
            candidates.nearest(point, edges[gap - 1], edges[gap]).ifPresent(snapped);
        }
        return snapped.build().toArray();
    }

    private int gap(double frequency) {
        return Math.max(1, Math.min(edges.length - 1, Math.abs(Arrays.binarySearch(edges, frequency) + 1)));
    }
}
