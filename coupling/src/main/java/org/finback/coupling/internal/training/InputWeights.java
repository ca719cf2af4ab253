package org.finback.coupling.internal.training;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;

/**
 * How strongly a device drives each direction among a model's inputs. A fit's errors are measured after its columns have been
 * multiplied by these weights E, so it takes no samples for what nothing excites.
 */
public final class InputWeights {
    /** A direction counts this many times more than it was seen to, since the training saw only a few frequencies. */
    private static final double MARGIN = 8;

    /** No direction counts less. */
    private static final double LEAST = 1e-3;

    private final ZMatrixRMaj weights;
    private final ZMatrixRMaj inverse;

    private InputWeights(ZMatrixRMaj weights, ZMatrixRMaj inverse) {
        this.weights = weights;
        this.inverse = inverse;
    }

    /** Every direction counts in full. */
    public static InputWeights equal() {
        return new InputWeights(new ZMatrixRMaj(0, 0), new ZMatrixRMaj(0, 0));
    }

    /** On each link, the singular vectors of the incoming data that were seen there, each weighted by its singular value. */
    public static InputWeights of(Reduction reduction, Traces traces, LinearAlgebra algebra) {
        List<ZMatrixRMaj> seen = traces.directions();
        List<LinearAlgebra.SingularValues> links = new ArrayList<>();
        reduction.bases().forEach((offset, basis) -> {
            int size = basis.functions().numRows;
            var rows = new ZMatrixRMaj(Math.max(seen.size(), basis.functions().numCols), size);
            for (int row = 0; row < seen.size(); row++) {
                System.arraycopy(seen.get(row).data, 2 * offset, rows.data, 2 * row * size, 2 * size);
            }
            links.add(algebra.singularValues(algebra.multiply(rows, basis.functions())));
        });
        double largest =
                links.stream().mapToDouble(link -> link.values()[0]).max().orElse(0);
        if (!(largest > 0)) {
            return equal();
        }
        var transposed = new ZMatrixRMaj(reduction.size(), reduction.size());
        var inverse = new ZMatrixRMaj(reduction.size(), reduction.size());
        int first = 0;
        for (LinearAlgebra.SingularValues link : links) {
            Matrices.insert(link.right(), transposed, first, first);
            CommonOps_ZDRM.conjugate(link.right(), link.right());
            Matrices.insert(link.right(), inverse, first, first);
            for (double value : link.values()) {
                double weight = Math.max(LEAST, Math.min(1, MARGIN * value / largest));
                Matrices.scaleRow(transposed, first, weight);
                Matrices.scaleRow(inverse, first++, 1 / weight);
            }
        }
        return new InputWeights(CommonOps_ZDRM.transpose(transposed, null), inverse);
    }

    /** A matrix with its first columns, those of the joints, weighted. */
    public ZMatrixRMaj apply(ZMatrixRMaj matrix, LinearAlgebra algebra) {
        ZMatrixRMaj weighted = matrix.copy();
        Matrices.insert(
                algebra.multiply(Matrices.block(matrix, 0, 0, matrix.numRows, weights.numRows), weights),
                weighted,
                0,
                0);
        return weighted;
    }

    /** The norm of E⁻¹g for each column g. Where it is above that of g, a fit errs by as much more than it was measured to. */
    public double[] strain(ZMatrixRMaj incoming, LinearAlgebra algebra) {
        return Matrices.columnNorms(inverse.numRows == 0 ? incoming : algebra.multiply(inverse, incoming));
    }
}
