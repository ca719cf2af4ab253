package org.finback.core.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Pointer;
import org.ejml.data.ZMatrixRMaj;

/**
 * One block of native memory for the arguments of BLAS calls, handed out in order. Touching fresh pages costs more than the
 * copies do, so some large blocks are kept for the next call; all others are freed at once.
 */
final class NativeMemory implements AutoCloseable {

    /** In doubles. A smaller block comes from the allocator's own pool, and is not worth keeping. */
    private static final long SMALLEST_KEPT = 1 << 13;

    /** The most doubles that are kept for reuse in all, which is 256 MB. */
    private static final long MOST_KEPT = 1 << 25;

    private static final List<Block> SPARE = new ArrayList<>();

    private final Block block;
    private long used;

    private record Block(Pointer start, long doubles) {}

    NativeMemory(long doubles) {
        block = doubles < SMALLEST_KEPT ? allocate(doubles) : reuse(doubles);
    }

    private static Block allocate(long doubles) {
        Pointer start = Pointer.malloc(Double.BYTES * doubles);
        if (start == null) {
            throw new OutOfMemoryError("No native memory for " + doubles + " numbers");
        }
        return new Block(start, doubles);
    }

    private static synchronized Block reuse(long doubles) {
        for (int index = 0; index < SPARE.size(); index++) {
            if (SPARE.get(index).doubles >= doubles) {
                return SPARE.remove(index);
            }
        }
        return allocate(doubles + doubles / 8);
    }

    private static synchronized void keep(Block block) {
        long total = block.doubles;
        int place = 0;
        for (Block spare : SPARE) {
            total += spare.doubles;
            place += spare.doubles < block.doubles ? 1 : 0;
        }
        SPARE.add(place, block);
        while (total > MOST_KEPT) {
            total -= SPARE.get(0).doubles;
            Pointer.free(SPARE.remove(0).start);
        }
    }

    DoublePointer take(long doubles) {
        used += doubles;
        // BLAS takes these as void pointers, whose position would count bytes, so the address itself must move.
        return new DoublePointer(block.start).getPointer(used - doubles);
    }

    DoublePointer copy(ZMatrixRMaj matrix) {
        return take(matrix.getDataLength()).put(matrix.data, 0, matrix.getDataLength());
    }

    /** Each takes the room of a double. */
    IntPointer copy(int[] integers) {
        return new IntPointer(take(integers.length)).put(integers);
    }

    /** A real number as a complex one. */
    DoublePointer scalar(double value) {
        return take(2).put(value, 0.0);
    }

    @Override
    public void close() {
        if (block.doubles < SMALLEST_KEPT || block.doubles > MOST_KEPT) {
            Pointer.free(block.start);
        } else {
            keep(block);
        }
    }
}
