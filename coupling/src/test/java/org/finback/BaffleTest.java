package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.finback.core.Driver;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Multiport;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.coupling.Device;
import org.finback.subdomains.Component;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.library.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaffleTest {
    private static final double RADIUS = 0.02;
    private static final Medium AIR = Medium.air();

    private static double frequency(double ka) {
        return ka / RADIUS / AIR.wavenumber(1);
    }

    /** Rayleigh's 1 − J₁(2ka)/ka + i H₁(2ka)/ka, from the integrals that define both functions. */
    private static Complex pistonImpedance(double ka) {
        GaussRule rule = GaussRule.of(100);
        Complex sum = Complex.ZERO;
        for (int node = 0; node < rule.order; node++) {
            double angle = Math.PI / 4 * (1 + rule.nodes[node]);
            sum = sum.add(ComplexUtils.polar2Complex(
                    rule.weights[node] * Math.pow(Math.sin(angle), 2), -2 * ka * Math.cos(angle)));
        }
        return Complex.ONE.subtract(sum);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 2, 9, 20})
    void aPistonHasRayleighsFieldAndImpedance(double ka) {
        Loop face = Loop.from(Point.ORIGIN)
                .line(new Point(0, RADIUS))
                .wall(Wall.rigid().moving(Driver.velocityOf("m")))
                .close();
        Device device = Device.builder()
                .geometry(Geometry.AXISYMMETRIC)
                .driver("m", Driver.of(1, 0, 1, 0, 1e9, 0))
                .part("air", Outline.halfSpace(List.of(face)))
                .probe("near", new Point(0.3 * RADIUS, 0))
                .probe("far", new Point(30 * RADIUS, 0))
                .probe("plane", new Point(0, 3 * RADIUS))
                .build();
        try (var finback = Finback.create()) {
            Sweep sweep = finback.sweep(device, Frequencies.of(frequency(ka)));
            Complex wave = sweep.driver(0, "m").velocity().multiply(AIR.density() * AIR.soundSpeed());
            Solution solution = sweep.solution(0);
            double area = Math.PI * RADIUS * RADIUS;

            Map.of("near", 0.3, "far", 30.0)
                    .forEach((probe, z) -> assertThat(solution.pressure(probe)
                                    .divide(wave)
                                    .subtract(new Complex(0, -ka * z)
                                            .exp()
                                            .subtract(new Complex(0, -ka * Math.hypot(z, 1)).exp()))
                                    .abs())
                            .isLessThan(1e-6 * Math.min(1, ka)));
            Complex load = sweep.driver(0, "m")
                    .impedance()
                    .subtract(1)
                    .reciprocal()
                    .divide(AIR.density() * AIR.soundSpeed() * area);
            assertThat(Checks.error(load, pistonImpedance(ka))).isLessThan(1e-6);
            assertThat(Checks.error(solution.farField(0), wave.multiply(new Complex(0, ka * RADIUS / 2))))
                    .isLessThan(1e-6);
            assertThat(solution.farField(2).abs()).isZero();
            assertThat(solution.power().radiated())
                    .isCloseTo(
                            sweep.driver(0, "m").velocity().abs()
                                    * wave.abs()
                                    * area
                                    * pistonImpedance(ka).getReal()
                                    / 2,
                            withinPercentage(1e-3));
        }
    }

    private static Complex reflection(Finback finback, Component end, double ka) {
        Device device = Device.builder()
                .geometry(Geometry.AXISYMMETRIC)
                .part("pipe", Round.tube(RADIUS, 4 * RADIUS).withWalls(Wall.rigid()))
                .part("end", end)
                .connect("pipe.out", "end.in")
                .terminal("in", "pipe.in", 1)
                .build();
        return finback.solve(device, frequency(ka)).scattering().get("in", "in").multiply(new Complex(0, 8 * ka).exp());
    }

    /** The truths are the end correction of Norris and Sheng (1989), and for the formulas the baffle itself. */
    @Test
    void aFlangedPipeHasItsEndCorrectionAndItsFormulasHold() {
        try (var finback = Finback.create()) {
            assertThat(-reflection(finback, Round.baffle(RADIUS), 0.003)
                                    .negate()
                                    .getArgument()
                            / 0.006)
                    .isCloseTo(0.8216, within(1e-4));
            Outline load = Round.endCap(RADIUS, RADIUS, Wall.rigid()).holding(Multiport.flangedPipe(), List.of("in"));
            for (double ka : new double[] {0.3, 1, 2, 2.8}) {
                assertThat(reflection(finback, load, ka)
                                .subtract(reflection(finback, Round.baffle(RADIUS), ka))
                                .abs())
                        .isLessThan(0.01);
            }
        }
    }

    /** The truth is a pipe with a thin wall in open air. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.5})
    void theFormulasForAnUnflangedPipeHold(double ka) {
        try (var finback = Finback.create(Settings.defaults().withTolerance(1e-3))) {
            Outline load = Round.endCap(RADIUS, RADIUS, Wall.rigid()).holding(Multiport.unflangedPipe(), List.of("in"));
            Outline mouth = Round.mouth(RADIUS, 1.01 * RADIUS, 40 * RADIUS).withWalls(Wall.rigid());

            assertThat(reflection(finback, load, ka)
                            .subtract(reflection(finback, mouth, ka))
                            .abs())
                    .isLessThan(0.015);
        }
    }

    /** The truth is the body with its image in open air, where the source and the wave have theirs too. */
    @ParameterizedTest
    @EnumSource(
            value = Geometry.class,
            names = {"PLANAR", "AXISYMMETRIC"})
    void aBodyOnTheBaffleIsHalfOfOneInOpenAir(Geometry geometry) {
        boolean round = geometry == Geometry.AXISYMMETRIC;
        double low = round ? 0 : -0.01;
        double angle = round ? Math.PI : 2.5;
        var source = new Point(0.05, round ? 0 : 0.02);
        Loop half = Loop.from(new Point(0, low))
                .line(new Point(0.03, low))
                .line(new Point(0.02, 0.03))
                .line(new Point(0, 0.02))
                .close();
        Loop whole = Loop.from(new Point(-0.03, low))
                .line(new Point(0.03, low))
                .line(new Point(0.02, 0.03))
                .line(new Point(0, 0.02))
                .line(new Point(-0.02, 0.03))
                .close();
        Function<Outline, Device.Builder> device = air -> Device.builder()
                .geometry(geometry)
                .part("air", air)
                .pointSource(source, Complex.ONE)
                .planeWave(angle, Complex.ONE)
                .probe("front", new Point(0.04, 0.04))
                .probe("plane", new Point(0, 0.3));
        try (var finback = Finback.create()) {
            Solution found =
                    finback.solve(device.apply(Outline.halfSpace(List.of(half))).build(), 9000);
            Solution truth = finback.solve(
                    device.apply(Outline.outside(List.of(whole)))
                            .pointSource(new Point(-source.x(), source.y()), Complex.ONE)
                            .planeWave(Math.PI - angle, Complex.ONE)
                            .build(),
                    9000);

            assertThat(Checks.error(found.pressure("front"), truth.pressure("front")))
                    .isLessThan(3e-6);
            assertThat(Checks.error(found.pressure("plane"), truth.pressure("plane")))
                    .isLessThan(3e-6);
            assertThat(Checks.error(found.farField(0.7), truth.farField(0.7))).isLessThan(1e-5);
            assertThat(found.power().residual() / found.power().supplied()).isCloseTo(0, within(1e-5));
            assertThat(found.pressures(List.of(new Point(-0.01, 0.5))).get(0).isNaN())
                    .isTrue();
        }
    }
}
