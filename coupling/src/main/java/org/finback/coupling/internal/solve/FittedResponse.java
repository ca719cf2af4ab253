package org.finback.coupling.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.geometry.Bounds;
import org.finback.coupling.internal.fit.Fit;
import org.finback.coupling.internal.fit.Fitter;
import org.finback.coupling.internal.fit.Sampled;
import org.finback.coupling.internal.plan.Variant;
import org.finback.coupling.internal.store.Store;
import org.finback.subdomains.internal.map.Band;
import org.finback.subdomains.internal.map.Fingerprint;
import org.jspecify.annotations.Nullable;

/** One variant's response over its band, from a fit. A part with a tabulated impedance has kinks, so it is always solved exactly. */
final class FittedResponse {
    private final Response response;
    private final Services services;
    private final Store.Key key;
    private final boolean smooth;
    private @Nullable Fit fit;
    private boolean fresh;

    FittedResponse(Response response, Services services) {
        this.response = response;
        this.services = services;
        Variant variant = response.variant();
        smooth = variant.problem().region().edges().stream()
                .noneMatch(edge -> edge.isWall() && edge.requireWall().isTabulated());
        Fingerprint print = Maps.fingerprint("fit").add(variant.name());
        for (Point probe : variant.probes()) {
            print.add(probe, Math.max(probe.norm(), variant.problem().contour().perimeter()));
            print.add(Math.getExponent(
                    1.0371 * Math.max(probe.norm(), variant.problem().contour().perimeter())));
        }
        key = new Store.Key(print.finish(), variant.problem().isNamed());
        fit = services.store().get(key).map(Fit::fromEntry).orElse(null);
    }

    /** A guess at the number of samples for a part of some extent: a dozen or so, and more for each radian across it. */
    static int expectedSamples(Bounds bounds, double wavenumberRange) {
        return (int) (18 + 1.2 * wavenumberRange * bounds.size());
    }

    Response response() {
        return response;
    }

    Optional<Fit> fit() {
        return Optional.ofNullable(fit);
    }

    /** Whether the fit was made in this run. */
    boolean isFresh() {
        return fresh;
    }

    boolean meets(double tolerance) {
        return !smooth || (fit != null && Math.min(fit.tolerance(), fit.error()) <= tolerance);
    }

    /** Makes a fit that takes the place of any looser one, in the store too. */
    void refit(double tolerance, int budget, Meter meter) {
        Band band = response.variant().problem().conditions().band();
        var metered = new Sampled() {
            @Override
            public Sample at(double frequency) {
                Sample sample = response.at(frequency);
                meter.step(1);
                return sample;
            }

            @Override
            public List<Block> blocks() {
                return response.blocks();
            }
        };
        fit = Fitter.fit(metered, band.low(), band.high(), tolerance, budget, services.algebra(), services.workers());
        fresh = true;
        services.store().put(key, fit.toEntry());
    }

    /** The response at some frequencies, with the travel times in it. */
    List<ZMatrixRMaj> at(double[] frequencies, boolean exact) {
        List<ZMatrixRMaj> matrices = fit == null || exact
                ? Arrays.stream(frequencies)
                        .mapToObj(frequency -> response.at(frequency).matrix())
                        .toList()
                : fit.at(frequencies, services.algebra());
        for (int index = 0; index < frequencies.length; index++) {
            response.restore(matrices.get(index), frequencies[index]);
        }
        return matrices;
    }

    /** The boundary's unknowns for some inputs, from the samples' own with the fit's weights. */
    ZMatrixRMaj unknowns(double frequency, ZMatrixRMaj inputs, boolean exact) {
        if (fit == null || exact) {
            return services.algebra().multiply(response.map(frequency).boundary(), inputs);
        }
        var function = fit.pieceAt(frequency).function();
        ZMatrixRMaj factors = function.factors(frequency);
        var unknowns = new ZMatrixRMaj(response.variant().problem().nodes(), 1);
        for (int sample = 0; sample < factors.numCols; sample++) {
            double sampled = function.frequencies()[sample];
            var weighted = new ZMatrixRMaj(inputs.numRows, 1);
            for (int row = 0; row < inputs.numRows; row++) {
                Complex shift =
                        ComplexUtils.polar2Complex(1, response.phase(row, sampled) - response.phase(row, frequency));
                Matrices.add(
                        weighted,
                        row,
                        0,
                        Matrices.get(inputs, row, 0).multiply(shift).multiply(Matrices.get(factors, 0, sample)));
            }
            services.algebra().multiplyAdd(1, response.map(sampled).boundary(), weighted, unknowns);
        }
        return unknowns;
    }
}
