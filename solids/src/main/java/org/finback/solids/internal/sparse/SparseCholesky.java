package org.finback.solids.internal.sparse;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.finback.core.internal.algebra.RealAlgebra;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.core.internal.parallel.Workers;

/**
 * The multifrontal Cholesky factorization of a positive definite matrix. The two sides of a dissection go to different threads, and the
 * result does not depend on their number.
 */
public final class SparseCholesky {
    /** Below this depth a set is left to one thread. There are then enough sets to keep them all busy. */
    private static final int SHARED_DEPTH = 5;

    private final SparseMatrix matrix;
    private final RealAlgebra algebra;
    private final Workers workers;
    private final Factor root;

    /**
     * One front's share.
     *
     * @param inverse that of the Cholesky factor of its pivots
     * @param below the factor's rows for its border
     * @param places for each child, where that one's border lies among the pivots and then the border
     */
    private record Factor(
            Dissection.Front front,
            DMatrixRMaj inverse,
            DMatrixRMaj below,
            List<Factor> children,
            List<int[]> places) {}

    /** A factor, and the lower triangle of what it leaves on its border. */
    private record Eliminated(Factor factor, DMatrixRMaj rest) {}

    /**
     * Takes a matrix with no empty row, in the dissection's numbers.
     *
     * @throws SingularSystemException if it is not positive definite to rounding
     */
    public SparseCholesky(SparseMatrix matrix, Dissection.Front front, RealAlgebra algebra, Workers workers) {
        this.matrix = matrix;
        this.algebra = algebra;
        this.workers = workers;
        root = eliminate(front, 0).factor;
    }

    private Workers at(int depth) {
        return depth < SHARED_DEPTH ? workers : Workers.SERIAL;
    }

    private Eliminated eliminate(Dissection.Front front, int depth) {
        List<Eliminated> children = at(depth).map(front.children(), child -> eliminate(child, depth + 1));
        int pivots = front.pivots();
        int[] border = front.border();
        var square = new DMatrixRMaj(pivots, pivots);
        var below = new DMatrixRMaj(border.length, pivots);
        var rest = new DMatrixRMaj(border.length, border.length);
        for (int pivot = 0; pivot < pivots; pivot++) {
            int row = front.first() + pivot;
            for (int at = matrix.starts()[row], place = 0; at < matrix.starts()[row + 1]; at++) {
                int column = matrix.columns()[at];
                if (column >= front.end()) {
                    while (border[place] != column) {
                        place++;
                    }
                    below.data[place * pivots + pivot] = matrix.values()[at];
                } else if (column >= front.first()) {
                    square.data[pivot * pivots + column - front.first()] = matrix.values()[at];
                }
            }
        }
        List<int[]> places = front.children().stream()
                .map(child -> places(child.border(), front))
                .toList();
        for (int child = 0; child < children.size(); child++) {
            extend(children.get(child).rest, places.get(child), square, below, rest);
        }
        algebra.invertFactor(square);
        DMatrixRMaj factored = algebra.multiply(below, false, square, true);
        algebra.addGram(-1, factored, rest);
        return new Eliminated(
                new Factor(
                        front,
                        square,
                        factored,
                        children.stream().map(Eliminated::factor).toList(),
                        places),
                rest);
    }

    private static int[] places(int[] unknowns, Dissection.Front front) {
        return Arrays.stream(unknowns)
                .map(unknown -> unknown < front.end()
                        ? unknown - front.first()
                        : front.pivots() + Arrays.binarySearch(front.border(), unknown))
                .toArray();
    }

    /** Adds what a child has left to the three blocks of a front. */
    private static void extend(
            DMatrixRMaj left, int[] places, DMatrixRMaj square, DMatrixRMaj below, DMatrixRMaj rest) {
        int pivots = square.numRows;
        int split = (int) Arrays.stream(places).filter(place -> place < pivots).count();
        for (int row = 0; row < places.length; row++) {
            int from = row * places.length;
            double[] target = row < split ? square.data : below.data;
            int to = (row < split ? places[row] : places[row] - pivots) * pivots;
            for (int column = 0; column < Math.min(split, row + 1); column++) {
                target[to + places[column]] += left.data[from + column];
            }
            to = (places[row] - pivots) * rest.numCols - pivots;
            for (int column = split; column <= row; column++) {
                rest.data[to + places[column]] += left.data[from + column];
            }
        }
    }

    /** The solution for each of some columns. */
    public DMatrixRMaj solve(DMatrixRMaj right) {
        DMatrixRMaj solution = right.copy();
        forward(root, solution, 0);
        backward(root, solution, 0);
        return solution;
    }

    /** Returns what is to be added on its border. */
    private DMatrixRMaj forward(Factor factor, DMatrixRMaj values, int depth) {
        List<DMatrixRMaj> sent = at(depth).map(factor.children, child -> forward(child, values, depth + 1));
        int width = values.numCols;
        DMatrixRMaj own = pivots(factor, values);
        var onward = new DMatrixRMaj(factor.below.numRows, width);
        for (int child = 0; child < sent.size(); child++) {
            int[] places = factor.places.get(child);
            double[] source = sent.get(child).data;
            for (int row = 0; row < places.length; row++) {
                double[] target = places[row] < own.numRows ? own.data : onward.data;
                int to = width * (places[row] < own.numRows ? places[row] : places[row] - own.numRows);
                for (int column = 0; column < width; column++) {
                    target[to + column] += source[row * width + column];
                }
            }
        }
        DMatrixRMaj solved = algebra.multiply(factor.inverse, false, own, false);
        System.arraycopy(solved.data, 0, values.data, factor.front.first() * width, solved.getNumElements());
        algebra.multiplyAdd(-1, factor.below, false, solved, false, onward);
        return onward;
    }

    private void backward(Factor factor, DMatrixRMaj values, int depth) {
        DMatrixRMaj own = pivots(factor, values);
        algebra.multiplyAdd(-1, factor.below, true, RealBlocks.gather(values, factor.front.border()), false, own);
        DMatrixRMaj solved = algebra.multiply(factor.inverse, true, own, false);
        System.arraycopy(solved.data, 0, values.data, factor.front.first() * values.numCols, solved.getNumElements());
        at(depth).forEach(factor.children.size(), child -> backward(factor.children.get(child), values, depth + 1));
    }

    private static DMatrixRMaj pivots(Factor factor, DMatrixRMaj values) {
        return RealBlocks.rows(values, factor.front.first(), factor.front.pivots());
    }
}
