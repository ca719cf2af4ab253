package org.finback.coupling.internal.accuracy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.readings.DeviceField;
import org.finback.coupling.internal.reuse.KeptResults;
import org.finback.coupling.internal.reuse.MapCache;
import org.finback.coupling.internal.store.RunStore;
import org.finback.coupling.internal.sweep.ExactSweep;
import org.finback.coupling.internal.sweep.FittedDevice;
import org.finback.coupling.internal.sweep.FittedReadings;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.Interpolated;
import org.finback.coupling.internal.sweep.Listener;
import org.finback.coupling.internal.sweep.Sweeper;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The rounds that refine a run's fits. Each does one thing, and the last of an attempt writes down the frequencies that it serves. */
final class FitRounds {
    /** A fit of the device's own results gets this share of what is allowed to all fits. */
    private static final double SHARE_OF_DEVICE_FIT = 0.05;

    private static final Logger LOG = LoggerFactory.getLogger(FitRounds.class);

    private final Sweeper sweeper;
    private final MapCache maps;
    private final Tightening tightening;
    private final Attempts attempts;
    private final Verdicts verdicts;
    private final Listener listener;
    private final RunStore store;
    private @Nullable FittedReadings first;

    FitRounds(
            Sweeper sweeper,
            MapCache maps,
            Tightening tightening,
            Attempts attempts,
            Verdicts verdicts,
            Listener listener) {
        this.sweeper = sweeper;
        this.maps = maps;
        this.tightening = tightening;
        this.attempts = attempts;
        this.verdicts = verdicts;
        this.listener = listener;
        store = sweeper.services().store();
    }

    /** Those of the fits for all the run's frequencies, if they were accepted. */
    Optional<FittedReadings> first() {
        return Optional.ofNullable(first);
    }

    /** Does the one thing that an attempt needs most, and returns it or the next. */
    Optional<Attempt> refine(Attempt attempt) {
        FittedSweep sweep = attempt.sweep();
        Optional<KeptResults> kept =
                sweep.isChecked() ? KeptResults.get(sweep.plan(), tightening.tolerance(), store) : Optional.empty();
        if (kept.isPresent()) {
            maps.countKept(sweep);
            return accept(attempt, kept.get(), () -> {
                sweep.train(kept.get().trained());
                return sweep.fit(kept.get().fitTolerance(), kept.get().threshold());
            });
        }
        Arrays.stream(attempt.indices()).forEach(index -> verdicts.tryBand(index, attempt));
        sweep.train(sweep.pilot());
        LOG.debug("Fitting to {}, on meshes for {}", attempt.tolerance(), tightening.partTolerance(attempt.decades()));
        FittedDevice device;
        try {
            device = sweep.fit(attempt.tolerance(), attempt.threshold());
        } catch (SolveException unfitted) {
            LOG.info("Every frequency is solved exactly. {}", unfitted.getMessage());
            return Optional.empty();
        }
        var assessment = new Assessment(attempt, tightening);
        List<Interpolated> results = device.evaluate(
                SHARE_OF_DEVICE_FIT * assessment.allowed(), assessment::serves, attempt.results(), listener);
        Attempt tried = attempt.with(results);

        List<Double> untrained = assessment.untrained(results);
        if (!untrained.isEmpty()) {
            LOG.debug("Training the joints further at {} Hz", untrained);
            sweep.train(untrained);
            return Optional.of(tried.enriched(assessment.threshold(results)));
        }
        OptionalDouble tighter = assessment.tighter(results);
        if (tighter.isPresent()) {
            return Optional.of(tried.tighter(tighter.getAsDouble()));
        }
        OptionalInt sensitive = assessment.mostSensitive(results);
        if (!sweep.isChecked() && sensitive.isPresent()) {
            Interpolated expected = results.get(sensitive.getAsInt());
            double seen = expected.result().distance(sweep.check(attempt.frequencies()[sensitive.getAsInt()]));
            LOG.debug("The fits' check showed {}, where {} was expected", seen, assessment.error(expected));
            if (!(seen <= assessment.allowed())) {
                double factor = Math.max(2, seen / assessment.error(expected));
                return Double.isFinite(factor) ? Optional.of(tried.distrusted(factor)) : Optional.empty();
            }
            sweep.store();
        }
        KeptResults checked = judgeMesh(attempt, assessment, results);
        if (!checked.results().isEmpty()) {
            checked.put(sweep.plan(), tightening.tolerance(), store);
            attempts.remember(attempt);
        }
        return accept(attempt, checked, () -> device);
    }

    /** Sorts the results that the fits are good enough for into those that the mesh is too, and those that need a finer one. */
    private KeptResults judgeMesh(Attempt attempt, Assessment assessment, List<Interpolated> results) {
        var judged = new KeptResults(
                new TreeMap<>(), new TreeMap<>(), attempt.sweep().trained(), attempt.tolerance(), attempt.threshold());
        var marginal = new BitSet();
        for (int place = 0; place < results.size(); place++) {
            Interpolated one = results.get(place);
            if (assessment.serves(one)) {
                judged.results().put(place, one.result());
            } else if (assessment.wantsFinerMesh(one)) {
                judged.wanting().put(place, tightening.needed(one.result()));
                marginal.set(place, assessment.isFitted(one));
            }
        }
        IntFunction<FrequencyResult> finer = place -> finer(
                attempt.frequencies()[place],
                Objects.requireNonNull(judged.wanting().get(place)),
                attempt.sweep().plan());
        double[] frequencies = attempt.frequencies();
        List<Integer> rising = IntStream.range(0, frequencies.length)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> frequencies[place]))
                .toList();
        var check = new MeshCheck(
                place -> results.get(place).result(),
                place -> attempt.sweep().isSampled(frequencies[place]),
                finer,
                tightening.tolerance(),
                sweeper.services().workers());
        judged.results()
                .putAll(check.passed(Peaks.of(
                        rising,
                        marginal::get,
                        place -> results.get(place).result().meshGain())));
        judged.wanting().keySet().removeAll(judged.results().keySet());
        return judged;
    }

    private FrequencyResult finer(double frequency, int decades, Plan coarser) {
        try {
            ExactSweep sweep = sweeper.exact(frequency, tightening.partTolerance(decades), false);
            return sweep.plan().meshes().stream().allMatch(PartMesh::resolved)
                    ? sweep.result()
                    : FrequencyResult.singular(coarser, frequency);
        } catch (SolveException | InputException failure) {
            return FrequencyResult.singular(coarser, frequency);
        }
    }

    private Optional<Attempt> accept(Attempt attempt, KeptResults judged, Supplier<FittedDevice> device) {
        LOG.debug(
                "The fits serve {} of {} frequencies, and {} need a finer mesh",
                judged.results().size(),
                attempt.indices().length,
                judged.wanting().size());
        FittedSweep sweep = attempt.sweep();
        var own = new FittedReadings(sweep.plan(), judged.fitTolerance(), device, sweeper.services());
        first = first == null ? own : first;
        maps.countFits(sweep, judged.results().size());
        Function<List<Double>, List<DeviceField>> fields = own::fields;
        Arrays.stream(attempt.indices()).forEach(index -> verdicts.tryBand(index, attempt));
        judged.results().forEach((place, result) -> verdicts.accept(attempt.indices()[place], result, fields, false));
        Map<Integer, Integer> wanting = new TreeMap<>();
        judged.wanting().forEach((place, decades) -> wanting.put(attempt.indices()[place], decades));
        wanting.forEach(verdicts::retry);
        return attempts.finer(wanting);
    }
}
