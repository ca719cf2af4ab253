package org.finback.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.coupling.Device;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tight tolerances grade corners down to rounding. These devices have a lossy wall that meets a soft one, and corners within one layer of
 * each other. The truth is a coarse solve, to its own tolerance.
 */
class DeepCornersTest {
    @ParameterizedTest
    @CsvSource({"OPEN_AIR, 2013, ANYWHERE", "THIN, 2006, CLEAR", "ROUND_CHAIN, 2001, ANYWHERE"})
    void aTighterToleranceBringsNoNoise(RandomDevices.Family family, long seed, RandomDevices.Probes probes) {
        var random = new RandomDevices(seed);
        Frequencies frequency = Frequencies.of(random.frequency());
        Device device = random.device(family, probes);
        try (var coarse = Finback.create(Settings.defaults().withTolerance(1e-7));
                var fine = Finback.create(Settings.defaults().withTolerance(1e-9))) {
            assertThat(Paper.error(
                            ReferenceDevice.probes(fine.sweep(device, frequency), 0),
                            ReferenceDevice.probes(coarse.sweep(device, frequency), 0)))
                    .isLessThan(1e-7);
        }
    }
}
