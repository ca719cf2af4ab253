package org.finback.coupling.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.coupled.Coupled;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.training.Traces;

/** What a few solves of a device, with all the functions of its joints, have shown of those joints. */
final class Training {
    /** Of each model, so many instances and right-hand sides are looked at in one solve, and others in the next. */
    private static final int MOST_INSTANCES = 12;

    private static final int MOST_COLUMNS = 8;
    private static final int MOST_DRIVES = 4;

    private final Plan plan;
    private final List<Traces> traces;
    private final List<List<Integer>> instances = new ArrayList<>();
    private final List<Double> frequencies = new ArrayList<>();

    Training(Plan plan) {
        this.plan = plan;
        traces = plan.models().stream()
                .map(model -> new Traces(model.connections()))
                .toList();
        plan.models().forEach(model -> instances.add(new ArrayList<>()));
        for (int instance = 0; instance < plan.instances().size(); instance++) {
            instances.get(plan.instances().get(instance).model()).add(instance);
        }
    }

    /** Those of the solves so far. */
    List<Double> frequencies() {
        return frequencies;
    }

    List<Traces> traces() {
        return traces;
    }

    void add(Coupled coupled) {
        double wavenumber = plan.conditions().medium().wavenumber(coupled.frequency());
        IntFunction<ZMatrixRMaj> excitations = coupled.independentInputs(MOST_DRIVES);
        for (int model = 0; model < traces.size(); model++) {
            ZMatrixRMaj map = coupled.response(model).connections();
            int[] rows = Matrices.range(0, map.numRows);
            for (int place : some(instances.get(model).size(), MOST_INSTANCES)) {
                ZMatrixRMaj inputs = excitations.apply(instances.get(model).get(place));
                // The drives come first, and are always looked at.
                int first = Math.min(MOST_DRIVES, inputs.numCols);
                int[] columns = Matrices.joined(
                        Matrices.range(0, first),
                        Arrays.stream(some(inputs.numCols - first, MOST_COLUMNS - first))
                                .map(column -> first + column)
                                .toArray());
                traces.get(model)
                        .add(
                                map,
                                Matrices.gather(inputs, rows, columns),
                                Matrices.gather(coupled.algebra().multiply(map, inputs), rows, columns),
                                wavenumber);
            }
        }
        frequencies.add(coupled.frequency());
    }

    /** Evenly spread places among some, which move on with each solve. */
    private int[] some(int count, int most) {
        return count <= most
                ? Matrices.range(0, count)
                : IntStream.range(0, most)
                        .map(index -> (index * count / most + frequencies.size()) % count)
                        .toArray();
    }
}
