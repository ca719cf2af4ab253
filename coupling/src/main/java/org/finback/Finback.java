package org.finback;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.Device;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.solve.Formulations;
import org.finback.coupling.internal.solve.Job;
import org.finback.coupling.internal.solve.Maps;
import org.finback.coupling.internal.solve.Needs;
import org.finback.coupling.internal.solve.Outcome;
import org.finback.coupling.internal.solve.Services;
import org.finback.coupling.internal.solve.Solved;
import org.finback.coupling.internal.solve.Sweeper;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.map.Band;
import org.finback.subdomains.internal.secondkind.SecondKindFormulation;

/**
 * Solves devices, and keeps their parts' maps for later calls. It may be used from several threads.
 *
 * <p>Bad input throws {@link org.finback.core.InputException}, and a singular system
 * {@link org.finback.core.SolveException}.
 */
public final class Finback implements AutoCloseable {
    private static final int VERIFIED = 12;
    private static final double FINER = 100;

    private final Settings settings;
    private final Workers workers;
    private final Lazy<Services> services;

    private Finback(Settings settings, List<Module> overrides) {
        this.settings = settings;
        workers = new Workers(settings.threads());
        services = new Lazy<>(() -> Guice.createInjector(
                        Modules.override(new Wiring(settings, workers)).with(overrides))
                .getInstance(Services.class));
    }

    /** Returns a solver with the default settings. */
    public static Finback create() {
        return create(Settings.defaults());
    }

    /** Returns a solver. */
    public static Finback create(Settings settings) {
        return new Finback(settings, List.of());
    }

    /**
     * Returns a solver with other bindings for some services, whose types are internal.
     *
     * @hidden
     */
    public static Finback create(Settings settings, Module overrides) {
        return new Finback(settings, List.of(overrides));
    }

    static Formulations formulations(Settings settings, LinearAlgebra algebra, Workers workers) {
        // Measured on parts that both cover, the direct formulation is the faster at every tolerance.
        boolean secondKind = settings.formulation() == FormulationChoice.SECOND_KIND;
        return new Formulations(
                secondKind ? new SecondKindFormulation(algebra, workers) : null,
                new DirectFormulation(algebra, workers));
    }

    /** Solves a device at one frequency, in Hz. */
    public Solution solve(Device device, double frequency) {
        return sweep(device, Frequencies.of(frequency)).solution(0);
    }

    /** Solves a device at many frequencies. */
    public Sweep sweep(Device device, Frequencies frequencies) {
        long start = System.nanoTime();
        workers.map(List.<Supplier<Object>>of(services::get, DefaultAlgebra::load), Supplier::get);
        var job = new Job(device.layout(), settings.tolerance(), services.get().formulations());
        var sweeper = new Sweeper(job, services.get());
        Solved solved = sweeper.run(frequencies.toArray(), settings.interpolation(), settings.progress()::report);
        Maps maps = sweeper.maps();
        var counts = new MapCounts(maps.built(), maps.fromCache(), maps.interpolated());
        List<String> warnings = List.copyOf(job.warnings(solved.plan(), frequencies.toArray()));
        return new Sweep(
                device,
                frequencies,
                solved,
                new Sweep.Account(settings.tolerance(), counts, warnings, (System.nanoTime() - start) / 1e9));
    }

    /**
     * Returns the maps and fits that a sweep would start by building, so that they can be built elsewhere.
     *
     * @hidden
     */
    public Needs needs(Device device, Frequencies frequencies) {
        var job = new Job(device.layout(), settings.tolerance(), services.get().formulations());
        return new Needs(job, services.get(), frequencies.toArray(), settings.interpolation());
    }

    /** Meshes a device for its highest frequency and solves nothing. A part that is too large is refused as by a sweep. */
    public Estimate estimate(Device device, Frequencies frequencies) {
        var job = new Job(
                device.layout(), settings.tolerance(), formulations(settings, new DefaultAlgebra(workers), workers));
        Plan plan = job.plan(Band.of(Arrays.stream(frequencies.toArray()).max().orElseThrow()), job.firstLevel());
        long bytes = plan.variants().stream()
                .mapToLong(variant -> variant.formulation().bytes(variant.problem()))
                .max()
                .orElseThrow();
        return new Estimate(PartSummary.of(plan), bytes, List.copyOf(job.warnings(plan, frequencies.toArray())));
    }

    /**
     * Solves again, a hundred times more finely and with no interpolation, and returns the largest difference at the
     * probes, as the tolerance measures it, or in the scattering parameters. Of a long sweep it takes the frequency at
     * which the device is most sensitive in each twelfth.
     */
    public double verify(Sweep sweep) {
        List<Outcome> outcomes = sweep.solved().outcomes();
        int groups = Math.min(VERIFIED, outcomes.size());
        int[] indices = IntStream.range(0, groups)
                .map(group -> IntStream.range(group * outcomes.size() / groups, (group + 1) * outcomes.size() / groups)
                        .boxed()
                        .max(Comparator.comparingDouble(
                                index -> outcomes.get(index).fitGain()))
                        .orElseThrow())
                .toArray();
        var job = new Job(
                sweep.device().layout(),
                sweep.tolerance() / FINER,
                services.get().formulations());
        double[] frequencies =
                Arrays.stream(indices).mapToDouble(sweep.frequencies()::get).toArray();
        Solved finer = new Sweeper(job, services.get())
                .run(
                        frequencies,
                        false,
                        (stage, done, total) -> settings.progress().report("Verifying", done, total));
        return IntStream.range(0, groups)
                .mapToDouble(group ->
                        outcomes.get(indices[group]).distance(finer.outcomes().get(group)))
                .max()
                .orElseThrow();
    }

    /** Lets the threads end at once; they also end when idle. Results stay usable. */
    @Override
    public void close() {
        workers.close();
    }
}
