package org.finback;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The truth is an exact solve at the same frequency, on meshes of its own. */
class InterpolationTest {
    private static void assertMatchesExactSolves(Sweep sweep, int... indices) {
        assertThat(sweep.maps().interpolated()).isPositive();
        var frequencies = Frequencies.of(
                IntStream.of(indices).mapToDouble(sweep.frequencies()::get).toArray());
        Sweep exact = Checks.sweep(
                sweep.device(),
                Settings.defaults().withTolerance(sweep.tolerance()).withInterpolation(false),
                frequencies);
        for (int index = 0; index < indices.length; index++) {
            assertThat(Checks.error(Checks.probes(sweep, indices[index]), Checks.probes(exact, index)))
                    .as("at %s Hz", frequencies.get(index))
                    .isLessThan(sweep.tolerance());
        }
    }

    @Test
    void aRigidResonatorWithAQualityAbove1000IsFollowedThroughItsResonance() {
        Device device = Resonators.sideBranch(0.015, 10, Wall.rigid(), Medium.air());
        try (var finback = Finback.create()) {
            Sweep wide = finback.sweep(device, Frequencies.linear(100, 20_000, 1991));
            assertThat(wide.maps().built()).isLessThanOrEqualTo(3 * 60);
            double centre = wide.frequencies().get(mostReflecting(wide, 1000));
            Sweep close = finback.sweep(device, Frequencies.linear(centre - 20, centre + 20, 1001));
            long aboveHalf = IntStream.range(0, 1001)
                    .filter(index -> close.scattering(index).reflection("in") > 0.5)
                    .count();
            assertThat(centre / (0.04 * aboveHalf)).isBetween(1000.0, 100_000.0);
            assertThat(wide.maps().built() + close.maps().built()).isLessThanOrEqualTo(3 * 60);
            int peak = mostReflecting(close, 0);
            assertMatchesExactSolves(close, peak, peak + (int) aboveHalf / 2, peak - 3);
            assertMatchesExactSolves(wide, 3, 1200, 1987);
        }
    }

    private static int mostReflecting(Sweep sweep, int from) {
        return IntStream.range(from, sweep.frequencies().count())
                .boxed()
                .max(Comparator.comparingDouble(index -> sweep.scattering(index).reflection("in")))
                .orElseThrow();
    }

    @Test
    void storedFitsServeOtherGridsAndOtherDevices(@TempDir Path folder) {
        Settings settings = Settings.defaults().withTolerance(1e-4).withCache(folder);
        Device device = Resonators.sideBranch(6);
        var band = Frequencies.log(20, 12_000, 300);
        Sweep first = Checks.sweep(device, settings, band);
        Sweep again = Checks.sweep(device, settings, band);
        assertThat(again.maps().built()).isZero();
        assertThat(Checks.probes(again, 123)).isEqualTo(Checks.probes(first, 123));
        Sweep other = Checks.sweep(device, settings, Frequencies.linear(300, 9000, 17));
        assertThat(other.maps().built()).isZero();
        assertMatchesExactSolves(other, 0, 7, 16);
        assertThat(Checks.error(other.solution(7).pressure(device.probes().get("after")), other.pressure(7, "after")))
                .isLessThan(1e-4);
        Sweep changed = Checks.sweep(Resonators.sideBranch(7.5), settings, band);
        assertThat(changed.maps().built()).isPositive().isLessThan(first.maps().built() / 2);
    }

    /** The truth is linearity. */
    @Test
    void aRepeatedSweepIsNotMistakenForOneWithOtherDrivesOrProbes() {
        try (var finback = Finback.create(Settings.defaults().withTolerance(1e-3))) {
            List<Complex> heard = new ArrayList<>();
            for (double[] change :
                    new double[][] {{1, 0, 0.01}, {2, 0, 0.01}, {1, 1, 0.01}, {1, 2, 0.01}, {1, 0, 0.03}}) {
                Device device = Device.builder()
                        .part("duct", Duct.of(0.01, 0.04).withWalls(Wall.rigid()))
                        .terminal("in", "duct.in", change[0])
                        .terminal("out", "duct.out")
                        .pointSource(new Point(0.02, 0), new Complex(change[1]))
                        .probe("p", new Point(change[2], 0))
                        .build();
                heard.add(finback.sweep(device, Frequencies.linear(1000, 5000, 100))
                        .pressure(0, "p"));
            }
            assertThat(Checks.error(heard.get(1), heard.get(0).multiply(2))).isLessThan(1e-3);
            assertThat(Checks.error(heard.get(3), heard.get(2).multiply(2).subtract(heard.get(0))))
                    .isLessThan(1e-3);
            assertThat(Checks.error(
                            heard.get(4),
                            heard.get(0)
                                    .multiply(
                                            new Complex(0, -0.02 * Medium.air().wavenumber(1000)).exp())))
                    .isLessThan(1e-3);
        }
    }

    @Test
    void distantProbesAndSourcesAreInterpolatedToo() {
        Device device = Device.builder()
                .part("air", Outline.outside(List.of(Loop.circle(new Point(0.3, 0.1), 0.01))))
                .pointSource(new Point(-2, 1), new Complex(20, 5))
                .pointSource(new Point(0.315, 0.1), Complex.ONE)
                .planeWave(1, new Complex(0, 0.3))
                .probe("far", new Point(5, 9))
                .probe("on the wall", new Point(0.3, 0.11))
                .build();
        Sweep sweep = Checks.sweep(device, Settings.defaults(), Frequencies.linear(200, 20_000, 700));
        assertThat(sweep.maps().built()).isLessThanOrEqualTo(60);
        assertMatchesExactSolves(sweep, 1, 100, 345, 698);
        assertThat(Checks.error(sweep.solution(345).pressure(new Point(5, 9)), sweep.pressure(345, "far")))
                .isLessThan(1e-6);
    }

    @Test
    void tablesWithKinksAreFollowedExactly() {
        double[] rows = {100, 1500, 1600, 4000};
        Wall lined = Wall.impedance(Spectrum.table(
                rows, List.of(new Complex(4000), new Complex(900, 500), new Complex(9000), new Complex(700, -400))));
        Wall moving =
                Wall.rigid().moving(Spectrum.table(rows, List.of(Complex.ONE, Complex.I, Complex.ONE, new Complex(3))));
        Device device = Device.builder()
                .part("moving", Duct.of(0.005, 0.01).withWalls(moving))
                .part("lined", Duct.of(0.005, 0.02).withWalls(lined))
                .connect("moving.out", "lined.in")
                .terminal("in", "moving.in")
                .terminal("out", "lined.out")
                .probe("end", new Point(0.025, 0))
                .build();
        assertMatchesExactSolves(
                Checks.sweep(device, Settings.defaults().withTolerance(1e-4), Frequencies.linear(100, 4000, 79)),
                0,
                28,
                29,
                30,
                78);
    }
}
