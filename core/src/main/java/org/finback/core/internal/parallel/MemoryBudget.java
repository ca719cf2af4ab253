package org.finback.core.internal.parallel;

/** The memory that large jobs may take between them. One job may always run, however large. */
public final class MemoryBudget {
    /** Half of the heap, for all pools of the process; the rest is for kept maps, and for the collector to work in. */
    static final MemoryBudget HEAP = new MemoryBudget(Runtime.getRuntime().maxMemory() / 2);

    private final long limit;
    private long reserved;

    public MemoryBudget(long bytes) {
        limit = bytes;
    }

    synchronized boolean reserve(long bytes) {
        boolean fits = reserved == 0 || reserved + bytes <= limit;
        reserved += fits ? bytes : 0;
        return fits;
    }

    synchronized void release(long bytes) {
        reserved -= bytes;
    }
}
