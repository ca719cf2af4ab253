package org.finback.coupling.internal.sweep;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.coupled.Coupled;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.fit.Candidates;
import org.finback.coupling.internal.fit.Fitter;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.training.InputWeights;
import org.finback.coupling.internal.training.JointBases;
import org.finback.coupling.internal.training.Reduction;
import org.finback.subdomains.internal.problem.Band;

/** Many frequencies on one mesh for the band, from fits of the parts that have one and exact maps of the others. */
public final class FittedSweep {
    private final Plan plan;
    private final Services services;
    private final Training training;
    private final Lazy<JointBases> whole;
    private final Lazy<Meter> meter;

    /** By model, the costliest first. */
    private final Map<Integer, FittedPart> parts = new LinkedHashMap<>();

    private boolean loaded;

    FittedSweep(Plan plan, Services services, Listener listener) {
        this.plan = plan;
        this.services = services;
        training = new Training(plan);
        whole = new Lazy<>(() -> JointBases.whole(plan));
        for (int index : plan.largestFirst()) {
            PartModel model = plan.models().get(index);
            model.interpolable()
                    .ifPresent(
                            part -> parts.put(index, new FittedPart(plan.sites().get(index), model, part, services)));
        }
        meter = new Lazy<>(() -> new Meter(
                listener,
                "Building maps",
                parts().stream().mapToLong(FittedPart::expectedSamples).sum()));
    }

    /** The share of the joints' traces that their bases may leave out at first, for fits of a tolerance. The frequencies between need the margin. */
    public static double threshold(double tolerance) {
        return tolerance * 0.2;
    }

    public Plan plan() {
        return plan;
    }

    public List<FittedPart> parts() {
        return List.copyOf(parts.values());
    }

    /** Whether every part has a fit, from this run or an earlier one. */
    public boolean hasFits() {
        return parts.values().stream().allMatch(FittedPart::hasFit);
    }

    /** Whether every fit has been through a check too. */
    public boolean isChecked() {
        return parts.values().stream().allMatch(FittedPart::isChecked);
    }

    /** Whether any part's fit has a sample at a frequency. */
    public boolean isSampled(double frequency) {
        return parts.values().stream().anyMatch(part -> part.sampled().contains(frequency));
    }

    /** Gets the samples that the store has, once. */
    private void load() {
        if (!loaded) {
            parts.values().forEach(FittedPart::load);
            loaded = true;
        }
    }

    /** The frequencies at which all parts are first sampled, and the joints trained. */
    public List<Double> pilot() {
        Band band = Band.around(plan.conditions().frequencies());
        double[] taken = new Candidates(plan.conditions().frequencies())
                .take(
                        Candidates.spread(band.low(), band.high(), Fitter.FIRST_SAMPLES),
                        band.low(),
                        band.high(),
                        frequency -> parts.values().stream().allMatch(part -> part.admits(frequency)));
        return Arrays.stream(taken).sorted().boxed().toList();
    }

    /** Those at which the joints have been trained. */
    public List<Double> trained() {
        return List.copyOf(training.frequencies());
    }

    /**
     * Solves the device with all the functions of its joints at some more frequencies, and learns from that. A part with no fit is
     * sampled there.
     */
    public void train(List<Double> frequencies) {
        train(frequencies, coupled -> {});
    }

    /** Trains likewise, and returns the results but for those that are singular. */
    public List<FrequencyResult> scout(List<Double> frequencies) {
        List<FrequencyResult> results = new ArrayList<>();
        train(frequencies, coupled -> results.add(coupled.result()));
        return results;
    }

    private void train(List<Double> frequencies, Consumer<Coupled> reader) {
        load();
        List<Double> fresh = frequencies.stream()
                .filter(frequency -> !training.frequencies().contains(frequency))
                .toList();
        List<FittedPart> unfitted =
                parts().stream().filter(part -> !part.hasFit()).toList();
        Workers workers = services.workers();
        workers.forEach(
                unfitted.size(),
                index -> workers.forEach(
                        fresh.size(), place -> unfitted.get(index).sample(fresh.get(place), meter.get())));
        // A few at a time, as a large device's solves take much memory.
        for (List<Double> some : Lists.partition(fresh, workers.threads())) {
            for (Optional<Coupled> coupled : workers.map(some, frequency -> coupleWhole(frequency, part -> true))) {
                coupled.ifPresent(training::add);
                coupled.ifPresent(reader);
            }
        }
    }

    /**
     * Fits every part for the bases and weights that the training gives.
     *
     * @param threshold the share of the joints' traces that their bases may leave out; with 0 nothing is reduced or weighted
     * @throws SolveException if a part cannot be solved at enough of the frequencies
     */
    public FittedDevice fit(double tolerance, double threshold) {
        IntPredicate trainable = model ->
                threshold > 0 && part(model).filter(FittedPart::isTrainable).isPresent();
        JointBases bases = JointBases.trained(plan, training.traces(), trainable, threshold);
        List<Map.Entry<Integer, FittedPart>> entries = List.copyOf(parts.entrySet());
        services.workers().forEach(entries.size(), rank -> {
            Map.Entry<Integer, FittedPart> entry = entries.get(rank);
            Reduction reduction = bases.kinds().get(entry.getKey());
            InputWeights weights = trainable.test(entry.getKey())
                    ? InputWeights.of(reduction, training.traces().get(entry.getKey()), services.algebra())
                    : InputWeights.equal();
            entry.getValue().fit(reduction, weights, tolerance, meter.get());
        });
        meter.get().finish();
        return new FittedDevice(plan, bases, parts, services);
    }

    /** The result with all the functions of the joints, and exact maps in place of the unchecked fits. */
    public FrequencyResult check(double frequency) {
        return coupleWhole(frequency, FittedPart::isChecked)
                .map(Coupled::result)
                .orElseGet(() -> FrequencyResult.singular(plan, frequency));
    }

    /** Stores the new fits, as having been checked. */
    public void store() {
        parts.values().stream().filter(part -> !part.isChecked()).forEach(part -> part.store(EntryKind.FIT));
    }

    /** One frequency with exact maps on the band's mesh. Those that were samples cost nothing. */
    public ExactSweep exact(double frequency) {
        return new ExactSweep(plan, frequency, services);
    }

    private Optional<FittedPart> part(int model) {
        return Optional.ofNullable(parts.get(model));
    }

    /** Empty if the device is singular or undefined there. Parts that fail a test are solved exactly. */
    private Optional<Coupled> coupleWhole(double frequency, Predicate<FittedPart> blended) {
        try {
            List<PartResponse> responses = services.workers()
                    .map(
                            IntStream.range(0, plan.models().size()).boxed().toList(),
                            model -> part(model)
                                    .filter(blended)
                                    .flatMap(part -> part.whole(frequency))
                                    .orElseGet(() -> plan.models().get(model).at(frequency)));
            return Optional.of(
                    new Coupled(plan, whole.get(), frequency, responses, services.algebra(), services.workers()));
        } catch (SolveException | InputException failure) {
            return Optional.empty();
        }
    }
}
