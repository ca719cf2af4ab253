package org.finback.coupling.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.matching.MatchingSystem;
import org.finback.coupling.internal.plan.Instance;
import org.finback.coupling.internal.plan.Outlet;
import org.finback.coupling.internal.plan.Plan;
import org.finback.subdomains.internal.map.Inputs;
import org.finback.subdomains.internal.map.PartProblem;
import org.jspecify.annotations.Nullable;

/**
 * A device's maps, joined and solved at one frequency. The first right-hand side is the device as it is driven; then
 * comes one for each channel of each terminal, with all else at rest.
 */
final class Coupled {
    private final Plan plan;
    private final double frequency;
    private final double wavenumber;
    private final List<Response> responses;
    private final List<ZMatrixRMaj> matrices;
    private final LinearAlgebra algebra;
    private final List<ZMatrixRMaj> kinds = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private final List<ZMatrixRMaj> drives = new ArrayList<>();
    private final MatchingSystem system;
    private final List<ZMatrixRMaj> incoming;

    /** A mode that carries power; its amplitude times the norm is a power wave. */
    private record Channel(int outlet, int mode, double norm) {}

    /** Takes each variant's {@link Response} at the frequency, with the travel times in it. */
    Coupled(
            Plan plan,
            double frequency,
            List<Response> responses,
            List<ZMatrixRMaj> matrices,
            LinearAlgebra algebra,
            Workers workers) {
        this.plan = plan;
        this.frequency = frequency;
        this.responses = responses;
        this.matrices = matrices;
        this.algebra = algebra;
        wavenumber = plan.conditions().medium().wavenumber(frequency);
        for (int variant = 0; variant < matrices.size(); variant++) {
            int size = plan.variants().get(variant).problem().inputs().connections();
            kinds.add(Matrices.block(matrices.get(variant), 0, 0, size, size));
        }
        for (int index = 0; index < plan.outlets().size(); index++) {
            Outlet outlet = plan.outlets().get(index);
            kinds.add(outlet.map(wavenumber));
            for (int mode = 0; mode < outlet.channels(wavenumber); mode++) {
                channels.add(new Channel(
                        index,
                        mode,
                        Math.sqrt(outlet.area()
                                * outlet.axialWavenumber(mode, wavenumber).getReal())));
            }
        }
        plan.instances().forEach(instance -> drives.add(drives(instance)));
        system = new MatchingSystem(plan.tree(), kinds, wavenumber, algebra, workers);
        incoming = system.solve(terms(), 1 + channels.size());
    }

    Plan plan() {
        return plan;
    }

    double frequency() {
        return frequency;
    }

    private PartProblem problem(Instance instance) {
        return plan.variants().get(instance.variant()).problem();
    }

    /** The amplitudes of an instance's walls and sources, as one column. */
    private ZMatrixRMaj drives(Instance instance) {
        Inputs inputs = problem(instance).inputs();
        var amplitudes = new ZMatrixRMaj(inputs.columns() - inputs.connections(), 1);
        int row = 0;
        for (Spectrum drive : inputs.wallDrives()) {
            try {
                Matrices.add(amplitudes, row++, 0, drive.at(frequency));
            } catch (InputException beyondTable) {
                throw beyondTable.at("parts." + instance.name());
            }
        }
        for (Layout.Source source : instance.sources()) {
            double phase = source.planeWave()
                    ? -wavenumber * source.vector().dot(instance.toDevice().shift())
                    : 0;
            Matrices.add(amplitudes, row++, 0, source.amplitude().multiply(ComplexUtils.polar2Complex(1, phase)));
        }
        return amplitudes;
    }

    private List<@Nullable ZMatrixRMaj> terms() {
        List<@Nullable ZMatrixRMaj> terms = new ArrayList<>();
        for (int index = 0; index < plan.instances().size(); index++) {
            int variant = plan.instances().get(index).variant();
            int size = kinds.get(variant).numRows;
            ZMatrixRMaj term = null;
            if (drives.get(index).numRows > 0) {
                term = new ZMatrixRMaj(size, 1 + channels.size());
                ZMatrixRMaj columns = Matrices.block(matrices.get(variant), 0, size, size, drives.get(index).numRows);
                Matrices.insert(algebra.multiply(columns, drives.get(index)), term, 0, 0);
            }
            terms.add(term);
        }
        for (int index = 0; index < plan.outlets().size(); index++) {
            Outlet outlet = plan.outlets().get(index);
            var term = new ZMatrixRMaj(kinds.get(matrices.size() + index).numRows, 1 + channels.size());
            outlet.drive(0, outlet.terminal().drive(), wavenumber, term, 0);
            for (int column = 0; column < channels.size(); column++) {
                if (channels.get(column).outlet == index) {
                    outlet.drive(
                            channels.get(column).mode,
                            new Complex(1 / channels.get(column).norm),
                            wavenumber,
                            term,
                            1 + column);
                }
            }
            terms.add(term);
        }
        return terms;
    }

    /** All of an instance's inputs, as the device is driven. */
    ZMatrixRMaj inputs(int instance) {
        ZMatrixRMaj data = incoming.get(instance);
        var inputs = new ZMatrixRMaj(data.numRows + drives.get(instance).numRows, 1);
        Matrices.insert(Matrices.block(data, 0, 0, data.numRows, 1), inputs, 0, 0);
        Matrices.insert(drives.get(instance), inputs, data.numRows, 0);
        return inputs;
    }

    /** Takes the largest gain of a resonance within a part. */
    Outcome outcome(double partGain) {
        List<Layout.Probe> probes = plan.layout().probes();
        var pressures = new ZMatrixRMaj(probes.size(), 1);
        var errors = new Disturbance(plan, kinds, incoming, wavenumber, algebra);
        List<ZMatrixRMaj> disturbed = system.solve(errors.terms(), errors.columns());
        var probeShifts = new ZMatrixRMaj(probes.size(), errors.columns());
        double terms = 0;
        double unjoined = 0;
        for (int index = 0; index < probes.size(); index++) {
            int part = probes.get(index).part();
            Instance instance = plan.instances().get(part);
            ZMatrixRMaj matrix = matrices.get(instance.variant());
            int size = kinds.get(instance.variant()).numRows;
            ZMatrixRMaj row = Matrices.block(matrix, size + plan.probeRows()[index], 0, 1, matrix.numCols);
            ZMatrixRMaj inputs = inputs(part);
            Matrices.insert(algebra.multiply(row, inputs), pressures, index, 0);
            Matrices.add(pressures, index, 0, direct(instance, plan.probeRows()[index], inputs));
            Matrices.insert(
                    algebra.multiply(Matrices.block(row, 0, 0, 1, size), disturbed.get(part)), probeShifts, index, 0);
            for (int column = 0; column < row.numCols; column++) {
                double term = Matrices.abs(row, 0, column) * Matrices.abs(inputs, column, 0);
                terms = Math.max(terms, term);
                unjoined = Math.max(unjoined, size == 0 ? term : 0);
            }
        }
        ZMatrixRMaj waveShifts = waves(disturbed, 0, errors.columns(), false);
        double scale = Outcome.largest(pressures);
        // A result far below the terms that it is summed from has lost as many of a fit's digits. A mesh's errors
        // cancel along
        // with the terms, and show at the ports; but a part with none has only this to go by.
        double cancellation = scale > 0 ? unjoined / scale : 0;
        double fitGain = Math.max(scale > 0 ? terms / scale : 0, errors.gain(false, probeShifts, scale, waveShifts));
        boolean leaks = plan.variants().stream()
                .anyMatch(variant -> variant.formulation().leaks());
        return new Outcome(
                pressures,
                waves(incoming, 1, channels.size(), true),
                plan.outlets().stream()
                        .mapToInt(outlet -> outlet.channels(wavenumber))
                        .toArray(),
                Math.max(
                        Math.max(partGain, leaks ? fitGain : cancellation),
                        errors.gain(true, probeShifts, scale, waveShifts)),
                fitGain);
    }

    private Complex direct(Instance instance, int probe, ZMatrixRMaj inputs) {
        Complex sum = Complex.ZERO;
        if (!instance.sources().isEmpty() && responses.get(instance.variant()).lacksDirectField(probe)) {
            PartProblem problem = problem(instance);
            Point point = plan.variants().get(instance.variant()).probes().get(probe);
            for (int source = 0; source < instance.sources().size(); source++) {
                Complex field = problem.surroundings().sources().get(source).field(problem.green(frequency), point);
                sum = sum.add(
                        field.multiply(Matrices.get(inputs, problem.inputs().firstSource() + source, 0)));
            }
        }
        return sum;
    }

    /** The outgoing power waves for some right-hand sides, which are either the channels' own or send nothing in. */
    private ZMatrixRMaj waves(List<ZMatrixRMaj> data, int first, int columns, boolean sent) {
        var waves = new ZMatrixRMaj(channels.size(), columns);
        for (int row = 0; row < channels.size(); row++) {
            Channel channel = channels.get(row);
            ZMatrixRMaj own = data.get(plan.instances().size() + channel.outlet);
            for (int column = 0; column < columns; column++) {
                var amplitude = new Complex(sent && row == column ? 1 / channel.norm : 0);
                Complex outgoing = plan.outlets()
                        .get(channel.outlet)
                        .outgoing(channel.mode, amplitude, wavenumber, own, first + column);
                Matrices.add(waves, row, column, outgoing.multiply(channel.norm));
            }
        }
        return waves;
    }
}
