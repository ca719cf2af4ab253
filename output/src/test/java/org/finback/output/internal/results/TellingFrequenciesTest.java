package org.finback.output.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TellingFrequenciesTest {
    private static final double[] OCTAVES = {1, 2, 4, 8, 16, 32, 64, 128, 256};

    @Test
    void takesTheTwoMostProminentPeaksAndTheTop() {
        assertThat(TellingFrequencies.of(OCTAVES, new double[] {0, 9, 0, 30, 27, 29, 0, 0, 0}))
                .containsExactlyInAnyOrder(1, 3, 8);
    }

    @Test
    void takesADeepNotchBeforeARipple() {
        assertThat(TellingFrequencies.of(OCTAVES, new double[] {0, 2, 0, -1, -2, -30, -2, -1, 0}))
                .containsExactly(5, 1, 8);
    }

    @Test
    void spreadsOverTheBandIfThereIsNoPeak() {
        assertThat(TellingFrequencies.of(OCTAVES, new double[] {0, 0.1, 0, 0, 0, 0, 0, 0, 0}))
                .containsExactlyInAnyOrder(0, 4, 8);
    }
}
