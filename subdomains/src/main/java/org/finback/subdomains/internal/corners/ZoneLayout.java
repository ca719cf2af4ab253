package org.finback.subdomains.internal.corners;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.kernels.internal.integral.NearTable;
import org.finback.subdomains.internal.equations.Entries;

/**
 * The rows and columns of one zone's own solve, which hold for a whole band.
 *
 * @param nodes those of its arms
 * @param drivers its skeleton, the outer columns that act near it, and then the sources' columns
 * @param columns those that act on the arms: its own, and then the outer ones
 * @param fromArms what the arms send to its own nodes, and then to the kept ones that are too near to see them as single panels
 * @param fromNear what the other near panels send to its own nodes
 * @param exactRows the rows of {@code fromArms} that belong to kept equations
 * @param exactPlaces the places of those among the kept equations
 * @param interpolation minus the smooth field at its nodes, from that on its skeleton
 */
record ZoneLayout(
        Zones.Zone zone,
        int[] nodes,
        int[] drivers,
        int[] columns,
        Entries.Block fromArms,
        Entries.Block fromNear,
        int[] exactRows,
        int[] exactPlaces,
        ZMatrixRMaj interpolation) {
    /** Takes the node of each unknown's equation, the kept unknowns, and the sources' columns. */
    static ZoneLayout of(
            Zones.Zone zone,
            Entries entries,
            int[] equations,
            int[] kept,
            int[] sources,
            Optional<NearTable.Range> range) {
        int[] nodes = Matrices.joined(zone.arms().stream().map(Arm::nodes).toArray(int[][]::new));
        int[] skeleton =
                Matrices.joined(zone.arms().stream().map(Arm::skeletonNodes).toArray(int[][]::new));
        int[] columns = Matrices.joined(nodes, zone.outer());
        var own = new BitSet();
        Arrays.stream(skeleton).forEach(own::set);
        int[] nearRows = Matrices.joined(
                nodes,
                Arrays.stream(kept)
                        .filter(node -> !own.get(node)
                                && entries.equations().isWithin(equations[node], zone.at(), zone.clearance()))
                        .toArray());
        int[] exact = IntStream.range(0, nearRows.length)
                .filter(near -> Arrays.binarySearch(kept, nearRows[near]) >= 0)
                .toArray();
        return new ZoneLayout(
                zone,
                nodes,
                Matrices.joined(skeleton, zone.outer(), sources),
                columns,
                entries.lay(Matrices.pick(equations, nearRows), columns, zone.panels()::get, range),
                entries.lay(
                        Matrices.pick(equations, nodes),
                        columns,
                        panel -> zone.near().get(panel) && !zone.panels().get(panel),
                        range),
                exact,
                Arrays.stream(exact)
                        .map(near -> Arrays.binarySearch(kept, nearRows[near]))
                        .toArray(),
                Matrices.scale(-1, 0, Arm.interpolation(zone.arms())));
    }

    int skeleton() {
        return interpolation.numCols;
    }
}
