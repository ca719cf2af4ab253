package org.finback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.finback.core.Medium;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.junit.jupiter.api.Test;

/** What one run on a solver does must not show in another, but for its being quicker. */
class SharedSolverTest {
    private static final Device DEVICE = Resonators.sideBranch(0.015, 10, Wall.lossy(), Medium.air());

    @Test
    void twoRunsAtOnceBuildEachMapOnce() {
        Frequencies few = Frequencies.of(1000, 2000, 3000);
        long alone = Checks.sweep(DEVICE, Settings.defaults(), few).maps().built();
        try (var finback = Finback.create()) {
            var start = new Phaser(2);
            List<CompletableFuture<Long>> runs = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> {
                                start.arriveAndAwaitAdvance();
                                return finback.sweep(DEVICE, few).maps().built();
                            },
                            job -> new Thread(job).start()))
                    .limit(2)
                    .toList();

            assertThat(runs.stream().mapToLong(CompletableFuture::join).sum()).isEqualTo(alone);
        }
    }

    @Test
    void aFewFrequenciesListNoResonancesThoughTheyFindAnEarlierSweepsFits() {
        try (var finback = Finback.create(Settings.defaults().withTolerance(1e-3))) {
            assertThat(finback.sweep(DEVICE, Frequencies.linear(500, 4000, 200)).fittedResonances())
                    .isPresent();
            Sweep few = finback.sweep(DEVICE, Frequencies.of(1000, 2000, 3000));

            assertThat(few.maps().interpolated()).isPositive();
            assertThat(few.fittedResonances()).isEmpty();
        }
    }
}
