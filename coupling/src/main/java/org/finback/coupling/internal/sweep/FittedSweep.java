package org.finback.coupling.internal.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.fit.Fit;
import org.finback.coupling.internal.fit.Fitter;
import org.finback.coupling.internal.part.PartModel;
import org.finback.coupling.internal.part.PartResponse;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.subdomains.internal.problem.Band;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Many frequencies on one mesh for the band, from fits of the parts that have one and exact maps of the others. */
public final class FittedSweep {
    /** The frequencies that are read off the fits in one product. */
    private static final int BATCH = 32;

    /** A device's own fit takes a hundred samples or so, and making it costs about as much as this sum of cubed connections. */
    private static final int MANY_FREQUENCIES = 400;

    private static final double MUCH_WORK = 1e8;

    /** That fit is given up when it has fewer frequencies than this for each sample. */
    private static final int FREQUENCIES_A_SAMPLE = 4;

    private static final int MOST_CHANNELS = 16;
    private static final Logger LOG = LoggerFactory.getLogger(FittedSweep.class);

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

    /**
     * One for each of the plan's frequencies. Where there are many, the device's own results are interpolated too.
     *
     * @param tolerance of that interpolation
     * @param suffices a frequency whose interpolated estimate fails this is coupled after all
     */
    public List<Estimate> evaluate(double tolerance, Predicate<Estimate> suffices, Listener listener) {
        double[] frequencies = plan.conditions().frequencies();
        var meter = new Meter(listener, "Sweeping", frequencies.length);
        Estimate[] estimates = new Estimate[frequencies.length];
        if (paysToInterpolate()) {
            interpolate(
                    tolerance,
                    (index, estimate) -> estimates[index] = suffices.test(estimate) ? estimate : estimates[index]);
        }
        int[] rest = IntStream.range(0, frequencies.length)
                .filter(index -> estimates[index] == null)
                .toArray();
        LOG.debug("{} of {} frequencies are coupled", rest.length, frequencies.length);
        meter.step(frequencies.length - rest.length);
        inBatches(rest, parts.size() < plan.models().size() ? 1 : BATCH, (indices, some) -> {
            Map<Integer, List<FittedPart.Estimate>> fitted = new HashMap<>();
            parts.forEach((model, part) -> fitted.put(model, part.at(some)));
            for (int index = 0; index < some.length; index++) {
                estimates[indices[index]] = estimate(some[index], fitted, index);
            }
            meter.step(some.length);
        });
        return List.of(estimates);
    }

    /** Hands on some indices with their frequencies, a few at a time. */
    private void inBatches(int[] indices, int size, BiConsumer<int[], double[]> body) {
        services.workers().forEach((indices.length + size - 1) / size, batch -> {
            int[] some = Arrays.copyOfRange(indices, batch * size, Math.min(indices.length, (batch + 1) * size));
            body.accept(
                    some,
                    Arrays.stream(some)
                            .mapToDouble(index -> plan.conditions().frequencies()[index])
                            .toArray());
        });
    }

    private int channels(double frequency) {
        return plan.terminals().stream()
                .mapToInt(duct -> duct.channels(plan.conditions().medium().wavenumber(frequency)))
                .sum();
    }

    private boolean paysToInterpolate() {
        double[] frequencies = plan.conditions().frequencies();
        Band band = Band.around(frequencies);
        double work = plan.instances().stream()
                .mapToDouble(
                        instance -> Math.pow(plan.models().get(instance.model()).connections(), 3))
                .sum();
        return frequencies.length >= MANY_FREQUENCIES
                && frequencies.length * work >= MUCH_WORK
                && band.high() > band.low()
                && parts.size() == plan.models().size()
                && channels(band.low()) == channels(band.high())
                && channels(band.low()) <= MOST_CHANNELS
                && plan.layout().isSmoothlyDriven();
    }

    private void interpolate(double tolerance, BiConsumer<Integer, Estimate> sink) {
        double[] frequencies = plan.conditions().frequencies();
        Band band = Band.around(frequencies);
        var device = new DeviceFit(plan, this::couple, channels(band.low()), tolerance);
        Fit fit;
        try {
            fit = Fitter.fit(
                    device,
                    band.low(),
                    band.high(),
                    tolerance,
                    frequencies.length / FREQUENCIES_A_SAMPLE,
                    services.algebra(),
                    services.workers());
        } catch (SolveException | InputException atSample) {
            return;
        }
        LOG.debug("The device's own fit took {} samples", fit.samples());
        List<Function<double[], List<FittedPart.Forecast>>> forecasts =
                parts.values().stream().map(FittedPart::forecasts).toList();
        inBatches(Matrices.range(0, frequencies.length), BATCH, (indices, some) -> {
            List<Fit.Value> values = fit.at(some, device.blocks(), services.algebra());
            List<List<FittedPart.Forecast>> ofParts =
                    forecasts.stream().map(forecast -> forecast.apply(some)).toList();
            for (int index = 0; index < some.length; index++) {
                int place = index;
                FittedPart.Forecast worst = ofParts.stream()
                        .map(own -> own.get(place))
                        .reduce(FittedPart.Forecast::worse)
                        .orElseThrow();
                DeviceFit.Guess guess = device.guess(values.get(index), worst.gain());
                sink.accept(
                        indices[index], new Estimate(guess.result(), worst.error() + guess.error(), worst.departure()));
            }
        });
    }

    private Coupled couple(double frequency) {
        return couple(frequency, model -> part(model).map(part -> response(part, frequency)));
    }

    private Estimate estimate(double frequency, Map<Integer, List<FittedPart.Estimate>> fitted, int index) {
        double error = 0;
        double departure = 0;
        for (List<FittedPart.Estimate> own : fitted.values()) {
            error = Math.max(error, own.get(index).error());
            departure = Math.max(departure, own.get(index).departure());
        }
        return new Estimate(result(frequency, responses(fitted, index)), error, departure);
    }

    private static IntFunction<Optional<PartResponse>> responses(
            Map<Integer, List<FittedPart.Estimate>> fitted, int index) {
        return model ->
                Optional.ofNullable(fitted.get(model)).map(own -> own.get(index).response());
    }

    /** The complex frequencies of the resonances within the band of its frequencies. */
    public List<Complex> poles() {
        return Poles.of(
                plan.layout(),
                frequency -> couple(frequency).result(),
                Band.around(plan.conditions().frequencies()),
                services);
    }

    /** The result with exact maps in place of the unchecked fits. */
    public FrequencyResult check(double frequency) {
        return result(
                frequency, model -> part(model).filter(FittedPart::isChecked).map(part -> response(part, frequency)));
    }

    public List<DeviceField> fields(List<Double> frequencies) {
        double[] all = frequencies.stream().mapToDouble(Double::doubleValue).toArray();
        Map<Integer, List<FittedPart.Estimate>> fitted = new HashMap<>();
        parts.forEach((model, part) -> fitted.put(model, part.at(all)));
        return DeviceField.of(
                services.workers()
                        .map(
                                IntStream.range(0, all.length).boxed().toList(),
                                index -> couple(all[index], responses(fitted, index))),
                (model, frequency) ->
                        part(model).map(part -> part.blend(frequency)).orElseGet(() -> Blend.exact(frequency)),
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
