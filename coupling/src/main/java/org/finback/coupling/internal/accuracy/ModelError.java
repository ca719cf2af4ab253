package org.finback.coupling.internal.accuracy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.pieces.PartGroups;
import org.slf4j.LoggerFactory;

/** Measures what lossy walls leave out, against thermoviscous ones, where they are out of their range. */
final class ModelError {

    /** Beside the lowest, one frequency is compared in each of so many shares of those in doubt. */
    private static final int SHARES = 3;

    /** A level this far under the largest is too near the tolerance to be compared. */
    private static final double QUIET = 1e-3;

    private ModelError() {}

    /** The largest difference in dB: at the probes, or if they hear nothing in the scattering parameters. Empty if the walls are in range. */
    static OptionalDouble decibels(
            PartGroups groups,
            List<FrequencyResult> results,
            double[] frequencies,
            Function<double[], List<FrequencyResult>> exact) {
        OptionalDouble upTo = groups.all().stream()
                .flatMapToDouble(group -> group.lossyWallsFailUpTo(frequencies).stream())
                .max();
        if (upTo.isEmpty()) {
            return upTo;
        }
        List<Integer> doubtful = IntStream.range(0, frequencies.length)
                .filter(index -> frequencies[index] <= upTo.getAsDouble()
                        && !results.get(index).isSingular()
                        && results.get(index).isTelling())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> frequencies[index]))
                .toList();
        if (doubtful.isEmpty()) {
            return OptionalDouble.of(Double.NaN);
        }
        List<Integer> chosen = Stream.concat(
                        Stream.of(doubtful.get(0)), Verifier.mostSensitive(results, doubtful, SHARES).stream())
                .distinct()
                .toList();
        try {
            List<FrequencyResult> truths = exact.apply(
                    chosen.stream().mapToDouble(index -> frequencies[index]).toArray());
            return IntStream.range(0, chosen.size())
                    .mapToDouble(rank -> difference(results.get(chosen.get(rank)), truths.get(rank)))
                    .max();
        } catch (InputException | SolveException failure) {
            LoggerFactory.getLogger(ModelError.class)
                    .warn("The solve with thermoviscous walls failed. {}", failure.getMessage());
            return OptionalDouble.of(Double.NaN);
        }
    }

    private static double difference(FrequencyResult found, FrequencyResult truth) {
        return truth.isSingular()
                ? Double.NaN
                : sizes(truth.pressures()).anyMatch(size -> size > 0)
                        ? difference(found.pressures(), truth.pressures())
                        : difference(found.scattering(), truth.scattering());
    }

    private static double difference(ZMatrixRMaj found, ZMatrixRMaj truth) {
        double[] own = sizes(found).toArray();
        double[] right = sizes(truth).toArray();
        double floor = QUIET * Arrays.stream(right).max().orElse(0);
        return IntStream.range(0, own.length)
                .mapToDouble(entry ->
                        Math.abs(20 * Math.log10(Math.max(floor, own[entry]) / Math.max(floor, right[entry]))))
                .max()
                .orElse(0);
    }

    private static DoubleStream sizes(ZMatrixRMaj matrix) {
        return IntStream.range(0, matrix.getNumElements())
                .mapToDouble(entry -> Matrices.abs(matrix, entry / matrix.numCols, entry % matrix.numCols));
    }
}
