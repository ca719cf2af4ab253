package org.finback.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.PowerBalance;
import org.finback.Scattering;
import org.finback.Scattering.Channel;
import org.finback.Sweep;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.examples.RandomDevices.Family;
import org.finback.examples.RandomDevices.Probes;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/** The truths are reciprocity and the conservation of energy, neither of which the discretization builds in. */
class ConservationTest {
    @Property(tries = 24, seed = "7", shrinking = ShrinkingMode.OFF)
    void randomDevicesAreReciprocalAndPassiveAndTheirPowerBalances(@ForAll long seed, @ForAll Family family) {
        var random = new RandomDevices(seed);
        double frequency = random.frequency();
        Sweep sweep = sweep(random.device(family, Probes.CLEAR), frequency);
        PowerBalance power = sweep.solution(0).power();
        // An error of 1e-6 in a field makes one of 2e-6 in its power.
        assertThat(Math.abs(power.residual())).isLessThan(2e-6 * power.supplied());
        assertThat(power.losses())
                .allSatisfy(loss ->
                        assertThat(Math.min(loss.viscous(), loss.thermal())).isNotNegative());
        Scattering scattering = sweep.scattering(0);
        for (Channel in : scattering.channels()) {
            for (Channel out : scattering.channels()) {
                assertThat(scattering
                                .get(out, in)
                                .subtract(scattering.get(in, out))
                                .abs())
                        .isLessThan(1e-6);
            }
            assertThat(scattering.absorption(in.terminal())).isGreaterThan(-2e-6);
        }
    }

    @Property(tries = 4, seed = "8", shrinking = ShrinkingMode.OFF)
    void aRigidStepIsUnitaryAboveCutOn(@ForAll("drawn") Geometry geometry, @ForAll boolean offAxis) {
        double floor = offAxis ? 0.004 : 0;
        Loop step = Loop.from(new Point(0, floor))
                .line(new Point(0.03, floor))
                .port("out", new Point(0.03, floor + 0.031))
                .line(new Point(0.012, floor + 0.031))
                .line(new Point(0.012, floor + 0.014))
                .line(new Point(0, floor + 0.014))
                .port("in", new Point(0, floor))
                .close();
        Device device = Device.builder()
                .geometry(geometry)
                .part("step", Outline.inside(List.of(step)).withWalls(Wall.rigid()))
                .terminal("in", "step.in", 1)
                .terminal("out", "step.out")
                .build();
        Scattering scattering = sweep(device, 20_000).scattering(0);
        assertThat(scattering.channels()).hasSize(6);
        for (Channel first : scattering.channels()) {
            for (Channel second : scattering.channels()) {
                Complex product = scattering.channels().stream()
                        .map(out -> scattering.get(out, first).conjugate().multiply(scattering.get(out, second)))
                        .reduce(Complex.ZERO, Complex::add);
                assertThat(product.subtract(first.equals(second) ? 1 : 0).abs()).isLessThan(2e-6);
                assertThat(scattering
                                .get(first, second)
                                .subtract(scattering.get(second, first))
                                .abs())
                        .isLessThan(1e-6);
            }
        }
        assertThat(scattering.reflection("in") + scattering.transmission("in", "out"))
                .isCloseTo(1, within(2e-6));
    }

    @Property(tries = 2, seed = "9", shrinking = ShrinkingMode.OFF)
    void swappingASourceAndAProbeChangesNothing(@ForAll("drawn") Geometry geometry) {
        Loop body = Loop.from(new Point(0, 0))
                .line(new Point(0.02, 0))
                .line(new Point(0.015, 0.012))
                .wall(Wall.rigid())
                .arc(new Point(0.006, 0.011), new Point(0, 0))
                .close();
        List<Point> places = List.of(new Point(-0.01, 0), new Point(0.035, 0));
        Complex[] heard = new Complex[2];
        for (int source = 0; source < 2; source++) {
            Device device = Device.builder()
                    .geometry(geometry)
                    .part("air", Outline.outside(List.of(body)))
                    .pointSource(places.get(source), Complex.ONE)
                    .probe("ear", places.get(1 - source))
                    .build();
            heard[source] = sweep(device, 15_000).pressure(0, "ear");
        }
        assertThat(Paper.error(List.of(heard[0]), List.of(heard[1]))).isLessThan(1e-6);
    }

    private static Sweep sweep(Device device, double frequency) {
        try (var finback = Finback.create()) {
            return finback.sweep(device, Frequencies.of(frequency));
        }
    }

    @Provide
    Arbitrary<Geometry> drawn() {
        return Arbitraries.of(Geometry.PLANAR, Geometry.AXISYMMETRIC);
    }
}
