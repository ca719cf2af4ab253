package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.library.Couplers;
import org.junit.jupiter.api.Test;

/** The truth is the transfer impedance of IEC 60318-4, as transcribed by the project Nuopel/Custom-Earplug-Project. */
class EarSimulatorTest {
    private static final double[] FREQUENCIES = {
        100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000,
        10000
    };

    /** In dB re 1 MPa·s/m³. */
    private static final double[] LEVELS = {
        44.8, 42.9, 40.8, 39.0, 37.0, 35.0, 33.0, 31.1, 29.2, 27.2, 26.7, 26.4, 25.5, 24.2, 23.1, 22.0, 21.1, 20.4,
        20.5, 20.8, 23.1
    };

    private static final double[] TOLERANCES = {
        0.7, 0.7, 0.7, 0.6, 0.6, 0.6, 0.6, 0.3, 0.6, 0.6, 0.7, 0.7, 0.7, 0.8, 0.8, 0.9, 1.0, 1.2, 1.2, 1.7, 2.2
    };

    @Test
    void itLiesWithinTheStandardsTableAtEveryFrequency() {
        Device device = Device.builder()
                .geometry(Geometry.AXISYMMETRIC)
                .part("ear", Couplers.earSimulator(Wall.lossy()))
                .terminal("inlet", "ear.in", 1.0)
                .probe("microphone", new Point(0.01256, 0))
                .build();
        Sweep sweep = Checks.sweep(device, Settings.defaults().withTolerance(1e-4), Frequencies.of(FREQUENCIES));
        for (int index = 0; index < FREQUENCIES.length; index++) {
            assertThat(20
                            * Math.log10(sweep.transferImpedance(index, "microphone")
                                            .orElseThrow()
                                            .abs()
                                    / 1e6))
                    .as("at %s Hz", FREQUENCIES[index])
                    .isCloseTo(LEVELS[index], within(TOLERANCES[index]));
        }
    }
}
