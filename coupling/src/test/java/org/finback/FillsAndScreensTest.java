package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Fill;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Screen;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Shape;
import org.finback.subdomains.library.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The truths are transfer matrices, with each law written out again here. */
class FillsAndScreensTest {
    private static final double WIDTH = 0.01;
    private static final double STIFFNESS = Passages.DENSITY * Passages.SPEED * Passages.SPEED;

    private static Component layer(boolean round, double length) {
        return round
                ? Round.tube(WIDTH / 2, length).withWalls(Wall.rigid())
                : Duct.of(WIDTH, length).withWalls(Wall.rigid());
    }

    private static Device.Builder device(boolean round) {
        return Device.builder().medium(Passages.AIR).geometry(round ? Geometry.AXISYMMETRIC : Geometry.PLANAR);
    }

    private static Passages.Transfer miki(double resistivity, double length, double frequency) {
        Complex impedance = new Complex(0.070, -0.107)
                .multiply(Math.pow(frequency / resistivity, -0.632))
                .add(1);
        Complex slowness = new Complex(0.109, -0.160)
                .multiply(Math.pow(frequency / resistivity, -0.618))
                .add(1);
        return Passages.layer(
                impedance.multiply(slowness).multiply(Passages.DENSITY),
                impedance.divide(slowness).multiply(STIFFNESS),
                length,
                frequency);
    }

    /** Of σ = 20,000 Pa·s/m², φ = 0.9, τ = 1.4, Λ = 0.06 mm and Λ′ = 0.15 mm. */
    private static Passages.Transfer foam(double length, double frequency) {
        double omega = 2 * Math.PI * frequency;
        double rho = Passages.DENSITY;
        Complex density = new Complex(
                        1, 4 * 1.96 * rho * rho * Passages.VISCOSITY * omega / Math.pow(20_000 * 6e-5 * 0.9, 2))
                .sqrt()
                .multiply(new Complex(0, -20_000 * 0.9 / (omega * rho * 1.4)))
                .add(1)
                .multiply(1.4 * rho / 0.9);
        double heat = omega * Passages.PRANDTL * 1.5e-4 * 1.5e-4 / Passages.VISCOSITY;
        Complex relaxation = new Complex(1, heat / 16)
                .sqrt()
                .multiply(new Complex(0, -8 / heat))
                .add(1);
        return Passages.layer(
                density,
                new Complex(STIFFNESS / 0.9).divide(new Complex(1.4).subtract(new Complex(0.4).divide(relaxation))),
                length,
                frequency);
    }

    /** Maa's, for holes of 0.5 mm in a plate of 0.8 mm that is 2 % open. */
    private static Passages.Transfer perforate(double frequency) {
        double omega = 2 * Math.PI * frequency;
        double x = 2.5e-4 * Math.sqrt(omega / Passages.VISCOSITY);
        return Passages.sheet(new Complex(0, omega * 8e-4)
                .divide(Complex.ONE.subtract(Passages.share(true, 2.5e-4, Passages.VISCOSITY, frequency)))
                .add(new Complex(Math.sqrt(2) * Passages.VISCOSITY * x / 5e-4, 0.85 * omega * 5e-4))
                .multiply(Passages.DENSITY / 0.02));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void layersAndSheetsMatchTheirTransferMatricesOverASweep(boolean round) {
        Device device = device(round)
                .part("a", layer(round, 0.02))
                .part("wool", layer(round, 0.03).withFill(Fill.miki(8000)))
                .part("foam", layer(round, 0.015).withFill(Fill.jca(20_000, 0.9, 1.4, 6e-5, 1.5e-4)))
                .part("hot", layer(round, 0.04).withFill(Fill.fluid(Medium.of(520, 0.52, 6e-5, 0.7, 1.37))))
                .part("b", layer(round, 0.02))
                .connect("a.out", "wool.in", Screen.perforate(5e-4, 8e-4, 0.02))
                .connect("wool.out", "foam.in")
                .connect("foam.out", "hot.in", Screen.impedance(Spectrum.constant(new Complex(300, -80))))
                .connect("hot.out", "b.in", Screen.acousticImpedance(Spectrum.constant(new Complex(2e4))))
                .terminal("in", "a.in", 1.0)
                .terminal("out", "b.out")
                .build();
        Sweep sweep = Checks.sweep(device, Settings.defaults(), Frequencies.log(100, 6000, 120));
        assertThat(sweep.maps().interpolated()).isPositive();
        assertThat(sweep.warnings()).isEmpty();
        for (int index = 0; index < 120; index++) {
            double frequency = sweep.frequencies().get(index);
            Passages.Transfer truth = Passages.air(0.02, frequency)
                    .then(perforate(frequency))
                    .then(miki(8000, 0.03, frequency))
                    .then(foam(0.015, frequency))
                    .then(Passages.sheet(new Complex(300, -80)))
                    .then(Passages.layer(new Complex(0.52), new Complex(0.52 * 520 * 520), 0.04, frequency))
                    .then(Passages.sheet(new Complex(2e4 * (round ? Math.PI * WIDTH * WIDTH / 4 : WIDTH))))
                    .then(Passages.air(0.02, frequency));
            assertThat(truth.error(sweep.scattering(index)))
                    .as("at %s Hz", frequency)
                    .isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 30", "false, 9000", "true, 30", "true, 9000"})
    void aNarrowFillFollowsZwikkerAndKosten(boolean round, double frequency) {
        Shape passage = (round ? Round.tube(1e-4, 0.01) : Duct.of(2e-4, 0.01)).withFill(Fill.narrow());
        Sweep sweep = Checks.sweep(
                device(round)
                        .part("a", passage)
                        .terminal("in", "a.in", 1.0)
                        .terminal("out", "a.out")
                        .build(),
                1e-7,
                frequency);
        assertThat(Passages.passage(round, 1e-4, 0.01, frequency).error(sweep.scattering(0)))
                .isLessThan(1e-7);
        assertThat(sweep.warnings()).isEmpty();
    }

    /** A sheet of Z = 2ρc in an endless duct takes half of the power, which is the most that any can. */
    @Test
    void aScreenAbsorbsWhatItsResistanceSays() {
        Device device = device(false)
                .part("a", layer(false, 0.02))
                .part("b", layer(false, 0.02))
                .connect(
                        "a.out",
                        "b.in",
                        Screen.impedance(Spectrum.constant(new Complex(2 * Passages.DENSITY * Passages.SPEED))))
                .terminal("in", "a.in", 1.0)
                .terminal("out", "b.out")
                .build();
        PowerBalance power = Checks.sweep(device, 1e-6, 700).solution(0).power();
        assertThat(power.screens().get("a.out – b.in") / power.supplied()).isCloseTo(0.5, within(1e-6));
    }
}
