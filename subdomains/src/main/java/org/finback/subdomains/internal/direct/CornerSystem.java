package org.finback.subdomains.internal.direct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.law.BoundaryLaw;

/**
 * The direct formulation with its corners compressed; the whole matrix is never formed. At a cluster's nodes, all that is not near
 * gives a smooth field L y, where y is its value on the skeleton. So the cluster's unknowns x follow from A x + L y + B z = 0, in which
 * z are the few other columns that act near it. That leaves y and the unknowns outside all clusters, with those nodes' equations.
 */
final class CornerSystem {
    private final Entries entries;
    private final LinearAlgebra algebra;
    private final Workers workers;
    private final List<Clusters.Cluster> clusters;
    private final int nodes;
    private final int inputs;
    private final int firstSource;

    /** The nodes whose equations remain. */
    private final int[] kept;

    /** Some nodes' unknowns are the matrix times some columns. Among those, a skeleton node stands for its y. */
    private record Solved(int[] nodes, int[] drivers, ZMatrixRMaj matrix) {}

    CornerSystem(BoundaryLaw law, LinearAlgebra algebra, Workers workers) {
        this.algebra = algebra;
        this.workers = workers;
        entries = new Entries(law, workers);
        clusters = Clusters.of(law, entries);
        nodes = law.problem().nodes();
        inputs = law.problem().columns().count();
        firstSource = law.problem().columns().firstSource();
        var remaining = new BitSet();
        remaining.set(0, nodes);
        clusters.stream().flatMap(cluster -> cluster.arms().stream()).forEach(arm -> {
            Arrays.stream(arm.nodes()).forEach(remaining::clear);
            Arrays.stream(arm.skeleton()).forEach(place -> remaining.set(arm.nodes()[place]));
        });
        kept = remaining.stream().toArray();
    }

    /** The order of the dense system. */
    int size() {
        return kept.length;
    }

    /** All unknowns, for each input and test source. */
    ZMatrixRMaj solve(TestSources tests) {
        ZMatrixRMaj incident = tests.appendTo(entries.withSources(new ZMatrixRMaj(nodes, inputs)), entries.equations());
        int given = incident.numCols;
        List<Solved> solved = workers.map(clusters, cluster -> solve(cluster, incident));
        // Each column of the state, and then each test source, has its place in the reduced rows.
        int[] places = new int[nodes + given];
        for (int place = 0; place < kept.length + given; place++) {
            places[place < kept.length ? kept[place] : nodes + place - kept.length] = place;
        }
        ZMatrixRMaj reduced = reduced(solved, places, incident);
        ZMatrixRMaj solution = algebra.factor(Matrices.block(reduced, 0, 0, kept.length, kept.length))
                .solve(Matrices.scale(-1, 0, Matrices.block(reduced, 0, kept.length, kept.length, given)));
        var unknowns = new ZMatrixRMaj(nodes, given);
        Matrices.scatterRows(solution, unknowns, kept);
        workers.forEach(solved.size(), index -> recover(solved.get(index), solution, places, unknowns));
        return unknowns;
    }

    private Solved solve(Clusters.Cluster cluster, ZMatrixRMaj incident) {
        int[] own = cluster.arms().stream()
                .flatMapToInt(arm -> Arrays.stream(arm.nodes()))
                .toArray();
        int[] skeleton = cluster.arms().stream()
                .flatMapToInt(arm -> Arrays.stream(arm.skeleton()).map(place -> arm.nodes()[place]))
                .toArray();
        int[] outer = cluster.outer();
        int[] sources = Matrices.range(firstSource, incident.numCols);
        ZMatrixRMaj near = entries.block(
                own, IntStream.concat(Arrays.stream(own), Arrays.stream(outer)).toArray(), cluster.near()::get);
        var right = new ZMatrixRMaj(own.length, skeleton.length + outer.length + sources.length);
        int row = 0;
        int column = 0;
        for (Arm arm : cluster.arms()) {
            for (double[] weights : arm.interpolation()) {
                for (int place = 0; place < weights.length; place++) {
                    right.set(row, column + place, -weights[place], 0);
                }
                row++;
            }
            column += arm.skeleton().length;
        }
        Matrices.insert(
                Matrices.scale(-1, 0, Matrices.block(near, 0, own.length, own.length, outer.length)), right, 0, column);
        Matrices.insert(Matrices.gather(incident, own, sources), right, 0, column + outer.length);
        return new Solved(
                own,
                Stream.of(
                                Arrays.stream(skeleton),
                                Arrays.stream(outer),
                                Arrays.stream(sources).map(source -> nodes + source))
                        .flatMapToInt(some -> some)
                        .toArray(),
                algebra.factor(Matrices.block(near, 0, 0, own.length, own.length))
                        .solve(right));
    }

    /** The kept equations over the kept unknowns, the inputs and the test sources; they are zero for a solution. */
    private ZMatrixRMaj reduced(List<Solved> solved, int[] places, ZMatrixRMaj incident) {
        var plain = new BitSet();
        plain.set(0, nodes + inputs);
        solved.forEach(cluster -> Arrays.stream(cluster.nodes).forEach(plain::clear));
        int[] direct = plain.stream().toArray();
        int[] columns = IntStream.concat(
                        Arrays.stream(direct), solved.stream().flatMapToInt(cluster -> Arrays.stream(cluster.nodes)))
                .toArray();
        ZMatrixRMaj rows = entries.block(kept, columns);
        var reduced = new ZMatrixRMaj(kept.length, kept.length + incident.numCols);
        Matrices.insert(Matrices.scale(-1, 0, Matrices.gatherRows(incident, kept)), reduced, 0, kept.length);
        addColumns(rows, direct, places, reduced);
        int[] starts = new int[solved.size()];
        for (int index = 0; index < starts.length; index++) {
            starts[index] = index == 0 ? direct.length : starts[index - 1] + solved.get(index - 1).nodes.length;
        }
        List<ZMatrixRMaj> shares = workers.map(
                IntStream.range(0, starts.length).boxed().toList(),
                index -> algebra.multiply(
                        Matrices.block(rows, 0, starts[index], kept.length, solved.get(index).nodes.length),
                        solved.get(index).matrix));
        for (int index = 0; index < starts.length; index++) {
            addColumns(shares.get(index), solved.get(index).drivers, places, reduced);
        }
        return reduced;
    }

    private static void addColumns(ZMatrixRMaj source, int[] columns, int[] places, ZMatrixRMaj target) {
        for (int row = 0; row < source.numRows; row++) {
            int from = 2 * row * source.numCols;
            for (int column : columns) {
                int to = 2 * (row * target.numCols + places[column]);
                target.data[to] += source.data[from++];
                target.data[to + 1] += source.data[from++];
            }
        }
    }

    private void recover(Solved cluster, ZMatrixRMaj solution, int[] places, ZMatrixRMaj unknowns) {
        var drivers = new ZMatrixRMaj(cluster.drivers.length, solution.numCols);
        for (int row = 0; row < drivers.numRows; row++) {
            int place = places[cluster.drivers[row]];
            if (place < kept.length) {
                Matrices.addRow(1, 0, solution, place, drivers, row);
            } else {
                drivers.set(row, place - kept.length, 1, 0);
            }
        }
        Matrices.scatterRows(algebra.multiply(cluster.matrix, drivers), unknowns, cluster.nodes);
    }
}
