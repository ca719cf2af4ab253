package org.finback.subdomains.internal.direct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.subdomains.internal.law.BoundaryLaw;

/**
 * One cluster's unknowns x in terms of a few columns, its drivers. At its nodes, all that is not near gives a smooth field L y, where y
 * is its value on the skeleton. So A x + L y + B z = b, in which z are the other columns that act near it and b are the sources' fields.
 * Among the drivers a skeleton node stands for its y, and the sources follow the state's other columns.
 */
final class ClusterSolution {
    private final Clusters.Cluster cluster;
    private final LinearAlgebra algebra;
    private final int[] nodes;
    private final int[] skeleton;
    private final int[] drivers;
    private final ZMatrixRMaj matrix;

    /** The columns that act on the arms: the cluster's own, and then the outer ones. */
    private final int[] columns;

    /** The cluster's own nodes, and then the kept ones that are too near to see its arms as single panels. */
    private final int[] nearRows;

    private final ZMatrixRMaj fromArms;

    /** Takes the node of each unknown's equation, the sources' fields at all nodes, and the column of the first. */
    ClusterSolution(
            Clusters.Cluster cluster,
            Entries entries,
            int[] equations,
            int[] kept,
            ZMatrixRMaj incident,
            int firstSource,
            LinearAlgebra algebra) {
        this.cluster = cluster;
        this.algebra = algebra;
        nodes = cluster.arms().stream()
                .flatMapToInt(arm -> Arrays.stream(arm.nodes()))
                .toArray();
        skeleton = cluster.arms().stream()
                .flatMapToInt(arm -> Arrays.stream(arm.skeletonNodes()))
                .toArray();
        drivers =
                Matrices.joined(skeleton, cluster.outer(), Matrices.range(firstSource, firstSource + incident.numCols));
        columns = Matrices.joined(nodes, cluster.outer());
        var own = new BitSet();
        Arrays.stream(skeleton).forEach(own::set);
        nearRows = Matrices.joined(
                nodes,
                Arrays.stream(kept)
                        .filter(node -> !own.get(node)
                                && entries.equations().isWithin(equations[node], cluster.at(), cluster.clearance()))
                        .toArray());
        fromArms = entries.block(Matrices.pick(equations, nearRows), columns, cluster.panels()::get);
        ZMatrixRMaj near = entries.block(
                Matrices.pick(equations, nodes),
                columns,
                panel -> cluster.near().get(panel) && !cluster.panels().get(panel));
        Matrices.addScaled(1, 0, Matrices.block(fromArms, 0, 0, nodes.length, columns.length), near);

        var right = new ZMatrixRMaj(nodes.length, drivers.length);
        Matrices.insert(Matrices.scale(-1, 0, Arm.interpolation(cluster.arms())), right, 0, 0);
        Matrices.insert(Matrices.scale(-1, 0, ofOuter(near)), right, 0, skeleton.length);
        Matrices.insert(
                Matrices.gatherRows(incident, Matrices.pick(equations, nodes)),
                right,
                0,
                skeleton.length + cluster.outer().length);
        matrix = algebra.factor(Matrices.block(near, 0, 0, nodes.length, nodes.length))
                .solve(right);
    }

    int[] nodes() {
        return nodes;
    }

    int[] drivers() {
        return drivers;
    }

    /** The unknowns, for a row of values of each driver. */
    ZMatrixRMaj unknowns(ZMatrixRMaj values) {
        return algebra.multiply(matrix, values);
    }

    /** What the arms add to the kept equations, which lie in these tiles, for each driver. */
    ZMatrixRMaj share(BoundaryLaw law, Entries entries, int[] kept, List<Equations.Tile> tiles) {
        int[] places =
                new int[law.problem().unknowns() + law.problem().columns().count()];
        for (int place = 0; place < columns.length; place++) {
            places[columns[place]] = place;
        }
        ZMatrixRMaj seen = entries.distant(
                tiles,
                kept.length,
                cluster.sources().stream().map(ArmSource::panel).toList());
        var densities = new ZMatrixRMaj(seen.numCols, columns.length);
        int row = 0;
        for (ArmSource source : cluster.sources()) {
            source.addDensity(law.pressure(), 1, places, densities, row);
            source.addDensity(
                    law.flux(), -1, places, densities, row + source.panel().order());
            row += 2 * source.panel().order();
        }
        ZMatrixRMaj share = algebra.multiply(seen, onDrivers(densities));
        int[] exact = IntStream.range(0, nearRows.length)
                .filter(near -> Arrays.binarySearch(kept, nearRows[near]) >= 0)
                .toArray();
        Matrices.scatterRows(
                onDrivers(Matrices.gatherRows(fromArms, exact)),
                share,
                Arrays.stream(exact)
                        .map(near -> Arrays.binarySearch(kept, nearRows[near]))
                        .toArray());
        return share;
    }

    /** Adds to a share what the cluster's unknowns among some columns give. */
    void substitute(ZMatrixRMaj block, int[] blockColumns, ZMatrixRMaj share) {
        List<Integer> own = Arrays.stream(nodes).boxed().toList();
        var mine = new BitSet();
        own.forEach(mine::set);
        int[] found = IntStream.range(0, blockColumns.length)
                .filter(place -> mine.get(blockColumns[place]))
                .toArray();
        algebra.multiplyAdd(
                1,
                Matrices.gather(block, Matrices.range(0, block.numRows), found),
                Matrices.gatherRows(
                        matrix,
                        Arrays.stream(found)
                                .map(place -> own.indexOf(blockColumns[place]))
                                .toArray()),
                share);
    }

    private ZMatrixRMaj onDrivers(ZMatrixRMaj rows) {
        var result = new ZMatrixRMaj(rows.numRows, drivers.length);
        Matrices.insert(ofOuter(rows), result, 0, skeleton.length);
        algebra.multiplyAdd(1, Matrices.block(rows, 0, 0, rows.numRows, nodes.length), matrix, result);
        return result;
    }

    private ZMatrixRMaj ofOuter(ZMatrixRMaj rows) {
        return Matrices.block(rows, 0, nodes.length, rows.numRows, cluster.outer().length);
    }
}
