package org.finback.coupling.internal.coupled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.matching.MatchingSystem;
import org.finback.coupling.internal.plan.Instance;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.ports.TerminalDuct;
import org.finback.coupling.internal.training.JointBases;
import org.jspecify.annotations.Nullable;

/**
 * A device's maps, joined and solved at one frequency. The first right-hand side is the device as it is driven; then
 * comes one for each channel of each terminal, with all else at rest.
 */
public final class Coupled {
    /** Errors are tried for this many channels at once, which bounds the memory of a device with many terminals. */
    private static final int CHANNELS_AT_ONCE = 8;

    private final Plan plan;
    private final JointBases bases;
    private final double frequency;
    private final double wavenumber;
    private final List<PartResponse> responses;
    private final LinearAlgebra algebra;
    private final List<ZMatrixRMaj> kinds = new ArrayList<>();
    private final List<Wave> channels = new ArrayList<>();
    private final List<ZMatrixRMaj> drives = new ArrayList<>();
    private final Motors system;
    private final ZMatrixRMaj allVelocities;
    private final ZMatrixRMaj velocities;
    private final List<ZMatrixRMaj> incoming;

    /** A mode that carries power; its amplitude times the norm is a power wave. */
    private record Wave(int duct, int mode, double norm) {}

    /** How the scattering matrix magnifies the errors of meshes and of fits, and how near its fields are to a resonance. */
    private record Gains(double mesh, double fit, double resonance) {}

    /** Takes each model's response at the frequency, in the joints' bases. */
    public Coupled(
            Plan plan,
            JointBases bases,
            double frequency,
            List<PartResponse> responses,
            LinearAlgebra algebra,
            Workers workers) {
        this.plan = plan;
        this.bases = bases;
        this.frequency = frequency;
        this.responses = responses;
        this.algebra = algebra;
        wavenumber = plan.conditions().medium().wavenumber(frequency);
        for (int model = 0; model < responses.size(); model++) {
            int size = bases.kinds().get(model).size();
            kinds.add(Matrices.block(responses.get(model).connections(), 0, 0, size, size));
        }
        for (int index = 0; index < plan.terminals().size(); index++) {
            TerminalDuct duct = plan.terminals().get(index);
            kinds.add(duct.at(frequency).connections());
            for (int mode = 0; mode < duct.channels(wavenumber); mode++) {
                channels.add(new Wave(
                        index,
                        mode,
                        Math.sqrt(duct.area()
                                * duct.axialWavenumber(mode, wavenumber).getReal())));
            }
        }
        plan.distinctScreens()
                .forEach(screen -> kinds.add(bases.kinds()
                        .get(kinds.size())
                        .reduce(screen.at(frequency).connections(), algebra)));
        plan.instances()
                .forEach(instance -> drives.add(instance.amplitudes(
                        frequency,
                        plan.sites()
                                .get(instance.model())
                                .conditions()
                                .fluid()
                                .medium()
                                .wavenumber(frequency))));
        system = new Motors(
                plan,
                new MatchingSystem(bases.tree(), kinds, wavenumber, algebra, workers),
                responses,
                frequency,
                algebra);
        Motors.Answer answer = system.solveDriven(terms(), 1 + channels.size(), drives, frequency);
        incoming = answer.incoming();
        allVelocities = answer.velocities();
        velocities = Matrices.block(allVelocities, 0, 0, allVelocities.numRows, 1);
    }

    public Plan plan() {
        return plan;
    }

    public double frequency() {
        return frequency;
    }

    public LinearAlgebra algebra() {
        return algebra;
    }

    public PartResponse response(int model) {
        return responses.get(model);
    }

    /** The pressure on an instance's connections, as the device is driven. */
    public ZMatrixRMaj pressures(int instance) {
        return expand(
                instance,
                algebra.multiply(
                        response(plan.instances().get(instance).model()).connections(), inputs(instance)));
    }

    /** The values of an instance's rows for the far field, and then its own amplitudes, as the device is driven. */
    public ZMatrixRMaj far(int instance) {
        return Matrices.stacked(
                algebra.multiply(
                        response(plan.instances().get(instance).model()).far(), inputs(instance)),
                drives.get(instance));
    }

    /** An instance's inputs for all the functions of its ports, as the device is driven. */
    public ZMatrixRMaj wholeInputs(int instance) {
        return expand(instance, inputs(instance));
    }

    private ZMatrixRMaj expand(int node, ZMatrixRMaj column) {
        return bases.kinds()
                .get(bases.tree().network().nodes().get(node).kind())
                .expand(column);
    }

    private List<@Nullable ZMatrixRMaj> terms() {
        List<@Nullable ZMatrixRMaj> terms = new ArrayList<>();
        for (int index = 0; index < plan.instances().size(); index++) {
            int model = plan.instances().get(index).model();
            int size = kinds.get(model).numRows;
            ZMatrixRMaj term = null;
            if (drives.get(index).numRows > 0) {
                term = new ZMatrixRMaj(size, 1 + channels.size());
                ZMatrixRMaj columns =
                        Matrices.block(responses.get(model).connections(), 0, size, size, drives.get(index).numRows);
                Matrices.insert(algebra.multiply(columns, drives.get(index)), term, 0, 0);
            }
            terms.add(term);
        }
        for (int index = 0; index < plan.terminals().size(); index++) {
            TerminalDuct duct = plan.terminals().get(index);
            var term = new ZMatrixRMaj(kinds.get(responses.size() + index).numRows, 1 + channels.size());
            duct.drive(0, duct.terminal().drive(), wavenumber, term, 0);
            for (int column = 0; column < channels.size(); column++) {
                if (channels.get(column).duct == index) {
                    duct.drive(
                            channels.get(column).mode,
                            new Complex(1 / channels.get(column).norm),
                            wavenumber,
                            term,
                            1 + column);
                }
            }
            terms.add(term);
        }
        terms.addAll(Collections.nCopies(plan.screens().size(), null));
        return terms;
    }

    /** The power that a screen absorbs, as the device is driven. */
    public double absorbed(int screen) {
        int node = plan.instances().size() + plan.terminals().size() + screen;
        ZMatrixRMaj data = incoming.get(node);
        return plan.screens()
                .get(screen)
                .part()
                .absorbed(frequency, expand(node, Matrices.block(data, 0, 0, data.numRows, 1)));
    }

    /** All of an instance's inputs, with a column for each right-hand side. */
    public ZMatrixRMaj allInputs(int instance) {
        ZMatrixRMaj data = incoming.get(instance);
        ZMatrixRMaj inputs = system.inputs(instance, data, allVelocities);
        for (int drive = 0; drive < drives.get(instance).numRows; drive++) {
            Matrices.addRow(1, 0, drives.get(instance), drive, inputs, data.numRows + drive);
        }
        return inputs;
    }

    /**
     * Every instance's inputs with a column for each channel, and one for each drive on its own, so that they do not depend on the
     * amplitudes. If the drives are more than some number, one column for the device as it is driven stands for them.
     */
    public IntFunction<ZMatrixRMaj> independentInputs(int mostDrives) {
        int count = drives.stream().mapToInt(own -> own.numRows).sum();
        if (count > mostDrives) {
            return this::allInputs;
        }
        List<ZMatrixRMaj> units = new ArrayList<>();
        List<@Nullable ZMatrixRMaj> terms = new ArrayList<>(Collections.nCopies(incoming.size(), null));
        for (int instance = 0, column = 0; instance < drives.size(); instance++) {
            ZMatrixRMaj map = response(plan.instances().get(instance).model()).connections();
            units.add(new ZMatrixRMaj(map.numCols, count));
            for (int row = map.numRows; row < map.numCols; row++) {
                units.get(instance).set(row, column++, 1, 0);
            }
            terms.set(instance, map.numCols > map.numRows ? algebra.multiply(map, units.get(instance)) : null);
        }
        Motors.Answer alone = system.solve(terms, count);
        return instance -> {
            ZMatrixRMaj ofDrives = system.inputs(instance, alone.incoming().get(instance), alone.velocities());
            Matrices.addScaled(1, 0, units.get(instance), ofDrives);
            var inputs = new ZMatrixRMaj(ofDrives.numRows, count + channels.size());
            Matrices.insert(ofDrives, inputs, 0, 0);
            Matrices.insert(
                    Matrices.block(allInputs(instance), 0, 1, inputs.numRows, channels.size()), inputs, 0, count);
            return inputs;
        };
    }

    /** Those of the device as it is driven. */
    private ZMatrixRMaj inputs(int instance) {
        ZMatrixRMaj all = allInputs(instance);
        return Matrices.block(all, 0, 0, all.numRows, 1);
    }

    /** Each driver's, as the device is driven. */
    public ZMatrixRMaj velocities() {
        return velocities;
    }

    /**
     * Some sums of the device's answer to a load of mixed phases on every connection. It is smooth in frequency, and it shows the resonances
     * that the drives do not excite.
     */
    public ZMatrixRMaj testResponse(int sums) {
        List<@Nullable ZMatrixRMaj> loads = new ArrayList<>();
        int count = 0;
        for (Instance instance : plan.instances()) {
            ZMatrixRMaj map = kinds.get(instance.model());
            var load = new ZMatrixRMaj(map.numRows, 1);
            for (int row = 0; row < map.numRows; row++) {
                count++;
                Matrices.add(
                        load,
                        row,
                        0,
                        Matrices.get(map, row, row)
                                .multiply(ComplexUtils.polar2Complex(wavenumber, (double) count * count)));
            }
            loads.add(load);
        }
        loads.addAll(Collections.nCopies(plan.tree().network().nodes().size() - loads.size(), null));
        List<ZMatrixRMaj> answers = system.solve(loads, 1).incoming();
        var response = new ZMatrixRMaj(sums, 1);
        for (int instance = 0; instance < plan.instances().size(); instance++) {
            ZMatrixRMaj load = Objects.requireNonNull(loads.get(instance));
            for (int row = 0; row < load.numRows; row++) {
                Matrices.addRow(
                        Matrices.get(load, row, 0).divide(wavenumber),
                        answers.get(instance),
                        row,
                        response,
                        (instance + row) % sums);
            }
        }
        return response;
    }

    public double partGain() {
        return responses.stream().mapToDouble(PartResponse::gain).max().orElseThrow();
    }

    /** The results with no gains, which take most of the work. */
    public FrequencyResult outputs() {
        List<Layout.Probe> probes = plan.layout().probes();
        var pressures = new ZMatrixRMaj(probes.size(), 1);
        for (int index = 0; index < probes.size(); index++) {
            int part = probes.get(index).part();
            PartResponse response = responses.get(plan.instances().get(part).model());
            ZMatrixRMaj row = Matrices.rows(response.probes(), plan.probeRows()[index], 1);
            Matrices.addRow(1, 0, response.direct(), plan.probeRows()[index], row, 0);
            Matrices.insert(algebra.multiply(row, inputs(part)), pressures, index, 0);
        }
        int[] counts = plan.terminals().stream()
                .mapToInt(duct -> duct.channels(wavenumber))
                .toArray();
        return new FrequencyResult(pressures, velocities, waves(incoming, 1, channels.size(), true), counts, 1, 1, 1);
    }

    public FrequencyResult result() {
        double partGain = Math.max(partGain(), system.gain());
        List<Layout.Probe> probes = plan.layout().probes();
        FrequencyResult outputs = outputs();
        ZMatrixRMaj pressures = outputs.pressures();
        ErrorGain errors = errors(0, 1);
        Motors.Answer shifts = system.solve(errors.terms(), errors.columns());
        List<ZMatrixRMaj> disturbed = shifts.incoming();
        var probeShifts = new ZMatrixRMaj(probes.size(), errors.columns());
        double terms = 0;
        double unjoined = 0;
        double ambient = 0;
        for (int index = 0; index < probes.size(); index++) {
            int part = probes.get(index).part();
            Instance instance = plan.instances().get(part);
            PartResponse response = responses.get(instance.model());
            int size = kinds.get(instance.model()).numRows;
            ZMatrixRMaj row = Matrices.gatherRows(response.probes(), new int[] {plan.probeRows()[index]});

            ZMatrixRMaj inputs = inputs(part);
            ambient = Math.max(
                    ambient, response.gain() * FrequencyResult.largest(algebra.multiply(response.ambient(), inputs)));

            Matrices.insert(
                    algebra.multiply(row, system.inputs(part, disturbed.get(part), shifts.velocities())),
                    probeShifts,
                    index,
                    0);
            for (int column = 0; column < row.numCols; column++) {
                double term = Matrices.abs(row, 0, column) * Matrices.abs(inputs, column, 0);
                terms = Math.max(terms, term);
                unjoined = Math.max(unjoined, size == 0 ? term : 0);
            }
        }
        Gains waves = waveGains();
        double scale = FrequencyResult.largest(pressures);
        // A result far below the terms that it is summed from has lost as many of a fit's digits. A mesh's errors
        // cancel along with the terms, and show at the ports; but a part with none has only this to go by.
        // And a part's own errors go with the field round it, however quiet its probes are.
        double cancellation = scale > 0 ? Math.max(unjoined, ambient) / scale : 0;
        double fitGain = Math.max(
                Math.max(system.gain(), scale > 0 ? terms / scale : 0),
                Math.max(scale > 0 ? errors.largest(false, probeShifts) / scale : 0, waves.fit));
        boolean leaks = plan.meshes().stream().anyMatch(PartMesh::leaks);
        return new FrequencyResult(
                pressures,
                velocities,
                outputs.scattering(),
                outputs.channels(),
                Math.max(
                        Math.max(partGain, Math.max(leaks ? fitGain : 0, cancellation)),
                        Math.max(scale > 0 ? errors.largest(true, probeShifts) / scale : 0, waves.mesh)),
                fitGain,
                Math.max(partGain, Math.max(errors.resonance(disturbed), waves.resonance)));
    }

    /** Errors in the fields of some right-hand sides. */
    private ErrorGain errors(int first, int count) {
        List<ZMatrixRMaj> fields = incoming.stream()
                .map(data -> Matrices.block(data, 0, first, data.numRows, count))
                .toList();
        return new ErrorGain(plan, bases, kinds, fields, frequency, algebra);
    }

    private Gains waveGains() {
        var gains = new Gains(0, 0, 0);
        for (int first = 0; first < channels.size(); first += CHANNELS_AT_ONCE) {
            ErrorGain errors = errors(1 + first, Math.min(CHANNELS_AT_ONCE, channels.size() - first));
            List<ZMatrixRMaj> disturbed =
                    system.solve(errors.terms(), errors.columns()).incoming();
            ZMatrixRMaj shifts = waves(disturbed, 0, errors.columns(), false);
            gains = new Gains(
                    Math.max(gains.mesh, errors.largest(true, shifts)),
                    Math.max(gains.fit, errors.largest(false, shifts)),
                    Math.max(gains.resonance, errors.resonance(disturbed)));
        }
        return gains;
    }

    /** The outgoing power waves for some right-hand sides, which are either the channels' own or send nothing in. */
    private ZMatrixRMaj waves(List<ZMatrixRMaj> data, int first, int columns, boolean sent) {
        var waves = new ZMatrixRMaj(channels.size(), columns);
        for (int row = 0; row < channels.size(); row++) {
            Wave channel = channels.get(row);
            ZMatrixRMaj own = data.get(plan.instances().size() + channel.duct);
            for (int column = 0; column < columns; column++) {
                var amplitude = new Complex(sent && row == column ? 1 / channel.norm : 0);
                Complex outgoing = plan.terminals()
                        .get(channel.duct)
                        .outgoing(channel.mode, amplitude, wavenumber, own, first + column);
                Matrices.add(waves, row, column, outgoing.multiply(channel.norm));
            }
        }
        return waves;
    }
}
