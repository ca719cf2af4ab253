package org.finback.coupling.internal.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finback.core.SolveException;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.readings.DeviceField;
import org.finback.coupling.internal.readings.SweepFields;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.jspecify.annotations.Nullable;

/** What is known of each of a run's frequencies: its result, or else the mesh on which it is to be solved next. */
final class Verdicts {
    private final double[] frequencies;
    private final int[] decades;
    private final Verdict[] verdicts;

    /** For a frequency that fits were made for but do not serve, the band on whose mesh it is solved first. */
    private final Map<Integer, FittedSweep> bands = new ConcurrentHashMap<>();

    /** Those of one fit share what makes their fields. A result is doubtful if its gain could not be made up for. */
    private record Verdict(
            FrequencyResult result,
            Function<List<Double>, List<DeviceField>> fields,
            boolean doubtful,
            @Nullable SolveException singular) {}

    Verdicts(double[] frequencies, int firstDecades) {
        this.frequencies = frequencies;
        decades = new int[frequencies.length];
        Arrays.fill(decades, firstDecades);
        verdicts = new Verdict[frequencies.length];
    }

    double frequency(int index) {
        return frequencies[index];
    }

    int decades(int index) {
        return decades[index];
    }

    /** The indices of those with no result, the highest frequency first. */
    List<Integer> open() {
        return IntStream.range(0, frequencies.length)
                .filter(index -> verdicts[index] == null)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -frequencies[index]))
                .toList();
    }

    void retry(int index, int finer) {
        decades[index] = finer;
        bands.remove(index);
    }

    void tryBand(int index, Attempt attempt) {
        decades[index] = attempt.decades();
        bands.put(index, attempt.sweep());
    }

    Optional<FittedSweep> band(int index) {
        return Optional.ofNullable(bands.get(index));
    }

    void accept(int index, FrequencyResult result, Function<List<Double>, List<DeviceField>> fields, boolean doubtful) {
        verdicts[index] = new Verdict(result, fields, doubtful, null);
    }

    void singular(int index, Plan plan, SolveException error) {
        verdicts[index] = new Verdict(
                FrequencyResult.singular(plan, frequencies[index]),
                own -> {
                    throw error;
                },
                false,
                error);
    }

    List<FrequencyResult> results() {
        return Arrays.stream(verdicts).map(Verdict::result).toList();
    }

    SweepFields fields(Workers workers) {
        return new SweepFields(
                frequencies, Arrays.stream(verdicts).map(Verdict::fields).toList(), workers);
    }

    /**
     * The warnings of singular and doubtful frequencies.
     *
     * @throws SolveException if all are singular
     */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        List<SolveException> errors = new ArrayList<>();
        Set<Double> singular = new TreeSet<>();
        List<Integer> doubtful = new ArrayList<>();
        for (int index = 0; index < verdicts.length; index++) {
            SolveException error = verdicts[index].singular;
            if (error != null) {
                errors.add(error);
                singular.add(frequencies[index]);
            } else if (verdicts[index].doubtful) {
                doubtful.add(index);
            }
        }
        if (errors.size() == verdicts.length) {
            throw errors.get(0);
        }
        if (!errors.isEmpty()) {
            doubts.add("There are no results at " + ModelRange.list(singular) + " Hz. "
                    + errors.get(0).getMessage());
        }
        if (!doubtful.isEmpty()) {
            doubts.add(String.format(
                    Locale.ROOT,
                    "The results may miss the tolerance at %d of the frequencies, first at %.9g Hz, where the device magnifies errors %.1e times: it resonates with almost no loss, or all its probes are almost silent.",
                    doubtful.size(),
                    frequencies[doubtful.get(0)],
                    verdicts[doubtful.get(0)].result.meshGain()));
        }
        return doubts;
    }
}
