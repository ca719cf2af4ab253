package org.finback.coupling.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.fit.Candidates;
import org.finback.coupling.internal.fit.Fit;
import org.finback.coupling.internal.fit.Fitter;
import org.finback.coupling.internal.fit.Sampled;
import org.finback.coupling.internal.fit.Sampled.Sample;
import org.finback.coupling.internal.fit.Sampling;
import org.finback.coupling.internal.kind.Interpolable;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.Store;
import org.finback.coupling.internal.training.InputWeights;
import org.finback.coupling.internal.training.Reduction;
import org.finback.subdomains.internal.problem.Band;
import org.finback.subdomains.internal.problem.Conditions;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One model's exact samples over its band, and their fit for the joints' bases of one device. */
public final class FittedPart {
    /** Releases took this many first samples, at Chebyshev points. Where those are in the cache, a fit starts from them. */
    private static final int SAMPLES_OF_RELEASES = 10;

    /** About the seconds that a solve takes: at least, and for each unknown squared. */
    private static final double LEAST_COST = 1e-3;

    private static final double COST = 5e-8;

    private final PartSite site;
    private final PartModel model;
    private final Interpolable part;
    private final Services services;
    private final Map<Double, Sample> samples = new ConcurrentHashMap<>();
    private Sampling sampling;
    private boolean checked;
    private @Nullable Fitted fitted;

    private record Fitted(
            Fit fit,
            Reduction reduction,
            InputWeights weights,
            UnaryOperator<ZMatrixRMaj> projection,
            double tolerance) {}

    /** A response from the fit, and what to expect of it. */
    record Prediction(PartResponse response, Forecast forecast) {}

    /**
     * What to expect of a response.
     *
     * @param error the fit's own, relative
     * @param rise how many times that is more than its samples showed
     * @param departure of the user's functions from what the fit makes of them
     */
    record Forecast(double gain, double error, double rise, double departure) {
        static final Forecast EXACT = new Forecast(0, 0, 1, 0);

        Forecast worse(Forecast other) {
            return new Forecast(
                    Math.max(gain, other.gain),
                    Math.max(error, other.error),
                    Math.max(rise, other.rise),
                    Math.max(departure, other.departure));
        }
    }

    FittedPart(PartSite site, PartModel model, Interpolable part, Services services) {
        this.site = site;
        this.model = model;
        this.part = part;
        this.services = services;
        Optional<List<ZMatrixRMaj>> entry = services.store().get(key(EntryKind.FIT));
        checked = entry.isPresent();
        sampling = entry.or(() -> services.store().get(key(EntryKind.UNCHECKED_FIT)))
                .map(Sampling::fromEntry)
                .orElse(Sampling.of(List.of()));
    }

    public Store.Key key(EntryKind kind) {
        return new Store.Key(kind.fingerprint().add(model.outputsKey()).finish(), model.isLasting());
    }

    public PartSite site() {
        return site;
    }

    public PartModel model() {
        return model;
    }

    /** The frequencies of its samples. */
    public List<Double> sampled() {
        return sampling.frequencies();
    }

    boolean isChecked() {
        return checked;
    }

    boolean isTrainable() {
        return part.isTrainable();
    }

    /** Whether this run or an earlier one has fitted it. */
    boolean hasFit() {
        return !sampling.pieces().isEmpty();
    }

    /** Gets the samples that the store has. A stored fit that has lost any of its own is dropped. */
    void load() {
        Band band = site.conditions().band();
        List<Double> wanted = hasFit()
                ? sampled()
                : Arrays.stream(Candidates.spread(band.low(), band.high(), SAMPLES_OF_RELEASES))
                        .boxed()
                        .toList();
        services.workers()
                .forEach(
                        wanted.size(),
                        index -> part.stored(wanted.get(index))
                                .ifPresent(sample -> samples.put(wanted.get(index), sample)));
        if (samples.size() < wanted.size() || !hasFit()) {
            sampling = Sampling.of(wanted.stream().filter(samples::containsKey).toList());
            checked = false;
        }
    }

    int expectedSamples() {
        Conditions conditions = site.conditions();
        return Math.min(
                conditions.frequencies().length,
                SampleCount.expected(
                        site.footprint().bounds(),
                        conditions
                                .fluid()
                                .medium()
                                .wavenumber(conditions.band().high()
                                        - conditions.band().low())));
    }

    boolean admits(double frequency) {
        return part.isSmoothAt(
                frequency, Math.max(Sampled.NOISE, site.conditions().tolerance() / 100));
    }

    /** A failure here is no error of the run. The frequency's own exact solve will report it. */
    Optional<Sample> sample(double frequency, Meter meter) {
        try {
            if (!samples.containsKey(frequency)) {
                samples.put(frequency, part.at(frequency));
                meter.step(1);
            }
            return Optional.ofNullable(samples.get(frequency));
        } catch (SolveException | InputException failure) {
            LoggerFactory.getLogger(FittedPart.class).debug("No sample at {} Hz: {}", frequency, failure.getMessage());
            return Optional.empty();
        }
    }

    /** The response on all connections: exact at a sample, and else blended from the samples if there is a fit. */
    Optional<PartResponse> whole(double frequency) {
        Optional<Sample> known = Optional.ofNullable(samples.get(frequency))
                .map(sample -> new Sample(sample.matrix().copy(), sample.gain()));
        return known.or(() -> hasFit() ? Optional.of(blended(sampling.blend(frequency))) : Optional.empty())
                .map(sample -> part.response(
                        sample.matrix(), new Interpolable.Joints(model.connections(), 0), frequency, sample.gain()));
    }

    private Sample blended(Blend blend) {
        List<Sample> support = Arrays.stream(blend.samples())
                .mapToObj(frequency -> Objects.requireNonNull(samples.get(frequency)))
                .toList();
        ZMatrixRMaj sum = support.get(0).matrix().createLike();
        for (int index = 0; index < support.size(); index++) {
            Matrices.addScaled(
                    blend.factor(index).getReal(),
                    blend.factor(index).getImaginary(),
                    support.get(index).matrix(),
                    sum);
        }
        return new Sample(sum, 1);
    }

    /** Fits the samples in some bases, with as many more as a tolerance takes. */
    void fit(Reduction reduction, InputWeights weights, double tolerance, Meter meter) {
        UnaryOperator<ZMatrixRMaj> projection = reduction.projection(services.algebra());
        var function = new Sampled() {
            @Override
            public Optional<Sample> at(double frequency) {
                return sample(frequency, meter)
                        .map(sample -> new Sample(projection.apply(sample.matrix()), sample.gain()));
            }

            @Override
            public boolean admits(double frequency) {
                return FittedPart.this.admits(frequency);
            }

            @Override
            public ZMatrixRMaj weighted(ZMatrixRMaj matrix) {
                return weights.apply(matrix, services.algebra());
            }

            @Override
            public List<Block> blocks() {
                return part.blocks(reduction.joints());
            }

            @Override
            public double cost() {
                return LEAST_COST
                        + COST * Math.pow(model.mesh().map(PartMesh::unknowns).orElse(0), 2);
            }

            @Override
            public double noise() {
                return part.noise();
            }
        };
        int before = sampled().size();
        Sampling start = hasFit()
                ? sampling
                : Sampling.of(samples.keySet().stream().sorted().toList());
        var goal = new Fitter.Goal(
                site.conditions().band(), site.conditions().frequencies(), tolerance, Integer.MAX_VALUE);
        Fit fit = Fitter.fit(function, goal, start, services.algebra(), services.workers());
        fitted = new Fitted(fit, reduction, weights, projection, tolerance);
        sampling = fit.sampling();
        checked &= sampled().size() == before;
        LoggerFactory.getLogger(FittedPart.class)
                .debug(
                        "Part {}: {} of {} functions, {} samples, errors {}",
                        site.part(),
                        reduction.size(),
                        model.connections(),
                        sampled().size(),
                        sampling.pieces().stream().map(Sampling.Piece::error).toList());
    }

    /** The gaps between its samples in which a larger error is to be expected. */
    List<Band> gapsAbove(double error) {
        return fitted().fit.gapsAbove(error);
    }

    /** Where the intervals of its fit end. */
    DoubleStream ends() {
        return sampling.pieces().stream().mapToDouble(Sampling.Piece::end);
    }

    InputWeights weights() {
        return fitted().weights;
    }

    /** Takes the place of any earlier sampling in the store. */
    public void store(EntryKind kind) {
        services.store().put(key(kind), sampling.toEntry());
        checked = kind == EntryKind.FIT;
    }

    /** The predictions at some frequencies, by their places. */
    IntFunction<Prediction> at(double[] frequencies) {
        Fitted own = fitted();
        IntFunction<Fit.Value> values = own.fit.at(frequencies, services.algebra());
        return index -> {
            double frequency = frequencies[index];
            Fit.Value value = values.apply(index);
            Forecast forecast = forecast(value, frequency);
            ZMatrixRMaj matrix = value.matrix();
            Sample sample = samples.get(frequency);
            if (sample != null && forecast.error > Fitter.SLACK * own.tolerance) {
                forecast = new Forecast(sample.gain(), 0, 1, 0);
                matrix = own.projection.apply(sample.matrix().copy());
            }
            return new Prediction(part.response(matrix, own.reduction.joints(), frequency, forecast.gain), forecast);
        };
    }

    /** As {@link #at} but with no responses, for a small share of the work. */
    Function<double[], List<Forecast>> forecasts() {
        Fit watched = fitted().fit.ofGains();
        return frequencies -> {
            IntFunction<Fit.Value> values = watched.at(frequencies, services.algebra());
            return IntStream.range(0, frequencies.length)
                    .mapToObj(index -> forecast(values.apply(index), frequencies[index]))
                    .toList();
        };
    }

    private Forecast forecast(Fit.Value value, double frequency) {
        return new Forecast(value.gain(), value.error(), value.rise(), part.departure(() -> sampling.blend(frequency)));
    }

    /** The exact solves that stand for it at a frequency. */
    Blend blend(double frequency) {
        return samples.containsKey(frequency) ? Blend.exact(frequency) : sampling.blend(frequency);
    }

    private Fitted fitted() {
        return Objects.requireNonNull(fitted);
    }
}
