package org.finback.core.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of threads, the caller's included, that share nested loops. Idle threads take the outermost work first.
 * Unlike in a fork-join pool, a thread that waits for a loop helps only with loops nested in that one, so it never
 * starts a second large job, or one that waits for its own.
 */
public final class Workers implements AutoCloseable {
    /** Runs everything on the calling thread. */
    public static final Workers SERIAL = new Workers(1);

    private static final long STACK_BYTES = 16L << 20;
    private static final long IDLE_MILLISECONDS = 5_000;
    private static final ThreadLocal<@Nullable Loop> CURRENT = new ThreadLocal<>();

    /** Whether the thread is helping with a job that may be another caller's, which its own interrupt must not stop. */
    private static final ThreadLocal<Boolean> LENT = ThreadLocal.withInitial(() -> false);

    /** Memory that another pool frees wakes none of our threads, so they look again this often. */
    private static final long MEMORY_POLL_MILLISECONDS = 20;

    private final int threads;
    private final MemoryBudget memory;
    private final List<Loop> open = new ArrayList<>();
    private int helpers;
    private boolean closed;

    private static final class Loop {
        final @Nullable Loop parent = CURRENT.get();
        final IntConsumer body;
        final int count;
        final boolean holdsMemory;
        int started;
        int running;

        /** The bytes that it has reserved itself. */
        long reserved;

        volatile @Nullable Throwable failure;

        Loop(int count, IntConsumer body, boolean reserves) {
            holdsMemory = reserves || (parent != null && parent.holdsMemory);
            this.count = count;
            this.body = body;
        }

        boolean hasFailed() {
            return failure != null || (parent != null && parent.hasFailed());
        }

        boolean isWithin(Loop other) {
            return this == other || (parent != null && parent.isWithin(other));
        }
    }

    private record Task(Loop loop, int index) {}

    public Workers(int threads) {
        this(threads, MemoryBudget.HEAP);
    }

    public Workers(int threads, MemoryBudget memory) {
        this.threads = threads;
        this.memory = memory;
    }

    public int threads() {
        return threads;
    }

    /**
     * Runs the body for 0 to count − 1, started in that order. The first failure stops the rest and is thrown as it is.
     *
     * @throws CancellationException if the thread is interrupted, whose flag stays set
     */
    public void forEach(int count, IntConsumer body) {
        if (threads == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                requireWanted();
                body.accept(index);
            }
            return;
        }
        var loop = new Loop(count, body, false);
        publish(loop);
        for (Task task = awaitWithin(loop); task != null; task = awaitWithin(loop)) {
            run(task);
        }
        Throwable failure = loop.failure;
        if (failure != null) {
            Workers.<RuntimeException>rethrow(failure);
        }
    }

    /**
     * Runs a job once its memory is free. Until then the thread helps with the jobs that hold it. A job that finds that it needs more may
     * call this again; it gives up what it has while it waits, lest two such jobs wait for each other.
     */
    public <T> T withMemory(long bytes, Supplier<T> job) {
        Loop outer = CURRENT.get();
        if (outer != null && outer.holdsMemory) {
            if (outer.count == 0 && bytes > outer.reserved) {
                release(outer);
                reserve(outer, bytes);
            }
            return job.get();
        }
        var holder = new Loop(0, index -> {}, true);
        reserve(holder, bytes);
        try {
            CURRENT.set(holder);
            return job.get();
        } finally {
            CURRENT.set(outer);
            release(holder);
        }
    }

    private void reserve(Loop holder, long bytes) {
        for (Task task = awaitMemory(bytes); task != null; task = awaitMemory(bytes)) {
            boolean lent = LENT.get();
            LENT.set(true);
            try {
                run(task);
            } finally {
                LENT.set(lent);
            }
        }
        holder.reserved = bytes;
    }

    /** A caller's function in another JVM language may throw a checked exception, and one thread would pass it on. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void rethrow(Throwable failure) throws T {
        throw (T) failure;
    }

    private static void requireWanted() {
        Loop loop = CURRENT.get();
        if ((Thread.currentThread().isInterrupted() && !LENT.get()) || (loop != null && loop.hasFailed())) {
            throw cancellation();
        }
    }

    static CancellationException cancellation() {
        return new CancellationException("The solve was interrupted.");
    }

    public <A, B> List<B> map(List<A> items, Function<A, B> function) {
        var results = new AtomicReferenceArray<B>(items.size());
        forEach(items.size(), index -> results.set(index, function.apply(items.get(index))));
        List<B> list = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            list.add(results.get(index));
        }
        return list;
    }

    /** Lets the threads end now. Later loops run on their caller. */
    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    private synchronized void publish(Loop loop) {
        open.add(loop);
        for (; !closed && helpers < threads - 1; helpers++) {
            var thread = new Thread(null, this::help, "finback-worker", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        }
        notifyAll();
    }

    private void help() {
        for (Task task = awaitAny(); task != null; task = awaitAny()) {
            run(task);
        }
    }

    private synchronized @Nullable Task awaitAny() {
        long deadline = System.nanoTime() + IDLE_MILLISECONDS * 1_000_000;
        try {
            while (open.isEmpty() && !closed && System.nanoTime() - deadline < 0) {
                wait(IDLE_MILLISECONDS);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        if (open.isEmpty()) {
            helpers--;
            return null;
        }
        return take(open.get(0));
    }

    private synchronized @Nullable Task awaitWithin(Loop loop) {
        boolean interrupted = false;
        try {
            while (loop.started < loop.count || loop.running > 0) {
                for (Loop candidate : open) {
                    if (candidate.isWithin(loop)) {
                        return take(candidate);
                    }
                }
                try {
                    wait();
                } catch (InterruptedException stopped) {
                    interrupted = true;
                    if (!LENT.get()) {
                        fail(loop, cancellation());
                    }
                }
            }
            return null;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Null once the memory is reserved. */
    private synchronized @Nullable Task awaitMemory(long bytes) {
        while (true) {
            requireWanted();
            if (memory.reserve(bytes)) {
                return null;
            }
            for (Loop candidate : open) {
                if (candidate.holdsMemory) {
                    return take(candidate);
                }
            }
            try {
                wait(MEMORY_POLL_MILLISECONDS);
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized void release(Loop holder) {
        memory.release(holder.reserved);
        holder.reserved = 0;
        notifyAll();
    }

    private Task take(Loop loop) {
        loop.running++;
        if (++loop.started == loop.count) {
            open.remove(loop);
        }
        return new Task(loop, loop.started - 1);
    }

    private void run(Task task) {
        Loop outer = CURRENT.get();
        CURRENT.set(task.loop);
        try {
            requireWanted();
            task.loop.body.accept(task.index);
        } catch (Throwable failure) {
            fail(task.loop, failure);
        } finally {
            CURRENT.set(outer);
            finish(task.loop);
        }
    }

    private synchronized void fail(Loop loop, Throwable failure) {
        if (loop.failure == null) {
            loop.failure = failure;
        }
        loop.started = loop.count;
        open.remove(loop);
    }

    private synchronized void finish(Loop loop) {
        if (--loop.running == 0 && loop.started == loop.count) {
            notifyAll();
        }
    }
}
