package org.finback.coupling.internal.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.layout.Cutting;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.part.PartMesh;
import org.finback.coupling.internal.plan.Pieces;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.plan.SizeLimits;
import org.finback.coupling.internal.reuse.MapCache;
import org.finback.coupling.internal.reuse.Needs;
import org.finback.coupling.internal.sweep.DeviceField;
import org.finback.coupling.internal.sweep.ExactSweep;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.FrequencyResult;
import org.finback.coupling.internal.sweep.Listener;
import org.finback.coupling.internal.sweep.Meter;
import org.finback.coupling.internal.sweep.Services;
import org.finback.coupling.internal.sweep.SweepFields;
import org.finback.coupling.internal.sweep.Sweeper;
import org.finback.subdomains.internal.problem.Band;
import org.jspecify.annotations.Nullable;

/**
 * Holds one run of one device to its tolerance. Fits serve the frequencies at which they are shown to be good enough. Every
 * other frequency is solved exactly, more and more finely until its gain is made up for. Doubts and singular systems are
 * found there alone, so what a run says does not depend on which fits it found in the cache.
 */
public final class ToleranceLoop {
    /** It is 0.01 dB. */
    private static final double MODEL_TOLERANCE = 1e-3;

    /** So many exact solves cost less than fitting on a mesh that is a decade finer. */
    private static final int LEFT_TO_EXACT = 3;

    /** The most that a fit may take which serves only to find resonances. */
    private static final int SAMPLES_FOR_POLES = 400;

    private final Sweeper sweeper;
    private final MapCache maps;
    private final Tightening tightening;
    private final int firstDecades;
    private final boolean enriched;
    private final Set<String> unresolved = Collections.synchronizedSet(new TreeSet<>());

    /** What is known of one frequency. Those of one fit share what makes their fields. It is doubtful if its gain could not be made up for. */
    private record Verdict(
            FrequencyResult result,
            Function<List<Double>, List<DeviceField>> fields,
            boolean doubtful,
            @Nullable SolveException singular) {}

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
                        ? OptionalDouble.of(FitTrial.firstTolerance(tolerance))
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
     * Solves at some frequencies.
     *
     * @throws SolveException if the device is singular at all of them
     */
    public SweepResult run(double[] frequencies, boolean interpolate, Listener listener) {
        Verdict[] verdicts = new Verdict[frequencies.length];
        int[] decades = new int[frequencies.length];
        Arrays.fill(decades, firstDecades);
        Optional<FittedSweep> fitted = interpolate
                ? fit(frequencies, Matrices.range(0, frequencies.length), firstDecades, decades, verdicts, listener)
                : Optional.empty();
        Optional<Plan> highest = solveRest(frequencies, decades, verdicts, listener);
        Plan plan = fitted.map(FittedSweep::plan).or(() -> highest).orElseThrow();

        List<String> warnings = warnings(plan, frequencies);
        warnings.addAll(doubts(frequencies, verdicts));
        warnings.addAll(sweeper.services().store().takeWarnings());
        return new SweepResult(
                plan,
                Arrays.stream(verdicts).map(Verdict::result).toList(),
                new SweepFields(
                        frequencies,
                        Arrays.stream(verdicts).map(Verdict::fields).toList(),
                        sweeper.services().workers()),
                new Lazy<>(() -> poles(fitted, frequencies)),
                List.copyOf(warnings));
    }

    /** Serves some frequencies from fits, and those that need a finer mesh from further fits. It raises the decades that it finds wanting. */
    private Optional<FittedSweep> fit(
            double[] all, int[] indices, int level, int[] decades, Verdict[] verdicts, Listener listener) {
        double[] frequencies =
                Arrays.stream(indices).mapToDouble(index -> all[index]).toArray();

        Optional<FitTrial.Served> fitted = new FitTrial(sweeper, tightening, level, frequencies, listener)
                .run(FitTrial.firstTolerance(tightening.partTolerance(firstDecades)), level == firstDecades);
        fitted.ifPresent(served -> {
            maps.countFits(served.sweep(), served.results().size());
            Function<List<Double>, List<DeviceField>> fields = served.sweep()::fields;
            served.results()
                    .forEach((place, result) -> verdicts[indices[place]] = new Verdict(result, fields, false, null));
            served.wanting().forEach((place, needed) -> decades[indices[place]] = needed);
            int[] wanting = served.wanting().keySet().stream()
                    .mapToInt(place -> indices[place])
                    .filter(index -> decades[index] > level)
                    .toArray();
            if (wanting.length > 0) {
                int[] needs =
                        Arrays.stream(Matrices.pick(decades, wanting)).sorted().toArray();
                fit(all, wanting, needs[Math.max(0, needs.length - 1 - LEFT_TO_EXACT)], decades, verdicts, listener);
            }
        });
        return fitted.map(FitTrial.Served::sweep);
    }

    /** From a run's fits, or else from new ones. */
    private List<Complex> poles(Optional<FittedSweep> fitted, double[] frequencies) {
        Band band = Band.around(frequencies);
        if (!(band.high() > band.low())) {
            return List.of();
        }
        return fitted.orElseGet(() -> {
                    double tolerance = tightening.partTolerance(firstDecades);
                    FittedSweep sweep = sweeper.fitted(
                            band, band.samples(Math.max(frequencies.length, SAMPLES_FOR_POLES)), tolerance);
                    sweep.refit(FitTrial.firstTolerance(tolerance), (stage, done, total) -> {});
                    return sweep;
                })
                .poles();
    }

    /** Solves the frequencies that have no verdict yet, and returns the plan of the highest. */
    private Optional<Plan> solveRest(double[] frequencies, int[] decades, Verdict[] verdicts, Listener listener) {
        List<Integer> rest = IntStream.range(0, frequencies.length)
                .filter(index -> verdicts[index] == null)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -frequencies[index]))
                .toList();
        if (rest.isEmpty()) {
            return Optional.empty();
        }
        // The highest is the largest, so it is meshed first: if it is refused, nothing has been solved in vain.
        ExactSweep first = exact(frequencies[rest.get(0)], decades[rest.get(0)]);
        var highest = new AtomicReference<Plan>();
        var meter = new Meter(listener, "Solving", rest.size());
        sweeper.services().workers().forEach(rest.size(), rank -> {
            int index = rest.get(rank);
            verdicts[index] = rank == 0
                    ? tighten(first, decades[index], highest::set)
                    : tighten(exact(frequencies[index], decades[index]), decades[index], plan -> {});
            meter.step(1);
        });
        return Optional.ofNullable(highest.get());
    }

    /** Tells the last plan to whoever wants it; a long sweep could not keep them all. */
    private Verdict tighten(ExactSweep sweep, int decades, Consumer<Plan> last) {
        double frequency = sweep.plan().conditions().band().high();
        last.accept(sweep.plan());
        FrequencyResult result;
        try {
            result = sweep.result();
        } catch (SolveException singular) {
            return singular(sweep.plan(), frequency, singular);
        }
        int needed = tightening.needed(result);
        if (needed > decades) {
            return tighten(exact(frequency, needed), needed, last);
        }
        if (!tightening.isMeaningful(decades, result.resonance())) {
            return singular(sweep.plan(), frequency, sweep.singular(result.resonance()));
        }
        noteUnresolved(sweep.plan());
        return new Verdict(
                result,
                own -> Collections.nCopies(own.size(), exact(frequency, decades).field()),
                !tightening.holds(decades, result),
                null);
    }

    private ExactSweep exact(double frequency, int decades) {
        return sweeper.exact(frequency, tightening.partTolerance(decades), enriched);
    }

    private static Verdict singular(Plan plan, double frequency, SolveException error) {
        return new Verdict(
                FrequencyResult.singular(plan, frequency),
                own -> {
                    throw error;
                },
                false,
                error);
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

    private static List<String> doubts(double[] frequencies, Verdict[] verdicts) {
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
