package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Screen;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.library.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The truth is one hole with thermoviscous walls, drawn in its share of the plate. */
class PerforateTest {
    private static Device.Builder between(String first, String last) {
        return Device.builder()
                .medium(Passages.AIR)
                .geometry(Geometry.AXISYMMETRIC)
                .terminal("in", first, 1.0)
                .terminal("out", last);
    }

    @ParameterizedTest
    @CsvSource({
        "0.01, 0.5e-3, 1e-3, 700",
        "0.03, 1e-3, 0.5e-3, 2000",
        "0.08, 0.8e-3, 2e-3, 400",
        "0.15, 2e-3, 1e-3, 1500",
        "0.3, 4e-3, 1.5e-3, 900"
    })
    void theInteractingModelFollowsADrawnHole(double open, double diameter, double thickness, double frequency) {
        double cell = diameter / 2 / Math.sqrt(open);
        double lead = 2.5 * cell;
        Loop hole = Loop.from(new Point(-lead, 0))
                .line(new Point(thickness + lead, 0))
                .port("out", new Point(thickness + lead, cell))
                .line(new Point(thickness, cell))
                .wall(Wall.rigid())
                .line(new Point(thickness, diameter / 2))
                .line(new Point(0, diameter / 2))
                .line(new Point(0, cell))
                .line(new Point(-lead, cell))
                .wall(Wall.rigid())
                .port("in", new Point(-lead, 0))
                .close();
        Device device = between("cell.in", "cell.out")
                .part("cell", Outline.inside(List.of(hole)).withWalls(Wall.thermoviscous()))
                .build();
        Scattering waves = Checks.sweep(device, 1e-2, frequency).scattering(0);

        // With r and t at the plate's faces, Z/ρc = 2 (1 + r − t)/(1 − r + t).
        Complex odd = waves.get("in", "in")
                .subtract(waves.get("out", "in"))
                .multiply(new Complex(0, 2 * lead * Passages.AIR.wavenumber(frequency)).exp());
        Complex drawn = odd.add(1).divide(Complex.ONE.subtract(odd)).multiply(2 * Passages.DENSITY * Passages.SPEED);
        Complex model =
                Screen.interactingPerforate(diameter, thickness, open).specificImpedance(Passages.AIR, 1, frequency);

        assertThat(model.getReal()).isCloseTo(drawn.getReal(), withinPercentage(5.5));
        assertThat(model.getImaginary()).isCloseTo(drawn.getImaginary(), withinPercentage(4));
    }

    private static List<String> warnings(Screen plate) {
        Outline pipe = Round.tube(0.003, 0.006).withWalls(Wall.rigid());
        return Checks.sweep(
                        between("a.in", "b.out")
                                .part("a", pipe)
                                .part("b", pipe)
                                .connect("a.out", "b.in", plate)
                                .build(),
                        1e-3,
                        1000)
                .warnings();
    }

    @Test
    void maasModelWarnsOnlyWhereTheHolesInteract() {
        assertThat(warnings(Screen.perforate(3e-3, 1e-3, 0.26)))
                .singleElement()
                .asString()
                .contains("a.out", "model: interacting");
        assertThat(warnings(Screen.interactingPerforate(3e-3, 1e-3, 0.26))).isEmpty();
        assertThat(warnings(Screen.perforate(1e-3, 3e-3, 0.005))).isEmpty();
    }
}
