package org.finback.core.internal.algebra;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.slf4j.LoggerFactory;

/** OpenBLAS where it loads and EJML elsewhere. It loads on first use, so work that solves nothing never waits for it. */
public final class DefaultAlgebra implements LinearAlgebra {
    private final Lazy<LinearAlgebra> chosen;

    /** The one attempt to load the library. */
    private static final class Native {
        static final boolean LOADS = loads();

        private Native() {}

        private static boolean loads() {
            try {
                LoggerFactory.getLogger(DefaultAlgebra.class)
                        .debug("Loaded {}", new OpenBlasAlgebra(Workers.SERIAL).name());
                return true;
            } catch (LinkageError | RuntimeException failure) {
                LoggerFactory.getLogger(DefaultAlgebra.class)
                        .warn(
                                "OpenBLAS did not load ({}), so the slower EJML is used.",
                                failure.getClass().getSimpleName());
                return false;
            }
        }
    }

    /** Tries to load the library now, which takes about as long as planning a device. */
    public static boolean load() {
        return Native.LOADS;
    }

    public DefaultAlgebra(Workers workers) {
        chosen = new Lazy<>(() -> Native.LOADS ? new OpenBlasAlgebra(workers) : new EjmlAlgebra());
    }

    @Override
    public String name() {
        return chosen.get().name();
    }

    @Override
    public RealAlgebra real() {
        return chosen.get().real();
    }

    @Override
    public Factorization factor(ZMatrixRMaj matrix) {
        return chosen.get().factor(matrix);
    }

    @Override
    public void multiplyAdd(double factor, ZMatrixRMaj left, ZMatrixRMaj right, ZMatrixRMaj sum) {
        chosen.get().multiplyAdd(factor, left, right, sum);
    }

    @Override
    public ZMatrixRMaj multiply(ZMatrixRMaj left, ZMatrixRMaj right) {
        return chosen.get().multiply(left, right);
    }

    @Override
    public SingularValues singularValues(ZMatrixRMaj matrix) {
        return chosen.get().singularValues(matrix);
    }
}
