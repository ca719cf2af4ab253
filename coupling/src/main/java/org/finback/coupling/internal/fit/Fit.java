package org.finback.coupling.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;

/**
 * A matrix as a piecewise rational function of frequency.
 *
 * @param tolerance what it was asked to meet
 * @param samples the number of exact samples that it took
 */
public record Fit(List<Interval> intervals, int rows, int columns, double tolerance, int samples) {
    /**
     * One rational function, up to a frequency.
     *
     * @param values a flattened row for each support point
     * @param gains one for each support point
     * @param error the largest relative error seen at exact samples that it was not made from
     */
    public record Interval(double end, Barycentric function, ZMatrixRMaj values, double[] gains, double error) {}

    /** The fit at one frequency, with the gain and the relative error that are to be expected there. */
    public record Value(ZMatrixRMaj matrix, Blend blend, double gain, double error) {}

    /** That of the worst interval. */
    public double error() {
        return intervals.stream().mapToDouble(Interval::error).max().orElseThrow();
    }

    /** This fit, after a check has shown it to be some times worse than it seemed. */
    public Fit worseBy(double factor) {
        return new Fit(
                intervals.stream()
                        .map(one -> new Interval(one.end, one.function, one.values, one.gains, factor * one.error))
                        .toList(),
                rows,
                columns,
                tolerance,
                samples);
    }

    /** The complex frequencies of the poles that lie over the band, and whose peaks make up a share of any block there. */
    public List<Complex> poles(List<Sampled.Block> blocks, double share, LinearAlgebra algebra) {
        List<Complex> poles = new ArrayList<>();
        double start = intervals.get(0).function.frequencies()[0];
        for (Interval interval : intervals) {
            for (Complex root : interval.function.poles()) {
                Complex pole = root.multiply(root);
                if (root.getReal() > 0 && pole.getReal() > start && pole.getReal() <= interval.end) {
                    // Beside the peak, which may be infinite.
                    double width = Math.max(Math.abs(root.getImaginary()), 1e-9 * root.getReal());
                    double[] peak = algebra.multiply(interval.function.residue(root), interval.values).data;
                    double[] whole = algebra.multiply(
                                    interval.function.factors(Barycentric.frequency(root.getReal() + width)),
                                    interval.values)
                            .data;
                    if (blocks.stream()
                            .anyMatch(block ->
                                    block.norm(peak, 0, columns) > share * width * block.norm(whole, 0, columns))) {
                        poles.add(pole);
                    }
                }
            }
            start = interval.end;
        }
        return poles;
    }

    /** The fit of some of its rows. */
    public Fit ofRows(int first, int count) {
        return new Fit(
                intervals.stream()
                        .map(one -> new Interval(
                                one.end,
                                one.function,
                                Matrices.block(one.values, 0, first * columns, one.values.numRows, count * columns),
                                one.gains,
                                one.error))
                        .toList(),
                count,
                columns,
                tolerance,
                samples);
    }

    public Blend blend(double frequency) {
        Barycentric function = intervals.get(intervalAt(frequency)).function;
        return new Blend(frequency, function.frequencies(), function.factors(frequency));
    }

    private int intervalAt(double frequency) {
        int index = 0;
        while (index < intervals.size() - 1 && frequency > intervals.get(index).end) {
            index++;
        }
        return index;
    }

    /** The values at several frequencies; taking them together makes it one product for each interval. */
    public List<Value> at(double[] frequencies, List<Sampled.Block> blocks, LinearAlgebra algebra) {
        Value[] values = new Value[frequencies.length];
        Map<Integer, List<Integer>> byInterval = IntStream.range(0, frequencies.length)
                .boxed()
                .collect(Collectors.groupingBy(index -> intervalAt(frequencies[index])));
        byInterval.forEach((place, within) -> {
            Interval interval = intervals.get(place);
            List<Blend> blends =
                    within.stream().map(index -> blend(frequencies[index])).toList();
            var factors = new ZMatrixRMaj(within.size(), interval.values.numRows);
            for (int row = 0; row < within.size(); row++) {
                Matrices.insert(blends.get(row).factors(), factors, row, 0);
            }
            ZMatrixRMaj flat = algebra.multiply(factors, interval.values);
            for (int row = 0; row < within.size(); row++) {
                ZMatrixRMaj matrix = Matrices.block(flat, row, 0, 1, flat.numCols);
                matrix.reshape(rows, columns);
                values[within.get(row)] = value(interval, blends.get(row), matrix, blocks);
            }
        });
        return List.of(values);
    }

    /**
     * The gain is that of the samples on either side, scaled as the matrix has grown from them. A peak that rises above
     * both magnifies the error in its pole's place by as much.
     */
    private Value value(Interval interval, Blend blend, ZMatrixRMaj matrix, List<Sampled.Block> blocks) {
        int found = Arrays.binarySearch(blend.samples(), blend.frequency());
        int above = Math.min(blend.samples().length - 1, found >= 0 ? found : -found - 1);
        double gain = 0;
        double peak = Double.POSITIVE_INFINITY;
        for (int sample = found >= 0 ? found : Math.max(0, above - 1); sample <= above; sample++) {
            double rise = 1;
            for (Sampled.Block block : blocks) {
                double sampled = block.gainPower() == 0
                        ? 0
                        : block.norm(interval.values.data, 2 * sample * rows * columns, columns);
                if (sampled > 0) {
                    double growth = block.norm(matrix.data, 0, columns) / sampled;
                    gain = Math.max(
                            gain, interval.gains[sample] * Math.max(growth, Math.pow(growth, block.gainPower())));
                    rise = Math.max(rise, growth);
                }
            }
            peak = Math.min(peak, rise);
        }
        return new Value(matrix, blend, gain, peak * interval.error);
    }

    public List<ZMatrixRMaj> toEntry() {
        var writer =
                new EntryWriter().number(rows).number(columns).number(tolerance).number(samples);
        for (Interval interval : intervals) {
            writer.number(interval.end)
                    .numbers(interval.function.frequencies())
                    .matrix(interval.function.weights())
                    .matrix(interval.values)
                    .numbers(interval.gains)
                    .number(interval.error);
        }
        return writer.entry();
    }

    public static Fit fromEntry(List<ZMatrixRMaj> entry) {
        var reader = new EntryReader(entry);
        int rows = reader.count();
        int columns = reader.count();
        double tolerance = reader.number();
        int samples = reader.count();
        List<Interval> intervals = new ArrayList<>();
        while (reader.hasMore()) {
            intervals.add(new Interval(
                    reader.number(),
                    new Barycentric(reader.numbers(), reader.matrix()),
                    reader.matrix(),
                    reader.numbers(),
                    reader.number()));
        }
        return new Fit(intervals, rows, columns, tolerance, samples);
    }
}
