package org.finback.subdomains.internal.skeleton;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.Skeleton;

/**
 * Removes a box's redundant equations and unknowns. Towards the rest of the matrix, the redundant rows are L times the kept
 * ones and the redundant columns are the kept ones times T. Subtracting those leaves them coupled within the box alone.
 */
public final class Elimination {
    private final LinearAlgebra algebra;
    private final int[] keptRows;
    private final int[] keptColumns;
    private final int[] droppedRows;
    private final int[] droppedColumns;
    private final ZMatrixRMaj rowWeights;
    private final ZMatrixRMaj columnWeights;
    private final ZMatrixRMaj keptFromDropped;
    private final ZMatrixRMaj droppedFromKept;
    private final LinearAlgebra.Factorization factors;
    private final Box reduced;

    /** Some equations, as many unknowns, and the block that they share. */
    public record Box(int[] rows, int[] columns, ZMatrixRMaj block) {}

    /** Takes skeletons of equal size, of the box's transposed rows and of its columns. */
    public Elimination(Box box, Skeleton rows, Skeleton columns, LinearAlgebra algebra) {
        this.algebra = algebra;
        keptRows = Matrices.pick(box.rows, rows.chosen());
        droppedRows = Matrices.pick(box.rows, rows.rest());
        keptColumns = Matrices.pick(box.columns, columns.chosen());
        droppedColumns = Matrices.pick(box.columns, columns.rest());
        rowWeights = CommonOps_ZDRM.transpose(rows.weights(), null);
        columnWeights = columns.weights();
        ZMatrixRMaj kept = Matrices.gather(box.block, rows.chosen(), columns.chosen());
        ZMatrixRMaj dropped = Matrices.gather(box.block, rows.rest(), columns.rest());
        ZMatrixRMaj droppedRowsKept = Matrices.gather(box.block, rows.rest(), columns.chosen());
        keptFromDropped = Matrices.gather(box.block, rows.chosen(), columns.rest());
        algebra.multiplyAdd(-1, rowWeights, kept, droppedRowsKept);
        algebra.multiplyAdd(-1, rowWeights, keptFromDropped, dropped);
        algebra.multiplyAdd(-1, droppedRowsKept, columnWeights, dropped);
        algebra.multiplyAdd(-1, kept, columnWeights, keptFromDropped);
        factors = algebra.factor(dropped);
        droppedFromKept = factors.solve(droppedRowsKept);
        algebra.multiplyAdd(-1, keptFromDropped, droppedFromKept, kept);
        reduced = new Box(keptRows, keptColumns, kept);
    }

    /** What is left of the box. */
    public Box reduced() {
        return reduced;
    }

    /** Updates the kept equations' right-hand side, and leaves a first share of the dropped unknowns in the solution. */
    public void forward(ZMatrixRMaj right, ZMatrixRMaj solution) {
        ZMatrixRMaj kept = Matrices.gatherRows(right, keptRows);
        ZMatrixRMaj dropped = Matrices.gatherRows(right, droppedRows);
        algebra.multiplyAdd(-1, rowWeights, kept, dropped);
        ZMatrixRMaj share = factors.solve(dropped);
        algebra.multiplyAdd(-1, keptFromDropped, share, kept);
        Matrices.scatterRows(kept, right, keptRows);
        Matrices.scatterRows(share, solution, droppedColumns);
    }

    /** Completes the box's unknowns, once the kept ones are known. */
    public void backward(ZMatrixRMaj solution) {
        ZMatrixRMaj kept = Matrices.gatherRows(solution, keptColumns);
        ZMatrixRMaj dropped = Matrices.gatherRows(solution, droppedColumns);
        algebra.multiplyAdd(-1, droppedFromKept, kept, dropped);
        algebra.multiplyAdd(-1, columnWeights, dropped, kept);
        Matrices.scatterRows(kept, solution, keptColumns);
        Matrices.scatterRows(dropped, solution, droppedColumns);
    }
}
