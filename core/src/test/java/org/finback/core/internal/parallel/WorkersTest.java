package org.finback.core.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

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
}
