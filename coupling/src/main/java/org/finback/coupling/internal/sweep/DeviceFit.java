package org.finback.coupling.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.coupled.Coupled;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.fit.Fit;
import org.finback.coupling.internal.fit.Sampled;
import org.finback.coupling.internal.plan.Plan;

/**
 * A fit of the device's own results, so that a long sweep is coupled only at its samples. The gains between two samples are theirs,
 * raised by as much as a resonance has grown or the probes have fallen silent.
 */
final class DeviceFit implements Sampled {

    /** So many sums of the answer to a test load are fitted too, with a low weight. They only need to show where a resonance lies. */
    private static final int TEST_SUMS = 8;

    private static final double TEST_WEIGHT = 0.01;

    /** A gain may rise this much between two samples with nothing to show for it. */
    private static final double SAFETY = 1.25;

    /** Where two intervals of a part's fit meet the results jump a little, so this many times the tolerance has to do. */
    private static final double NOISE = 2;

    private final DoubleFunction<Coupled> coupling;
    private final Function<Coupled, Coverage> coverage;
    private final double tolerance;
    private final int probes;
    private final int channels;
    private final List<Block> blocks;

    private final ProbeDelays delays;

    private final NavigableMap<Double, Known> known = new ConcurrentSkipListMap<>();

    private record Known(FrequencyResult result, double test, double partGain, Coverage coverage) {}

    /** The number of channels must be the same throughout the band. */
    DeviceFit(
            Plan plan,
            DoubleFunction<Coupled> coupling,
            Function<Coupled, Coverage> coverage,
            int channels,
            double tolerance) {
        this.coverage = coverage;

        this.coupling = coupling;
        this.channels = channels;
        this.tolerance = tolerance;
        probes = plan.layout().probes().size();
        blocks = List.of(
                new Block(0, 0, probes, 1, 1, 0),
                new Block(probes, 0, channels * channels, 1, 1, 0),
                new Block(probes + channels * channels, 0, TEST_SUMS, 1, TEST_WEIGHT, 2),
                new Block(
                        probes + channels * channels + TEST_SUMS,
                        0,
                        plan.layout().drivers().size(),
                        1,
                        1,
                        0));
        delays = new ProbeDelays(plan.layout());
    }

    @Override
    public Optional<Sample> at(double frequency) {
        try {
            return Optional.of(sample(coupling.apply(frequency)));
        } catch (SolveException singular) {
            return Optional.empty();
        }
    }

    private Sample sample(Coupled coupled) {
        double frequency = coupled.frequency();
        FrequencyResult result = coupled.result();
        ZMatrixRMaj test = coupled.testResponse(TEST_SUMS);
        var matrix = new ZMatrixRMaj(probes + channels * channels + TEST_SUMS + result.velocities().numRows, 1);
        Matrices.insert(result.velocities(), matrix, matrix.numRows - result.velocities().numRows, 0);
        Matrices.insert(delays.apply(result.pressures(), -frequency), matrix, 0, 0);
        System.arraycopy(result.scattering().data, 0, matrix.data, 2 * probes, 2 * channels * channels);
        Matrices.insert(test, matrix, probes + channels * channels, 0);
        known.put(
                frequency,
                new Known(result, FrequencyResult.largest(test), coupled.partGain(), coverage.apply(coupled)));
        return new Sample(matrix, result.resonance());
    }

    @Override
    public List<Block> blocks() {
        return blocks;
    }

    @Override
    public double noise() {
        return NOISE * tolerance;
    }

    /** Takes the fit's value at a frequency, and the worst forecast of any part there. Empty beyond the samples. */
    Optional<Interpolated> guess(double frequency, Fit.Value value, FittedPart.Forecast worst) {
        Map.Entry<Double, Known> below = known.floorEntry(frequency);
        Map.Entry<Double, Known> above = known.ceilingEntry(frequency);
        if (below == null || above == null) {
            return Optional.empty();
        }
        double partGain = worst.gain();
        ZMatrixRMaj pressures = delays.apply(Matrices.block(value.matrix(), 0, 0, probes, 1), frequency);
        ZMatrixRMaj scattering = Matrices.block(value.matrix(), probes, 0, channels * channels, 1);
        scattering.reshape(channels, channels);
        double test =
                FrequencyResult.largest(Matrices.block(value.matrix(), probes + channels * channels, 0, TEST_SUMS, 1));
        double[] gains = {partGain, 0, partGain};
        double silence = 1;
        double outside = 0;
        double excess = 1;
        List<Known> sides = List.of(below.getValue(), above.getValue());
        for (Known side : sides) {
            double loudest = FrequencyResult.largest(side.result.pressures());
            double quieter = loudest > 0 ? Math.max(1, loudest / FrequencyResult.largest(pressures)) : 1;
            double rise = SAFETY * Math.max(1, Math.max(test / side.test, partGain / Math.max(1, side.partGain)));
            gains[0] = Math.max(gains[0], rise * quieter * side.result.meshGain());
            gains[1] = Math.max(gains[1], rise * quieter * side.result.fitGain());
            gains[2] = Math.max(gains[2], rise * side.result.resonance());
            silence = Math.max(silence, quieter);
            outside = Math.max(outside, rise * side.coverage.outside());
            excess = Math.max(excess, rise / SAFETY * side.coverage.excess());
        }
        var result = new FrequencyResult(
                pressures,
                Matrices.rows(value.matrix(), blocks.get(3).row(), blocks.get(3).rows()),
                scattering,
                sides.get(0).result.channels(),
                gains[0],
                gains[1],
                gains[2]);
        double own = silence * Math.sqrt(Math.max(probes, channels)) * value.error();
        return Optional.of(new Interpolated(
                result,
                excess * worst.error() + own,
                excess * worst.rise(),
                worst.departure(),
                new Coverage(outside, excess)));
    }
}
