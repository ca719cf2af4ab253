package org.finback;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.wiring.Wiring;
import org.finback.coupling.Device;
import org.finback.coupling.internal.accuracy.SweepResult;
import org.finback.coupling.internal.accuracy.ToleranceLoop;
import org.finback.coupling.internal.kind.PartKinds;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.pieces.PartGroups;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.reuse.Needs;
import org.finback.coupling.internal.sweep.Services;
import org.finback.coupling.internal.wiring.ServiceChoices;
import org.finback.coupling.internal.wiring.SolverExtension;

/**
 * Solves devices, and keeps their parts' maps for later calls. It may be used from several threads.
 *
 * <p>Bad input throws {@link org.finback.core.InputException}, and a singular system
 * {@link org.finback.core.SolveException}.
 */
public final class Finback implements AutoCloseable {

    private final Settings settings;
    private final Workers workers;
    private final Lazy<Services> services;

    private Finback(Settings settings, Module overrides) {
        this.settings = settings;
        workers = new Workers(settings.threads());
        services = new Lazy<>(() -> Wiring.injector(
                        new SolverExtension(),
                        Modules.override(this::bindSettings).with(overrides))
                .getInstance(Services.class));
    }

    private void bindSettings(Binder binder) {
        binder.bind(Workers.class).toInstance(workers);
        binder.bind(ServiceChoices.class)
                .toInstance(
                        new ServiceChoices(settings.cache(), settings.formulation() == FormulationChoice.SECOND_KIND));
    }

    /** Returns a solver with the default settings. */
    public static Finback create() {
        return create(Settings.defaults());
    }

    /** Returns a solver. */
    public static Finback create(Settings settings) {
        return new Finback(settings, Modules.EMPTY_MODULE);
    }

    /**
     * Returns a solver with other bindings for some services, whose types are internal.
     *
     * @hidden
     */
    public static Finback create(Settings settings, Module overrides) {
        return new Finback(settings, overrides);
    }

    /** Solves a device at one frequency, in Hz. */
    public Solution solve(Device device, double frequency) {
        return sweep(device, Frequencies.of(frequency)).solution(0);
    }

    /**
     * Solves a device at many frequencies. If it is singular at some but not all of them, those have NaN as their results, and a
     * warning names them.
     */
    public Sweep sweep(Device device, Frequencies frequencies) {
        long start = System.nanoTime();
        workers.map(List.<Supplier<Object>>of(services::get, DefaultAlgebra::load), Supplier::get);
        ToleranceLoop loop = loop(device, frequencies, settings.tolerance(device));
        SweepResult result = loop.run(frequencies.toArray(), settings.interpolation(), settings.progress()::report);
        var counts = new MapCounts(
                loop.maps().built(), loop.maps().fromCache(), loop.maps().interpolated());
        return new Sweep(
                device,
                frequencies,
                result,
                new Sweep.Account(
                        settings.tolerance(device), loop.tolerance(), counts, (System.nanoTime() - start) / 1e9));
    }

    /**
     * Returns the maps and fits that a sweep would start by building, so that they can be built elsewhere.
     *
     * @hidden
     */
    public Needs needs(Device device, Frequencies frequencies) {
        return loop(device, frequencies, settings.tolerance(device))
                .needs(frequencies.toArray(), settings.interpolation());
    }

    /** Meshes a device for its highest frequency and solves nothing. A part that is too large is refused as by a sweep. */
    public Estimate estimate(Device device, Frequencies frequencies) {
        ToleranceLoop loop = loop(device, frequencies, settings.tolerance(device));
        Plan plan = loop.firstPlan(Arrays.stream(frequencies.toArray()).max().orElseThrow());
        long bytes = plan.meshes().stream().mapToLong(PartMesh::bytes).max().orElse(0);
        return new Estimate(PartSummary.of(plan), bytes, List.copyOf(loop.warnings(plan, frequencies.toArray())));
    }

    /**
     * Returns the estimate, unless meshing would take long. What is plainly too large is refused either way.
     *
     * @hidden
     */
    public Optional<Estimate> estimateIfQuick(Device device, Frequencies frequencies) {
        double highest = Arrays.stream(frequencies.toArray()).max().orElseThrow();
        PartKinds kinds = services.get().kinds();
        if (PartGroups.meshingSeconds(device.layout(), highest, kinds) <= 1) {
            return Optional.of(estimate(device, frequencies));
        }
        PartGroups.checkSizes(device.layout(), highest, kinds);
        return Optional.empty();
    }

    /**
     * Ends a round of work, and lets go of the maps in memory that the last few rounds have not used.
     *
     * @hidden
     */
    public void endRound() {
        services.get().store().shared().endRound();
        services.get().boundaries().shared().endRound();
    }

    /**
     * Solves again, a hundred times more finely, on other nodes and with no interpolation, and returns the largest difference at
     * the probes, as the tolerance measures it, or in the scattering parameters. Of a long sweep it takes the frequency at
     * which the device is most sensitive in each twelfth. It returns NaN, and logs the cause, if there is nothing to compare or
     * the finer solve is too large.
     */
    public double verify(Sweep sweep) {
        return loop(sweep.device(), sweep.frequencies(), sweep.tolerance())
                .verify(
                        sweep.result(),
                        sweep.frequencies().toArray(),
                        (stage, done, total) -> settings.progress().report("Verifying", done, total));
    }

    /**
     * Where a sweep's lossy walls are out of their range, solves up to four of those frequencies with thermoviscous walls, and returns the
     * largest difference in dB: at the probes, or if there are none in the scattering parameters. It is empty if the walls are in range,
     * and NaN if that solve fails.
     */
    public OptionalDouble modelError(Sweep sweep) {
        return loop(sweep.device(), sweep.frequencies(), sweep.tolerance())
                .modelError(
                        sweep.device().layout(),
                        sweep.result(),
                        sweep.frequencies().toArray(),
                        (stage, done, total) -> settings.progress().report("Checking the model", done, total));
    }

    private ToleranceLoop loop(Device device, Frequencies frequencies, double tolerance) {
        return new ToleranceLoop(
                device.layout(),
                frequencies.toArray(),
                tolerance,
                services.get().forRun());
    }

    /** Lets the threads end at once; they also end when idle. Results stay usable. */
    @Override
    public void close() {
        workers.close();
    }
}
