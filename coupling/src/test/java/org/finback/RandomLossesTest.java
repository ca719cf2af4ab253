package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Fill;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Screen;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Component;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reciprocity, passivity and the power balance, on chains of steps with every model of losses. */
class RandomLossesTest {
    private static final double PORT = 4e-4;

    /** From a port, through a chamber of random height, to a port that is as wide. Round the axis it is a bulge of a tube. */
    private static Outline cell(Random random) {
        double height = PORT * random.nextDouble(1.5, 4);
        double start = random.nextDouble(2e-4, 1e-3);
        double end = start + random.nextDouble(3e-4, 1e-3);
        double length = end + random.nextDouble(2e-4, 1e-3);
        return Outline.inside(List.of(Loop.from(Point.ORIGIN)
                .line(new Point(length, 0))
                .port("out", new Point(length, PORT))
                .line(new Point(end, PORT))
                .line(new Point(start, height))
                .line(new Point(start, PORT))
                .line(new Point(0, PORT))
                .port("in", Point.ORIGIN)
                .close()));
    }

    private static Component dressed(Outline cell, int kind, Random random) {
        return switch (kind) {
            case 0 -> cell.withWalls(Wall.thermoviscous());
            case 1 ->
                cell.withFill(Fill.jca(
                        random.nextDouble(5e3, 2e5), random.nextDouble(0.5, 1), random.nextDouble(1, 2), 5e-5, 1e-4));
            case 2 -> cell.withFill(Fill.fluid(Medium.of(450, 0.7, 4e-5, 0.7, 1.39)));
            case 3 -> cell.withFill(Fill.slit(random.nextDouble(5e-5, 2e-4)));
            default -> cell;
        };
    }

    private static Device device(int seed, boolean exact) {
        var random = new Random(977L * seed);
        Device.Builder builder =
                Device.builder().medium(Passages.AIR).geometry(seed % 2 == 0 ? Geometry.PLANAR : Geometry.AXISYMMETRIC);
        for (int part = 0; part < 3; part++) {
            builder.part(
                    "p" + part, dressed(cell(random), exact && part == seed % 3 ? 0 : 1 + random.nextInt(4), random));
        }
        return builder.connect("p0.out", "p1.in")
                .connect(
                        "p1.out",
                        "p2.in",
                        Screen.impedance(Spectrum.constant(
                                new Complex(random.nextDouble(0, 500), random.nextDouble(-200, 200)))))
                .terminal("in", "p0.in", 1.0)
                .terminal("out", "p2.out")
                .build();
    }

    @ParameterizedTest
    @CsvSource({"1, true", "2, true", "3, true", "4, false", "5, false", "6, false", "7, false"})
    void theLawsHold(int seed, boolean exact) {
        Sweep sweep = Checks.sweep(device(seed, exact), 1e-6, 300.0 * seed * seed);
        double limit = 2 * sweep.heldTolerance();
        Scattering scattering = sweep.scattering(0);
        assertThat(scattering
                        .get("out", "in")
                        .subtract(scattering.get("in", "out"))
                        .abs())
                .isLessThan(limit);
        assertThat(scattering.absorption("in")).isBetween(0.0, 1.0);
        assertThat(scattering.absorption("out")).isBetween(0.0, 1.0);
        PowerBalance power = sweep.solution(0).power();
        assertThat(power.absorbed() / power.supplied()).isCloseTo(scattering.absorption("in"), within(limit));
        assertThat(Stream.concat(power.fills().values().stream(), power.screens().values().stream()))
                .allMatch(watts -> watts >= 0);
    }

    @ParameterizedTest
    @CsvSource({"8, true", "9, false"})
    void aSweepAgreesWithExactSolves(int seed, boolean exact) {
        Device device = device(seed, exact);
        Sweep sweep = Checks.sweep(device, Settings.defaults().withTolerance(1e-4), Frequencies.log(1000, 8000, 100));
        assertThat(sweep.maps().interpolated()).isPositive();
        for (int index : new int[] {3, 58}) {
            Scattering truth =
                    Checks.sweep(device, 1e-6, sweep.frequencies().get(index)).scattering(0);
            for (String terminal : List.of("in", "out")) {
                assertThat(sweep.scattering(index)
                                .get(terminal, "in")
                                .subtract(truth.get(terminal, "in"))
                                .abs())
                        .isLessThan(1e-4);
            }
        }
    }
}
