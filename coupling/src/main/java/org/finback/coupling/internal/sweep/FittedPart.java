package org.finback.coupling.internal.sweep;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.geometry.Bounds;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.fit.Fit;
import org.finback.coupling.internal.fit.Fitter;
import org.finback.coupling.internal.fit.Sampled;
import org.finback.coupling.internal.part.Interpolable;
import org.finback.coupling.internal.part.PartResponse;
import org.finback.coupling.internal.part.PartSite;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.Store;
import org.finback.subdomains.internal.problem.Band;
import org.finback.subdomains.internal.problem.Conditions;
import org.jspecify.annotations.Nullable;

/** One model's fit over its band. A new fit is stored only when it is told that the fit has been checked. */
public final class FittedPart {
    private final PartSite site;
    private final boolean lasting;
    private final Interpolable part;
    private final List<Sampled.Block> blocks;
    private final Services services;
    private @Nullable Fit fit;
    private boolean checked;
    private boolean loaded;

    /** A response from the fit, with the fit's own relative error and the departure of the user's functions from it. */
    record Estimate(PartResponse response, double error, double departure) {}

    /** What is to be expected of a response that has not been worked out. */
    record Forecast(double gain, double error, double departure) {
        Forecast worse(Forecast other) {
            return new Forecast(
                    Math.max(gain, other.gain), Math.max(error, other.error), Math.max(departure, other.departure));
        }
    }

    FittedPart(PartSite site, boolean lasting, Interpolable part, Services services) {
        this.site = site;
        this.lasting = lasting;
        this.part = part;
        this.services = services;
        blocks = part.blocks();
        Optional<List<ZMatrixRMaj>> entry = services.store().get(key(EntryKind.FIT));
        checked = entry.isPresent();
        fit = entry.or(() -> services.store().get(key(EntryKind.UNCHECKED_FIT)))
                .map(Fit::fromEntry)
                .orElse(null);
        loaded = fit != null;
    }

    public Store.Key key(EntryKind kind) {
        return new Store.Key(kind.fingerprint().add(part.key()).finish(), lasting);
    }

    public PartSite site() {
        return site;
    }

    /** The exact maps behind a fit that came from the store. */
    public int loadedSamples() {
        return loaded ? fit().samples() : 0;
    }

    double error() {
        return fit().error();
    }

    boolean isChecked() {
        return checked;
    }

    /** Whether there is a fit, and making it again to a tolerance would gain nothing. */
    public boolean meets(double tolerance) {
        return fit != null && Math.min(fit.tolerance(), fit.error()) <= tolerance;
    }

    int expectedSamples() {
        Conditions conditions = site.conditions();
        return Interpolable.expectedSamples(
                Bounds.ofMeshed(site.contour().region()),
                conditions
                        .fluid()
                        .medium()
                        .wavenumber(conditions.band().high() - conditions.band().low()));
    }

    /** Takes no more samples, roughly, than there are frequencies to solve. */
    public void refit(double tolerance, Meter meter) {
        var metered = new Sampled() {
            @Override
            public Sample at(double frequency) {
                Sample sample = part.at(frequency);
                meter.step(1);
                return sample;
            }

            @Override
            public List<Block> blocks() {
                return blocks;
            }

            @Override
            public double noise() {
                return part.noise();
            }
        };
        Band band = site.conditions().band();
        fit = Fitter.fit(
                metered,
                band.low(),
                band.high(),
                tolerance,
                site.conditions().frequencies().length,
                services.algebra(),
                services.workers());
        checked = false;
        loaded = false;
    }

    void worsen(double factor) {
        fit = fit().worseBy(factor);
    }

    /** Takes the place of any looser fit in the store. */
    public void store(EntryKind kind) {
        services.store().put(key(kind), fit().toEntry());
    }

    List<Estimate> at(double[] frequencies) {
        return fit().at(frequencies, blocks, services.algebra()).stream()
                .map(value -> new Estimate(part.response(value), value.error(), part.departure(value.blend())))
                .toList();
    }

    /** As {@link #at}, but with the gain alone in place of the response, for a small share of the work. */
    Function<double[], List<Forecast>> forecasts() {
        List<Sampled.Block> telling =
                blocks.stream().filter(block -> block.gainPower() > 0).toList();
        int first = telling.stream().mapToInt(Sampled.Block::row).min().orElse(0);
        int end = telling.stream()
                .mapToInt(block -> block.row() + block.rows())
                .max()
                .orElse(0);
        Fit watched = fit().ofRows(first, end - first);
        List<Sampled.Block> moved = telling.stream()
                .map(block -> new Sampled.Block(
                        block.row() - first,
                        block.column(),
                        block.rows(),
                        block.columns(),
                        block.weight(),
                        block.gainPower()))
                .toList();
        return frequencies -> watched.at(frequencies, moved, services.algebra()).stream()
                .map(value -> new Forecast(value.gain(), value.error(), part.departure(value.blend())))
                .toList();
    }

    Blend blend(double frequency) {
        return fit().blend(frequency);
    }

    private Fit fit() {
        return Objects.requireNonNull(fit);
    }
}
