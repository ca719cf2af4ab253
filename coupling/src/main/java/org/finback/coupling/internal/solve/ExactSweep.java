package org.finback.coupling.internal.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.coupling.internal.fit.Sampled.Sample;
import org.finback.coupling.internal.plan.Plan;
import org.finback.subdomains.internal.map.Band;

/** Solves each frequency on its own, with meshes made for it alone, and again more finely if the device magnifies errors. */
final class ExactSweep {
    /** A part whose error, magnified, is this large has no meaningful solution. */
    private static final double MEANINGLESS = 0.1;

    private final Job job;
    private final Services services;
    private final Maps maps;

    private record Attempt(Coupled coupled, List<Response> responses, List<Double> gains) {}

    ExactSweep(Job job, Services services, Maps maps) {
        this.job = job;
        this.services = services;
        this.maps = maps;
    }

    Solved run(double[] frequencies, Listener listener) {
        var meter = new Meter(listener, "Solving", frequencies.length);
        int[] levels = new int[frequencies.length];
        // The highest frequency goes first: it is the largest, and so the first to be refused.
        List<Integer> order = IntStream.range(0, frequencies.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -frequencies[index]))
                .toList();
        Plan first = job.plan(Band.of(frequencies[order.get(0)]), job.firstLevel());
        var highest = new AtomicReference<>(first);
        Outcome[] outcomes = new Outcome[frequencies.length];
        services.workers().forEach(frequencies.length, rank -> {
            int index = order.get(rank);
            levels[index] = job.firstLevel();
            Plan plan = rank == 0 ? first : job.plan(Band.of(frequencies[index]), levels[index]);
            while (true) {
                Attempt attempt = attempt(plan, frequencies[index]);
                double gain = attempt.gains.stream()
                        .mapToDouble(Double::doubleValue)
                        .max()
                        .orElseThrow();
                outcomes[index] = attempt.coupled.outcome(gain);
                int needed = job.levelFor(outcomes[index].meshGain());
                if (needed <= levels[index] && !(gain * job.partTolerance(levels[index]) < MEANINGLESS)) {
                    throw Maps.singular(plan.variants().get(attempt.gains.indexOf(gain)), frequencies[index]);
                }
                if (needed <= levels[index]) {
                    break;
                }
                levels[index] = needed;
                plan = job.plan(Band.of(frequencies[index]), needed);
            }
            if (rank == 0) {
                highest.set(plan);
            }
            meter.step(1);
        });
        return new Solved(
                Objects.requireNonNull(highest.get()),
                List.of(outcomes),
                levels,
                index -> field(frequencies[index], levels[index]));
    }

    private Attempt attempt(Plan plan, double frequency) {
        List<Response> responses = plan.variants().stream()
                .map(variant -> new Response(variant, maps, services.algebra()))
                .toList();
        List<Response> largestFirst = responses.stream()
                .sorted(Comparator.comparingInt(
                        response -> -response.variant().problem().nodes()))
                .toList();
        List<Sample> found = services.workers().map(largestFirst, response -> response.at(frequency));
        List<Sample> samples = responses.stream()
                .map(response -> found.get(largestFirst.indexOf(response)))
                .toList();
        List<ZMatrixRMaj> matrices = IntStream.range(0, samples.size())
                .mapToObj(
                        index -> responses.get(index).restore(samples.get(index).matrix(), frequency))
                .toList();
        var coupled = new Coupled(plan, frequency, responses, matrices, services.algebra(), services.workers());
        return new Attempt(
                coupled, responses, samples.stream().map(Sample::gain).toList());
    }

    private DeviceField field(double frequency, int level) {
        Attempt attempt = attempt(job.plan(Band.of(frequency), level), frequency);
        return new DeviceField(
                attempt.coupled,
                (variant, inputs) -> services.algebra()
                        .multiply(attempt.responses.get(variant).map(frequency).boundary(), inputs),
                services.workers());
    }
}
