package org.finback.core.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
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

    private final int threads;
    private final List<Loop> open = new ArrayList<>();
    private int helpers;
    private boolean closed;

    private static final class Loop {
        final @Nullable Loop parent = CURRENT.get();
        final IntConsumer body;
        final int count;
        int started;
        int running;

        @Nullable
        Throwable failure;

        Loop(int count, IntConsumer body) {
            this.count = count;
            this.body = body;
        }

        boolean isWithin(Loop other) {
            return this == other || (parent != null && parent.isWithin(other));
        }
    }

    private record Task(Loop loop, int index) {}

    public Workers(int threads) {
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    /** Runs the body for 0 to count − 1, started in that order. The first failure stops the rest and is thrown. */
    public void forEach(int count, IntConsumer body) {
        if (threads == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                body.accept(index);
            }
            return;
        }
        var loop = new Loop(count, body);
        publish(loop);
        for (Task task = awaitWithin(loop); task != null; task = awaitWithin(loop)) {
            run(task);
        }
        if (loop.failure instanceof Error error) {
            throw error;
        }
        if (loop.failure instanceof RuntimeException exception) {
            throw exception;
        }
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
        while (loop.started < loop.count || loop.running > 0) {
            for (Loop candidate : open) {
                if (candidate.isWithin(loop)) {
                    return take(candidate);
                }
            }
            try {
                wait();
            } catch (InterruptedException stopped) {
                fail(loop, new CancellationException("The solve was interrupted."));
            }
        }
        return null;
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
            task.loop.body.accept(task.index);
        } catch (RuntimeException | Error failure) {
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
