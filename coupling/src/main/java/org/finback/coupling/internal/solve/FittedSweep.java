package org.finback.coupling.internal.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.geometry.Bounds;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.fit.Fit;
import org.finback.coupling.internal.plan.Plan;
import org.finback.subdomains.internal.map.Band;

/**
 * Solves many frequencies from fits of the parts' maps, on one mesh for the band. The fits are tightened until their error,
 * as the device magnifies it, is within the tolerance, and new ones are checked where the device is most sensitive against
 * a solve with exact maps. A frequency that no fit can serve is solved exactly.
 */
final class FittedSweep {
    private static final double FIRST_SHARE = 0.05;
    private static final double SHARE_OF_TOLERANCE = 0.5;
    private static final double TIGHTEST = 1e-13;
    private static final int BATCH = 32;

    private final Job job;
    private final Services services;
    private final Maps maps;
    private final int level;
    private final Plan plan;
    private final List<FittedResponse> parts;

    FittedSweep(Job job, Services services, Maps maps, Band band, int level) {
        this.job = job;
        this.services = services;
        this.maps = maps;
        this.level = level;
        plan = job.plan(band, level);
        parts = services.workers()
                .map(
                        plan.variants(),
                        variant -> new FittedResponse(new Response(variant, maps, services.algebra()), services));
    }

    Band band() {
        return plan.conditions().band();
    }

    int level() {
        return level;
    }

    /** Whether the store holds every fit. */
    boolean isReady() {
        return parts.stream().allMatch(part -> part.meets(Double.MAX_VALUE));
    }

    static double firstTolerance(Job job, int level) {
        return Math.max(TIGHTEST, FIRST_SHARE * job.partTolerance(level));
    }

    /** Returns early, with results that show the gain, if the meshes turn out too coarse for it. */
    Solved run(double[] frequencies, Listener listener) {
        double tolerance = firstTolerance(job, level);
        double allowed = SHARE_OF_TOLERANCE * job.tolerance();
        var kept = new KeptOutcomes(plan, job.tolerance(), frequencies, services.store());
        Optional<Outcome[]> known = isReady() ? kept.get() : Optional.empty();
        if (known.isPresent()) {
            return finish(frequencies, known.get(), 0, allowed);
        }
        while (true) {
            refit(tolerance, frequencies.length, listener);
            Outcome[] outcomes = evaluate(frequencies, listener);
            if (job.levelFor(Arrays.stream(outcomes)
                            .mapToDouble(Outcome::meshGain)
                            .max()
                            .orElseThrow())
                    > level) {
                return solved(frequencies, outcomes, new boolean[frequencies.length]);
            }
            int worst = IntStream.range(0, frequencies.length)
                    .boxed()
                    .max(Comparator.comparingDouble(index -> outcomes[index].fitGain()))
                    .orElseThrow();
            double error = Math.max(
                    Double.MIN_NORMAL,
                    parts.stream()
                            .flatMap(part -> part.fit().stream())
                            .mapToDouble(Fit::error)
                            .max()
                            .orElse(0));
            double seen = Math.max(1, outcomes[worst].fitGain()) * error;
            if (seen <= allowed && parts.stream().anyMatch(FittedResponse::isFresh)) {
                seen = Math.max(
                        seen,
                        outcomes[worst].distance(couple(frequencies[worst], FittedResponse::isFresh)
                                .outcome(0)));
            }
            double tighter = Math.max(TIGHTEST, error * allowed / (2 * seen));
            if (seen <= allowed || parts.stream().allMatch(part -> part.meets(tighter)) || tighter >= tolerance) {
                if (seen <= allowed) {
                    kept.put(outcomes);
                }
                return finish(frequencies, outcomes, seen / Math.max(1, outcomes[worst].fitGain()), allowed);
            }
            tolerance = tighter;
        }
    }

    private void refit(double tolerance, int budget, Listener listener) {
        List<FittedResponse> loose = parts.stream()
                .filter(part -> !part.meets(tolerance))
                .sorted(Comparator.comparingInt(
                        part -> -part.response().variant().problem().nodes()))
                .toList();
        if (!loose.isEmpty()) {
            double range = plan.conditions().medium().wavenumber(band().high() - band().low());
            long expected = loose.stream()
                    .mapToLong(part -> FittedResponse.expectedSamples(
                            Bounds.of(part.response().variant().problem().region()), range))
                    .sum();
            var meter = new Meter(listener, "Building maps", expected);
            services.workers().forEach(loose.size(), index -> loose.get(index).refit(tolerance, budget, meter));
            meter.finish();
        }
    }

    private Outcome[] evaluate(double[] frequencies, Listener listener) {
        var meter = new Meter(listener, "Sweeping", frequencies.length);
        double gain = parts.stream()
                .flatMap(part -> part.fit().stream())
                .mapToDouble(Fit::gain)
                .max()
                .orElse(0);
        Outcome[] outcomes = new Outcome[frequencies.length];
        services.workers().forEach((frequencies.length + BATCH - 1) / BATCH, batch -> {
            double[] some =
                    Arrays.copyOfRange(frequencies, batch * BATCH, Math.min(frequencies.length, (batch + 1) * BATCH));
            List<List<ZMatrixRMaj>> matrices =
                    parts.stream().map(part -> part.at(some, false)).toList();
            for (int index = 0; index < some.length; index++) {
                int within = index;
                outcomes[batch * BATCH + index] = couple(
                                some[index],
                                matrices.stream().map(list -> list.get(within)).toList())
                        .outcome(gain);
            }
            meter.step(some.length);
        });
        return outcomes;
    }

    private Coupled couple(double frequency, Predicate<FittedResponse> exact) {
        return couple(
                frequency,
                services.workers()
                        .map(
                                parts,
                                part -> part.at(new double[] {frequency}, exact.test(part))
                                        .get(0)));
    }

    private Coupled couple(double frequency, List<ZMatrixRMaj> matrices) {
        return new Coupled(
                plan,
                frequency,
                parts.stream().map(FittedResponse::response).toList(),
                matrices,
                services.algebra(),
                Workers.SERIAL);
    }

    private Solved finish(double[] frequencies, Outcome[] outcomes, double error, double allowed) {
        boolean[] exact = new boolean[frequencies.length];
        services.workers().forEach(frequencies.length, index -> {
            exact[index] = !(Math.max(1, outcomes[index].fitGain()) * error <= 1.001 * allowed);
            if (exact[index]) {
                outcomes[index] = couple(frequencies[index], part -> true).outcome(outcomes[index].meshGain());
            }
        });
        long fitted =
                IntStream.range(0, exact.length).filter(index -> !exact[index]).count();
        for (FittedResponse part : parts) {
            part.fit().ifPresent(fit -> {
                maps.countLoaded(part.response().variant(), part.isFresh() ? 0 : fit.samples());
                maps.countInterpolated(part.response().variant().stub() ? 0 : fitted);
            });
        }
        return solved(frequencies, outcomes, exact);
    }

    private Solved solved(double[] frequencies, Outcome[] outcomes, boolean[] exact) {
        int[] levels = new int[frequencies.length];
        Arrays.fill(levels, level);
        return new Solved(
                plan,
                List.of(outcomes),
                levels,
                index -> new DeviceField(
                        couple(frequencies[index], part -> exact[index]),
                        (variant, inputs) -> parts.get(variant).unknowns(frequencies[index], inputs, exact[index]),
                        services.workers()));
    }
}
