package org.finback.coupling.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.fit.Sampled.Sample;

/**
 * The samples of one interval of a band, and the rational functions that they give. As in set-valued AAA, all entries share
 * one denominator: most samples are support points, and the weights fit the rest by least squares.
 */
final class IntervalFitter {
    private static final int GRID = 400;
    private static final int HELD_OUT = 8;

    private final double low;
    private final double high;
    private final LinearAlgebra algebra;
    private final List<Double> frequencies = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();
    private final List<Snapshots> blocks;
    private ZMatrixRMaj coordinates = new ZMatrixRMaj(0, 0);

    /** A rational function, with the samples that are its support. */
    record Model(Barycentric function, int[] support) {}

    IntervalFitter(double low, double high, List<Sampled.Block> blocks, LinearAlgebra algebra) {
        this.low = low;
        this.high = high;
        this.algebra = algebra;
        this.blocks = blocks.stream().map(Snapshots::new).toList();
    }

    int size() {
        return samples.size();
    }

    /** Chebyshev points of the variable, ends included. */
    double[] points(int count) {
        double from = Barycentric.variable(low);
        double to = Barycentric.variable(high);
        double[] points = new double[count];
        Arrays.setAll(
                points,
                index -> Barycentric.frequency(
                        from + (to - from) * (1 - StrictMath.cos(Math.PI * index / (count - 1))) / 2));
        points[0] = low;
        points[count - 1] = high;
        return points;
    }

    void add(double frequency, Sample sample) {
        frequencies.add(frequency);
        samples.add(sample);
        blocks.forEach(block -> block.add(sample.matrix()));
        coordinates = new ZMatrixRMaj(
                size(), blocks.stream().mapToInt(Snapshots::dimension).sum());
        for (int row = 0; row < size(); row++) {
            int column = 0;
            for (Snapshots block : blocks) {
                block.write(row, coordinates, row, column);
                column += block.dimension();
            }
        }
    }

    /** A fit that holds out every few samples; another shift gives a rival that is about as good. */
    Model model(int shift) {
        int[] sorted = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparing(frequencies::get))
                .mapToInt(Integer::intValue)
                .toArray();
        // With few independent entries, more samples are needed to settle the weights.
        int period = Math.max(2, Math.min(HELD_OUT, 1 + coordinates.numCols / 4));
        int[] tests = IntStream.range(1, size() - 1)
                .filter(rank -> (rank + shift) % period == 1)
                .map(rank -> sorted[rank])
                .toArray();
        int[] support = Arrays.stream(sorted)
                .filter(sample -> Arrays.stream(tests).noneMatch(test -> test == sample))
                .toArray();
        int width = coordinates.numCols;
        var loewner = new ZMatrixRMaj(Math.max(support.length, tests.length * width), support.length);
        double[] scales = new double[support.length];
        for (int column = 0; column < support.length; column++) {
            for (int test = 0; test < tests.length; test++) {
                double distance = Barycentric.variable(frequencies.get(tests[test]))
                        - Barycentric.variable(frequencies.get(support[column]));
                double[] weights = weights(tests[test]);
                for (int entry = 0; entry < width; entry++) {
                    double factor = weights[entry] / distance;
                    double real = factor
                            * (coordinates.getReal(tests[test], entry) - coordinates.getReal(support[column], entry));
                    double imaginary = factor
                            * (coordinates.getImag(tests[test], entry) - coordinates.getImag(support[column], entry));
                    loewner.set(test * width + entry, column, real, imaginary);
                    scales[column] += real * real + imaginary * imaginary;
                }
            }
            scales[column] = scales[column] > 0 ? 1 / Math.sqrt(scales[column]) : 1;
            for (int row = 0; row < loewner.numRows; row++) {
                loewner.set(
                        row,
                        column,
                        scales[column] * loewner.getReal(row, column),
                        scales[column] * loewner.getImag(row, column));
            }
        }
        ZMatrixRMaj right = algebra.singularValues(loewner).right();
        var weights = new ZMatrixRMaj(1, support.length);
        for (int column = 0; column < support.length; column++) {
            weights.set(
                    0,
                    column,
                    scales[column] * right.getReal(support.length - 1, column),
                    -scales[column] * right.getImag(support.length - 1, column));
        }
        return new Model(
                new Barycentric(
                        Arrays.stream(support).mapToDouble(frequencies::get).toArray(), weights),
                support);
    }

    /** The places, in different gaps between the samples, where a model and its rival differ most. */
    double[] doubts(Model model, Model rival, int count) {
        double[] grid = points(GRID);
        double[] candidates = DoubleStream.concat(
                        Arrays.stream(grid), model.function.peaks(grid).stream().mapToDouble(Double::doubleValue))
                .toArray();
        ZMatrixRMaj difference = values(model, candidates);
        Matrices.addScaled(-1, 0, values(rival, candidates), difference);
        double[] sorted =
                frequencies.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double[] worst = new double[size()];
        double[] where = new double[size()];
        for (int index = 0; index < candidates.length; index++) {
            int gap = -Arrays.binarySearch(sorted, candidates[index]) - 1;
            if (gap > 0
                    && gap < size()
                    && Math.min(sorted[gap] - candidates[index], candidates[index] - sorted[gap - 1])
                            > 1e-10 * sorted[gap]) {
                double size = Double.MIN_NORMAL + norm(difference, index, frequencies.indexOf(sorted[gap]));
                if (size > worst[gap]) {
                    worst[gap] = size;
                    where[gap] = candidates[index];
                }
            }
        }
        return IntStream.range(1, size())
                .filter(gap -> worst[gap] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(gap -> -worst[gap]))
                .limit(count)
                .mapToDouble(gap -> where[gap])
                .toArray();
    }

    /** How far a model lies, anywhere, from the nearer of two others. New samples can be foretold by luck, but this cannot. */
    double dissent(Model model, Model first, Model second) {
        double[] grid = points(GRID);
        ZMatrixRMaj own = values(model, grid);
        List<ZMatrixRMaj> differences = List.of(values(first, grid), values(second, grid));
        differences.forEach(other -> Matrices.addScaled(-1, 0, own, other));
        double[] sorted =
                frequencies.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double dissent = 0;
        for (int index = 1, above = 1; index < GRID - 1; index++) {
            while (sorted[above] < grid[index]) {
                above++;
            }
            double least = Double.POSITIVE_INFINITY;
            for (int side = above - 1; side <= above; side++) {
                int sample = frequencies.indexOf(sorted[side]);
                least = Math.min(
                        least,
                        Math.min(norm(differences.get(0), index, sample), norm(differences.get(1), index, sample)));
            }
            dissent = Math.max(dissent, least);
        }
        return dissent;
    }

    /** A model's largest relative error at any sample. */
    double error(Model model) {
        ZMatrixRMaj difference = values(
                model, frequencies.stream().mapToDouble(Double::doubleValue).toArray());
        Matrices.addScaled(-1, 0, coordinates, difference);
        return IntStream.range(0, size())
                .mapToDouble(sample -> norm(difference, sample, sample))
                .max()
                .orElseThrow();
    }

    Fit.Interval finish(Model model, double error) {
        int entries = samples.get(0).matrix().getNumElements();
        var values = new ZMatrixRMaj(model.support.length, entries);
        for (int row = 0; row < model.support.length; row++) {
            System.arraycopy(
                    samples.get(model.support[row]).matrix().data, 0, values.data, 2 * row * entries, 2 * entries);
        }
        double[] gains = Arrays.stream(model.support)
                .mapToDouble(sample -> samples.get(sample).gain())
                .toArray();
        return new Fit.Interval(high, model.function, values, gains, error);
    }

    private ZMatrixRMaj values(Model model, double[] at) {
        var factors = new ZMatrixRMaj(at.length, model.support.length);
        for (int row = 0; row < at.length; row++) {
            Matrices.insert(model.function.factors(at[row]), factors, row, 0);
        }
        return algebra.multiply(factors, Matrices.gatherRows(coordinates, model.support));
    }

    private double[] weights(int sample) {
        double[] weights = new double[coordinates.numCols];
        int column = 0;
        for (Snapshots block : blocks) {
            Arrays.fill(weights, column, column + block.dimension(), block.weight(sample));
            column += block.dimension();
        }
        return weights;
    }

    private double norm(ZMatrixRMaj matrix, int row, int nearSample) {
        double largest = 0;
        int at = 2 * row * matrix.numCols;
        for (Snapshots block : blocks) {
            double sum = 0;
            for (int end = at + 2 * block.dimension(); at < end; at++) {
                sum += matrix.data[at] * matrix.data[at];
            }
            largest = Math.max(largest, block.weight(nearSample) * Math.sqrt(sum));
        }
        return largest;
    }
}
