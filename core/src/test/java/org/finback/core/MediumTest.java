package org.finback.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class MediumTest {
    /** Rasmussen's figures for 20 °C, 101325 Pa and 50 %: μ = 1.8127e-5, κ = 0.025198 and c_p = 1012.37. */
    @Test
    void standardAirHasThePublishedProperties() {
        Medium air = Medium.air();
        double viscous = Math.sqrt(2 * 1.8127e-5 / (1.19923 * 2000 * Math.PI));
        assertThat(air.density()).isCloseTo(1.19923, withinPercentage(5e-4));
        assertThat(air.soundSpeed()).isCloseTo(343.987, withinPercentage(2e-4));
        assertThat(air.gamma()).isCloseTo(1.40110, withinPercentage(5e-4));
        assertThat(air.viscousLayer(1000)).isCloseTo(viscous, withinPercentage(3e-3));
        assertThat(air.thermalLayer(1000))
                .isCloseTo(viscous / Math.sqrt(1.8127e-5 * 1012.37 / 0.025198), withinPercentage(3e-3));
        assertThat(air.warnings()).isEmpty();
    }

    @Test
    void airOutsideItsModelWarnsAndImpossibleAirIsRefused() {
        assertThat(Medium.air(45, 101_325, 50).warnings())
                .singleElement()
                .asString()
                .contains("extrapolated");
        assertThatThrownBy(() -> Medium.air(20, 101.325, 50))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("in Pa");
    }
}
