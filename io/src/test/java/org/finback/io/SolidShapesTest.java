package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.finback.Sweep;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.SpatialShape;
import org.finback.solids.Solids;
import org.finback.solids.internal.face.FaceBasis;
import org.finback.solids.internal.face.FaceRule;
import org.finback.solids.internal.face.FaceSection;
import org.finback.solids.internal.face.FlatFace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solids that Gmsh makes of the shapes in a device file. */
class SolidShapesTest extends WithGmsh {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{around: 6}", "{around: 4, mirror: [y]}"})
    void aRevolvedResonatorAgreesWithTheRoundSolver(String symmetry) throws IOException {
        String common = """
                frequencies: [700, 6000]
                terminals: {inlet: {at: it.in, termination: plane, drive: 1}}
                components:
                  neck: {type: tube, radius: 2, length: 5}
                  flask: {type: round_cavity, radius: 6, length: 9, port_radius: 2}
                  round: {type: assembly, parts: {neck: neck, flask: flask}, connect: [[neck.out, flask.in]], ports: {in: neck.in}}
                """;
        Sweep round = solve("axisymmetric", common + "parts: {it: round}\nprobes: {p: [10, 5]}");
        Sweep solid = solve(
                "3d",
                common + "  solid: {type: solid, shape: {revolve: round}, symmetry: " + symmetry
                        + "}\nparts: {it: solid}\nprobes: {p: [10, -3, -4]}\ntolerance: 1e-3");

        assertThat(solid.warnings()).isEmpty();
        for (int index = 0; index < 2; index++) {
            assertThat(apart(solid.pressure(index, "p"), round.pressure(index, "p")))
                    .isLessThan(1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[[20, 0], [0, 6]]", "[[10, 0], [25, 5], [25, 6], [0, 6]]"})
    void aPointedTipOfAirOrOfMetalAgreesWithTheRoundSolver(String wall) throws IOException {
        String common = "frequencies: [3000]\nterminals: {t: {at: it.in, termination: plane, drive: 1}}\ncomponents:\n"
                + "  round: {type: outline, loops: [{start: [0, 0], path: [{polyline: " + wall
                + "}, {line: [0, 0], port: in}]}]}\n";
        Sweep round = solve("axisymmetric", common + "parts: {it: round}\nprobes: {p: [9, 0]}");
        Sweep solid = solve(
                "3d",
                common
                        + "  solid: {type: solid, shape: {revolve: round}, symmetry: {around: 6, mirror: [z]}}\nparts: {it: solid}\nprobes: {p: [9, 0, 0]}");

        assertThat(apart(solid.pressure(0, "p"), round.pressure(0, "p"))).isLessThan(1e-2);
    }

    @Test
    void anExtrudedBendAgreesWithThePlanarSolver() throws IOException {
        String common = """
                frequencies: [9000]
                walls: rigid
                terminals: {a: {at: it.in, termination: plane, drive: 1}, b: {at: it.out, termination: plane}}
                components:
                  flat: {type: bend, width: 6, radius: 7, angle: 90}
                """;
        Sweep flat = solve("planar", common + "parts: {it: flat}");
        Sweep solid = solve(
                "3d",
                common
                        + "  solid: {type: solid, shape: {extrude: {component: flat, depth: 4}}}\nparts: {it: solid}\ntolerance: 1e-3");

        assertThat(apart(solid.scattering(0).get("b", "a"), flat.scattering(0).get("b", "a")))
                .isLessThan(1e-3);
    }

    /** Far below its first resonance, a closed solid is the compliance of its volume V, and a piston of area S makes p = ρc²Sv/(iωV). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{loft: [{x: 0, width: 10, height: 10}, {x: 30, width: 20, height: 20}]} | 100 | 7000",
                "{loft: [{x: 0, points: [[-5, -5], [-5, 5], [5, 0]]}, {x: 10, points: [[-5, -5], [-5, 5], [5, 0]]}]} | 50 | 500",
                "{cone: {from: [0, 0, 0], to: [20, 0, 0], radii: [6, 0]}} | 113.097336 | 753.982237",
                "{union: [{cylinder: {from: [0, 0, 0], to: [10, 0, 0], radius: 5}}, {sphere: {center: [10, 0, 0], radius: 5}}]} | 78.539816 | 1047.19755",
                "{loft: [{x: 0, radius: 5}, {x: 9, radius: 10}]} | 78.539816 | 1649.33614",
                "{loft: [{x: 0, width: 10, height: 8, corner_radius: 2}, {x: 10, width: 10, height: 8, corner_radius: 2}]} | 76.566371 | 765.66371",
                "{difference: [{box: {from: [0, -5, -5], to: [10, 5, 5]}}, {sphere: {center: [5, 0, 0], radius: 3}}]} | 100 | 886.902664"
            })
    void aShapeHasItsVolume(String shape, double area, double volume) throws IOException {
        Sweep sweep = solve(
                "3d",
                "frequencies: [5]\nwalls: rigid\nparts: {it: it}\nprobes: {p: [1, 0, 0]}\ncomponents: {it: {type: solid, shape: "
                        + shape + ", faces: [{at: [0, 0, 0], wall: {type: rigid, velocity: 1}}]}}");

        Medium air = Medium.air();
        assertThat(apart(
                        sweep.pressure(0, "p"),
                        new Complex(0, -air.density() * air.soundSpeed() / air.wavenumber(5) * 1e3 * area / volume)))
                .isLessThan(1e-3);
    }

    @Test
    void aLoftFromACircleToARoundedRectangleHasBothAsItsPorts() throws IOException {
        Layout.Part horn = read("3d", """
                frequencies: [5]
                components:
                  it:
                    type: solid
                    shape: {loft: [{x: 0, radius: 8}, {x: 70, width: 100, height: 50, corner_radius: 10}]}
                    faces: [{at: [0, 0, 0], port: in}, {at: [70, 0, 0], port: out}]
                parts: {it: it}
                terminals: {a: it.in, b: it.out}
                """).device().layout().parts().get(0);

        assertThat(1e6 * horn.footprint().port("in").area()).isCloseTo(64 * Math.PI, within(0.01));
        assertThat(1e6 * horn.footprint().port("out").area()).isCloseTo(4600 + 100 * Math.PI, within(0.01));
    }

    /** The mouth has a few large facets with curved sides. */
    @Test
    void aFlaredMouthsPolynomialsAreOrthonormalUnderAFarFinerRule() {
        var horn = (SpatialShape) Solids.rectangularHorn(new Point(0.016, 0.016), new Point(0.1, 0.05), 0.08, true)
                .shape();
        FlatFace face = ((FaceSection) horn.section("out").orElseThrow()).face();
        FaceBasis basis = FaceBasis.polynomials(face, 10);
        FaceRule rule = face.rule(50);

        double[] squares = new double[basis.size()];
        for (int point = 0; point < rule.size(); point++) {
            double[] values = basis.at(rule.points().get(point));
            for (int function = 0; function < squares.length; function++) {
                squares[function] += rule.weights()[point] * values[function] * values[function] / (0.1 * 0.05);
            }
        }
        assertThat(Arrays.stream(squares)
                        .map(square -> Math.abs(square - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-3);
    }

    /** At low frequency all that the piston moves leaves by the throat, as a plane wave. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "radial_plug, slots: 6, slot_width: 1, inner_radius: 2",
                "plug_with_holes, holes: 6, hole_radius: 1, rings: [11]"
            })
    void aPlugPassesOnItsPistonsFlow(String keys) throws IOException {
        Sweep sweep = solve(
                "3d",
                "frequencies: [20]\nwalls: rigid\nparts: {it: it}\nprobes: {p: [21, 0, 0]}\nterminals: {t: {at: it.out}}\ncomponents: {it: {type: "
                        + keys
                        + ", radius: 16, gap: 0.5, length: 12, throat_radius: 8, throat_length: 10, velocity: 1}}");

        assertThat(sweep.pressure(0, "p").abs()
                        / (4 * Medium.air().density() * Medium.air().soundSpeed()))
                .isCloseTo(1, within(2e-3));
    }

    /** The length that Nederveen, Jansen and van Hassel (1998) give for the volume between the bore and the chimney is bδ(1 + 0.207δ³)/8. */
    @Test
    void aClosedToneHoleAddsTheComplianceOfItsVolume() throws IOException {
        Sweep sweep = solve("3d", """
                frequencies: [20]
                walls: rigid
                components:
                  piston: {type: round_end_cap, radius: 7, length: 10, end: {type: rigid, velocity: 1}}
                  hole: {type: tone_hole, radius: 7, length: 30, hole_radius: 4, height: 5, open: false}
                  cap: {type: round_end_cap, radius: 7, length: 10}
                parts: {hole: hole, piston: piston, cap: cap}
                connect: [[piston.in, hole.in], [hole.out, cap.in]]
                probes: {p: [15, 0, 0]}
                """);

        double length = 50 + 16.0 / 49 * (5 + 4 * (4.0 / 7) * (1 + 0.207 * Math.pow(4.0 / 7, 3)) / 8);
        Medium air = Medium.air();
        assertThat(sweep.pressure(0, "p").abs()
                        * air.wavenumber(20)
                        * 1e-3
                        * length
                        / (air.density() * air.soundSpeed()))
                .isCloseTo(1, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"solids.md, 1", "radial-plug.md, 3"})
    void theManualsDevicesAreRead(String page, int count) throws IOException {
        List<String> devices = Pattern.compile("(?s)```yaml\\R(.*?)```")
                .matcher(Files.readString(Path.of("..", "docs", page)))
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(devices).hasSize(count);
        for (String device : devices) {
            assertThat(DeviceFile.read(Files.writeString(folder.resolve("page.yaml"), device))
                            .device()
                            .probes())
                    .containsKey(page.equals("solids.md") ? "flask" : "throat");
        }
    }

    /** A mouth that is far smaller than the wavelength radiates evenly into a half space, which is 3.01 dB. */
    @Test
    void aHornInABaffleWritesItsFieldsAndBothPatterns() throws IOException {
        Sweep sweep = solve("3d", """
                frequencies: [50]
                components:
                  horn: {type: rectangular_horn, throat: [10, 10], mouth: [40, 20], length: 50, flared: true}
                  air: {type: baffle}
                parts: {horn: horn, air: air}
                connect: [[horn.out, air.in]]
                terminals: {inlet: {at: horn.in, drive: 1}}
                probes: {ahead: [500, 0, 0]}
                """);
        Path out = folder.resolve("out");
        Results.of(sweep).write(out);

        List<String> directivity = Files.readAllLines(out.resolve("directivity.csv"));
        assertThat(directivity.get(0)).endsWith("beamwidth_deg,vertical_beamwidth_deg");
        assertThat(Double.parseDouble(directivity.get(1).split(",")[3])).isCloseTo(10 * Math.log10(2), within(1e-3));
        assertThat(out.resolve("field-50hz.vtk"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("DATASET UNSTRUCTURED_GRID");
        assertThat(out.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Vertical polar pattern", "field-50hz-xy.png", "field-50hz-xz.png");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shape: {intersection: [{sphere: {center: [0, 0, 0], radius: 1}}, {sphere: {center: [5, 0, 0], radius: 1}}]} | the shape is empty",
                "shape: {union: [{box: {from: [0, 0, 0], to: [1, 1, 1]}}, {box: {from: [2, 0, 0], to: [3, 1, 1]}}]} | 2 separate pieces",
                "shape: {cylinder: {from: [0, 0, 0], to: [9, 0, 0], radius: 2}}, faces: [{at: [4, 2, 0], port: in}] | is not flat",
                "shape: {box: {from: [0, -2, -1], to: [9, 2, 1]}}, symmetry: {around: 4} | does not have this symmetry",
                "shape: {box: {from: [0, 0, 0], to: [90000, 9000, 9000]}} | not plausible"
            })
    void aBadShapeIsRefusedAtItsLine(String keys, String cause) {
        assertThatThrownBy(() ->
                        read("3d", "frequencies: [5]\nparts: {it: it}\ncomponents:\n  it: {type: solid, " + keys + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("device.yaml:7", cause);
    }
}
