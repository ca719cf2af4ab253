package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.library.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exact boundary layers. Sizes are in millimetres. */
class ThermoviscousTest {
    private static final Wall EXACT = Wall.thermoviscous();

    static Point mm(double x, double y) {
        return new Point(x / 1000, y / 1000);
    }

    private static Device.Builder device(boolean round) {
        return Device.builder().medium(Passages.AIR).geometry(round ? Geometry.AXISYMMETRIC : Geometry.PLANAR);
    }

    private static Component passage(boolean round, double width, double length) {
        return round
                ? Round.tube(width / 2, length).withWalls(EXACT)
                : Duct.of(width, length).withWalls(EXACT);
    }

    static Device straight(boolean round, double width, double length, Termination termination) {
        return device(round)
                .part("a", passage(round, width, length))
                .terminal("in", "a.in", termination, Complex.ONE)
                .terminal("out", "a.out", termination, Complex.ZERO)
                .build();
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0.2, 100",
        "false, 1, 100",
        "false, 5, 60",
        "false, 30, 30",
        "false, 1000, 10",
        "true, 0.2, 100",
        "true, 1, 1000",
        "true, 5, 300",
        "true, 30, 100",
        "true, 1000, 10"
    })
    void aLongPassageFollowsZwikkerAndKosten(boolean round, double layers, double widths) {
        double width = layers * Passages.AIR.viscousLayer(50);
        Sweep sweep = Checks.sweep(straight(round, width, widths * width, Termination.PLANE), 1e-6, 50);
        assertThat(Passages.passage(round, width / 2, widths * width, 50).error(sweep.scattering(0)))
                .isLessThan(1e-4);
        assertThat(sweep.tolerance()).isEqualTo(1e-6);
        assertThat(sweep.heldTolerance()).isEqualTo(1e-4);
        assertThat(sweep.warnings()).isEmpty();
    }

    /** The truth is Womersley's profile, 1 − cosh(αy)/cosh(αh/2), and the losses that go with it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 12})
    void theVelocityHasItsLayersAndTheLossesTheirShares(double layers) {
        double frequency = 400;
        double layer = Passages.AIR.viscousLayer(frequency);
        double half = layers * layer / 2;
        Solution solution = Checks.sweep(straight(false, 2 * half, 40 * half, Termination.PLANE), 1e-4, frequency)
                .solution(0);
        var decay = new Complex(1 / layer, 1 / layer);
        Complex slope = solution.pressure(new Point(21 * half, 0))
                .subtract(solution.pressure(new Point(19 * half, 0)))
                .divide(2 * half);
        DoubleFunction<Complex> profile = y -> Complex.ONE
                .subtract(decay.multiply(y).cosh().divide(decay.multiply(half).cosh()))
                .multiply(slope)
                .multiply(new Complex(0, 1 / (2 * Math.PI * frequency * Passages.DENSITY)));
        for (double share : new double[] {0, 0.5, -0.9, 0.99, 1}) {
            Velocity found = solution.velocity(new Point(20 * half, share * half));
            assertThat(found.x().subtract(profile.apply(share * half)).abs())
                    .as("at %s", share)
                    .isLessThan(2e-3 * profile.apply(0).abs());
        }
        // Per length and for a mean pressure p, the heat takes ω (γ − 1) Im(−F) h |p|²/(2ρc²).
        double squares = IntStream.range(0, 400)
                .mapToDouble(step -> Math.pow(
                                solution.pressure(new Point((step + 0.5) * half / 10, 0))
                                        .abs(),
                                2)
                        * half
                        / 10)
                .sum();
        double heat = -2
                * Math.PI
                * frequency
                * 0.4
                * Passages.share(false, half, Passages.VISCOSITY / Passages.PRANDTL, frequency)
                        .getImaginary()
                * half
                * squares
                / (Passages.DENSITY * Passages.SPEED * Passages.SPEED);
        // That leaves out the ends, which pass no heat.
        assertThat(solution.power().losses().get(0).thermal() / heat).isCloseTo(1, within(1e-2));
        assertThat(solution.power().absorbed() / solution.power().supplied())
                .isCloseTo(solution.scattering().absorption("in"), within(1e-4));
    }

    /** The truth is Stokes's: the drag on a sphere that swings at u takes the power 3πρνa (1 + a/δ) u². */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 10})
    void aSwingingSphereInOpenAirFeelsStokesDrag(double layers) {
        double radius = layers * Passages.AIR.viscousLayer(100);
        Loop sphere = Loop.from(new Point(radius, 0))
                .arc(new Point(0, radius), new Point(-radius, 0))
                .close();
        Device device = device(true)
                .part(
                        "air",
                        Outline.outside(List.of(sphere))
                                .withWalls(EXACT.moving(Spectrum.constant(Complex.ONE), new Point(1, 0))))
                .build();
        Solution solution = Checks.sweep(device, 1e-4, 100).solution(0);
        assertThat(solution.power().supplied()
                        / (3 * Math.PI * Passages.DENSITY * Passages.VISCOSITY * radius * (1 + layers)))
                .isCloseTo(1, within(1e-4));
        assertThat(solution.velocity(new Point(0, radius)).x().subtract(1).abs())
                .isLessThan(1e-9);
    }

    /** The lossy wall is right to first order in δ, so what it leaves out falls fourfold as δ halves. */
    @Test
    void onAWideSmoothDeviceTheLossyWallIsOffByTheSquareOfTheLayer() {
        double[] differences = DoubleStream.of(4e-4, 2e-4, 1e-4)
                .map(layer -> {
                    Device.Builder builder = Device.builder()
                            .medium(Medium.withFixedLayers(343, 1.2, 1.4, layer, 1.2 * layer))
                            .part(
                                    "cavity",
                                    Outline.inside(
                                            List.of(Loop.circle(Point.ORIGIN, 0.02), Loop.circle(mm(3, 0), 0.005))))
                            .pointSource(mm(-12, 4), Complex.ONE)
                            .probe("p", mm(13, -3));
                    Complex lossy = Checks.sweep(builder.build(), 1e-7, 2500).pressure(0, "p");
                    return Checks.error(
                            Checks.sweep(builder.thermoviscous().build(), 1e-4, 2500)
                                    .pressure(0, "p"),
                            lossy);
                })
                .toArray();
        assertThat(differences[0] / differences[1]).isBetween(3.6, 4.4);
        assertThat(differences[1] / differences[2]).isBetween(3.6, 4.4);
    }

    /**
     * The pressure in a small closed cavity is uniform, p = ρc²U/(iωV (1 + (γ − 1) F)). The truth for F, the share of the volume that the walls
     * keep at their temperature, is the series 1 − Σ c α²/(λ + α²) over the modes that vanish on the walls.
     */
    @ParameterizedTest
    @CsvSource({"true, 2, 1.5", "false, 2, 1.5", "true, 0.02, 2", "false, 0.03, 1"})
    void aClosedCavityOrASqueezedFilmFollowsTheSeriesForItsHeat(boolean round, double length, double height) {
        Loop box = Loop.from(mm(0, 0))
                .line(mm(length, 0))
                .line(mm(length, height))
                .line(mm(0, height))
                .line(mm(0, 0))
                .wall(EXACT.moving(0.001))
                .close();
        Device device = device(round)
                .part("box", Outline.inside(List.of(box)).withWalls(EXACT))
                .probe("p", mm(length / 2, height / 3))
                .build();
        Sweep sweep = Checks.sweep(device, Settings.defaults(), Frequencies.of(0.1, 2, 20));
        for (int index = 0; index < 3; index++) {
            double omega = 2 * Math.PI * sweep.frequencies().get(index);
            Complex share =
                    isothermalShare(round, length / 1000, height / 1000, omega * Passages.PRANDTL / Passages.VISCOSITY);
            Complex truth = new Complex(0, -Passages.DENSITY * Passages.SPEED * Passages.SPEED / (omega * length))
                    .divide(share.multiply(0.4).add(1));
            assertThat(Checks.error(sweep.pressure(index, "p"), truth)).isLessThan(2e-5);
        }
        assertThat(sweep.warnings()).isEmpty();
    }

    private static Complex isothermalShare(boolean round, double length, double height, double squaredDecay) {
        Complex share = Complex.ONE;
        for (int across = 1; across <= 200; across++) {
            double root = round ? besselZero(across) : (2 * across - 1) * Math.PI;
            for (int along = 1; along <= 200; along++) {
                double phase = (2 * along - 1) * Math.PI;
                double eigenvalue = Math.pow(root / height, 2) + Math.pow(phase / length, 2);
                share = share.subtract(new Complex(0, squaredDecay * (round ? 4 : 8) * 8 / Math.pow(root * phase, 2))
                        .divide(new Complex(eigenvalue, squaredDecay)));
            }
        }
        return share;
    }

    /** Of J₀; McMahon's expansion is good to 1e-7 from the third on. */
    private static double besselZero(int order) {
        double beta = (order - 0.25) * Math.PI;
        return order <= 2
                ? new double[] {2.404825557695773, 5.520078110286311}[order - 1]
                : beta + 1 / (8 * beta) - 31 / (384 * Math.pow(beta, 3)) + 3779 / (15_360 * Math.pow(beta, 5));
    }

    /** The truth is Poiseuille's: far from the pistons, ∂p/∂x = −12ρνU/h². Their corners, where the velocity jumps, must not make the walls slip. */
    @Test
    void betweenTwoPistonsTheFlowIsPoiseuilles() {
        Loop slit = Loop.from(mm(0, 0))
                .line(mm(3, 0))
                .line(mm(3, 0.3))
                .wall(EXACT.moving(-0.001))
                .line(mm(0, 0.3))
                .line(mm(0, 0))
                .wall(EXACT.moving(0.001))
                .close();
        Sweep sweep = Checks.sweep(
                device(false)
                        .part("slit", Outline.inside(List.of(slit)).withWalls(EXACT))
                        .probe("a", mm(1.2, 0.1))
                        .probe("b", mm(1.8, 0.1))
                        .build(),
                1e-4,
                1);
        assertThat(sweep.pressure(0, "a").subtract(sweep.pressure(0, "b")).getReal()
                        / 0.6e-3
                        / (12 * Passages.DENSITY * Passages.VISCOSITY * 0.001 / 0.09e-6))
                .isCloseTo(1, within(1e-4));
    }

    /** A slot from x = 1 to 1.3 between two chambers, cut at some x if that lies within it. The piston is off centre. */
    static Device slot(boolean round, double cut, Wall face, boolean mirrored) {
        double low = 0.3;
        double high = 0.42;
        Loop.Path first = Loop.from(mm(0, 0)).line(mm(1, 0)).line(mm(1, low)).wall(face);
        UnaryOperator<Loop.Path> back = path ->
                path.line(mm(1, 1)).wall(face).line(mm(0, 1)).line(mm(0, 0)).wall(EXACT.moving(0.001));
        BiFunction<Loop.Path, Double, Loop.Path> behind = (path, sign) -> path.line(mm(1.3, 0))
                .wall(face)
                .line(mm(2.5, 0))
                .line(mm(2.5, sign))
                .line(mm(1.3, sign))
                .line(mm(1.3, sign * high))
                .wall(face);
        Device.Builder builder = device(round).probe("front", mm(0.4, 0.2)).probe("back", mm(2, 0.7));
        if (Double.isNaN(cut)) {
            return builder.part(
                            "whole",
                            Outline.inside(List.of(back.apply(behind.apply(first.line(mm(1.3, low)), 1.0)
                                                    .line(mm(1, high)))
                                            .close()))
                                    .withWalls(EXACT))
                    .build();
        }
        first = cut == 1
                ? first.port("cut", mm(1, high))
                : first.line(mm(cut, low)).port("cut", mm(cut, high)).line(mm(1, high));
        double sign = mirrored ? -1 : 1;
        Outline second = Outline.inside(List.of(behind.apply(
                                Loop.from(mm(cut, sign * low)).line(mm(1.3, sign * low)), sign)
                        .line(mm(cut, sign * high))
                        .port("cut", mm(cut, sign * low))
                        .close()))
                .withWalls(EXACT);
        builder.part("first", Outline.inside(List.of(back.apply(first).close())).withWalls(EXACT));
        return (mirrored ? builder.mirroredPart("second", second) : builder.part("second", second))
                .connect("first.cut", "second.cut")
                .build();
    }

    /** The truth is the undivided part. Where no slip ends at a protruding corner, a warning says that it is not resolved, and where. */
    @ParameterizedTest
    @CsvSource({
        "false, 1, false, 60, false",
        "false, 1.1, false, 5000, true",
        "true, 1, false, 3000, false",
        "true, 1, true, 500, false"
    })
    void aCutAcrossAPassageOrAtItsMouthChangesNothing(
            boolean round, double cut, boolean rigidFaces, double frequency, boolean mirrored) {
        Wall face = rigidFaces ? Wall.rigid() : EXACT;
        Sweep whole = Checks.sweep(slot(round, Double.NaN, face, false), 1e-4, frequency);
        Sweep halves = Checks.sweep(slot(round, cut, face, mirrored), 1e-4, frequency);
        assertThat(Checks.error(Checks.probes(halves, 0), Checks.probes(whole, 0)))
                .isLessThan(rigidFaces ? 3e-4 : 1e-4);
        PowerBalance power = halves.solution(0).power();
        // The piston works against a spring, so the loss is a small part of what it exchanges.
        double exchanged = whole.pressure(0, "front").abs() * 0.001 * (round ? Math.PI * 1e-6 : 1e-3) / 2;
        assertThat(power.absorbed()).isCloseTo(whole.solution(0).power().absorbed(), within(3e-4 * exchanged));
        assertThat(whole.warnings())
                .hasSize(rigidFaces ? 1 : 0)
                .allMatch(warning -> warning.contains("(1, 0.3) mm")
                        && warning.contains("too sharp")
                        && warning.contains("part whole"));
        assertThat(Math.abs(power.residual())).isLessThan(1e-4 * exchanged);
    }
}
