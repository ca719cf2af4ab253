package org.finback.coupling.internal.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.layout.Cutting;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.part.PartMesh;
import org.finback.coupling.internal.plan.Pieces;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.plan.SizeLimits;
import org.finback.coupling.internal.reuse.KeptResults;
import org.finback.coupling.internal.reuse.MapCache;
import org.finback.coupling.internal.reuse.Needs;
import org.finback.coupling.internal.store.Store;
import org.finback.coupling.internal.sweep.DeviceField;
import org.finback.coupling.internal.sweep.ExactSweep;
import org.finback.coupling.internal.sweep.FittedDevice;
import org.finback.coupling.internal.sweep.FittedReadings;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.FrequencyResult;
import org.finback.coupling.internal.sweep.Interpolated;
import org.finback.coupling.internal.sweep.Listener;
import org.finback.coupling.internal.sweep.Meter;
import org.finback.coupling.internal.sweep.Services;
import org.finback.coupling.internal.sweep.Sweeper;
import org.finback.subdomains.internal.problem.Band;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds one run of one device to its tolerance. Fits serve the frequencies at which they are shown to be good enough. Every
 * other frequency is solved exactly, more and more finely until its gain is made up for. Doubts and singular systems are
 * found there alone, so what a run says does not depend on which fits it found in the cache.
 */
public final class ToleranceLoop {
    /** It is 0.01 dB. */
    private static final double MODEL_TOLERANCE = 1e-3;

    /** Fits start at this share of the parts' tolerance, which allows for as large a gain as the meshes do. */
    private static final double FIRST_SHARE = 0.05;

    /** After so many rounds on fits, what they do not serve is solved exactly. Each further round then adds a decade, of which there are six. */
    private static final int MOST_FITTED_ROUNDS = 12;

    /** Fits that serve only to find resonances may be sampled at so many more frequencies. */
    private static final int FREQUENCIES_FOR_POLES = 1000;

    private static final Logger LOG = LoggerFactory.getLogger(ToleranceLoop.class);

    private final Sweeper sweeper;
    private final MapCache maps;
    private final Tightening tightening;
    private final int firstDecades;
    private final boolean enriched;
    private final Set<String> unresolved = Collections.synchronizedSet(new TreeSet<>());

    /** Takes the frequencies that it will be asked for. */
    public ToleranceLoop(Layout layout, double[] frequencies, double tolerance, Services services) {
        this(pieces(layout, Band.around(frequencies).high()), Tightening.of(layout, tolerance), services, false);
    }

    private ToleranceLoop(Pieces pieces, Tightening tightening, Services services, boolean enriched) {
        maps = new MapCache(services);
        sweeper = new Sweeper(pieces, services, maps);
        this.tightening = tightening;
        firstDecades = tightening.first(pieces.layout().parts().size());
        this.enriched = enriched;
    }

    private static Pieces pieces(Layout layout, double highest) {
        SizeLimits.checkDrawn(layout, highest);
        return new Pieces(Cutting.of(layout, highest));
    }

    /** The one that was asked for, or the floor of thermoviscous walls. */
    public double tolerance() {
        return tightening.tolerance();
    }

    public MapCache maps() {
        return maps;
    }

    /** The meshes that a frequency starts from. */
    public Plan firstPlan(double frequency) {
        return exact(frequency, firstDecades).plan();
    }

    /** What a run would start by building. */
    public Needs needs(double[] frequencies, boolean interpolate) {
        double tolerance = tightening.partTolerance(firstDecades);
        return new Needs(
                sweeper,
                maps,
                frequencies,
                tolerance,
                interpolate && sweeper.paysToFit(frequencies)
                        ? OptionalDouble.of(firstFitTolerance())
                        : OptionalDouble.empty());
    }

    /** The warnings that need no solve. */
    public List<String> warnings(Plan plan, double[] frequencies) {
        noteUnresolved(plan);
        List<String> warnings = ModelRange.warnings(sweeper.pieces(), plan, frequencies);
        warnings.addAll(unresolved);
        RoundingFloor.warning(plan, frequencies, tightening.tolerance()).ifPresent(warnings::add);
        return warnings;
    }

    /** The error that a different and finer discretization shows in a run's results, or NaN if there can be none. */
    public double verify(SweepResult sweep, double[] frequencies, Listener listener) {
        var finer = new ToleranceLoop(sweeper.pieces(), tightening.finerBy(Verifier.FINER), sweeper.services(), true);
        return Verifier.observedError(
                sweep.results(),
                frequencies,
                some -> finer.run(some, false, listener).results());
    }

    /** In dB, how far thermoviscous walls take a run's results from those of lossy walls that are out of their range. */
    public OptionalDouble modelError(Layout whole, SweepResult sweep, double[] frequencies, Listener listener) {
        return ModelError.decibels(
                sweeper.pieces(),
                sweep.results(),
                frequencies,
                some -> new ToleranceLoop(whole.withExactLayers(), some, MODEL_TOLERANCE, sweeper.services())
                        .run(some, false, listener)
                        .results());
    }

    /**
     * Solves at some frequencies. A round either refines the fits or, once there are none left to refine, solves each frequency
     * that still has no result.
     *
     * @throws SolveException if the device is singular at all of them
     */
    public SweepResult run(double[] frequencies, boolean interpolate, Listener listener) {
        var run = new Run(frequencies, listener);
        Optional<Attempt> attempt = interpolate ? run.attempts.first(firstDecades) : Optional.empty();
        for (int round = 0; !run.verdicts.open().isEmpty(); round++) {
            if (attempt.isPresent() && round < MOST_FITTED_ROUNDS) {
                attempt = run.refine(attempt.get());
            } else {
                run.solveOpen();
            }
        }
        Plan plan = Objects.requireNonNull(run.plan);
        List<String> warnings = warnings(plan, frequencies);
        warnings.addAll(run.verdicts.doubts());
        warnings.addAll(sweeper.services().store().takeWarnings());
        Optional<FittedReadings> readings = Optional.ofNullable(run.readings);
        return new SweepResult(
                plan,
                run.verdicts.results(),
                run.verdicts.fields(sweeper.services().workers()),
                new Lazy<>(() -> readings.map(FittedReadings::poles).orElseGet(() -> poles(frequencies))),
                List.copyOf(warnings));
    }

    /** The state of one run between its rounds. */
    private final class Run {
        final Verdicts verdicts;
        final Attempts attempts;
        final Listener listener;
        final Store store = sweeper.services().store();

        /** That of the first fits that served, or else of the highest frequency. */
        volatile @Nullable Plan plan;

        /** Those of fits for all the frequencies. */
        @Nullable
        FittedReadings readings;

        private int highest = -1;

        Run(double[] frequencies, Listener listener) {
            this.listener = listener;
            verdicts = new Verdicts(frequencies, firstDecades);
            attempts = new Attempts(sweeper, tightening, frequencies, firstFitTolerance(), listener);
        }

        /** Does the one thing that an attempt needs most, and returns it or the next. */
        Optional<Attempt> refine(Attempt attempt) {
            FittedSweep sweep = attempt.sweep();
            Optional<KeptResults> kept =
                    sweep.isChecked() ? KeptResults.get(sweep.plan(), tolerance(), store) : Optional.empty();
            if (kept.isPresent()) {
                maps.countKept(sweep);
                return accept(attempt, kept.get(), () -> {
                    sweep.train(kept.get().trained());
                    return sweep.fit(kept.get().fitTolerance(), kept.get().threshold());
                });
            }
            Arrays.stream(attempt.indices()).forEach(index -> verdicts.tryBand(index, attempt));
            sweep.train(sweep.pilot());
            LOG.debug(
                    "Fitting to {}, on meshes for {}",
                    attempt.tolerance(),
                    tightening.partTolerance(attempt.decades()));
            FittedDevice device;
            try {
                device = sweep.fit(attempt.tolerance(), attempt.threshold());
            } catch (SolveException unfitted) {
                LOG.info("Every frequency is solved exactly. {}", unfitted.getMessage());
                return Optional.empty();
            }
            var assessment = new Assessment(attempt, tightening);
            List<Interpolated> results = device.evaluate(
                    FIRST_SHARE * assessment.allowed(), assessment::isFitted, attempt.results(), listener);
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
                checked.put(sweep.plan(), tolerance(), store);
                attempts.remember(attempt);
            }
            return accept(attempt, checked, () -> device);
        }

        /** Sorts the results that the fits are good enough for into those that the mesh is too, and those that need a finer one. */
        private KeptResults judgeMesh(Attempt attempt, Assessment assessment, List<Interpolated> results) {
            var judged = new KeptResults(
                    new TreeMap<>(),
                    new TreeMap<>(),
                    attempt.sweep().trained(),
                    attempt.tolerance(),
                    attempt.threshold());
            List<Integer> marginal = new ArrayList<>();
            for (int place = 0; place < results.size(); place++) {
                Interpolated one = results.get(place);
                if (assessment.serves(one)) {
                    judged.results().put(place, one.result());
                } else if (assessment.wantsFinerMesh(one)) {
                    judged.wanting().put(place, tightening.needed(one.result()));
                    if (assessment.isFitted(one)) {
                        marginal.add(place);
                    }
                }
            }
            IntFunction<FrequencyResult> finer = place -> finer(
                    attempt.frequencies()[place],
                    Objects.requireNonNull(judged.wanting().get(place)),
                    attempt.sweep().plan());
            judged.results()
                    .putAll(MeshCheck.passed(
                            marginal,
                            place -> results.get(place).result(),
                            finer,
                            tolerance(),
                            sweeper.services().workers()));
            judged.wanting().keySet().removeAll(judged.results().keySet());
            return judged;
        }

        private FrequencyResult finer(double frequency, int decades, Plan coarser) {
            try {
                ExactSweep sweep = exact(frequency, decades);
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
            if (plan == null) {
                plan = sweep.plan();
                readings = own;
            }
            maps.countFits(sweep, judged.results().size());
            Function<List<Double>, List<DeviceField>> fields = own::fields;
            Arrays.stream(attempt.indices()).forEach(index -> verdicts.tryBand(index, attempt));
            judged.results()
                    .forEach((place, result) -> verdicts.accept(attempt.indices()[place], result, fields, false));
            Map<Integer, Integer> wanting = new TreeMap<>();
            judged.wanting().forEach((place, decades) -> wanting.put(attempt.indices()[place], decades));
            wanting.forEach(verdicts::retry);
            return attempts.finer(wanting);
        }

        /** Solves each frequency that has no result once more. */
        void solveOpen() {
            List<Integer> open = verdicts.open();
            highest = plan == null ? open.get(0) : highest;
            // The highest is the largest, so it is meshed first: if it is refused, nothing has been solved in vain.
            ExactSweep first = sweep(open.get(0));
            var meter = new Meter(listener, "Solving", open.size());
            sweeper.services().workers().forEach(open.size(), rank -> {
                solve(open.get(rank), rank == 0 ? first : sweep(open.get(rank)));
                meter.step(1);
            });
        }

        private ExactSweep sweep(int index) {
            double frequency = verdicts.frequency(index);
            return verdicts.band(index)
                    .map(band -> band.exact(frequency))
                    .orElseGet(() -> exact(frequency, verdicts.decades(index)));
        }

        /** A frequency that is in doubt on a band's mesh goes on to its own, so that what is said of it does not depend on the band. */
        private void solve(int index, ExactSweep sweep) {
            double frequency = verdicts.frequency(index);
            int decades = verdicts.decades(index);
            Optional<FittedSweep> band = verdicts.band(index);
            if (index == highest) {
                plan = sweep.plan();
            }
            FrequencyResult result;
            try {
                result = sweep.result();
            } catch (SolveException singular) {
                if (band.isPresent()) {
                    verdicts.retry(index, firstDecades);
                } else {
                    verdicts.singular(index, sweep.plan(), singular);
                }
                return;
            }
            int needed = tightening.needed(result);
            if (needed > decades || (band.isPresent() && !tightening.isBeyondDoubt(result))) {
                verdicts.retry(index, needed);
            } else if (!tightening.isMeaningful(decades, result.resonance())) {
                verdicts.singular(index, sweep.plan(), sweep.singular(result.resonance()));
            } else {
                noteUnresolved(sweep.plan());
                // A long sweep could not keep every plan, so a field makes its own again.
                verdicts.accept(
                        index,
                        result,
                        fields(() -> band.map(own -> own.exact(frequency)).orElseGet(() -> exact(frequency, decades))),
                        !tightening.holds(decades, result));
            }
        }
    }

    private static Function<List<Double>, List<DeviceField>> fields(Supplier<ExactSweep> sweep) {
        return same -> Collections.nCopies(same.size(), sweep.get().field());
    }

    private double firstFitTolerance() {
        return Math.max(Tightening.TIGHTEST, FIRST_SHARE * tightening.partTolerance(firstDecades));
    }

    /** From new fits, which may be sampled between the frequencies. */
    private List<Complex> poles(double[] frequencies) {
        Band band = Band.around(frequencies);
        if (!(band.high() > band.low())) {
            return List.of();
        }
        double[] denser = DoubleStream.concat(
                        Arrays.stream(frequencies), Arrays.stream(band.samples(FREQUENCIES_FOR_POLES)))
                .toArray();
        FittedSweep sweep = sweeper.fitted(band, denser, tightening.partTolerance(firstDecades), Listener.DEAF);
        sweep.train(sweep.pilot());
        return new FittedReadings(
                        sweep.plan(), firstFitTolerance(), () -> sweep.fit(firstFitTolerance(), 0), sweeper.services())
                .poles();
    }

    private ExactSweep exact(double frequency, int decades) {
        return sweeper.exact(frequency, tightening.partTolerance(decades), enriched);
    }

    private void noteUnresolved(Plan plan) {
        for (int model = 0; model < plan.models().size(); model++) {
            if (!plan.models().get(model).mesh().map(PartMesh::resolved).orElse(true)) {
                unresolved.add("The results may miss the tolerance: part "
                        + plan.sites().get(model).part()
                        + " has a corner, a probe at a corner, or a wall's datum that is too sharp to resolve.");
            }
        }
    }
}
