package org.finback.coupling.internal.matching;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.coupling.internal.matching.MergeTree.Pattern;

/**
 * Two maps p = P g + r joined on their shared connections. What leaves one enters the other, g⁺ = −g⁻, which is to say that
 * p agrees and g₁ + g₂ = 2ikp. So (P₁ + P₂ − 2ik P₂P₁) g₁ = r₂ − r₁ + 2ik P₂r₁.
 */
final class Merge {
    private final Pattern pattern;
    private final LinearAlgebra algebra;
    private final double wavenumber;
    private final ZMatrixRMaj firstShared;
    private final ZMatrixRMaj secondShared;
    private final ZMatrixRMaj firstOut;
    private final ZMatrixRMaj secondOut;
    private final double[] scales;
    private final LinearAlgebra.Factorization factors;
    private final Incoming fromOpen;
    private final ZMatrixRMaj merged;

    /** The incoming data on the shared connections, each side in its own functions. */
    record Incoming(ZMatrixRMaj first, ZMatrixRMaj second) {}

    Merge(Pattern pattern, ZMatrixRMaj first, ZMatrixRMaj second, double wavenumber, LinearAlgebra algebra) {
        this.pattern = pattern;
        this.algebra = algebra;
        this.wavenumber = wavenumber;
        int shared = pattern.signs().length;
        firstShared = Matrices.gather(first, pattern.firstShared(), pattern.firstShared());
        secondShared = Matrices.gather(second, pattern.secondShared(), pattern.secondShared());
        firstOut = Matrices.gather(first, pattern.firstOpen(), pattern.firstShared());
        secondOut = Matrices.gather(second, pattern.secondOpen(), pattern.secondShared());
        scales = new double[shared];
        double[] signs = new double[shared];
        for (int index = 0; index < shared; index++) {
            scales[index] =
                    1 / Math.sqrt(Matrices.abs(firstShared, index, index) + Matrices.abs(secondShared, index, index));
            signs[index] = pattern.signs()[index];
        }
        scaleBothSides(secondShared, signs);
        ZMatrixRMaj system = Matrices.scale(0, -2 * wavenumber, algebra.multiply(secondShared, firstShared));
        Matrices.addScaled(1, 0, firstShared, system);
        Matrices.addScaled(1, 0, secondShared, system);
        scaleBothSides(system, scales);
        try {
            factors = algebra.factor(system);
        } catch (SingularSystemException singular) {
            throw new SolveException("The system that joins " + pattern.name()
                    + " is singular: the device resonates with no loss at the wavenumber " + wavenumber
                    + " 1/m. Make a wall lossy, or move the frequency a little.");
        }
        int firstOpen = pattern.firstOpen().length;
        int open = firstOpen + pattern.secondOpen().length;
        var firstIn = new ZMatrixRMaj(shared, open);
        var secondIn = new ZMatrixRMaj(shared, open);
        Matrices.insert(Matrices.gather(first, pattern.firstShared(), pattern.firstOpen()), firstIn, 0, 0);
        Matrices.insert(Matrices.gather(second, pattern.secondShared(), pattern.secondOpen()), secondIn, 0, firstOpen);
        fromOpen = match(firstIn, secondIn);
        var firstRows = new ZMatrixRMaj(firstOpen, open);
        var secondRows = new ZMatrixRMaj(open - firstOpen, open);
        Matrices.insert(Matrices.gather(first, pattern.firstOpen(), pattern.firstOpen()), firstRows, 0, 0);
        Matrices.insert(Matrices.gather(second, pattern.secondOpen(), pattern.secondOpen()), secondRows, 0, firstOpen);
        merged = onOpen(firstRows, secondRows, fromOpen);
    }

    /** The map P of the two together. */
    ZMatrixRMaj merged() {
        return merged;
    }

    /** The incoming data for given terms r on the shared connections, which are overwritten. */
    Incoming match(ZMatrixRMaj first, ZMatrixRMaj second) {
        flip(second);
        Matrices.addScaled(-1, 0, first, second);
        Matrices.addScaled(0, 2 * wavenumber, algebra.multiply(secondShared, first), second);
        ZMatrixRMaj incoming = scaleRows(factors.solve(scaleRows(second, scales)), scales);
        algebra.multiplyAdd(1, firstShared, incoming, first);
        Matrices.addScaled(-1, 0, incoming, Matrices.scale(0, 2 * wavenumber, first));
        flip(first);
        return new Incoming(incoming, first);
    }

    /** Adds what shared incoming data leave on the open connections to each side's rows, and stacks those. */
    ZMatrixRMaj onOpen(ZMatrixRMaj firstRows, ZMatrixRMaj secondRows, Incoming incoming) {
        algebra.multiplyAdd(1, firstOut, incoming.first, firstRows);
        algebra.multiplyAdd(1, secondOut, incoming.second, secondRows);
        var stacked = new ZMatrixRMaj(firstRows.numRows + secondRows.numRows, firstRows.numCols);
        Matrices.insert(firstRows, stacked, 0, 0);
        Matrices.insert(secondRows, stacked, firstRows.numRows, 0);
        return stacked;
    }

    /** Each side's incoming data on all its connections, from those on the open ones. The shared data are added to. */
    Incoming spread(ZMatrixRMaj open, Incoming shared) {
        algebra.multiplyAdd(1, fromOpen.first, open, shared.first);
        algebra.multiplyAdd(1, fromOpen.second, open, shared.second);
        return new Incoming(
                side(open, 0, pattern.firstOpen(), shared.first, pattern.firstShared()),
                side(open, pattern.firstOpen().length, pattern.secondOpen(), shared.second, pattern.secondShared()));
    }

    private static ZMatrixRMaj side(ZMatrixRMaj open, int from, int[] openRows, ZMatrixRMaj shared, int[] sharedRows) {
        var all = new ZMatrixRMaj(openRows.length + sharedRows.length, open.numCols);
        Matrices.scatterRows(Matrices.block(open, from, 0, openRows.length, open.numCols), all, openRows);
        Matrices.scatterRows(shared, all, sharedRows);
        return all;
    }

    private void flip(ZMatrixRMaj matrix) {
        for (int row = 0; row < matrix.numRows; row++) {
            if (pattern.signs()[row] < 0) {
                Matrices.scaleRow(matrix, row, -1);
            }
        }
    }

    private static ZMatrixRMaj scaleRows(ZMatrixRMaj matrix, double[] factors) {
        for (int row = 0; row < matrix.numRows; row++) {
            Matrices.scaleRow(matrix, row, factors[row]);
        }
        return matrix;
    }

    private static void scaleBothSides(ZMatrixRMaj matrix, double[] factors) {
        int at = 0;
        for (double left : factors) {
            for (double right : factors) {
                matrix.data[at++] *= left * right;
                matrix.data[at++] *= left * right;
            }
        }
    }
}
