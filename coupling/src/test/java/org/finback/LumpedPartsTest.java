package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Circuit;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Multiport;
import org.finback.core.Point;
import org.finback.core.Screen;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.library.Couplers;
import org.finback.subdomains.library.Round;
import org.finback.subdomains.library.Sections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LumpedPartsTest {
    private static final Medium AIR = Medium.air();
    private static final double RHO_C = AIR.density() * AIR.soundSpeed();

    private static Outline tube(double radius, double length) {
        return Round.tube(radius, length).withWalls(Wall.rigid());
    }

    private static Device.Builder round() {
        return Device.builder().geometry(Geometry.AXISYMMETRIC);
    }

    /** The truth is the reflection (Z − ρc)/(Z + ρc), with the circuit worked out by hand. */
    @Test
    void aCircuitClosesATubeAsALoadAWallOrABranch() {
        double area = Math.PI * 0.003 * 0.003;
        Spectrum circuit = Circuit.series(List.of(
                Circuit.resistance(5e6), Circuit.parallel(List.of(Circuit.mass(900), Circuit.compliance(1e-11)))));
        Frequencies grid = Frequencies.linear(200, 4000, 60);
        Function<Component, Device> closed = end -> round().part("a", tube(0.003, 0.01))
                .part("end", end)
                .connect("a.out", "end.in")
                .terminal("in", "a.in", 1)
                .build();
        Device branched = round().part("a", tube(0.003, 0.01))
                .part("b", tube(0.003, 0.01))
                .connect("a.out", "b.in", Screen.acousticImpedance(circuit).asBranch())
                .terminal("in", "a.in", 1)
                .terminal("out", "b.out")
                .build();
        try (var finback = Finback.create()) {
            Sweep load = finback.sweep(
                    closed.apply(Round.endCap(0.003, 0.002, Wall.rigid())
                            .holding(Multiport.acousticImpedance(circuit), List.of("in"))),
                    grid);
            Sweep wall = finback.sweep(
                    closed.apply(Round.endCap(0.003, 0.002, Wall.acousticImpedance(circuit))
                            .withWalls(Wall.rigid())),
                    grid);
            Sweep branch = finback.sweep(branched, grid);
            for (int index = 0; index < grid.count(); index++) {
                double omega = 2 * Math.PI * grid.get(index);
                double k = AIR.wavenumber(grid.get(index));
                Complex z = new Complex(5e6, omega * 900 / (1 - omega * omega * 900 * 1e-11)).multiply(area / RHO_C);
                Complex reflected = z.subtract(1).divide(z.add(1));
                assertThat(load.scattering(index)
                                .get("in", "in")
                                .subtract(reflected.multiply(new Complex(0, -0.02 * k).exp()))
                                .abs())
                        .isLessThan(1e-6);
                assertThat(wall.scattering(index)
                                .get("in", "in")
                                .subtract(reflected.multiply(new Complex(0, -0.024 * k).exp()))
                                .abs())
                        .isLessThan(1e-6);
                assertThat(branch.scattering(index)
                                .get("out", "in")
                                .subtract(z.divide(z.add(0.5)).multiply(new Complex(0, -0.02 * k).exp()))
                                .abs())
                        .isLessThan(1e-6);
            }
            for (Sweep sweep : List.of(load, branch)) {
                assertThat(sweep.solution(7).power().residual()
                                / sweep.solution(7).power().supplied())
                        .isCloseTo(0, within(1e-6));
            }
        }
    }

    /** The truth is the same step drawn as one part. */
    @ParameterizedTest
    @CsvSource({"PLANAR, false", "PLANAR, true", "AXISYMMETRIC, false", "AXISYMMETRIC, true"})
    void aSteppedJointIsAStep(Geometry geometry, boolean wideFirst) {
        double first = wideFirst ? 0.005 : 0.002;
        double second = 0.007 - first;
        boolean round = geometry == Geometry.AXISYMMETRIC;
        Function<Double, Component> duct = size -> round ? Round.tube(size, 0.008) : Duct.of(size, 0.008);
        List<Point> table = List.of(
                new Point(0, first), new Point(0.008, first), new Point(0.008, second), new Point(0.016, second));
        Device joined = Device.builder()
                .geometry(geometry)
                .part("a", duct.apply(first))
                .part("b", duct.apply(second))
                .step("a.out", "b.in", null)
                .terminal("in", "a.in", 1)
                .terminal("out", "b.out")
                .build();
        Device drawn = Device.builder()
                .geometry(geometry)
                .part("a", round ? Round.horn(table, false) : Sections.taper(table, false))
                .terminal("in", "a.in", 1)
                .terminal("out", "a.out")
                .build();
        try (var finback = Finback.create()) {
            assertThat(finback.solve(joined, 6000)
                            .scattering()
                            .get("out", "in")
                            .subtract(finback.solve(drawn, 6000).scattering().get("out", "in"))
                            .abs())
                    .isLessThan(1e-6);
        }
    }

    /** The truths are IEC 60318-4's effective volume at 500 Hz and its resonance, and the volume of the other coupler. */
    @Test
    void theCouplersHaveTheirStandardsVolumes() {
        try (var finback = Finback.create(Settings.defaults().withTolerance(1e-3))) {
            Sweep ear = finback.sweep(
                    round().part("ear", Couplers.earSimulator(Wall.lossy()))
                            .terminal("in", "ear.in", 1)
                            .probe("microphone", new Point(0.01256, 0))
                            .build(),
                    Frequencies.linear(500, 16_000, 63));
            Sweep cylinder = finback.sweep(
                    round().part("cc", Couplers.twoCubicCentimetres(0.001).withWalls(Wall.rigid()))
                            .terminal("in", "cc.in", 1)
                            .probe("microphone", new Point(0.007, 0.005))
                            .build(),
                    Frequencies.of(500));
            ToDoubleFunction<Sweep> volume = sweep -> RHO_C
                    * AIR.soundSpeed()
                    / (2
                            * Math.PI
                            * 500
                            * sweep.transferImpedance(0, "microphone")
                                    .orElseThrow()
                                    .abs());
            int peak = IntStream.range(20, 63)
                    .boxed()
                    .max(Comparator.comparingDouble(index -> ear.transferImpedance(index, "microphone")
                            .orElseThrow()
                            .abs()))
                    .orElseThrow();

            assertThat(20 * Math.log10(1.26e-6 / volume.applyAsDouble(ear))).isCloseTo(0, within(0.2));
            assertThat(ear.frequencies().get(peak)).isCloseTo(13_500, within(1500.0));
            assertThat(volume.applyAsDouble(cylinder)).isCloseTo(2e-6, withinPercentage(1));
        }
    }

    /**
     * The truth is the dispersion relation of a tube with lossy sides and rigid ends: with β = nπ/L and κ² = k² − β², the wall's law is
     * c₂ − c₁β² = κ J₁(κa)/J₀(κa), at a complex frequency.
     */
    @ParameterizedTest
    @ValueSource(ints = {7, 80})
    void aClosedTubesResonancesAreFoundBetweenTheFrequencies(int count) {
        double radius = 0.004;
        double length = 0.06;
        Loop loop = Loop.from(Point.ORIGIN)
                .line(new Point(length, 0))
                .line(new Point(length, radius))
                .wall(Wall.rigid())
                .line(new Point(0, radius))
                .line(Point.ORIGIN)
                .wall(Wall.rigid().moving(1e-3))
                .close();
        try (var finback = Finback.create()) {
            List<NaturalFrequency> found = finback.sweep(
                            round().part("tube", Outline.inside(List.of(loop)))
                                    .probe("end", new Point(0.058, 0.001))
                                    .build(),
                            Frequencies.linear(500, 10_000, count))
                    .resonances();

            assertThat(found).hasSize(3);
            for (int mode = 1; mode <= 3; mode++) {
                double beta = mode * Math.PI / length;
                var k = new Complex(beta);
                for (int step = 0; step < 50; step++) {
                    Complex shrink =
                            k.divide(AIR.wavenumber(1)).sqrt().reciprocal().multiply(new Complex(0.5, -0.5));
                    Complex law = k.multiply(k)
                            .multiply(AIR.thermalLayer(1) * (AIR.gamma() - 1))
                            .add(AIR.viscousLayer(1) * beta * beta)
                            .multiply(shrink)
                            .negate();
                    Complex x = k.multiply(k).subtract(beta * beta).multiply(radius * radius);
                    Complex series = x.divide(8).add(x.multiply(x).divide(48)).add(1);
                    k = law.multiply(2 / radius).divide(series).add(beta * beta).sqrt();
                }
                assertThat(found.get(mode - 1).frequency())
                        .isCloseTo(k.getReal() / AIR.wavenumber(1), withinPercentage(1e-3));
                assertThat(found.get(mode - 1).quality())
                        .isCloseTo(k.getReal() / (2 * k.getImaginary()), withinPercentage(1e-3));
            }
        }
    }
}
