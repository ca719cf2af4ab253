package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.finback.core.Driver;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.library.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The truths are the closed forms of a motor on a plane wave's load. */
class DriversTest {
    private static final double RADIUS = 0.01;
    private static final double AREA = Math.PI * RADIUS * RADIUS;
    private static final Medium AIR = Medium.air();
    private static final Driver MOTOR = Driver.of(6, 8e-5, 3, 4e-4, 2e-4, 0.1);

    private static Outline diaphragm(String driver, double length) {
        return Round.diaphragm(RADIUS, 0, length, Wall.rigid(), Driver.velocityOf(driver))
                .withWalls(Wall.rigid());
    }

    private static Device.Builder round() {
        return Device.builder().geometry(Geometry.AXISYMMETRIC);
    }

    /** For a specific impedance before it, over ρc. */
    private static Complex impedance(Complex load, double frequency) {
        double omega = 2 * Math.PI * frequency;
        Complex mechanical = new Complex(0.1, omega * 4e-4 - 1 / (omega * 2e-4))
                .add(load.multiply(AIR.density() * AIR.soundSpeed() * AREA));
        return new Complex(6, omega * 8e-5).add(mechanical.reciprocal().multiply(9));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 150})
    void onAMatchedTubeAndInASealedBoxItHasItsClosedForm(int count) {
        Device tube = round().driver("m", MOTOR)
                .part("a", diaphragm("m", 0.02))
                .terminal("out", "a.out")
                .probe("p", new Point(0.01, 0))
                .build();
        Device box = round().driver("m", MOTOR)
                .part("a", diaphragm("m", 0.02))
                .part("b", Round.endCap(RADIUS, 0.01, Wall.rigid()).withWalls(Wall.rigid()))
                .connect("a.out", "b.in")
                .build();
        Frequencies grid = Frequencies.log(50, 5000, count);
        try (var finback = Finback.create()) {
            Sweep open = finback.sweep(tube, grid);
            Sweep sealed = finback.sweep(box, grid);
            for (int index = 0; index < count; index++) {
                double frequency = grid.get(index);
                double k = AIR.wavenumber(frequency);
                assertThat(Checks.error(open.driver(index, "m").impedance(), impedance(Complex.ONE, frequency)))
                        .isLessThan(1e-6);
                assertThat(Checks.error(
                                sealed.driver(index, "m").impedance(),
                                impedance(new Complex(0, -1 / Math.tan(0.03 * k)), frequency)))
                        .isLessThan(1e-6);
                assertThat(Checks.error(
                                open.transferImpedance(index, "p").orElseThrow(),
                                ComplexUtils.polar2Complex(AIR.density() * AIR.soundSpeed() / AREA, -0.01 * k)))
                        .isLessThan(1e-6);
            }
        }
    }

    @Test
    void aSealedBackNeedsNoJointWithTheFront() {
        Loop back = Loop.from(new Point(-0.03, 0))
                .line(new Point(-0.001, 0))
                .line(new Point(-0.001, RADIUS))
                .wall(Wall.rigid().moving(Driver.velocityOf("m")))
                .line(new Point(-0.03, RADIUS))
                .close();
        Device device = round().driver("m", MOTOR)
                .part("front", diaphragm("m", 0.02))
                .part("back", Outline.inside(List.of(back)).withWalls(Wall.rigid()))
                .terminal("out", "front.out")
                .build();
        try (var finback = Finback.create()) {
            assertThat(Checks.error(
                            finback.sweep(device, Frequencies.of(700))
                                    .driver(0, "m")
                                    .impedance(),
                            impedance(new Complex(1, -1 / Math.tan(0.029 * AIR.wavenumber(700))), 700)))
                    .isLessThan(1e-6);
        }
    }

    /** Two pistons that face each other move oppositely, so each sees a wall half way. The second part is flipped end for end. */
    @Test
    void twoDriversLoadOneAnotherAndANewMotorBuildsNoMap() {
        Function<Driver, Device> pair = motor -> round().driver("left", motor)
                .driver("right", motor.along(new Point(-1, 0)))
                .part("a", diaphragm("left", 0.02))
                .part("b", diaphragm("right", 0.02))
                .connect("a.out", "b.out")
                .build();
        try (var finback = Finback.create()) {
            Sweep sweep = finback.sweep(pair.apply(MOTOR), Frequencies.of(900));

            assertThat(Checks.error(
                            sweep.driver(0, "right").impedance(),
                            impedance(new Complex(0, -1 / Math.tan(0.02 * AIR.wavenumber(900))), 900)))
                    .isLessThan(1e-6);
            assertThat(finback.sweep(pair.apply(Driver.of(4, 0, 2, 1e-3, 1e-4, 0.2)), Frequencies.of(900))
                            .maps()
                            .built())
                    .isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theElectricalPowerIsAllThatIsLostOrRadiated(boolean exactLayers) {
        Wall walls = exactLayers ? Wall.thermoviscous() : Wall.lossy();
        Device device = round().driver("m", Driver.of(0.1, 0, 3, 1e-5, 2e-4, 0))
                .part("air", Round.baffle(0.004))
                .part(
                        "dome",
                        Round.diaphragm(0.004, 0.002, 0.004, walls, Driver.velocityOf("m"))
                                .withWalls(walls))
                .connect("dome.out", "air.in")
                .build();
        try (var finback = Finback.create()) {
            Sweep sweep = finback.sweep(device, Frequencies.of(3000));
            PowerBalance power = sweep.solution(0).power();
            double acoustic = power.radiated()
                    + power.losses().stream()
                            .mapToDouble(loss -> loss.viscous() + loss.thermal())
                            .sum();

            assertThat(sweep.driver(0, "m").power() - power.coils().get("m"))
                    .isCloseTo(acoustic, withinPercentage(exactLayers ? 0.1 : 1e-3));
            assertThat(power.supplied())
                    .isCloseTo(sweep.driver(0, "m").power(), withinPercentage(exactLayers ? 0.1 : 1e-3));
        }
    }

    /** In a vacuum the impedance at Fs is Re (1 + Qms/Qes). */
    @Test
    void thieleAndSmallsValuesGiveTheirResonance() {
        Driver driver = Driver.thieleSmall(5.6, 0, 80, 3, 0.5, 4e-3, 5e-3);
        Complex motional = driver.mechanicalImpedance(80).reciprocal().multiply(Math.pow(driver.forceFactor(), 2));

        assertThat(Checks.error(motional, new Complex(5.6 * 3 / 0.5))).isLessThan(1e-12);
        assertThat(driver.mechanicalImpedance(80)
                                .subtract(driver.withoutAir(Driver.freeAirMass(5e-3))
                                        .mechanicalImpedance(80))
                                .getImaginary()
                        / (2 * Math.PI * 80))
                .isCloseTo(8 * 1.204 * Math.pow(0.039894, 3) / 3, withinPercentage(1));
    }
}
