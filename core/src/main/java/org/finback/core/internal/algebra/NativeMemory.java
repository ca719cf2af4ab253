package org.finback.core.internal.algebra;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.ejml.data.ZMatrixRMaj;

/** One block of native memory for the arguments of BLAS calls, handed out in order and freed at once, with no wait for the collector. */
final class NativeMemory implements AutoCloseable {
    private final Pointer block;
    private long used;

    NativeMemory(long doubles) {
        Pointer allocated = Pointer.malloc(Double.BYTES * doubles);
        if (allocated == null) {
            throw new OutOfMemoryError("No native memory for " + doubles + " numbers");
        }
        block = allocated;
    }

    DoublePointer take(long doubles) {
        used += doubles;
        // BLAS takes these as void pointers, whose position would count bytes, so the address itself must move.
        return new DoublePointer(block).getPointer(used - doubles);
    }

    DoublePointer copy(ZMatrixRMaj matrix) {
        return take(matrix.getDataLength()).put(matrix.data, 0, matrix.getDataLength());
    }

    /** A real number as a complex one. */
    DoublePointer scalar(double value) {
        return take(2).put(value, 0.0);
    }

    @Override
    public void close() {
        Pointer.free(block);
    }
}
