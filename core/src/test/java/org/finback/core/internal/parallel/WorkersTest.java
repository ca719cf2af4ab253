package org.finback.core.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @Test
    void nestedLoopsRunEveryStepOnceOnNoMoreThreadsThanAsked() {
        var counts = new AtomicIntegerArray(8000);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        try (var workers = new Workers(3)) {
            workers.forEach(
                    20,
                    a -> workers.forEach(
                            20,
                            b -> workers.forEach(20, c -> {
                                counts.incrementAndGet(400 * a + 20 * b + c);
                                threads.add(Thread.currentThread());
                            })));
        }
        assertThat(counts).hasArray(IntStream.generate(() -> 1).limit(8000).toArray());
        assertThat(threads).hasSizeLessThanOrEqualTo(3);
    }

    /** Each step waits for the others, so the loop ends only if they run at once. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void stepsRunAtTheSameTime() {
        var meeting = new Phaser(3);
        try (var workers = new Workers(3)) {
            workers.forEach(3, step -> meeting.arriveAndAwaitAdvance());
        }
        assertThat(meeting.getPhase()).isEqualTo(1);
    }

    @Test
    void aFailureReachesTheCallerAsItIs() {
        var failure = new IllegalStateException("step 5");
        try (var workers = new Workers(2)) {
            assertThatThrownBy(() -> workers.forEach(
                            4,
                            outer -> workers.forEach(10, inner -> {
                                if (inner == 5) {
                                    throw failure;
                                }
                            })))
                    .isSameAs(failure);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anInterruptStopsTheLoopAndStaysSet(int threads) {
        var steps = new AtomicInteger();
        Thread caller = Thread.currentThread();
        try (var workers = new Workers(threads)) {
            assertThatThrownBy(() -> workers.forEach(100_000_000, step -> {
                        if (steps.incrementAndGet() == 5) {
                            caller.interrupt();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(steps.get()).isLessThan(100_000_000);
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void smuggle(Throwable failure) throws T {
        throw (T) failure;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aCheckedExceptionReachesTheCallerFromAnyThread(int threads) {
        var failure = new IOException("from another language");
        var meeting = new Phaser(threads);
        Thread caller = Thread.currentThread();
        try (var workers = new Workers(threads)) {
            assertThatThrownBy(() -> workers.forEach(threads, step -> {
                        meeting.arriveAndAwaitAdvance();
                        if (threads == 1 || Thread.currentThread() != caller) {
                            smuggle(failure);
                        }
                    }))
                    .isSameAs(failure);
        }
    }

    /** A job's four steps wait for each other, so they end only if threads that wait for memory help with them. */
    @ParameterizedTest
    @ValueSource(longs = {60, 500})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void onlyAsManyJobsRunAsFitAndTheOtherThreadsHelp(long bytes) {
        var running = new AtomicInteger();
        var most = new AtomicInteger();
        try (var workers = new Workers(4, new MemoryBudget(100))) {
            workers.forEach(
                    12,
                    job -> workers.withMemory(bytes, () -> {
                        most.accumulateAndGet(running.incrementAndGet(), Math::max);
                        var meeting = new Phaser(4);
                        workers.forEach(4, step -> meeting.arriveAndAwaitAdvance());
                        return running.decrementAndGet();
                    }));
        }
        assertThat(most).hasValue(1);
    }

    @Test
    void aCallerThatIsInterruptedWhileItWaitsForMemoryStopsNoOtherCallersJob() throws Exception {
        try (var workers = new Workers(2, new MemoryBudget(10))) {
            var busy = new CountDownLatch(2);
            var helped = new Semaphore(0);
            var steps = new AtomicInteger();
            // Its own two threads are held, so the third step falls to the caller that waits for memory.
            var holder = CompletableFuture.supplyAsync(
                    () -> workers.withMemory(10, () -> {
                        workers.forEach(3, step -> {
                            if (step < 2) {
                                busy.countDown();
                                helped.acquireUninterruptibly();
                            } else {
                                Thread.currentThread().interrupt();
                                helped.release(2);
                                workers.forEach(1, inner -> steps.incrementAndGet());
                            }
                        });
                        return steps.get();
                    }),
                    job -> new Thread(job).start());
            busy.await();

            assertThatThrownBy(() -> workers.withMemory(10, () -> 0)).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(holder.get()).isEqualTo(1);
        }
    }

    @Test
    void aJobThatFindsThatItNeedsMoreMemoryReservesIt() {
        var budget = new MemoryBudget(10);
        try (var workers = new Workers(1, budget)) {
            assertThat(workers.withMemory(2, () -> workers.withMemory(9, () -> budget.reserve(2))))
                    .isFalse();
        }
        assertThat(budget.reserve(1) && budget.reserve(9)).isTrue();
    }
}
