package org.finback.coupling.internal.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.SolveException;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.part.PartModel;
import org.finback.coupling.internal.part.PartResponse;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.store.EntryKind;

/** Many frequencies on one mesh for the band, from fits of the parts that have one and exact maps of the others. */
public final class FittedSweep {
    /** The frequencies that are read off the fits in one product. */
    private static final int BATCH = 32;

    private final Plan plan;
    private final Services services;

    /** By model, the costliest first. */
    private final Map<Integer, FittedPart> parts = new LinkedHashMap<>();

    /**
     * A result from the fits.
     *
     * @param error the largest relative error to expect of any fit there
     * @param departure the largest of the user's functions from what the fits make of them
     */
    public record Estimate(FrequencyResult result, double error, double departure) {}

    FittedSweep(Plan plan, Services services) {
        this.plan = plan;
        this.services = services;
        List<Integer> order = plan.largestFirst();
        List<Optional<FittedPart>> found = services.workers().map(order, index -> {
            PartModel model = plan.models().get(index);
            return model.interpolable()
                    .map(part -> new FittedPart(plan.sites().get(index), model.isLasting(), part, services));
        });
        for (int rank = 0; rank < order.size(); rank++) {
            int model = order.get(rank);
            found.get(rank).ifPresent(part -> parts.put(model, part));
        }
    }

    public Plan plan() {
        return plan;
    }

    public List<FittedPart> parts() {
        return List.copyOf(parts.values());
    }

    public boolean meets(double tolerance) {
        return parts.values().stream().allMatch(part -> part.meets(tolerance));
    }

    /** The largest that any fit has shown at its samples. */
    public double error() {
        return parts.values().stream().mapToDouble(FittedPart::error).max().orElse(0);
    }

    /** Whether every fit has been through a check, in this run or an earlier one. */
    public boolean isChecked() {
        return parts.values().stream().allMatch(FittedPart::isChecked);
    }

    /** Makes the fits that are missing or looser than a tolerance. */
    public void refit(double tolerance, Listener listener) {
        List<FittedPart> loose =
                parts.values().stream().filter(part -> !part.meets(tolerance)).toList();
        if (!loose.isEmpty()) {
            var meter = new Meter(
                    listener,
                    "Building maps",
                    loose.stream().mapToLong(FittedPart::expectedSamples).sum());
            services.workers().forEach(loose.size(), index -> loose.get(index).refit(tolerance, meter));
            meter.finish();
        }
    }

    /** Notes that the unchecked fits are some times worse than they seemed. */
    public void worsenUnchecked(double factor) {
        unchecked().forEach(part -> part.worsen(factor));
    }

    /** Stores the new fits, as having been checked. */
    public void store() {
        unchecked().forEach(part -> part.store(EntryKind.FIT));
    }

    private Stream<FittedPart> unchecked() {
        return parts.values().stream().filter(part -> !part.isChecked());
    }

    /** One for each of the plan's frequencies. */
    public List<Estimate> evaluate(Listener listener) {
        double[] frequencies = plan.conditions().frequencies();
        var meter = new Meter(listener, "Sweeping", frequencies.length);
        Estimate[] estimates = new Estimate[frequencies.length];
        int size = parts.size() < plan.models().size() ? 1 : BATCH;
        services.workers().forEach((frequencies.length + size - 1) / size, batch -> {
            double[] some =
                    Arrays.copyOfRange(frequencies, batch * size, Math.min(frequencies.length, (batch + 1) * size));
            Map<Integer, List<FittedPart.Estimate>> fitted = new HashMap<>();
            parts.forEach((model, part) -> fitted.put(model, part.at(some)));
            for (int index = 0; index < some.length; index++) {
                estimates[batch * size + index] = estimate(some[index], fitted, index);
            }
            meter.step(some.length);
        });
        return List.of(estimates);
    }

    private Estimate estimate(double frequency, Map<Integer, List<FittedPart.Estimate>> fitted, int index) {
        double error = 0;
        double departure = 0;
        for (List<FittedPart.Estimate> own : fitted.values()) {
            error = Math.max(error, own.get(index).error());
            departure = Math.max(departure, own.get(index).departure());
        }
        return new Estimate(
                result(
                        frequency,
                        model -> Optional.ofNullable(fitted.get(model))
                                .map(own -> own.get(index).response())),
                error,
                departure);
    }

    /** The result with exact maps in place of the unchecked fits. */
    public FrequencyResult check(double frequency) {
        return result(
                frequency, model -> part(model).filter(FittedPart::isChecked).map(part -> response(part, frequency)));
    }

    public DeviceField field(double frequency) {
        return new DeviceField(
                couple(frequency, model -> part(model).map(part -> response(part, frequency))),
                model -> part(model).map(part -> part.blend(frequency)).orElseGet(() -> Blend.exact(frequency)),
                services.workers());
    }

    private Optional<FittedPart> part(int model) {
        return Optional.ofNullable(parts.get(model));
    }

    private static PartResponse response(FittedPart part, double frequency) {
        return part.at(new double[] {frequency}).get(0).response();
    }

    private FrequencyResult result(double frequency, IntFunction<Optional<PartResponse>> fitted) {
        try {
            return couple(frequency, fitted).result();
        } catch (SolveException singular) {
            return FrequencyResult.singular(plan, frequency);
        }
    }

    /** A model for which no response is given is solved exactly. */
    private Coupled couple(double frequency, IntFunction<Optional<PartResponse>> fitted) {
        List<Optional<PartResponse>> given =
                IntStream.range(0, plan.models().size()).mapToObj(fitted).toList();
        Workers workers = given.stream().allMatch(Optional::isPresent) ? Workers.SERIAL : services.workers();
        PartResponse[] responses = new PartResponse[given.size()];
        workers.forEach(
                responses.length,
                model -> responses[model] = given.get(model)
                        .orElseGet(() -> plan.models().get(model).at(frequency)));
        return new Coupled(plan, frequency, List.of(responses), services.algebra(), Workers.SERIAL);
    }
}
