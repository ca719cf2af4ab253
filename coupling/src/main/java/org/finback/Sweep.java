package org.finback;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Driver;
import org.finback.core.InputException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.Device;
import org.finback.coupling.internal.accuracy.SweepResult;

/** A device's results at some frequencies, each known by its index among them. */
public final class Sweep {
    private final Device device;
    private final Frequencies frequencies;
    private final SweepResult result;
    private final Account account;
    private final Lazy<Optional<IntFunction<Complex>>> inflow = new Lazy<>(() -> Inflow.of(this));
    private final Map<String, Integer> probes = new HashMap<>();

    /** What is told of the run. */
    record Account(double tolerance, double held, MapCounts maps, double seconds) {}

    Sweep(Device device, Frequencies frequencies, SweepResult result, Account account) {
        this.device = device;
        this.frequencies = frequencies;
        this.result = result;
        this.account = account;
        device.layout().probes().forEach(probe -> probes.put(probe.name(), probes.size()));
    }

    /** Returns what was solved. */
    public Device device() {
        return device;
    }

    /** Returns the frequencies. */
    public Frequencies frequencies() {
        return frequencies;
    }

    /** Returns the tolerance that was asked for. */
    public double tolerance() {
        return account.tolerance;
    }

    /** Returns the tolerance that held: the one asked for, but no less than 1e-4 if the device has thermoviscous walls or a solid. */
    public double heldTolerance() {
        return account.held;
    }

    /** Returns whether the device is singular at a frequency, so that its results there are NaN and it has no field. */
    public boolean isSingular(int index) {
        return result.results().get(index).isSingular();
    }

    /** Returns the total pressure at a probe, in Pa. */
    public Complex pressure(int index, String probe) {
        Integer row = probes.get(probe);
        if (row == null) {
            throw new InputException(
                    "there is no probe " + probe,
                    "Take one of " + device.probes().keySet());
        }
        return Matrices.get(result.results().get(index).pressures(), row, 0);
    }

    /** Returns what a driver does. */
    public DriverResult driver(int index, String name) {
        Driver driver = device.drivers().get(name);
        if (driver == null) {
            throw new InputException(
                    "there is no driver " + name,
                    "Take one of " + device.drivers().keySet());
        }
        return new DriverResult(
                driver,
                frequencies.get(index),
                Matrices.get(
                        result.results().get(index).velocities(),
                        List.copyOf(device.drivers().keySet()).indexOf(name),
                        0));
    }

    /**
     * Returns a probe's pressure over the volume flow that drives the device, in Pa·s/m³. It is empty unless that comes from just one
     * terminal, point source, driver or velocity of walls.
     */
    public Optional<Complex> transferImpedance(int index, String probe) {
        return inflow.get().map(flow -> pressure(index, probe).divide(flow.apply(index)));
    }

    /**
     * Returns the resonances between the lowest and the highest frequency that show at the probes, the drivers or the terminals, with
     * a Q of 1 or more. They come from the sweep's fits, and from new ones if it had none or its frequencies are too far apart.
     */
    public List<NaturalFrequency> resonances() {
        return result.poles().get().stream().map(NaturalFrequency::of).toList();
    }

    /** Returns those of the {@link #resonances} that can be found without building another map. It is empty unless the sweep was interpolated, and would have been with an empty cache too. */
    public Optional<FittedResonances> fittedResonances() {
        return result.fittedPoles()
                .map(Lazy::get)
                .map(search -> new FittedResonances(
                        search.searched().low(),
                        search.searched().high(),
                        search.poles().stream().map(NaturalFrequency::of).toList()));
    }

    /** Returns the scattering parameters. */
    public Scattering scattering(int index) {
        return new Scattering(result.plan(), result.results().get(index));
    }

    /** Returns the whole field, which is worked out when it is first used. */
    public Solution solution(int index) {
        return new Solution(this, index, result.fields().at(index));
    }

    /** Returns what a function reads off the solution at each of some indices. It runs on the solver's threads, and far sooner than one by one. */
    public <T> List<T> read(int[] indices, Function<Solution, T> reading) {
        return result.fields().read(indices, (index, field) -> reading.apply(new Solution(this, index, field)));
    }

    /** Returns what was built and what was reused. */
    public MapCounts maps() {
        return account.maps;
    }

    /** Returns how each part was solved. */
    public List<PartSummary> parts() {
        return PartSummary.of(result.plan());
    }

    /** Returns a sentence for each reason to doubt the results, and for each trouble with the cache. */
    public List<String> warnings() {
        return result.warnings();
    }

    /** Returns the time that the sweep took. */
    public double seconds() {
        return account.seconds;
    }

    SweepResult result() {
        return result;
    }
}
