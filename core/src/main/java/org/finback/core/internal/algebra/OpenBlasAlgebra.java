package org.finback.core.internal.algebra;

import static org.bytedeco.openblas.global.openblas_full.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_full.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_full.LAPACKE_zgesvd;
import static org.bytedeco.openblas.global.openblas_full.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_full.cblas_zgemm;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_full;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.parallel.Workers;

/**
 * The fast back end. OpenBLAS is held to one thread and our own workers share out its calls. So cores are never
 * oversubscribed, and its threaded LU, which overruns a Java thread's stack and kills the JVM, is never entered.
 */
public final class OpenBlasAlgebra implements LinearAlgebra {
    /** Up to this many multiplications, a native call costs more than it saves. */
    private static final int SMALL_PRODUCT = 600;

    /** A very wide product is made so many columns at a time, so that its copies stay in the processor's cache. */
    private static final int STRIP = 1024;

    private final EjmlAlgebra portable = new EjmlAlgebra();
    private final Workers workers;

    /** Loads the native library, or throws a LinkageError. */
    public OpenBlasAlgebra(Workers workers) {
        this.workers = workers;
        // JavaCPP loads two copies, and blas_set_num_threads takes whichever it finds, so it comes before the second.
        Loader.load(openblas_nolapack.class);
        openblas_nolapack.blas_set_num_threads(1);
        Loader.load(openblas_full.class);
        holdToOneThread();
    }

    /** Holds the copy that all our calls go to. It is asked itself, as other code in the JVM may have changed its count. */
    static void holdToOneThread() {
        if (openblas_full.openblas_get_num_threads() != 1) {
            openblas_full.openblas_set_num_threads(1);
        }
    }

    @Override
    public String name() {
        return "OpenBLAS";
    }

    @Override
    public RealAlgebra real() {
        return new OpenBlasRealAlgebra();
    }

    @Override
    public Factorization factor(ZMatrixRMaj matrix) {
        long order = matrix.numRows;
        return order * order * order <= SMALL_PRODUCT ? portable.factor(matrix) : new BlockedLu(matrix, workers);
    }

    @Override
    public ZMatrixRMaj multiply(ZMatrixRMaj left, ZMatrixRMaj right) {
        var product = new ZMatrixRMaj(left.numRows, right.numCols);
        multiply(1, left, right, false, product);
        return product;
    }

    @Override
    public void multiplyAdd(double factor, ZMatrixRMaj left, ZMatrixRMaj right, ZMatrixRMaj sum) {
        multiply(factor, left, right, true, sum);
    }

    /** A sum that is not added to is zero, and need not be copied. */
    private void multiply(double factor, ZMatrixRMaj left, ZMatrixRMaj right, boolean adds, ZMatrixRMaj sum) {
        if (left.numCols != right.numRows || sum.numRows != left.numRows || sum.numCols != right.numCols) {
            throw new IllegalArgumentException("The matrices' shapes do not match.");
        }
        if (left.numCols == 0 || sum.getNumElements() == 0) {
            return;
        }
        if (right.numCols == 1) {
            Matrices.addScaled(factor, 0, Matrices.apply(left, right), sum);
            return;
        }
        if (left.numRows == 1) {
            // To copy the right factor would take longer than to read it once.
            for (int row = 0; row < right.numRows; row++) {
                Matrices.addRow(factor * left.getReal(0, row), factor * left.getImag(0, row), right, row, sum, 0);
            }
            return;
        }
        if ((long) sum.getNumElements() * left.numCols <= SMALL_PRODUCT) {
            portable.multiplyAdd(factor, left, right, sum);
            return;
        }
        if (!adds && right.numCols > 2 * STRIP) {
            multiplyInStrips(factor, left, right, sum);
            return;
        }
        try (var memory = new NativeMemory(4L + left.getDataLength() + right.getDataLength() + sum.getDataLength())) {
            DoublePointer result = adds ? memory.copy(sum) : memory.take(sum.getDataLength());
            cblas_zgemm(
                    CblasRowMajor,
                    CblasNoTrans,
                    CblasNoTrans,
                    sum.numRows,
                    sum.numCols,
                    left.numCols,
                    memory.scalar(factor),
                    memory.copy(left),
                    left.numCols,
                    memory.copy(right),
                    right.numCols,
                    memory.scalar(adds ? 1 : 0),
                    result,
                    sum.numCols);
            result.get(sum.data, 0, sum.getDataLength());
        }
    }

    private void multiplyInStrips(double factor, ZMatrixRMaj left, ZMatrixRMaj right, ZMatrixRMaj product) {
        for (int first = 0; first < right.numCols; first += STRIP) {
            int width = Math.min(STRIP, right.numCols - first);
            var strip = new ZMatrixRMaj(left.numRows, width);
            multiply(factor, left, Matrices.block(right, 0, first, right.numRows, width), false, strip);
            Matrices.insert(strip, product, 0, first);
        }
    }

    @Override
    public SingularValues singularValues(ZMatrixRMaj matrix) {
        int count = matrix.numCols;
        double[] values = new double[count];
        var right = new ZMatrixRMaj(count, count);
        // LAPACK reads our rows as columns, so it sees Aᵀ = (Vᴴ)ᵀ Σ Uᵀ, and its left vectors are our rows of Vᴴ.
        int status = LAPACKE_zgesvd(
                LAPACK_COL_MAJOR,
                (byte) 'S',
                (byte) 'N',
                count,
                matrix.numRows,
                matrix.data.clone(),
                count,
                values,
                right.data,
                count,
                new double[2],
                1,
                new double[count]);
        return status == 0 ? new SingularValues(values, right) : portable.singularValues(matrix);
    }
}
