package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.SolveException;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.junit.jupiter.api.Test;

/** Closed forms, dispersion relations and published values. */
class KnownSolutionsTest {
    private static final Medium AIR = Medium.air();
    private static final Medium UNIT = Medium.withFixedLayers(2 * Math.PI, 1, 1.4, 0.005, 0.005);

    /** Kress (1991) gives −1.62745750 + 0.60222591i for the other time convention. Here k equals the frequency. */
    @Test
    void theSoftKiteHasKresssFarField() {
        Loop kite = Loop.curve(
                t -> new Point(Math.cos(t) + 0.65 * Math.cos(2 * t) - 0.65, 1.5 * Math.sin(t)), 0, 2 * Math.PI);
        Device device = Device.builder()
                .medium(UNIT)
                .part("air", Outline.outside(List.of(kite)).withWalls(Wall.soft()))
                .planeWave(0, Complex.ONE)
                .build();
        assertThat(Checks.sweep(device, 1e-9, 1)
                        .solution(0)
                        .farField(0)
                        .subtract(new Complex(-1.62745750, -0.60222591))
                        .abs())
                .isLessThan(1e-8);
    }

    /** Trefethen and Betcke (2006) give k² = 9.6397238440219. Near it 1/p is linear in k², and vanishes there. */
    @Test
    void theSoftLShapeResonatesAtItsPublishedEigenvalue() {
        Loop shape = Loop.from(new Point(-1, -1))
                .line(new Point(1, -1))
                .line(new Point(1, 0))
                .line(Point.ORIGIN)
                .line(new Point(0, 1))
                .line(new Point(-1, 1))
                .close();
        Device device = Device.builder()
                .medium(UNIT)
                .part("room", Outline.inside(List.of(shape)).withWalls(Wall.soft()))
                .pointSource(new Point(-0.4, -0.3), Complex.ONE)
                .probe("p", new Point(-0.5, 0.4))
                .build();
        double below = 1
                / Checks.sweep(device, 1e-5, Math.sqrt(9.6396)).pressure(0, "p").getReal();
        double above = 1
                / Checks.sweep(device, 1e-5, Math.sqrt(9.6398)).pressure(0, "p").getReal();
        assertThat(9.6396 + 0.0002 * below / (below - above)).isCloseTo(9.6397238440219, within(2e-8));
    }

    @Test
    void aLosslessCavityAtItsResonanceIsAnErrorThatNamesThePart() {
        Loop square = Loop.from(Point.ORIGIN)
                .line(new Point(1, 0))
                .line(new Point(1, 1))
                .line(new Point(0, 1))
                .close();
        Device device = Device.builder()
                .medium(UNIT)
                .part("box", Outline.inside(List.of(square)).withWalls(Wall.rigid()))
                .pointSource(new Point(0.2, 0.3), Complex.ONE)
                .probe("p", new Point(0.8, 0.6))
                .build();
        assertThatThrownBy(() -> Checks.sweep(device, 1e-6, Math.PI))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("part box is singular");
        assertThat(Checks.sweep(device, 1e-6, Math.PI * (1 + 1e-10)).warnings())
                .anyMatch(warning -> warning.contains("may miss the tolerance"));
    }

    /** What the plane wave loses, by the optical theorem, exceeds what is scattered by just what the wall absorbs. */
    @Test
    void aLossyWallAbsorbsInOpenAir() {
        Device device = Device.builder()
                .part("air", Outline.outside(List.of(Loop.circle(Point.ORIGIN, 0.01))))
                .planeWave(0.3, Complex.ONE)
                .build();
        PowerBalance power = Checks.sweep(device, 1e-8, 8000).solution(0).power();
        assertThat(power.supplied() - power.radiated())
                .isGreaterThan(0.005 * power.supplied())
                .isCloseTo(power.absorbed(), withinPercentage(1e-4));
    }

    /** The mode cosh(κy), with κ² = β² − k², has κ tanh(κw/2) = c₁β² − c₂. */
    @Test
    void aLongSlitDecaysAsItsDispersionRelationSays() {
        Complex beta = mode(3000, kappa -> kappa.multiply(kappa.multiply(0.0005).tanh()));
        assertThat(Checks.error(measuredWavenumber(Geometry.PLANAR, -0.0005, 0.0005, 3000), beta))
                .isLessThan(1e-7);
    }

    /** In a tube the mode is I₀(κr). Kirchhoff's attenuation is k (δ_V + (γ − 1) δ_T)/2a, to first order in layer over radius. */
    @Test
    void aLossyTubeHasItsBesselWavenumberAndKirchhoffsAttenuation() {
        double radius = 0.003;
        Complex beta = mode(
                5000,
                kappa -> kappa.multiply(besselI(1, kappa.multiply(radius))).divide(besselI(0, kappa.multiply(radius))));
        Complex measured = measuredWavenumber(Geometry.AXISYMMETRIC, 0, radius, 5000);
        assertThat(Checks.error(measured, beta)).isLessThan(1e-7);
        double kirchhoff = AIR.wavenumber(5000)
                * (AIR.viscousLayer(5000) + (AIR.gamma() - 1) * AIR.thermalLayer(5000))
                / (2 * radius);
        assertThat(-measured.getImaginary())
                .isCloseTo(kirchhoff, withinPercentage(200 * AIR.viscousLayer(5000) / radius));
    }

    /** Solves slope(κ) = c₁β² − c₂ for β by the secant method. */
    private static Complex mode(double frequency, UnaryOperator<Complex> slope) {
        double k = AIR.wavenumber(frequency);
        Complex c1 = new Complex(1, -1).multiply(AIR.viscousLayer(frequency) / 2);
        Complex c2 = new Complex(-1, 1).multiply(AIR.thermalLayer(frequency) * k * k * (AIR.gamma() - 1) / 2);
        UnaryOperator<Complex> misfit =
                beta -> slope.apply(beta.multiply(beta).subtract(k * k).sqrt())
                        .subtract(c1.multiply(beta).multiply(beta))
                        .add(c2);
        Complex before = new Complex(1.01 * k);
        Complex beta = new Complex(k, -0.01 * k);
        while (beta.subtract(before).abs() > 1e-12 * k) {
            Complex next = beta.subtract(misfit.apply(beta)
                    .multiply(beta.subtract(before))
                    .divide(misfit.apply(beta).subtract(misfit.apply(before))));
            before = beta;
            beta = next;
        }
        return beta;
    }

    private static Complex besselI(int order, Complex x) {
        Complex term = order == 0 ? Complex.ONE : x.divide(2);
        Complex sum = Complex.ZERO;
        for (int j = 1; j < 20; j++) {
            sum = sum.add(term);
            term = term.multiply(x).multiply(x).divide(4.0 * j * (j + order));
        }
        return sum;
    }

    /** For any mix of the two directions, p(x − d) + p(x + d) = 2 cos(βd) p(x). */
    private static Complex measuredWavenumber(Geometry geometry, double floor, double roof, double frequency) {
        Loop duct = Loop.from(new Point(0, floor))
                .line(new Point(0.1, floor))
                .port("out", new Point(0.1, roof))
                .line(new Point(0, roof))
                .port("in", new Point(0, floor))
                .close();
        Device device = Device.builder()
                .geometry(geometry)
                .part("duct", Outline.inside(List.of(duct)))
                .terminal("in", "duct.in", 1)
                .terminal("out", "duct.out")
                .probe("before", new Point(0.03, 0))
                .probe("middle", new Point(0.05, 0))
                .probe("after", new Point(0.07, 0))
                .build();
        List<Complex> p = Checks.probes(Checks.sweep(device, 1e-7, frequency), 0);
        return p.get(0).add(p.get(2)).divide(p.get(1).multiply(2)).acos().divide(0.02);
    }

    /** p = iωρv a² exp(−ik(r − a))/(r (1 + ika)). The second frequency is a resonance of the solid inside. */
    @Test
    void aPulsatingSphereHasItsClosedForm() {
        Loop sphere = Loop.from(new Point(1, 0))
                .arc(new Point(0, 1), new Point(-1, 0))
                .close();
        Device device = Device.builder()
                .geometry(Geometry.AXISYMMETRIC)
                .medium(UNIT)
                .part(
                        "air",
                        Outline.outside(List.of(sphere)).withWalls(Wall.rigid().moving(1)))
                .probe("near", new Point(0.9, 1.2))
                .build();
        for (double k : new double[] {0.01, Math.PI, 25}) {
            Complex far = new Complex(0, 2 * Math.PI * k)
                    .multiply(new Complex(0, k).exp())
                    .divide(new Complex(1, k));
            Solution solution = Checks.sweep(device, 1e-8, k).solution(0);
            assertThat(Checks.error(
                            solution.pressure("near"),
                            far.multiply(new Complex(0, -1.5 * k).exp()).divide(1.5)))
                    .isLessThan(1e-8);
            assertThat(Checks.error(solution.farField(1), far)).isLessThan(1e-8);
        }
    }

    /** Levine and Schwinger's 0.6127 radii are for an endless pipe with no wall thickness, at low frequency. */
    @Test
    void aLongThinWalledPipeApproachesLevineAndSchwingersEndCorrection() {
        double thick = endCorrection(0.02);
        double thin = endCorrection(0.002);
        assertThat(thin).isLessThan(thick).isCloseTo(0.6127, within(0.004));
    }

    private static double endCorrection(double wall) {
        double length = 40;
        double k = 0.05;
        Loop pipe = Loop.from(new Point(-length - 1, 0))
                .line(new Point(-length, 0))
                .port("throat", new Point(-length, 1))
                .line(new Point(0, 1))
                .line(new Point(0, 1 + wall))
                .line(new Point(-length - 1, 1 + wall))
                .close();
        Device device = Device.builder()
                .geometry(Geometry.AXISYMMETRIC)
                .medium(UNIT)
                .part("air", Outline.outside(List.of(pipe)).withWalls(Wall.rigid()))
                .terminal("in", "air.throat", Termination.PLANE, Complex.ONE)
                .build();
        Complex reflection = Checks.sweep(device, 1e-6, k).scattering(0).get("in", "in");
        return -reflection
                        .multiply(new Complex(0, 2 * k * length).exp())
                        .negate()
                        .getArgument()
                / (2 * k);
    }

    /** A matched rigid duct passes the wave with the phase of its length, and shows the source its own impedance. */
    @Test
    void aMatchedDuctsDerivedQuantities() {
        Device device = Device.builder()
                .part("duct", Duct.of(0.01, 0.1).withWalls(Wall.rigid()))
                .terminal("in", "duct.in", 1)
                .terminal("out", "duct.out")
                .build();
        Scattering scattering = Checks.sweep(device, 1e-8, 1000).scattering(0);
        assertThat(Checks.error(scattering.get("out", "in"), new Complex(0, -0.1 * AIR.wavenumber(1000)).exp()))
                .isLessThan(1e-8);
        assertThat(Checks.error(scattering.inputImpedance("in"), new Complex(AIR.density() * AIR.soundSpeed() / 0.01)))
                .isLessThan(1e-7);
        assertThat(scattering.transmissionLoss("in", "out")).isCloseTo(0, within(1e-6));
    }

    @Test
    void aGapOfAFewLayersIsWarnedOf() {
        Device device = Device.builder()
                .part("slit", Duct.of(0.0003, 0.003))
                .terminal("in", "slit.in", 1)
                .terminal("out", "slit.out")
                .build();
        try (var finback = Finback.create()) {
            assertThat(finback.estimate(device, Frequencies.of(100, 20_000)).warnings())
                    .singleElement()
                    .asString()
                    .contains("part slit up to 100 Hz", "gap of 0.3 mm");
            assertThat(finback.estimate(device, Frequencies.of(20_000)).warnings())
                    .isEmpty();
        }
    }
}
