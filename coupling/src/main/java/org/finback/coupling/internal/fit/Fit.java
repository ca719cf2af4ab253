package org.finback.coupling.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.subdomains.internal.problem.Band;

/** A matrix as a piecewise rational function of frequency. */
public final class Fit {
    private final Sampling sampling;
    private final List<Interval> intervals;
    private final List<Sampled.Block> blocks;
    private final int rows;
    private final int columns;

    /** Those that tell of the gain. */
    private final List<Sampled.Block> telling;

    /** By interval, support point and telling block. */
    private final double[][][] norms;

    /**
     * The numbers of one of the sampling's pieces.
     *
     * @param values a flattened row for each support point
     * @param gains one for each support point
     * @param edges the frequencies of all its samples, rising
     * @param errors the relative error to expect below each of those, and last that above all
     */
    record Interval(ZMatrixRMaj values, double[] gains, double[] edges, double[] errors) {
        double error(double frequency) {
            int found = Arrays.binarySearch(edges, frequency);
            return found < 0 ? errors[-found - 1] : Math.min(errors[found], errors[found + 1]);
        }
    }

    /**
     * The fit at one frequency, with the gain and the relative error that are to be expected there.
     *
     * @param rise how many times a peak between the samples has raised that error
     */
    public record Value(ZMatrixRMaj matrix, double gain, double error, double rise) {}

    Fit(Sampling sampling, List<Interval> intervals, List<Sampled.Block> blocks, int rows, int columns) {
        this.sampling = sampling;
        this.intervals = intervals;
        this.blocks = blocks;
        this.rows = rows;
        this.columns = columns;
        telling = blocks.stream().filter(block -> block.gainPower() > 0).toList();
        norms = new double[intervals.size()][][];
        for (int place = 0; place < norms.length; place++) {
            ZMatrixRMaj values = intervals.get(place).values;
            norms[place] = new double[values.numRows][];
            Arrays.setAll(norms[place], sample -> norms(values.data, 2 * sample * values.numCols));
        }
    }

    private double[] norms(double[] data, int offset) {
        double[] found = new double[telling.size()];
        for (int block = 0; block < found.length; block++) {
            found[block] = telling.get(block).norm(data, offset, columns);
        }
        return found;
    }

    public Sampling sampling() {
        return sampling;
    }

    /** The gaps between its samples in which a larger error is to be expected. */
    public List<Band> gapsAbove(double error) {
        return intervals.stream()
                .flatMap(one -> IntStream.range(1, one.edges.length)
                        .filter(gap -> one.errors[gap] > error)
                        .mapToObj(gap -> new Band(one.edges[gap - 1], one.edges[gap])))
                .toList();
    }

    /** The complex frequencies of the poles that lie over the band, and whose peaks make up a share of any block there. */
    public List<Complex> poles(double share, LinearAlgebra algebra) {
        List<Complex> poles = new ArrayList<>();
        double start = intervals.get(0).edges[0];
        for (int place = 0; place < intervals.size(); place++) {
            Sampling.Piece piece = sampling.pieces().get(place);
            Barycentric function = piece.function();
            ZMatrixRMaj values = intervals.get(place).values;
            for (Complex root : function.poles(1e-13)) {
                Complex pole = root.multiply(root);
                if (root.getReal() > 0 && pole.getReal() > start && pole.getReal() <= piece.end()) {
                    // Beside the peak, which may be infinite.
                    double width = Math.max(Math.abs(root.getImaginary()), 1e-9 * root.getReal());
                    double[] peak = algebra.multiply(function.residue(root), values).data;
                    double[] whole = algebra.multiply(
                                    function.factors(Barycentric.frequency(root.getReal() + width)), values)
                            .data;
                    if (blocks.stream()
                            .anyMatch(block ->
                                    block.norm(peak, 0, columns) > share * width * block.norm(whole, 0, columns))) {
                        poles.add(pole);
                    }
                }
            }
            start = piece.end();
        }
        return poles;
    }

    /** The fit of only the rows that tell of the gain, which costs far less to evaluate. */
    public Fit ofGains() {
        int first = telling.stream().mapToInt(Sampled.Block::row).min().orElse(0);
        int count = telling.stream()
                        .mapToInt(block -> block.row() + block.rows())
                        .max()
                        .orElse(0)
                - first;
        return new Fit(
                sampling,
                intervals.stream()
                        .map(one -> new Interval(
                                Matrices.block(one.values, 0, first * columns, one.values.numRows, count * columns),
                                one.gains,
                                one.edges,
                                one.errors))
                        .toList(),
                telling.stream()
                        .map(block -> new Sampled.Block(
                                block.row() - first,
                                block.column(),
                                block.rows(),
                                block.columns(),
                                block.weight(),
                                block.gainPower()))
                        .toList(),
                count,
                columns);
    }

    /**
     * The values at several frequencies, by their places. Those that follow one another in an interval take one product together. Each is
     * copied out of that only when it is asked for, so that few copies are alive at once.
     */
    public IntFunction<Value> at(double[] frequencies, LinearAlgebra algebra) {
        List<Supplier<Value>> values = new ArrayList<>();
        while (values.size() < frequencies.length) {
            int first = values.size();
            int place = sampling.pieceAt(frequencies[first]);
            int end = first + 1;
            while (end < frequencies.length && sampling.pieceAt(frequencies[end]) == place) {
                end++;
            }
            ZMatrixRMaj flat = algebra.multiply(
                    sampling.pieces().get(place).function().factors(Arrays.copyOfRange(frequencies, first, end)),
                    intervals.get(place).values);
            IntStream.range(0, flat.numRows)
                    .forEach(row -> values.add(() -> {
                        ZMatrixRMaj matrix = Matrices.block(flat, row, 0, 1, flat.numCols);
                        matrix.reshape(rows, columns);
                        return value(place, frequencies[first + row], matrix);
                    }));
        }
        return index -> values.get(index).get();
    }

    /**
     * The gain is that of the samples on either side, scaled as the matrix has grown from them. A peak that rises above
     * both magnifies the error in its pole's place by as much.
     */
    private Value value(int place, double frequency, ZMatrixRMaj matrix) {
        Interval interval = intervals.get(place);
        double[] support = sampling.pieces().get(place).function().frequencies();
        int found = Arrays.binarySearch(support, frequency);
        int above = Math.min(support.length - 1, found >= 0 ? found : -found - 1);
        double[] own = norms(matrix.data, 0);
        double gain = 0;
        double peak = Double.POSITIVE_INFINITY;
        for (int sample = found >= 0 ? found : Math.max(0, above - 1); sample <= above; sample++) {
            double rise = 1;
            for (int block = 0; block < own.length; block++) {
                if (norms[place][sample][block] > 0) {
                    double growth = own[block] / norms[place][sample][block];
                    int power = telling.get(block).gainPower();
                    // A wave of one amplitude has port data in proportion to the frequency.
                    double felt = power > 1 ? growth * Math.min(1, frequency / support[sample]) : growth;
                    gain = Math.max(gain, interval.gains[sample] * Math.max(felt, Math.pow(felt, power)));
                    rise = Math.max(rise, growth);
                }
            }
            peak = Math.min(peak, rise);
        }
        return new Value(matrix, gain, peak * interval.error(frequency), peak);
    }
}
