package org.finback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tight tolerances in passages that are a few layers wide. */
class TightToleranceTest {
    private static Device.Builder driven(Component part, double length) {
        return Device.builder()
                .part("passage", part)
                .terminal("inlet", "passage.in", Termination.PLANE, Complex.ONE)
                .probe("near", new Point(0.3 * length, 0))
                .probe("far", new Point(0.8 * length, 0));
    }

    private static Device slit(Component duct) {
        return driven(duct, 0.04)
                .terminal("outlet", "passage.out", Termination.PLANE, Complex.ZERO)
                .build();
    }

    /** The truth is the second-kind formulation, which has no surface Laplacian's entries to cancel. */
    @ParameterizedTest
    @CsvSource({"0.3e-3, 1000, 1e-9", "0.3e-3, 2000, 5e-10"})
    void aNarrowSlitMeetsATightTolerance(double width, double frequency, double tolerance) {
        Device device = slit(Duct.of(width, 0.04));
        Sweep truth = Checks.sweep(
                device,
                Settings.defaults().withTolerance(tolerance / 10).withFormulation(FormulationChoice.SECOND_KIND),
                Frequencies.of(frequency));
        Sweep sweep = Checks.sweep(device, tolerance, frequency);
        assertThat(Checks.error(Checks.probes(sweep, 0), Checks.probes(truth, 0)))
                .isLessThan(tolerance);
        assertThat(sweep.warnings()).noneMatch(warning -> warning.contains("tolerance"));
    }

    /** The truth is a solve so tight that it compresses no corner. The step's corners have arms of unequal length. */
    @ParameterizedTest
    @CsvSource({"0.5e-3, 0.025, 80", "0.85e-3, 0.042, 100", "1e-3, 0.01, 50"})
    void compressingAStepAddsNoNoise(double width, double length, double frequency) {
        Loop step = Loop.from(new Point(0, -width / 2))
                .line(new Point(length / 2, -width / 2))
                .line(new Point(length / 2, -2 * width))
                .line(new Point(length, -2 * width))
                .line(new Point(length, width / 2))
                .line(new Point(0, width / 2))
                .port("in", new Point(0, -width / 2))
                .close();
        Device device = driven(Outline.inside(List.of(step)), length).build();
        assertThat(Checks.error(
                        Checks.probes(Checks.sweep(device, 1e-8, frequency), 0),
                        Checks.probes(Checks.sweep(device, 1e-11, frequency), 0)))
                .isLessThan(1e-8);
    }

    @Test
    void aToleranceBelowTheFloorOfLossyWallsIsDoubted() {
        Duct duct = Duct.of(2e-3, 0.04);
        assertThat(Checks.sweep(slit(duct), 1e-11, 100).warnings())
                .singleElement()
                .asString()
                .contains("may miss the tolerance", "part passage", "100 Hz");
        assertThat(Checks.sweep(slit(duct.withWalls(Wall.rigid())), 1e-11, 100).warnings())
                .isEmpty();
    }
}
