package org.finback.coupling.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.coupled.Coupled;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.fit.Fit;
import org.finback.coupling.internal.fit.Fitter;
import org.finback.coupling.internal.fit.Sampling;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.training.JointBases;
import org.finback.subdomains.internal.problem.Band;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A device whose parts have been fitted in its joints' trained bases, so that it is cheap to couple at any frequency of the band. */
public final class FittedDevice {
    /** The frequencies that are read off the fits in one product. */
    private static final int BATCH = 32;

    /** A fit of the device's own results takes some 60 samples, and about as much work again to make. */
    private static final int MANY_FREQUENCIES = 250;

    /** That fit is given up when it has fewer frequencies than this for each sample. */
    private static final int FREQUENCIES_A_SAMPLE = 3;

    /** The rows of that fit grow as the square of the channels, so with more it does not pay. */
    private static final int MOST_CHANNELS = 16;

    /** It is not tried over parts whose fits have an error above this between the frequencies. */
    private static final double ROUGH = 1e-3;

    private static final Logger LOG = LoggerFactory.getLogger(FittedDevice.class);

    private final Plan plan;
    private final JointBases bases;
    private final Map<Integer, FittedPart> parts;
    private final Services services;

    /** A solve, with the worst of its parts' forecasts. */
    private record Solved(Coupled coupled, FittedPart.Forecast worst) {}

    FittedDevice(Plan plan, JointBases bases, Map<Integer, FittedPart> parts, Services services) {
        this.plan = plan;
        this.bases = bases;
        this.parts = parts;
        this.services = services;
    }

    /**
     * One result for each of the plan's frequencies. Where there are many, the device's own results are interpolated too.
     *
     * @param tolerance of that interpolation
     * @param suffices a frequency whose interpolated result fails this is coupled after all
     * @param earlier the results of earlier fits, if there were any; those that suffice are kept
     */
    public List<Interpolated> evaluate(
            double tolerance, Predicate<Interpolated> suffices, List<Interpolated> earlier, Listener listener) {
        double[] frequencies = plan.conditions().frequencies();
        var meter = new Meter(listener, "Sweeping", frequencies.length);
        Interpolated[] results = new Interpolated[frequencies.length];
        BiConsumer<Integer, Interpolated> offer = (index, result) ->
                results[index] = results[index] == null && suffices.test(result) ? result : results[index];
        for (int index = 0; index < earlier.size(); index++) {
            offer.accept(index, earlier.get(index));
        }
        if (Arrays.stream(results).filter(Objects::isNull).count() >= MANY_FREQUENCIES && canInterpolate()) {
            interpolate(tolerance, offer);
        }
        int[] rest = IntStream.range(0, frequencies.length)
                .filter(index -> results[index] == null)
                .toArray();
        LOG.debug("{} of {} frequencies are coupled", rest.length, frequencies.length);
        meter.step(frequencies.length - rest.length);
        inBatches(rest, parts.size() < plan.models().size() ? 1 : BATCH, (indices, some) -> {
            IntFunction<Solved> solves = solves(some);
            for (int index = 0; index < some.length; index++) {
                try {
                    results[indices[index]] = interpolated(solves.apply(index));
                } catch (SolveException singular) {
                    results[indices[index]] = Interpolated.of(
                            FrequencyResult.singular(plan, some[index]), FittedPart.Forecast.EXACT, new Coverage(0, 1));
                }
            }
            meter.step(some.length);
        });
        return List.of(results);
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

    private boolean canInterpolate() {
        Band band = Band.around(plan.conditions().frequencies());
        return band.high() > band.low()
                && parts.size() == plan.models().size()
                && smoothBand().equals(band)
                && channels(band.low()) == channels(band.high())
                && channels(band.low()) <= MOST_CHANNELS
                && plan.layout().isSmoothlyDriven();
    }

    /** The widest part of the band, by ratio, in which the fits can be trusted between the frequencies. They cannot where those are too far apart. */
    Band smoothBand() {
        Band band = Band.around(plan.conditions().frequencies());
        List<Band> rough = new ArrayList<>(parts.values().stream()
                .flatMap(part -> part.gapsAbove(ROUGH).stream())
                .filter(gap -> gap.high() > band.low() && gap.low() < band.high())
                .sorted(Comparator.comparingDouble(Band::low))
                .toList());
        rough.add(Band.of(band.high()));
        Band widest = Band.of(band.low());
        double from = band.low();
        for (Band gap : rough) {
            widest = gap.low() / from > widest.high() / widest.low() ? new Band(from, gap.low()) : widest;
            from = Math.max(from, gap.high());
        }
        return widest;
    }

    private void interpolate(double tolerance, BiConsumer<Integer, Interpolated> sink) {
        double[] frequencies = plan.conditions().frequencies();
        Band band = Band.around(frequencies);
        var device = new DeviceFit(plan, this::couple, this::coverage, channels(band.low()), tolerance);
        Fit fit;
        try {
            fit = Fitter.fit(
                    device,
                    new Fitter.Goal(band, frequencies, tolerance, frequencies.length / FREQUENCIES_A_SAMPLE),
                    Sampling.of(List.of()),
                    services.algebra(),
                    services.workers());
        } catch (SolveException tooFewSamples) {
            return;
        }
        LOG.debug(
                "The device's own fit took {} samples",
                fit.sampling().frequencies().size());
        List<Function<double[], List<FittedPart.Forecast>>> forecasts =
                parts.values().stream().map(FittedPart::forecasts).toList();
        inBatches(Matrices.range(0, frequencies.length), 4 * BATCH, (indices, some) -> {
            IntFunction<Fit.Value> values = fit.at(some, services.algebra());
            List<List<FittedPart.Forecast>> ofParts =
                    forecasts.stream().map(forecast -> forecast.apply(some)).toList();
            for (int index = 0; index < some.length; index++) {
                FittedPart.Forecast worst = FittedPart.Forecast.EXACT;
                for (List<FittedPart.Forecast> own : ofParts) {
                    worst = worst.worse(own.get(index));
                }
                int place = indices[index];
                device.guess(some[index], values.apply(index), worst).ifPresent(guess -> sink.accept(place, guess));
            }
        });
    }

    private Interpolated interpolated(Solved solved) {
        return Interpolated.of(solved.coupled.result(), solved.worst, coverage(solved.coupled));
    }

    private Coverage coverage(Coupled coupled) {
        return Coverage.of(
                coupled, model -> Optional.ofNullable(parts.get(model)).map(FittedPart::weights));
    }

    /** The complex frequencies of the resonances within the smooth band. The results jump a little where a part's fit changes interval, so each stretch is fitted alone. */
    public List<Complex> poles() {
        Band band = smoothBand();
        double[] ends = DoubleStream.concat(
                        DoubleStream.of(band.low(), band.high()),
                        parts.values().stream()
                                .flatMapToDouble(FittedPart::ends)
                                .filter(end -> end > band.low() && end < band.high()))
                .distinct()
                .sorted()
                .toArray();
        List<Band> stretches = IntStream.range(1, ends.length)
                .mapToObj(end -> new Band(end == 1 ? ends[0] : Math.nextUp(ends[end - 1]), ends[end]))
                .toList();
        return services
                .workers()
                .map(
                        stretches,
                        stretch -> Poles.of(
                                plan.layout(), frequency -> couple(frequency).outputs(), stretch, services))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private Coupled couple(double frequency) {
        return solves(new double[] {frequency}).apply(0).coupled;
    }

    /** What couples the device at each of some frequencies, by its place among them. */
    public IntFunction<Coupled> couplings(double[] frequencies) {
        IntFunction<Solved> solves = solves(frequencies);
        return place -> solves.apply(place).coupled;
    }

    public Blend blend(int model, double frequency) {
        FittedPart part = parts.get(model);
        return part == null ? Blend.exact(frequency) : part.blend(frequency);
    }

    private IntFunction<Solved> solves(double[] frequencies) {
        Map<Integer, IntFunction<FittedPart.Prediction>> fitted = new HashMap<>();
        parts.forEach((model, part) -> fitted.put(model, part.at(frequencies)));
        Workers workers = parts.size() == plan.models().size() ? Workers.SERIAL : services.workers();
        return place -> {
            var predictions = new FittedPart.Prediction[plan.models().size()];
            workers.forEach(predictions.length, model -> {
                IntFunction<FittedPart.Prediction> own = fitted.get(model);
                predictions[model] = own == null
                        ? new FittedPart.Prediction(
                                plan.models().get(model).at(frequencies[place]), FittedPart.Forecast.EXACT)
                        : own.apply(place);
            });
            List<PartResponse> responses = Arrays.stream(predictions)
                    .map(FittedPart.Prediction::response)
                    .toList();
            FittedPart.Forecast worst = Arrays.stream(predictions)
                    .map(FittedPart.Prediction::forecast)
                    .reduce(FittedPart.Forecast.EXACT, FittedPart.Forecast::worse);
            return new Solved(
                    new Coupled(plan, bases, frequencies[place], responses, services.algebra(), Workers.SERIAL), worst);
        };
    }
}
