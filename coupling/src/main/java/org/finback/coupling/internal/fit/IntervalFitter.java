package org.finback.coupling.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.fit.Sampled.Sample;

/**
 * The samples of one interval of a band, and the rational functions that they give. As in set-valued AAA, all entries share
 * one denominator: most samples are support points, and the weights fit the rest by least squares.
 */
final class IntervalFitter {

    /** At least one in so many samples is kept out of a fit, to test it. */
    private static final int HELD_OUT = 8;

    private final LinearAlgebra algebra;
    private final List<Snapshots> blocks;

    /** Each sample's place in the order in which they came. */
    private final NavigableMap<Double, Integer> places = new TreeMap<>();

    private final List<Sample> samples = new ArrayList<>();

    /** These three have a row for each sample, by rising frequency. */
    private double[] frequencies = {};

    private ZMatrixRMaj coordinates = new ZMatrixRMaj(0, 0);
    private double[][] weights = {};

    IntervalFitter(Sampled function, LinearAlgebra algebra) {
        this.algebra = algebra;
        blocks = function.blocks().stream().map(Snapshots::new).toList();
    }

    int size() {
        return samples.size();
    }

    /** Those of the samples, rising. */
    double[] frequencies() {
        return frequencies;
    }

    void add(Map<Double, Sketched> more) {
        more.forEach((frequency, sketched) -> {
            places.put(frequency, samples.size());
            samples.add(sketched.sample());
            for (int block = 0; block < blocks.size(); block++) {
                blocks.get(block).add(sketched.blocks().get(block));
            }
        });
        frequencies = places.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        coordinates = new ZMatrixRMaj(
                size(), blocks.stream().mapToInt(Snapshots::dimension).sum());
        weights = new double[size()][blocks.size()];
        int row = 0;
        for (int sample : places.values()) {
            for (int block = 0, column = 0;
                    block < blocks.size();
                    column += blocks.get(block++).dimension()) {
                blocks.get(block).write(sample, coordinates, row, column);
                weights[row][block] = blocks.get(block).weight(sample);
            }
            row++;
        }
    }

    /** A fit that holds out every few samples; another shift gives a rival that is about as good. */
    Barycentric model(int shift) {
        // With few independent entries, more samples are needed to settle the weights.
        int period = Math.max(2, Math.min(HELD_OUT, 1 + coordinates.numCols / 4));
        IntPredicate heldOut = row -> row > 0 && row < size() - 1 && (row + shift) % period == 1;
        int[] tests = IntStream.range(0, size()).filter(heldOut).toArray();
        int[] support = IntStream.range(0, size()).filter(heldOut.negate()).toArray();
        var loewner = new ZMatrixRMaj(support.length, Math.max(support.length, tests.length * coordinates.numCols));
        double[] scales = new double[support.length];
        for (int row = 0; row < support.length; row++) {
            int start = 2 * row * loewner.numCols;
            double square = 0;
            for (int test = 0; test < tests.length; test++) {
                square +=
                        writeQuotients(tests[test], support[row], loewner.data, start + 2 * test * coordinates.numCols);
            }
            scales[row] = square > 0 ? 1 / Math.sqrt(square) : 1;
            Matrices.scaleRow(loewner, row, scales[row]);
        }
        ZMatrixRMaj right =
                algebra.singularValues(CommonOps_ZDRM.transpose(loewner, null)).right();
        var found = new ZMatrixRMaj(1, support.length);
        for (int column = 0; column < support.length; column++) {
            found.set(
                    0,
                    column,
                    scales[column] * right.getReal(support.length - 1, column),
                    -scales[column] * right.getImag(support.length - 1, column));
        }
        return new Barycentric(
                Arrays.stream(support).mapToDouble(row -> frequencies[row]).toArray(), found);
    }

    /** Writes the weighted difference quotients of two samples, and returns the sum of their squares. */
    private double writeQuotients(int test, int sample, double[] target, int first) {
        double distance = Barycentric.variable(frequencies[test]) - Barycentric.variable(frequencies[sample]);
        int width = 2 * coordinates.numCols;
        double square = 0;
        for (int block = 0, at = 0; block < blocks.size(); block++) {
            double factor = weights[test][block] / distance;
            for (int end = at + 2 * blocks.get(block).dimension(); at < end; at++) {
                target[first + at] =
                        factor * (coordinates.data[test * width + at] - coordinates.data[sample * width + at]);
                square += target[first + at] * target[first + at];
            }
        }
        return square;
    }

    /** About how many seconds a round of two models and their comparison takes. */
    double cost() {
        return 2e-4 + 4e-9 * size() * size() * coordinates.numCols;
    }

    /** The relative distance of two models at each of some frequencies. */
    double[] distances(Barycentric first, Barycentric second, double[] at) {
        var factors = new ZMatrixRMaj(at.length, size());
        addFactors(1, first, at, factors);
        addFactors(-1, second, at, factors);
        return norms(factors, at);
    }

    /** A model's largest relative error at any sample. */
    double error(Barycentric model) {
        ZMatrixRMaj factors = CommonOps_ZDRM.identity(size());
        addFactors(-1, model, frequencies, factors);
        return Arrays.stream(norms(factors, frequencies)).max().orElseThrow();
    }

    private void addFactors(int sign, Barycentric model, double[] at, ZMatrixRMaj sum) {
        ZMatrixRMaj factors = model.factors(at);
        for (int column = 0; column < factors.numCols; column++) {
            int sample = Arrays.binarySearch(frequencies, model.frequencies()[column]);
            for (int row = 0; row < at.length; row++) {
                int from = 2 * (row * factors.numCols + column);
                Matrices.add(sum, row, sample, sign * factors.data[from], sign * factors.data[from + 1]);
            }
        }
    }

    /** Of some sums of the samples, each relative to the larger of the samples on either side of its frequency. */
    private double[] norms(ZMatrixRMaj factors, double[] at) {
        double[] sums = algebra.multiply(factors, coordinates).data;
        double[] norms = new double[at.length];
        for (int row = 0, next = 0; row < at.length; row++) {
            int found = Arrays.binarySearch(frequencies, at[row]);
            double[] below = weights[found >= 0 ? found : Math.max(0, -found - 2)];
            double[] above = weights[found >= 0 ? found : Math.min(size() - 1, -found - 1)];
            for (int block = 0; block < below.length; block++) {
                double square = 0;
                for (int end = next + 2 * blocks.get(block).dimension(); next < end; next++) {
                    square += sums[next] * sums[next];
                }
                norms[row] = Math.max(norms[row], Math.min(below[block], above[block]) * Math.sqrt(square));
            }
            norms[row] = Double.isNaN(norms[row]) ? Double.POSITIVE_INFINITY : norms[row];
        }
        return norms;
    }

    /** Takes the error in each gap. */
    Fit.Interval finish(Barycentric model, double[] errors) {
        int entries = samples.get(0).matrix().getNumElements();
        double[] gains = new double[model.frequencies().length];
        var values = new ZMatrixRMaj(gains.length, entries);
        for (int row = 0; row < gains.length; row++) {
            Sample sample = samples.get(Objects.requireNonNull(places.get(model.frequencies()[row])));
            System.arraycopy(sample.matrix().data, 0, values.data, 2 * row * entries, 2 * entries);
            gains[row] = sample.gain();
        }
        return new Fit.Interval(values, gains, frequencies, errors);
    }
}
