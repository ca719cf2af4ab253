package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import org.finback.Sweep;
import org.finback.core.InputException;
import org.finback.solids.internal.gmsh.GmshProgram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is refused or warned of, of STEP files and of the neighbours of solids. */
class SolidLimitsTest extends WithGmsh {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Rectangle(1) = {0, 0, 0, 9, 9}; | surfaces",
                "Box(1) = {0, 0, 0, 90000, 9000, 9000}; | units that it names",
                "Box(1) = {0, 0, 0, 0.02, 0.01, 0.01}; | units that it names"
            })
    void aStepFileOfSurfacesOrOfAnImplausibleSizeIsRefused(String shape, String cause)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("part.geo"), "SetFactory(\"OpenCASCADE\");\n" + shape + "\n");
        new ProcessBuilder(GmshProgram.find().orElseThrow().toString(), "-0", "part.geo", "-o", "part.step")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();

        assertThatThrownBy(
                        () -> read(
                                "3d",
                                "frequencies: [5]\nparts: {it: it}\ncomponents:\n  it: {type: solid, shape: {file: part.step}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("device.yaml:7", cause);
    }

    /** The first such mode of a pipe of 20 mm radius travels above 5030 Hz. */
    @ParameterizedTest
    @CsvSource({"500, false", "5500, true"})
    void modesThatVaryRoundTheAxisAreNamedIfTheyCarryPower(double frequency, boolean warned) throws IOException {
        Sweep sweep = solve("3d", "frequencies: [" + frequency + "]\n" + """
                walls: rigid
                components:
                  it:
                    type: solid
                    shape: {union: [{cylinder: {from: [0, 0, 0], to: [20, 0, 0], radius: 20}}, {box: {from: [-5, 2, -6], to: [0, 14, 6]}}]}
                    symmetry: {mirror: [z]}
                    faces: [{at: [-5, 8, 0], wall: {type: rigid, velocity: 1}}, {at: [20, 0, 0], port: out}]
                  pipe: {type: tube, radius: 20, length: 40}
                parts: {it: it, pipe: pipe}
                connect: [[it.out, pipe.in]]
                terminals: {t: pipe.out}
                """);

        assertThat(sweep.warnings().stream()
                        .anyMatch(warning ->
                                warning.contains("port it.out sends modes") && warning.contains("carry power")))
                .isEqualTo(warned);
    }

    @ParameterizedTest
    @CsvSource({"5, false", "9, true"})
    void aNeighbourThatLacksASolidsSymmetryIsNamed(double top, boolean warned) throws IOException {
        Sweep sweep = solve("3d", "parameters: {top: " + top + "}\n" + """
                frequencies: [500]
                walls: rigid
                components:
                  duct:
                    type: solid
                    shape: {box: {from: [0, -3, -3], to: [9, 3, 3]}}
                    symmetry: {mirror: [y]}
                    faces: [{at: [0, 0, 0], port: in}, {at: [9, 0, 0], port: out}]
                  room:
                    type: solid
                    shape: {union: [{box: {from: [0, -3, -3], to: [4, 3, 3]}}, {box: {from: [4, -5, -3], to: [9, top, 3]}}]}
                    faces: [{at: [0, 0, 0], port: in}]
                parts: {duct: duct, room: room}
                connect: [[duct.out, room.in]]
                terminals: {t: {at: duct.in, drive: 1}}
                """);

        assertThat(sweep.warnings().stream()
                        .anyMatch(warning -> warning.contains("part room, which is joined to it, lacks")))
                .isEqualTo(warned);
    }
}
