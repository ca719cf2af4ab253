package org.finback.core.internal.parallel;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;

/** Lets jobs with one key run one after another, so that a later one can find what an earlier one has made. */
public final class Turns<K> {
    private final Map<K, CountDownLatch> running = new ConcurrentHashMap<>();

    /**
     * Runs a job once no other with its key does.
     *
     * @throws CancellationException if the thread is interrupted while it waits, whose flag stays set
     */
    public <T> T take(K key, Supplier<T> job) {
        var own = new CountDownLatch(1);
        for (CountDownLatch other = running.putIfAbsent(key, own);
                other != null;
                other = running.putIfAbsent(key, own)) {
            try {
                other.await();
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                throw Workers.cancellation();
            }
        }
        try {
            return job.get();
        } finally {
            running.remove(key);
            own.countDown();
        }
    }
}
