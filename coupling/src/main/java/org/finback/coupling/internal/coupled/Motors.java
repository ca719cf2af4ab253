package org.finback.coupling.internal.coupled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.Driver;
import org.finback.core.Spectrum;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.Singular;
import org.finback.coupling.internal.matching.MatchingSystem;
import org.finback.coupling.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The matching system with the drivers in it. A driver has no port: its velocity is an input of some maps, and the force on it an
 * output. So the parts are solved with the drivers at rest and for each one's unit velocity, and then the motors' equations are.
 */
final class Motors {
    private final Plan plan;
    private final MatchingSystem system;
    private final List<PartResponse> responses;
    private final LinearAlgebra algebra;
    private final int count;
    private final List<Run> runs = new ArrayList<>();

    /** The incoming data for each driver's unit velocity. */
    private final List<ZMatrixRMaj> moved;

    /** Each driver's velocity for a unit force on each. */
    private final ZMatrixRMaj mobility;

    private final double gain;

    /** A run of walls that a driver moves, with its place among its instance's drives. */
    private record Run(int instance, int drive, int driver) {}

    /** Every node's incoming data and each driver's velocity, with a column for each right-hand side. */
    record Answer(List<ZMatrixRMaj> incoming, ZMatrixRMaj velocities) {}

    Motors(Plan plan, MatchingSystem system, List<PartResponse> responses, double frequency, LinearAlgebra algebra) {
        this.plan = plan;
        this.system = system;
        this.responses = responses;
        this.algebra = algebra;
        List<String> names = List.copyOf(plan.layout().drivers().keySet());
        count = names.size();
        List<@Nullable ZMatrixRMaj> terms = new ArrayList<>(Collections.nCopies(
                count == 0 ? 0 : plan.tree().network().nodes().size(), null));
        for (int instance = 0; count > 0 && instance < plan.instances().size(); instance++) {
            List<Spectrum> drives = plan.instances().get(instance).wallDrives();
            for (int drive = 0; drive < drives.size(); drive++) {
                int driver = drives.get(drive).driver().map(names::indexOf).orElse(-1);
                if (driver >= 0) {
                    runs.add(new Run(instance, drive, driver));
                }
            }
        }
        ZMatrixRMaj units = CommonOps_ZDRM.identity(count);
        for (Run run : runs) {
            ZMatrixRMaj map = response(run.instance).connections();
            terms.set(
                    run.instance,
                    algebra.multiply(map, inputs(run.instance, new ZMatrixRMaj(map.numRows, count), units)));
        }
        moved = count == 0 ? List.of() : system.solve(terms, count);
        ZMatrixRMaj load = forces(instance -> inputs(instance, moved.get(instance), units), count);
        ZMatrixRMaj impedance = Matrices.scale(-1, 0, load.copy());
        for (int driver = 0; driver < count; driver++) {
            Driver motor = driver(driver);
            Matrices.add(
                    impedance,
                    driver,
                    driver,
                    motor.mechanicalImpedance(frequency)
                            .add(motor.coilImpedance(frequency)
                                    .reciprocal()
                                    .multiply(motor.forceFactor() * motor.forceFactor())));
        }
        try {
            mobility = count == 0 ? units : algebra.factor(impedance).solve(units);
        } catch (SingularSystemException singular) {
            throw Singular.device(frequency);
        }
        gain = FrequencyResult.largest(algebra.multiply(mobility, load));
    }

    private Driver driver(int index) {
        return List.copyOf(plan.layout().drivers().values()).get(index);
    }

    private PartResponse response(int instance) {
        return responses.get(plan.instances().get(instance).model());
    }

    /** How much the drivers magnify an error in their load. */
    double gain() {
        return gain;
    }

    /** With the coils shorted. */
    Answer solve(List<@Nullable ZMatrixRMaj> terms, int columns) {
        return solve(terms, new ZMatrixRMaj(count, columns));
    }

    /** With the voltages, and each instance's own amplitudes, in the first column. */
    Answer solveDriven(List<@Nullable ZMatrixRMaj> terms, int columns, List<ZMatrixRMaj> amplitudes, double frequency) {
        var pushes = new ZMatrixRMaj(count, columns);
        Matrices.insert(
                forces(
                        instance -> {
                            var inputs = new ZMatrixRMaj(response(instance).connections().numCols, 1);
                            Matrices.insert(
                                    amplitudes.get(instance),
                                    inputs,
                                    response(instance).connections().numRows,
                                    0);
                            return inputs;
                        },
                        1),
                pushes,
                0,
                0);
        for (int driver = 0; driver < count; driver++) {
            Driver motor = driver(driver);
            Matrices.add(
                    pushes,
                    driver,
                    0,
                    motor.coilImpedance(frequency).reciprocal().multiply(motor.forceFactor() * motor.peakVolts()));
        }
        return solve(terms, pushes);
    }

    private Answer solve(List<@Nullable ZMatrixRMaj> terms, ZMatrixRMaj pushes) {
        List<ZMatrixRMaj> incoming = system.solve(terms, pushes.numCols);
        if (count == 0) {
            return new Answer(incoming, pushes);
        }
        Matrices.addScaled(
                1,
                0,
                forces(
                        instance -> inputs(instance, incoming.get(instance), new ZMatrixRMaj(count, pushes.numCols)),
                        pushes.numCols),
                pushes);
        ZMatrixRMaj velocities = algebra.multiply(mobility, pushes);
        return new Answer(
                IntStream.range(0, incoming.size())
                        .mapToObj(node -> {
                            ZMatrixRMaj sum = incoming.get(node).copy();
                            algebra.multiplyAdd(1, moved.get(node), velocities, sum);
                            return sum;
                        })
                        .toList(),
                velocities);
    }

    /** An instance's inputs, but for its own amplitudes. */
    ZMatrixRMaj inputs(int instance, ZMatrixRMaj incoming, ZMatrixRMaj velocities) {
        var inputs = new ZMatrixRMaj(response(instance).connections().numCols, incoming.numCols);
        Matrices.insert(incoming, inputs, 0, 0);
        runs.stream()
                .filter(run -> run.instance == instance)
                .forEach(run -> Matrices.addRow(1, 0, velocities, run.driver, inputs, incoming.numRows + run.drive));
        return inputs;
    }

    private ZMatrixRMaj forces(IntFunction<ZMatrixRMaj> inputs, int columns) {
        var forces = new ZMatrixRMaj(count, columns);
        for (Run run : runs) {
            Matrices.addRow(
                    1,
                    0,
                    algebra.multiply(response(run.instance).forces(), inputs.apply(run.instance)),
                    run.drive,
                    forces,
                    run.driver);
        }
        return forces;
    }
}
