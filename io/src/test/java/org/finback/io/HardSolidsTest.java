package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Sweep;
import org.finback.core.Medium;
import org.finback.solids.internal.part.SolidFootprint;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Solids that are hard to mesh or to converge, against the round solver and closed forms. */
@Tag("slow")
class HardSolidsTest extends WithGmsh {
    private static void assertAlike(Sweep solid, Sweep round, double tolerance) {
        assertThat(solid.warnings()).noneMatch(warning -> warning.contains("may miss"));
        for (int index = 0; index < round.frequencies().count(); index++) {
            assertThat(apart(solid.pressure(index, "p"), round.pressure(index, "p")))
                    .isLessThan(tolerance);
        }
    }

    /** The gap is a fiftieth of its width, and the piston feels each edge of the slot across it. */
    @Test
    void aThinGapAgreesWithTheRoundSolverThroughItsResonances() throws IOException {
        String common = """
                frequencies: {from: 1000, to: 16000, count: 40}
                terminals: {t: {at: it.out, termination: plane}}
                components:
                  round: {type: round_phase_plug, radius: 16, gap: 0.3, slots: 1, slot_width: 1, length: 12, throat_radius: 6, throat_length: 10, velocity: 1}
                """;

        assertAlike(
                solve(
                        "3d",
                        common
                                + "  solid: {type: solid, shape: {revolve: round}, symmetry: {around: 12, mirror: [z]}}\nparts: {it: solid}\nprobes: {p: [20, 0, 0]}\ntolerance: 2e-3"),
                solve("axisymmetric", common + "parts: {it: round}\nprobes: {p: [20, 0]}"),
                2e-3);
    }

    @Test
    void twoSolidsThatMeetAtALossyStepAgreeWithTheRoundSolver() throws IOException {
        String common = """
                frequencies: [900, 6500]
                connect: [[a.out, b.in]]
                terminals: {t: {at: a.in, termination: plane, drive: 1}}
                components:
                  neck: {type: tube, radius: 2, length: 8}
                  flask: {type: round_cavity, radius: 6, length: 9, port_radius: 2}
                """;

        assertAlike(
                solve("3d", common + """
                  first: {type: solid, shape: {revolve: neck}, symmetry: {around: 4, mirror: [z]}}
                  second: {type: solid, shape: {revolve: flask}, symmetry: {around: 4, mirror: [z]}}
                parts: {a: first, b: second}
                probes: {p: [15, 3, 0]}
                tolerance: 1e-3
                """),
                solve("axisymmetric", common + "parts: {a: neck, b: flask}\nprobes: {p: [15, 3]}"),
                1e-3);
    }

    /** The walls pass each joint along two circles. */
    @Test
    void anAnnularSolidBetweenRoundPartsAgreesWithTheRoundSolver() throws IOException {
        String common = """
                frequencies: [300, 4000]
                connect: [[a.out, it.in], [it.out, b.in]]
                terminals: {t: {at: a.in, termination: plane, drive: 1}}
                components:
                  slot: {type: outline, loops: [{start: [0, 2], path: [{line: [6, 2]}, {line: [6, 3], port: out}, {line: [0, 3]}, {line: [0, 2], port: in}]}]}
                  room: {type: outline, loops: [{start: [0, 2], path: [{polyline: [[0, 1], [6, 1], [6, 5], [0, 5], [0, 3]]}, {line: [0, 2], port: in}]}]}
                """;

        assertAlike(
                solve(
                        "3d",
                        common
                                + "  solid: {type: solid, shape: {revolve: slot}, symmetry: {around: 8, mirror: [z]}}\nparts: {a: slot, it: solid, b: room}\nprobes: {p: [15, 2.5, 0]}\ntolerance: 3e-4"),
                solve("axisymmetric", common + "parts: {a: slot, it: slot, b: room}\nprobes: {p: [15, 2.5]}"),
                3e-4);
    }

    /** The round solver shows that the finest mesh is 1.3e-3 off here. */
    @Test
    void lossyWallsThatEndOnAProtrudingJointAreNamedWhenTheToleranceIsMissed() throws IOException {
        Sweep sweep = solve("3d", """
                frequencies: [6500]
                tolerance: 1e-3
                components:
                  cone: {type: cone, radius_in: 1, radius_out: 4, length: 4}
                  pipe: {type: tube, radius: 4, length: 10}
                  middle: {type: solid, shape: {revolve: pipe}, symmetry: {around: 8, mirror: [z]}}
                  flask: {type: round_cavity, radius: 9, length: 12, port_radius: 4, walls: rigid}
                parts: {cone: cone, middle: middle, flask: flask}
                connect: [[cone.out, middle.in], [middle.out, flask.in]]
                terminals: {inlet: {at: cone.in, drive: 1}}
                probes: {p: [9, 0, 2], q: [20, 3, 4]}
                """);

        assertThat(sweep.warnings())
                .singleElement()
                .asString()
                .contains("may miss the tolerance", "middle.out lies on a protruding edge");
    }

    @Test
    void aDriversDomeIsSolvedInASectorAndAgreesWithTheRoundSolver() throws IOException {
        String common = """
                frequencies: [100, 600, 3000]
                drivers:
                  motor: {Re: 6, Le: 8e-5, Bl: 3, Mmd: 4e-4, Cms: 2e-4, Rms: 0.2, volts_rms: 2.83}
                terminals: {t: {at: it.out, termination: plane}}
                components:
                  dome: {type: diaphragm, radius: 12, height: 3, length: 8, driver: motor}
                """;
        Sweep solid = solve(
                "3d",
                common
                        + "  solid: {type: solid, shape: {revolve: dome}, symmetry: {around: 8, mirror: [z]}}\nparts: {it: solid}\nprobes: {p: [6, 0, 2]}\ntolerance: 1e-3");

        assertThat(((SolidFootprint) solid.device().layout().parts().get(0).footprint())
                        .body()
                        .sector()
                        .symmetry()
                        .copies())
                .isEqualTo(16);
        assertAlike(solid, solve("axisymmetric", common + "parts: {it: dome}\nprobes: {p: [6, 2]}"), 1e-3);
    }

    /** A closed solid is the compliance of its volume. Its slots cross where a sphere's seam would lie. */
    @Test
    void aGapBetweenTwoSpheresWithSlotsHasItsVolume() throws IOException {
        Sweep sweep = solve("3d", """
                frequencies: [5]
                walls: rigid
                parts: {it: it}
                probes: {p: [17, 0, 0]}
                components:
                  it:
                    type: solid
                    faces: [{at: [20, 0, 0], wall: {type: rigid, velocity: 1}}]
                    shape:
                      union:
                        - intersection:
                            - difference: [{sphere: {center: [-12, 0, 0], radius: 20.5}}, {sphere: {center: [-12, 0, 0], radius: 20}}]
                            - cylinder: {from: [0, 0, 0], to: [20, 0, 0], radius: 13}
                        - around:
                            count: 4
                            shape: {difference: [{box: {from: [0, 3, -0.5], to: [14, 8, 0.5]}}, {sphere: {center: [-12, 0, 0], radius: 20.2}}]}
                        - cylinder: {from: [14, 0, 0], to: [20, 0, 0], radius: 9}
                """);

        double gap = 2
                * Math.PI
                / 3
                * (Math.pow(20.5, 3) - Math.pow(20.5 * 20.5 - 169, 1.5) - 8000 + Math.pow(400 - 169, 1.5));
        double slots = 4
                * 5
                * IntStream.range(0, 100)
                        .mapToDouble(step -> 26 - Math.sqrt(20.5 * 20.5 - Math.pow(3.025 + 0.05 * step, 2) - 1.0 / 12))
                        .average()
                        .orElseThrow();
        double piston = 81 * Math.PI;
        Medium air = Medium.air();
        assertThat(sweep.pressure(0, "p").abs() * air.wavenumber(5) / (air.density() * air.soundSpeed()))
                .isCloseTo(1e3 * piston / (gap + slots + 6 * piston), withinPercentage(0.05));
    }

    /** At low frequency all that the piston moves leaves by the throat. Gmsh's own curved elements are tangled round these holes. */
    @Test
    void aPlugWithTwoRingsOfLeaningHolesPassesOnItsPistonsFlow() throws IOException {
        Sweep sweep = solve("3d", """
                frequencies: [20]
                walls: rigid
                components:
                  it: {type: plug_with_holes, radius: 15, gap: 0.3, holes: 8, hole_radius: 1, rings: [6, 12], length: 10, throat_radius: 9, throat_length: 10, velocity: 1}
                parts: {it: it}
                terminals: {t: it.out}
                probes: {p: [19, 0, 0]}
                """);

        assertThat(sweep.pressure(0, "p").abs()
                        / (Medium.air().density() * Medium.air().soundSpeed()))
                .isCloseTo(225.0 / 81, withinPercentage(0.2));
    }

    /**
     * Its shunt impedance is that of the chimney with three lengths added. They are the inner one of Dalmont and others (2002), that of the volume
     * between bore and chimney, and 0.8216 radii for a flange.
     */
    @Test
    void anOpenToneHoleHasThePublishedInertance() throws IOException {
        Sweep sweep = solve("3d", """
                frequencies: [50]
                walls: rigid
                components: {it: {type: tone_hole, radius: 8, length: 40, hole_radius: 4, height: 6}}
                parts: {it: it}
                terminals: {a: {at: it.in, drive: 1}, b: it.out}
                """);

        Complex through = sweep.scattering(0).get("b", "a");
        Complex entering = Complex.ONE.subtract(sweep.scattering(0).get("a", "a"));
        Complex shunt = through.multiply(2).divide(entering.multiply(entering).subtract(through.multiply(through)));
        double ratio = 0.5;
        double inner = 0.82
                - 0.193 * ratio
                - 1.09 * Math.pow(ratio, 2)
                + 1.27 * Math.pow(ratio, 3)
                - 0.71 * Math.pow(ratio, 4);
        double length = 6 + 4 * (inner + ratio * (1 + 0.207 * Math.pow(ratio, 3)) / 8 + 0.8216);
        assertThat(1e3 * shunt.getImaginary() * ratio * ratio / Medium.air().wavenumber(50))
                .isCloseTo(length, withinPercentage(2));
    }
}
