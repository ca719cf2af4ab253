package org.finback.coupling.internal.training;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.kind.Interpolable;

/** The functions that one kind of node keeps of its connections. */
public final class Reduction {
    /** So many seeded sums of what the functions leave out give its norm within a third or so. */
    private static final int OUTSIDE_SUMS = 8;

    private final NavigableMap<Integer, TrainedBasis> bases;

    /** Where each offset among all connections stands among the functions. The last is the number of each. */
    private final NavigableMap<Integer, Integer> offsets = new TreeMap<>();

    /** W, by connection and function. */
    private final Lazy<ZMatrixRMaj> functions = new Lazy<>(this::functions);

    /** Takes the bases by their first connections. */
    Reduction(NavigableMap<Integer, TrainedBasis> bases) {
        this.bases = bases;
        offsets.put(0, 0);
        bases.forEach((offset, basis) ->
                offsets.put(offset + basis.functions().numRows, first(offset) + basis.functions().numCols));
    }

    private ZMatrixRMaj functions() {
        var all = new ZMatrixRMaj(offsets.lastKey(), size());
        bases.forEach((offset, basis) -> Matrices.insert(basis.functions(), all, offset, first(offset)));
        return all;
    }

    NavigableMap<Integer, TrainedBasis> bases() {
        return bases;
    }

    /** The first function of the link whose connections start at an offset. */
    int first(int offset) {
        return Objects.requireNonNull(offsets.get(offset));
    }

    /** The functions that stand for some connections of one link, from the first to the one past the last. */
    public int[] range(int offset, int connections) {
        int first = first(offset);
        return new int[] {first, offsets.getOrDefault(offset + connections, first + connections)};
    }

    public int size() {
        return offsets.lastEntry().getValue();
    }

    private boolean keepsAll() {
        return size() == offsets.lastKey();
    }

    public Interpolable.Joints joints() {
        return new Interpolable.Joints(size(), keepsAll() ? 0 : OUTSIDE_SUMS);
    }

    /** What takes a matrix whose first rows and columns are the connections to one with {@link #joints} in their place. */
    public UnaryOperator<ZMatrixRMaj> projection(LinearAlgebra algebra) {
        if (keepsAll()) {
            return UnaryOperator.identity();
        }
        int connections = offsets.lastKey();
        ZMatrixRMaj transposed = CommonOps_ZDRM.transpose(functions.get(), null);
        var sums = new ZMatrixRMaj(OUTSIDE_SUMS, connections);
        var random = new SplittableRandom(1);
        for (int entry = 0; entry < sums.getDataLength(); entry++) {
            sums.data[entry] = (random.nextBoolean() ? 1 : -1) / Math.sqrt(2 * OUTSIDE_SUMS);
        }
        bases.forEach((offset, basis) -> {
            for (int row = 0; row < sums.numRows; row++) {
                Matrices.insert(
                        Matrices.scale(
                                basis.influence(), 0, Matrices.block(sums, row, offset, 1, basis.functions().numRows)),
                        sums,
                        row,
                        offset);
            }
        });
        algebra.multiplyAdd(-1, algebra.multiply(sums, functions.get()), transposed, sums);
        ZMatrixRMaj tests = Matrices.stacked(transposed, sums);
        return matrix -> {
            int drives = matrix.numCols - connections;
            var narrow = new ZMatrixRMaj(matrix.numRows, size() + drives);
            Matrices.insert(
                    algebra.multiply(Matrices.block(matrix, 0, 0, matrix.numRows, connections), functions.get()),
                    narrow,
                    0,
                    0);
            Matrices.insert(Matrices.block(matrix, 0, connections, matrix.numRows, drives), narrow, 0, size());
            return Matrices.stacked(
                    algebra.multiply(tests, Matrices.rows(narrow, 0, connections)),
                    Matrices.rows(narrow, connections, matrix.numRows - connections));
        };
    }

    /** WᵀPW, of a map on the connections alone. */
    public ZMatrixRMaj reduce(ZMatrixRMaj map, LinearAlgebra algebra) {
        return keepsAll()
                ? map
                : algebra.multiply(
                        CommonOps_ZDRM.transpose(functions.get(), null), algebra.multiply(map, functions.get()));
    }

    /** One column with the connections in place of the functions; any further rows stay. */
    public ZMatrixRMaj expand(ZMatrixRMaj column) {
        return keepsAll()
                ? column
                : Matrices.stacked(
                        Matrices.apply(functions.get(), Matrices.rows(column, 0, size())),
                        Matrices.rows(column, size(), column.numRows - size()));
    }
}
