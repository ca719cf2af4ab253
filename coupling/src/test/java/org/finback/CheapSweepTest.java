package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What makes a sweep cheap must not make it wrong. Unless a test names another, the truth is a finer exact solve. */
class CheapSweepTest {
    private static final WallFunction ZERO = Wall.constant(Complex.ZERO);

    @TempDir
    Path folder;

    private static double error(Sweep sweep, int index) {
        Sweep exact = Checks.sweep(
                sweep.device(), sweep.tolerance() / 100, sweep.frequencies().get(index));
        return sweep.result()
                .results()
                .get(index)
                .distance(exact.result().results().get(0));
    }

    private static Device lined(double length, Wall wall) {
        return Device.builder()
                .part("lined", Duct.of(0.01, length).withWalls(wall))
                .terminal("in", "lined.in", Termination.PLANE, Complex.ONE)
                .terminal("out", "lined.out", Termination.PLANE, Complex.ZERO)
                .probe("end", new Point(0.9 * length, 0))
                .build();
    }

    /** It underflows to zero over most of the band, and no rational function follows it elsewhere. */
    @Test
    void aSourceThatIsNarrowInFrequencyCostsOnlyTheFrequenciesNearIt() {
        Wall source = Wall.generalized(
                ZERO, ZERO, at -> new Complex(900 * Math.exp(-Math.pow((at.wavenumber() - 71) / 0.2, 2))));
        Sweep sweep = Checks.sweep(
                lined(0.05, source), Settings.defaults().withTolerance(1e-4), Frequencies.linear(1000, 5000, 201));

        assertThat(sweep.maps().built()).isLessThan(60);
        assertThat(IntStream.of(3, 130, 143, 144, 145, 199)
                        .mapToDouble(index -> error(sweep, index))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-4);
    }

    /** The lining changes at random from one frequency to the next, so no fit can succeed. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e7})
    void aSweepThatCannotBeFittedBuildsNoMoreMapsThanAnExactOne(double rate) {
        Wall lining = Wall.generalized(
                ZERO, at -> new Complex(0, 3 + 2 * Math.sin(rate * at.frequency() * Math.log(at.frequency()))), ZERO);
        var band = Frequencies.linear(1000, 5000, 60);
        Settings settings = Settings.defaults().withTolerance(1e-4);
        Sweep sweep = Checks.sweep(lined(0.05, lining), settings, band);

        assertThat(sweep.maps().built())
                .isLessThanOrEqualTo(Checks.sweep(sweep.device(), settings.withInterpolation(false), band)
                        .maps()
                        .built());
        assertThat(IntStream.of(0, 17, 31, 58)
                        .mapToDouble(index -> error(sweep, index))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-4);
    }

    /** The cavity's first odd mode is driven only by what dies out along the neck, so the joint's training does not see it. */
    @Test
    void aModeThatATrainedJointHardlyPassesStillResonates() {
        Loop main = Loop.from(new Point(0, 0))
                .line(new Point(0.03, 0))
                .port("out", new Point(0.03, 0.006))
                .line(new Point(0.0155, 0.006))
                .port("side", new Point(0.0145, 0.006))
                .line(new Point(0, 0.006))
                .port("in", new Point(0, 0))
                .close();
        Loop cavity = Loop.from(new Point(0, -0.0005))
                .line(new Point(0, -0.007))
                .line(new Point(0.005, -0.007))
                .line(new Point(0.005, 0.007))
                .line(new Point(0, 0.007))
                .line(new Point(0, 0.0005))
                .port("in", new Point(0, -0.0005))
                .close();
        Device device = Device.builder()
                .part("main", Outline.inside(List.of(main)))
                .part("neck", Duct.of(0.001, 0.0037))
                .part("cavity", Outline.inside(List.of(cavity)))
                .connect("main.side", "neck.in")
                .connect("neck.out", "cavity.in")
                .terminal("in", "main.in", Termination.PLANE, Complex.ONE)
                .terminal("out", "main.out", Termination.PLANE, Complex.ZERO)
                .probe("cavity", new Point(0.021, 0.013))
                .probe("after", new Point(0.025, 0.003))
                .build();
        Sweep sweep = Checks.sweep(device, Settings.defaults(), Frequencies.linear(4000, 16_000, 601));

        // The mode is a little below c/2L = 12,280 Hz.
        assertThat(IntStream.rangeClosed(410, 415)
                        .mapToDouble(index -> error(sweep, index))
                        .max()
                        .orElseThrow())
                .isLessThan(3e-7);
    }

    /** The truth is the plane wave between a piston and an end with Z = 9ρc, which resonates at f = nc/2L with Q = nπ/ln(1.25). */
    @Test
    void resonancesAreFoundInTheWholeBandThoughTheFitsServeOnlyItsDenseEnd() {
        double length = 0.3;
        Medium air = Medium.air();
        Loop tube = Loop.from(new Point(0, 0))
                .line(new Point(length, 0))
                .wall(Wall.rigid())
                .line(new Point(length, 0.01))
                .wall(Wall.impedance(Spectrum.constant(new Complex(9 * air.density() * air.soundSpeed()))))
                .line(new Point(0, 0.01))
                .wall(Wall.rigid())
                .line(new Point(0, 0))
                .wall(Wall.rigid().moving(1e-3))
                .close();
        Device device = Device.builder()
                .part("tube", Outline.inside(List.of(tube)))
                .probe("end", new Point(0.299, 0.005))
                .build();
        double[] frequencies = DoubleStream.concat(
                        Arrays.stream(Frequencies.linear(200, 1500, 150).toArray()), DoubleStream.of(5000, 9000))
                .toArray();
        Sweep sweep = Checks.sweep(device, Settings.defaults(), Frequencies.of(frequencies));
        FittedResonances fitted = sweep.fittedResonances().orElseThrow();
        List<NaturalFrequency> all = sweep.resonances();

        assertThat(fitted.highest()).isLessThan(9000);
        assertThat(fitted.found()).isNotEmpty().hasSizeLessThan(15);
        assertThat(all).hasSize(15);
        for (List<NaturalFrequency> found : List.of(fitted.found(), all)) {
            for (int order = 1; order <= found.size(); order++) {
                assertThat(found.get(order - 1).frequency())
                        .isCloseTo(order * air.soundSpeed() / (2 * length), withinPercentage(1e-2));
                assertThat(found.get(order - 1).quality())
                        .isCloseTo(order * Math.PI / Math.log(1.25), withinPercentage(1e-2));
            }
        }
    }

    private static Device sphere(double velocity) {
        Loop half = Loop.from(new Point(0.05, 0))
                .arc(new Point(0.03, 0.02), new Point(0.01, 0))
                .close();
        return Device.builder()
                .geometry(Geometry.AXISYMMETRIC)
                .part(
                        "air",
                        Outline.outside(List.of(half)).withWalls(Wall.rigid().moving(velocity)))
                .build();
    }

    /**
     * The truth is the pulsating sphere, p = ρcv (a/r) ika/(1 + ika) exp(−ik(r − a)). Each run has a solver of its own, so the second
     * has its readings from the folder, and the third must not take those for its own.
     */
    @Test
    void farFieldsPowersAndDrawnFieldsComeFromFitsAndFromTheCache() {
        var band = Frequencies.linear(500, 15_000, 120);
        List<Point> drawn = IntStream.range(0, 1200)
                .mapToObj(index -> new Point(0.06 + 1e-4 * index, 0.01))
                .toList();
        List<Long> built = new ArrayList<>();
        for (double velocity : new double[] {1e-3, 1e-3, 2e-3}) {
            Sweep sweep = Checks.sweep(sphere(velocity), Settings.defaults().withCache(folder), band);
            built.add(sweep.maps().built());
            Medium air = Medium.air();
            for (int index : new int[] {7, 58, 111}) {
                double k = air.wavenumber(band.get(index));
                var ika = new Complex(0, k * 0.02);
                Complex strength = ika.divide(ika.add(1))
                        .multiply(ika.exp())
                        .multiply(air.density() * air.soundSpeed() * velocity * 0.02);
                Solution solution = sweep.solution(index);
                double distance = drawn.get(600).distance(new Point(0.03, 0));

                assertThat(Checks.error(
                                solution.farField(0.7),
                                strength.multiply(new Complex(0, k * 0.03 * Math.cos(0.7)).exp())))
                        .isLessThan(1e-6);
                assertThat(Checks.error(
                                solution.pressures(drawn).get(600),
                                strength.multiply(new Complex(0, -k * distance).exp())
                                        .divide(distance)))
                        .isLessThan(1e-6);
                assertThat(solution.power().radiated())
                        .isCloseTo(
                                2 * Math.PI * Math.pow(strength.abs(), 2) / (air.density() * air.soundSpeed()),
                                withinPercentage(1e-4));
            }
        }
        assertThat(built.get(0)).isBetween(8L, 40L);
        assertThat(built.subList(1, 3)).containsOnly(0L);
    }
}
