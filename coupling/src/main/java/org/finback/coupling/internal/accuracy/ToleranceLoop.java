package org.finback.coupling.internal.accuracy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.SolveException;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.pieces.PartGroups;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.reuse.MapCache;
import org.finback.coupling.internal.reuse.Needs;
import org.finback.coupling.internal.sweep.FittedReadings;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.Listener;
import org.finback.coupling.internal.sweep.Meter;
import org.finback.coupling.internal.sweep.PoleSearch;
import org.finback.coupling.internal.sweep.Services;
import org.finback.coupling.internal.sweep.Sweeper;
import org.finback.subdomains.internal.problem.Band;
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

    private final Sweeper sweeper;
    private final MapCache maps;
    private final Tightening tightening;
    private final int firstDecades;
    private final boolean enriched;
    private final Set<String> unresolved = Collections.synchronizedSet(new TreeSet<>());

    /** Takes the frequencies that it will be asked for. */
    public ToleranceLoop(Layout layout, double[] frequencies, double tolerance, Services services) {
        this(new PartGroups(layout, frequencies, tolerance, services.kinds()), tolerance, services);
    }

    private ToleranceLoop(PartGroups groups, double tolerance, Services services) {
        this(groups, Tightening.of(groups.limits(), tolerance), services, new MapCache(services), false);
    }

    private ToleranceLoop(
            PartGroups groups, Tightening tightening, Services services, MapCache maps, boolean enriched) {
        this.maps = maps;
        sweeper = new Sweeper(groups, services, maps);
        this.tightening = tightening;
        firstDecades = tightening.first(groups.layout().parts().size());
        this.enriched = enriched;
    }

    /** The one that was asked for, or the best that its parts allow. */
    public double tolerance() {
        return tightening.tolerance();
    }

    public MapCache maps() {
        return maps;
    }

    /** The meshes that a frequency starts from. */
    public Plan firstPlan(double frequency) {
        return sweeper.exact(frequency, tightening.partTolerance(firstDecades), enriched)
                .plan();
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
        List<String> warnings = ModelRange.warnings(sweeper.groups(), plan, frequencies);
        warnings.addAll(unresolved);
        MeshLimits.rounding(plan, frequencies, tightening.tolerance()).ifPresent(warnings::add);
        return warnings;
    }

    /** The error that a different and finer discretization shows in a run's results, or NaN if there can be none. */
    public double verify(SweepResult sweep, double[] frequencies, Listener listener) {
        PartGroups groups = sweeper.groups()
                .refined(sweep.steps() + 1)
                .or(() -> sweeper.groups().refined(sweep.steps() - 1))
                .orElse(sweeper.groups());
        return Verifier.observedError(
                sweep.results(), frequencies, some -> finer(groups, some, Verifier.FINER, listener));
    }

    private List<FrequencyResult> finer(PartGroups groups, double[] frequencies, double factor, Listener listener) {
        var finer = new ToleranceLoop(
                groups, tightening.finerBy(factor), sweeper.services(), new MapCache(sweeper.services()), true);
        return finer.solve(frequencies, false, finer.firstDecades, listener).results();
    }

    /** In dB, how far thermoviscous walls take a run's results from those of lossy walls that are out of their range. */
    public OptionalDouble modelError(Layout whole, SweepResult sweep, double[] frequencies, Listener listener) {
        return ModelError.decibels(
                sweeper.groups(),
                sweep.results(),
                frequencies,
                some -> new ToleranceLoop(whole.withExactLayers(), some, MODEL_TOLERANCE, sweeper.services())
                        .run(some, false, listener)
                        .results());
    }

    /**
     * Solves at some frequencies.
     *
     * @throws SolveException if the device is singular at all of them
     */
    public SweepResult run(double[] frequencies, boolean interpolate, Listener listener) {
        SweepResult result = sweeper.groups().refined(-1).isEmpty()
                ? measured(frequencies, interpolate, listener)
                : new RefinedRun(
                                frequencies,
                                tolerance(),
                                sweeper.groups().all().stream()
                                        .flatMap(group -> group.slowPlace().stream())
                                        .findFirst())
                        .hold(steps -> sweeper.groups().refined(steps).map(groups -> {
                            var step = new ToleranceLoop(
                                    groups,
                                    tightening.finerBy(1 / (1 - RefinedRun.SHARE)),
                                    sweeper.services(),
                                    maps,
                                    false);
                            step.prepare(frequencies, listener);
                            return step.measured(frequencies, interpolate, listener);
                        }));
        for (String trouble : sweeper.services().store().warnings()) {
            result = result.withWarning(trouble);
        }
        return result;
    }

    private void prepare(double[] frequencies, Listener listener) {
        List<PartModel> models = firstPlan(Band.around(frequencies).high()).models();
        var meter = new Meter(listener, "Building models", models.size());
        for (PartModel model : models) {
            model.prepare();
            meter.step(1);
        }
    }

    private SweepResult measured(double[] frequencies, boolean interpolate, Listener listener) {
        IntFunction<SweepResult> run = more -> solve(frequencies, interpolate, firstDecades + more, listener);
        return sweeper.groups().limits().measured()
                ? new MeasuredError(sweeper.groups(), frequencies, tolerance())
                        .hold(run, (some, decades) -> finer(sweeper.groups(), some, Math.pow(10, decades), listener))
                : run.apply(0);
    }

    /** A round either refines the fits or, once there are none left to refine, solves each frequency that still has no result. */
    private SweepResult solve(double[] frequencies, boolean interpolate, int decades, Listener listener) {
        var verdicts = new Verdicts(frequencies, decades);
        var attempts = new Attempts(sweeper, tightening, frequencies, firstFitTolerance(), listener);
        var fits = new FitRounds(sweeper, maps, tightening, attempts, verdicts, listener);
        var solves = new ExactRounds(sweeper, tightening, decades, enriched, verdicts, this::noteUnresolved);
        Optional<Attempt> attempt = interpolate ? attempts.first(decades) : Optional.empty();
        for (int round = 0; !verdicts.open().isEmpty(); round++) {
            if (attempt.isPresent() && round < MOST_FITTED_ROUNDS) {
                attempt = fits.refine(attempt.get());
            } else {
                solves.solveOpen(listener);
            }
        }
        Optional<FittedReadings> fitted = fits.first();
        Plan plan = fitted.map(FittedReadings::plan).orElseGet(solves::plan);
        List<String> warnings = warnings(plan, frequencies);
        warnings.addAll(verdicts.doubts());
        Optional<Lazy<PoleSearch>> fittedPoles = fitted.map(own -> new Lazy<>(own::poles));
        return new SweepResult(
                plan,
                verdicts.results(),
                verdicts.fields(sweeper.services().workers()),
                // Which files a run writes must not depend on whether the cache had fits.
                fittedPoles.filter(unused -> sweeper.paysToFit(frequencies)),
                new Lazy<>(() -> fittedPoles
                        .map(Lazy::get)
                        .filter(search -> search.searched().equals(Band.around(frequencies)))
                        .map(PoleSearch::poles)
                        .orElseGet(() -> poles(frequencies))),
                0,
                List.copyOf(warnings));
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
        PoleSearch search = new FittedReadings(
                        sweep.plan(), firstFitTolerance(), () -> sweep.fit(firstFitTolerance(), 0), sweeper.services())
                .poles();
        if (!search.searched().equals(band)) {
            LoggerFactory.getLogger(ToleranceLoop.class)
                    .warn(
                            "Resonances are listed only from {} to {} Hz, since the parts' maps could not be fitted elsewhere. Sweep a narrower band to have the others.",
                            Math.round(search.searched().low()),
                            Math.round(search.searched().high()));
        }
        return search.poles();
    }

    private void noteUnresolved(Plan plan) {
        unresolved.addAll(MeshLimits.unresolved(plan));
    }
}
