package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.SolveException;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.WallPoint;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What once made a sweep silently wrong. Unless a test names another, the truth is a finer exact solve at every frequency. */
class SweepHonestyTest {
    private static final Medium MEDIUM = Medium.of(340, 1.2, 1.5e-5, 0.7, 1.4);
    private static final WallFunction ZERO = Wall.constant(Complex.ZERO);
    private static final Settings COARSE = Settings.defaults().withTolerance(1e-3);
    private static final Frequencies ACROSS_1700 = Frequencies.linear(1000, 2000, 41);

    private static double peak(WallPoint at) {
        return Math.exp(-Math.pow((at.frequency() - 2700) / 20, 2));
    }

    static Stream<Wall> wallsWithANarrowPeak() {
        WallFunction layer = Wall.constant(new Complex(1e-4, -1e-4));
        return Stream.of(
                Wall.generalized(ZERO, at -> new Complex(0, 10 * peak(at)), ZERO),
                Wall.generalized(at -> new Complex(1e-4, -1e-4).multiply(1 + 9 * peak(at)), ZERO, ZERO),
                Wall.generalized(
                        ZERO,
                        ZERO,
                        at -> new Complex(1
                                + 9
                                        * peak(at)
                                        * Math.exp(-Math.pow((at.position().x() - 0.02) / 0.002, 2)))),
                Wall.generalized(layer, ZERO, ZERO).withData(ZERO, at -> new Complex(1 + 900 * peak(at))));
    }

    private static Device lined(Wall wall) {
        return Device.builder()
                .medium(MEDIUM)
                .part("lined", Duct.of(0.01, 0.05).withWalls(wall))
                .terminal("in", "lined.in", Termination.PLANE, Complex.ONE)
                .terminal("out", "lined.out", Termination.PLANE, Complex.ZERO)
                .probe("end", new Point(0.045, 0))
                .build();
    }

    private static void assertMatchesExactSolves(Sweep sweep, int... indices) {
        for (int index : indices) {
            Sweep exact = Checks.sweep(
                    sweep.device(), sweep.tolerance() / 30, sweep.frequencies().get(index));
            assertThat(sweep.result()
                            .results()
                            .get(index)
                            .distance(exact.result().results().get(0)))
                    .as("at index %d", index)
                    .isLessThan(sweep.tolerance());
        }
    }

    @ParameterizedTest
    @MethodSource("wallsWithANarrowPeak")
    void aPeakBetweenAFitsSamplesIsSeenWithAColdOrAWarmCache(Wall wall) {
        try (var finback = Finback.create(COARSE)) {
            Sweep cold = finback.sweep(lined(wall), Frequencies.linear(1000, 5000, 41));
            assertThat(cold.maps().interpolated()).isGreaterThan(30);
            assertMatchesExactSolves(cold, 3, 16, 17, 18);
            assertMatchesExactSolves(finback.sweep(lined(wall), Frequencies.of(2690, 2700, 2730, 4444)), 0, 1, 2, 3);
        }
    }

    /** Its first mode is at c/2L = 1,700 Hz. */
    private static Device.Builder box(Wall floor) {
        Loop loop = Loop.from(Point.ORIGIN)
                .line(new Point(0.1, 0))
                .wall(floor)
                .line(new Point(0.1, 0.07))
                .line(new Point(0, 0.07))
                .close();
        return Device.builder()
                .medium(MEDIUM)
                .part("box", Outline.inside(List.of(loop)).withWalls(Wall.rigid()))
                .pointSource(new Point(0.02, 0.03), Complex.ONE)
                .probe("p", new Point(0.08, 0.05));
    }

    /** The truth is the resonant mode alone, cos(kx) cos(kx₀) over c₂ L/2, beside which the others are 1e-7. */
    @Test
    void aPartWithATableKeepsItsGain() {
        Wall hard =
                Wall.impedance(Spectrum.table(new double[] {100, 5000}, List.of(new Complex(1e9), new Complex(1e9))));
        Device device = box(hard).build();
        Sweep sweep = Checks.sweep(device, Settings.defaults().withTolerance(1e-4), ACROSS_1700);
        var c2 = new Complex(0, 2 * Math.PI * 1700 * 1.2 / 1e9);
        Complex mode = new Complex(Math.cos(0.2 * Math.PI) * Math.cos(0.8 * Math.PI)).divide(c2.multiply(0.05));
        assertThat(Checks.error(sweep.pressure(28, "p"), mode)).isLessThan(1e-4);
        assertThat(sweep.warnings()).isEmpty();
    }

    private static Device cutBox() {
        Loop half = Loop.from(Point.ORIGIN)
                .line(new Point(0.05, 0))
                .port("cut", new Point(0.05, 0.03))
                .line(new Point(0, 0.03))
                .close();
        Component part = Outline.inside(List.of(half)).withWalls(Wall.rigid());
        return Device.builder()
                .medium(MEDIUM)
                .part("left", part)
                .part("right", part)
                .connect("left.cut", "right.cut")
                .pointSource(new Point(0.02, 0.01), Complex.ONE)
                .probe("p", new Point(0.08, 0.02))
                .build();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSingularFrequencyIsNamedAndTheOthersKeptWhateverIsCached(boolean cut) {
        Device device = cut ? cutBox() : box(Wall.rigid()).build();
        try (var finback = Finback.create(COARSE)) {
            assertThatThrownBy(() -> finback.solve(device, 1700))
                    .isInstanceOf(SolveException.class)
                    .hasMessageContaining("singular at 1700");
            Sweep sweep = finback.sweep(device, ACROSS_1700);
            assertThat(sweep.maps().interpolated()).isGreaterThan(30);
            assertThat(sweep.warnings()).singleElement().asString().startsWith("There are no results at 1700 Hz");
            assertThat(IntStream.range(0, 41).filter(sweep::isSingular)).containsExactly(28);
            assertThat(sweep.pressure(28, "p").isNaN()).isTrue();
            assertMatchesExactSolves(sweep, 0, 27, 29, 40);
            assertThat(finback.verify(sweep)).isStrictlyBetween(0.0, 1e-3);

            assertThatThrownBy(() -> finback.solve(device, 1700))
                    .isInstanceOf(SolveException.class)
                    .hasMessageContaining("singular at 1700");
            assertThat(finback.sweep(device, ACROSS_1700).warnings()).isEqualTo(sweep.warnings());
            assertThat(finback.sweep(device, Frequencies.of(1600, 1700, 1800)).warnings())
                    .isEqualTo(sweep.warnings());
        }
    }

    @Test
    void aLooseToleranceIsNoSingularSystem() {
        Sweep sweep = Checks.sweep(box(Wall.rigid()).build(), 0.1, 1705);
        assertMatchesExactSolves(sweep, 0);
    }

    /** The truth is symmetry: the order in which the terminals are named cannot matter. Only the last feels the resonance. */
    @ParameterizedTest
    @ValueSource(ints = {1, 9})
    void everyChannelCountsTowardsTheGain(int quietPorts) {
        Loop.Path path = Loop.from(Point.ORIGIN)
                .line(new Point(0.1, 0))
                .line(new Point(0.1, 0.0095))
                .port("near", new Point(0.1, 0.0105))
                .line(new Point(0.1, 0.02));
        List<String> ports = new ArrayList<>(List.of("near"));
        for (int index = 0; index < quietPorts; index++) {
            double middle = 0.05 + 4e-5 * ((quietPorts - 1) / 2.0 - index);
            ports.add(0, "node" + index);
            path.line(new Point(middle + 1e-5, 0.02)).port(ports.get(0), new Point(middle - 1e-5, 0.02));
        }
        Loop bottle = path.line(new Point(0, 0.02)).close();
        List<Double> gains = new ArrayList<>();
        for (List<String> order : List.of(ports, Lists.reverse(ports))) {
            var builder = Device.builder()
                    .medium(MEDIUM)
                    .part("bottle", Outline.inside(List.of(bottle)).withWalls(Wall.rigid()));
            order.forEach(port -> builder.terminal(port, "bottle." + port));
            gains.add(Checks.sweep(builder.build(), 1e-3, 1700)
                    .result()
                    .results()
                    .get(0)
                    .fitGain());
        }
        assertThat(gains.get(0) / gains.get(1)).isBetween(0.8, 1.25);
    }

    /** A run that is stopped once its fits are made has not checked them, so the next one must. */
    @Test
    void aFitIsNotStoredBeforeItsCheck(@TempDir Path folder) {
        Device device = lined(Wall.lossy());
        var band = Frequencies.linear(1000, 5000, 41);
        Settings stopping = COARSE.withCache(folder).withProgress((stage, done, total) -> {
            if (stage.equals("Sweeping") && done == total) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> Checks.sweep(device, stopping, band)).isInstanceOf(CancellationException.class);
        long maps = CacheFolder.at(folder).entries();
        Sweep resumed = Checks.sweep(device, COARSE.withCache(folder), band);
        assertThat(resumed.maps().fromCache()).isEqualTo(maps);
        assertThat(CacheFolder.at(folder).entries())
                .as("and the fit, the band and the results")
                .isEqualTo(maps + resumed.maps().built() + 3);
    }

    private static Device pistons(Wall left, Wall right) {
        Loop loop = Loop.from(Point.ORIGIN)
                .line(new Point(0.03, 0))
                .wall(left)
                .port("out", new Point(0.03, 0.01))
                .line(new Point(0, 0.01))
                .wall(right)
                .close();
        return Device.builder()
                .part("box", Outline.inside(List.of(loop)))
                .terminal("out", "box.out")
                .probe("p", new Point(0.02, 0.003))
                .build();
    }

    /** The truth is linearity. */
    @ParameterizedTest
    @ValueSource(ints = {1, 41})
    void amplitudesAndTablesOfThemAreNoPartOfAMap(int count) {
        var band = Frequencies.linear(1000, 5000, count);
        Wall wall = Wall.generalized(ZERO, at -> new Complex(0, 1), ZERO);
        Spectrum table =
                Spectrum.table(new double[] {1000, 1010, 5000}, List.of(new Complex(0, 3), Complex.ONE, Complex.I));
        try (var finback = Finback.create(COARSE)) {
            Complex first =
                    finback.sweep(pistons(wall.moving(1), wall.moving(0)), band).pressure(0, "p");
            Complex second =
                    finback.sweep(pistons(wall.moving(0), wall.moving(1)), band).pressure(0, "p");
            Sweep mixed = finback.sweep(pistons(wall.moving(table), wall.moving(2)), band);
            assertThat(mixed.maps().built()).isZero();
            assertThat(Checks.error(
                            mixed.pressure(0, "p"),
                            first.multiply(new Complex(0, 3)).add(second.multiply(2))))
                    .isLessThan(1e-9);
            PowerBalance power = mixed.solution(0).power();
            assertThat(Math.abs(power.residual())).isLessThan(1e-3 * power.supplied());
            assertThat(finback.sweep(pistons(wall.moving(2), wall.moving(2)), band)
                            .maps()
                            .built())
                    .isZero();

            Complex unit = finback.sweep(
                            pistons(Wall.generalized(Complex.ZERO, Complex.I, Complex.ONE), Wall.rigid()), band)
                    .pressure(0, "p");
            Sweep scaled = finback.sweep(
                    pistons(Wall.generalized(Complex.ZERO, Complex.I, new Complex(0, 5)), Wall.rigid()), band);
            assertThat(scaled.maps().built()).isZero();
            assertThat(Checks.error(scaled.pressure(0, "p"), unit.multiply(new Complex(0, 5))))
                    .isLessThan(1e-9);
        }
    }

    /** The truth is the same device drawn as one part, where no map is shared. */
    @Test
    void equalPartsShareAMapAndKeepTheirOwnVelocities() {
        Wall slow = Wall.rigid().moving(0.001);
        Wall fast = Wall.rigid().moving(0.003);
        Loop whole = Loop.from(new Point(0, -0.002))
                .line(new Point(0.01, -0.002))
                .wall(slow)
                .line(new Point(0.02, -0.002))
                .wall(fast)
                .port("out", new Point(0.02, 0.002))
                .line(new Point(0.01, 0.002))
                .wall(fast)
                .line(new Point(0, 0.002))
                .wall(slow)
                .port("in", new Point(0, -0.002))
                .close();
        Sweep one = Checks.sweep(
                Device.builder()
                        .part("a", Outline.inside(List.of(whole)))
                        .terminal("in", "a.in")
                        .terminal("out", "a.out")
                        .probe("p", new Point(0.014, 0.001))
                        .build(),
                1e-7,
                6000);
        Sweep two = Checks.sweep(
                Device.builder()
                        .part("a", Duct.of(0.004, 0.01).withWalls(slow))
                        .part("b", Duct.of(0.004, 0.01).withWalls(fast))
                        .connect("a.out", "b.in")
                        .terminal("in", "a.in")
                        .terminal("out", "b.out")
                        .probe("p", new Point(0.014, 0.001))
                        .build(),
                1e-6,
                6000);
        assertThat(two.maps().built()).isEqualTo(1);
        assertThat(Checks.error(two.pressure(0, "p"), one.pressure(0, "p"))).isLessThan(1e-6);
    }

    /** At this resonance both solves are at the limit of rounding, and once had the same mesh. */
    @Test
    void verificationAtTheFinestMeshStillUsesAnother() {
        Device device = box(Wall.impedance(Spectrum.constant(new Complex(1e9)))).build();
        try (var finback = Finback.create(Settings.defaults().withTolerance(1e-9))) {
            assertThat(finback.verify(finback.sweep(device, Frequencies.of(1700))))
                    .isStrictlyBetween(1e-13, 1e-6);
        }
    }

    /** The port lies at the node of the mode c/2L, which stores little energy beside it and yet is all that the probe hears. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1e-4, 1e-2})
    void aModeThatThePortHardlyDrivesStillCounts(double detuning) {
        Loop bottle = Loop.from(Point.ORIGIN)
                .line(new Point(0.0502, 0))
                .port("in", new Point(0.0504, 0))
                .line(new Point(0.1, 0))
                .line(new Point(0.1, 0.04))
                .line(new Point(0, 0.04))
                .close();
        Device device = Device.builder()
                .medium(MEDIUM)
                .part("bottle", Outline.inside(List.of(bottle)).withWalls(Wall.rigid()))
                .terminal("in", "bottle.in", Termination.PLANE, Complex.ONE)
                .probe("p", new Point(0.02, 0.016))
                .build();
        assertMatchesExactSolves(Checks.sweep(device, 1e-3, 1700 * (1 + detuning)), 0);
    }

    /** The field is smooth in a rigid box's corners, so their panels are long, and errors on those do not cancel. */
    @ParameterizedTest
    @ValueSource(doubles = {3e-8, 1e-9})
    void aFineToleranceHoldsInABoxWithUngradedCorners(double tolerance) {
        Loop bottle = Loop.from(Point.ORIGIN)
                .line(new Point(0.03075, 0))
                .port("in", new Point(0.03275, 0))
                .line(new Point(0.0635, 0))
                .line(new Point(0.0635, 0.0208))
                .line(new Point(0, 0.0208))
                .close();
        Device device = Device.builder()
                .part("bottle", Outline.inside(List.of(bottle)).withWalls(Wall.rigid()))
                .terminal("in", "bottle.in", Termination.PLANE, Complex.ONE)
                .probe("p", new Point(0.0127, 0.0083))
                .build();
        assertThat(Checks.error(
                        Checks.sweep(device, tolerance, 2750).pressure(0, "p"),
                        Checks.sweep(device, 1e-12, 2750).pressure(0, "p")))
                .isLessThan(tolerance);
    }
}
