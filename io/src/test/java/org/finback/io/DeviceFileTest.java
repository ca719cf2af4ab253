package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.WallPoint;
import org.finback.coupling.internal.layout.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceFileTest extends Scratch {
    private static final String DUCT = """
            units: mm
            parameters: {w: 2, long: 10*w}
            components:
              duct: {type: duct, width: w, length: long, walls: lossy}
            parts: {a: duct}
            terminals:
              inlet: {at: a.in, drive: {re: 1, im: -w}}
              outlet: {at: a.out, termination: plane}
            probes: {middle: [long/2, 0]}
            """;

    private static WallPoint at(double x, double y, double curvature, double frequency) {
        return new WallPoint(
                new Point(x, y),
                new Point(1, 0),
                new Point(0, -1),
                curvature,
                frequency,
                Medium.of(340, 1.2, 1e-5, 0.7, 1.4));
    }

    private Wall wall(String text) {
        return walls(read(DUCT.replace("lossy", text)), 0).get(0);
    }

    @Test
    void readsTerminalsProbesAndDefaults() {
        DeviceFile file = read(DUCT);
        assertThat(file.tolerance()).isEqualTo(1e-6);
        assertThat(file.device().geometry()).isEqualTo(Geometry.PLANAR);
        assertThat(file.device().medium()).hasToString(Medium.air().toString());
        assertThat(file.device().probes()).containsExactly(entry("middle", new Point(0.01, 0)));
        assertThat(file.device().layout().terminals())
                .extracting(Layout.Terminal::modal)
                .containsExactly(true, false);
        assertThat(file.device().layout().terminals())
                .extracting(Layout.Terminal::drive)
                .containsExactly(new Complex(1, -2), Complex.ZERO);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"m, m, 1", "cm, cm, 0.01", "Millimetres, mm, 1e-3", "µm, um, 1e-6", "μm, um, 1e-6", "in, in, 0.0254"})
    void convertsEveryLength(String written, String symbol, double metres) {
        DeviceFile file = read(DUCT.replace("mm", written)
                + "medium: {sound_speed: 1, density: 1, gamma: 1.4, delta_v: 0.1, delta_t: 0.2}");
        assertThat(file.unitName()).isEqualTo(symbol);
        assertThat(file.unitMetres()).isEqualTo(metres);
        assertThat(area(file, 0) / (1e6 * metres * metres)).isCloseTo(40, within(1e-11));
        assertThat(file.device().medium().thermalLayer(50) / metres).isCloseTo(0.2, within(1e-15));
    }

    @Test
    void frequenciesAreOneOrAListOrARange() {
        assertThat(read(DUCT + "frequencies: 50*w").frequencies().toArray()).containsExactly(100);
        assertThat(read(DUCT + "frequencies: [300, 1/4]").frequencies().toArray())
                .containsExactly(300, 0.25);
        assertThat(read(DUCT + "frequencies: {from: 1, to: 9, count: 3}")
                        .frequencies()
                        .toArray())
                .containsExactly(1, 5, 9);
        assertThat(read(DUCT + "frequencies: {from: 1, to: 9, count: 3, spacing: log}")
                        .frequencies()
                        .toArray())
                .containsExactly(1, 3, 9);
    }

    @Test
    void laterParametersFollowAnOverride() {
        DeviceFile file = DeviceFile.read(write("device.yaml", DUCT), Map.of("w", "6/2"));
        assertThat(file.parameters()).containsExactly(entry("w", 3.0), entry("long", 30.0));
        assertThat(area(file, 0)).isCloseTo(90, within(1e-11));
    }

    @Test
    void readsEachKindOfMedium() {
        assertThat(read(DUCT + "medium: {temperature: 25, humidity: 10}")
                        .device()
                        .medium())
                .hasToString(Medium.air(25, 101_325, 10).toString());
        assertThat(read(DUCT
                                + "medium: {sound_speed: 1480, density: 998, kinematic_viscosity: 1e-6, prandtl: 7, gamma: 1.01}")
                        .device()
                        .medium())
                .hasToString(Medium.of(1480, 998, 1e-6, 7, 1.01).toString());
        assertRefused(DUCT + "medium: {sound_speed: 340, temperature: 5}", ":10", "'temperature' has no meaning");
        assertRefused(DUCT + "medium: {density: 1}", ":10", "sound_speed");
    }

    @Test
    void readsSourcesInOpenAir() {
        Layout layout = read("""
                components:
                  air: {type: outline, region: outside, loops: [{circle: {center: [0, 0], radius: 1}}]}
                parts: {air: air}
                sources: [{point: [2, 1], amplitude: {im: 3}}, {plane_wave: 30}, {plane_wave: [0, -2]}]
                """).device().layout();
        assertThat(layout.sources())
                .extracting(Layout.Source::amplitude)
                .containsExactly(new Complex(0, 3), Complex.ONE, Complex.ONE);
        assertThat(layout.sources().get(1).vector().y()).isCloseTo(0.5, within(1e-15));
        assertThat(layout.sources().get(2).vector().y()).isCloseTo(-1, within(1e-15));
    }

    @Test
    void drawsEveryKindOfStep() {
        write("steps.csv", "x,y\n0,3\n0,3\n0,1\n");
        DeviceFile file = read("""
                units: mm
                components:
                  c:
                    type: outline
                    walls: soft
                    loops:
                      - curve: {x: 2 + cos(t)/2, y: 1 + sin(t)/4, from: 0, to: 2*pi}
                        wall: rigid
                      - start: [0, 0]
                        path:
                          - spline: [[1, 0], [4, 0]]
                          - {arc: [4, 2], via: [5, 1], wall: lossy}
                          - curve: {x: t, y: 3 - t^2/16, from: 4, to: 0}
                          - polyline: steps.csv
                parts: {c: c}
                """);
        // Under the parabola, plus half a disk, less the ellipse.
        assertThat(area(file, 0)).isCloseTo(12 - 4.0 / 3 + Math.PI / 2 - Math.PI / 8, within(1e-10));
        assertThat(walls(file, 0))
                .extracting(Wall::type)
                .containsOnly(Wall.Type.SOFT, Wall.Type.LOSSY, Wall.Type.RIGID);
    }

    @Test
    void roundingTakesLessThanAChamferFromEachCorner() {
        DeviceFile file = read("""
                units: mm
                components:
                  c: {type: outline, loops: [{start: [0, 0], path: [{polyline: [[9, 0], [9, 9], [0, 9]]}], rounding: 1}]}
                parts: {c: c}
                """);
        assertThat(area(file, 0)).isStrictlyBetween(81 - 4 * 0.5, 80.99);
    }

    @Test
    void aFormulaTakesPositionsInTheFilesUnitAndTheRestInSi() {
        Wall wall = wall("{type: generalized, c1: 0.5, c2: {re: x*w + y, im: k}, f: curvature}");
        Complex c2 = wall.c2().at(at(0.003, 0.001, 7, 340));
        assertThat(c2.getReal()).isCloseTo(7, within(1e-14));
        assertThat(c2.getImaginary()).isCloseTo(2 * Math.PI, within(1e-14));
        assertThat(wall.f().at(at(0, 0, 7, 340))).isEqualTo(new Complex(7));
        assertThat(Wall.isUniform(wall.c1())).isTrue();
        assertThatThrownBy(() -> wall("{type: generalized, c2: 1/x}").c2().at(at(0, 0, 0, 1)))
                .hasMessageContainingAll("device.yaml:4", "not finite");
    }

    @Test
    void aFormulasIdentityChangesWithAllThatChangesItsValues() {
        String text = DUCT.replace("lossy", "{type: generalized, c2: x*w}");
        var identity = c2(text).identity();
        assertThat(identity)
                .isPresent()
                .isEqualTo(c2(text.replace("10*w", "11*w")).identity());
        for (String other : new String[] {
            text.replace("w: 2", "w: 3"),
            text.replace("mm", "cm"),
            text.replace("x*w", "y*w"),
            text.replace("x*w", "{im: x*w}")
        }) {
            assertThat(c2(other).identity()).isNotEqualTo(identity);
        }
    }

    private WallFunction c2(String text) {
        return walls(read(text), 0).get(0).c2();
    }

    @Test
    void wallsTakeConstantsAndTables() {
        write("z.csv", "f,re,im\n100,400,0\n300,800,0\n");
        write("v.csv", "Frequency (kHz);Velocity (mm/s)\n0,1;1\n0,3;3\n");
        WallPoint point = at(0, 0, 0, 200);
        assertThat(wall("{type: impedance, impedance: {file: z.csv}}")
                        .c2()
                        .at(point)
                        .getImaginary())
                .isCloseTo(2 * Math.PI * 200 * 1.2 / 600, within(1e-13));
        assertThat(wall("{type: rigid, velocity: v.csv}").drive().at(200).getReal())
                .isCloseTo(0.002, within(1e-17));
        // A floor that moves at 30° to itself pushes with half its velocity.
        assertThat(wall("{type: lossy, velocity: 1, direction: 30}")
                        .f()
                        .at(point)
                        .getImaginary())
                .isCloseTo(2 * Math.PI * 200 * 1.2 / 2, within(1e-10));
    }

    @Test
    void aliasesAndMergesCopyValues() {
        DeviceFile file = read("""
                units: mm
                components:
                  a: &duct {type: duct, width: &w 2, length: 5}
                  b: {<<: *duct, length: *w}
                parts: {a: a, b: b}
                connect: [[a.out, b.in]]
                terminals: {in: a.in, out: b.out}
                """);
        assertThat(area(file, 1)).isCloseTo(4, within(1e-12));
    }
}
