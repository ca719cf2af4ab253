package org.finback.subdomains.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.kernels.internal.green.Kernel;
import org.finback.subdomains.internal.equations.Equations;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.BoundaryPair;
import org.finback.subdomains.internal.law.GreenRows;

/**
 * Solves Green's identity of the shear or the heat for that field's own unknowns, in terms of the pressure's and the inputs. A
 * layer reaches only so far, so its equations fall into groups that have nothing to do with one another.
 */
final class LayerElimination {
    private final LinearAlgebra algebra;

    private final List<Group> groups = new ArrayList<>();

    /** Some nodes, and the state's column that belongs to each. */
    record Unknowns(int[] nodes, int[] columns) {}

    /** Some of the state's columns are the matrix times some of the given columns. */
    private record Group(int[] columns, int[] drivers, ZMatrixRMaj matrix) {}

    /** Takes the columns that may drive the unknowns too. */
    LayerElimination(
            BoundaryLaw law,
            BoundaryPair field,
            Kernel kernel,
            Unknowns unknowns,
            int[] given,
            LinearAlgebra algebra,
            Workers workers) {
        this.algebra = algebra;
        int count = unknowns.nodes.length;
        var rows = new GreenRows(law, field);
        GreenRows.Selection selection =
                rows.select(IntStream.concat(Arrays.stream(unknowns.columns), Arrays.stream(given))
                        .toArray());
        var own = new ZMatrixRMaj(count, count);
        var driven = new ZMatrixRMaj(count, given.length);
        List<Equations.Tile> tiles = Equations.plainTiles(law.problem().mesh(), unknowns.nodes);
        workers.forEach(tiles.size(), index -> {
            Equations.Tile tile = tiles.get(index);
            rows.compute(
                    kernel, tile.targets(), selection, (columns, values) -> tile.store(columns, values, own, driven));
        });
        groups.addAll(workers.map(connected(own), places -> {
            int[] drivers = IntStream.range(0, given.length)
                    .filter(column -> Arrays.stream(places).anyMatch(row -> !isZero(driven, row, column)))
                    .toArray();
            ZMatrixRMaj right = Matrices.gather(driven, places, drivers);
            return new Group(
                    Arrays.stream(places).map(place -> unknowns.columns[place]).toArray(),
                    drivers,
                    drivers.length == 0
                            ? right
                            : algebra.factor(Matrices.gather(own, places, places))
                                    .solve(right));
        }));
    }

    private static boolean isZero(ZMatrixRMaj matrix, int row, int column) {
        return matrix.getReal(row, column) == 0 && matrix.getImag(row, column) == 0;
    }

    private static List<int[]> connected(ZMatrixRMaj matrix) {
        List<int[]> groups = new ArrayList<>();
        var left = new BitSet();
        left.set(0, matrix.numRows);
        int[] queue = new int[matrix.numRows];
        while (!left.isEmpty()) {
            queue[0] = left.nextSetBit(0);
            left.clear(queue[0]);
            int size = 1;
            for (int next = 0; next < size; next++) {
                for (int other = left.nextSetBit(0); other >= 0; other = left.nextSetBit(other + 1)) {
                    if (!isZero(matrix, queue[next], other) || !isZero(matrix, other, queue[next])) {
                        left.clear(other);
                        queue[size++] = other;
                    }
                }
            }
            groups.add(Arrays.stream(queue, 0, size).sorted().toArray());
        }
        return groups;
    }

    /** What the field's unknowns add to rows over the whole state, as rows over the given columns. */
    ZMatrixRMaj substitute(ZMatrixRMaj rows, int givenColumns) {
        var sum = new ZMatrixRMaj(rows.numRows, givenColumns);
        int[] all = Matrices.range(0, rows.numRows);
        for (Group group : groups) {
            ZMatrixRMaj product = algebra.multiply(Matrices.gather(rows, all, group.columns), group.matrix);
            for (int row = 0; row < product.numRows; row++) {
                for (int column = 0; column < product.numCols; column++) {
                    Matrices.add(
                            sum,
                            row,
                            group.drivers[column],
                            product.getReal(row, column),
                            product.getImag(row, column));
                }
            }
        }
        return sum;
    }

    /** Writes the field's unknowns for some values of the given columns. */
    void recover(ZMatrixRMaj given, ZMatrixRMaj unknowns) {
        for (Group group : groups) {
            Matrices.scatterRows(
                    algebra.multiply(group.matrix, Matrices.gatherRows(given, group.drivers)), unknowns, group.columns);
        }
    }
}
