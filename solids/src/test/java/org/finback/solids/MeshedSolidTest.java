package org.finback.solids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.finback.solids.Cubes.at;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.PowerBalance;
import org.finback.Scattering;
import org.finback.Settings;
import org.finback.Solution;
import org.finback.Sweep;
import org.finback.core.Fill;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Component;
import org.finback.subdomains.library.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solids from meshes, against closed forms, conservation laws and the solver for bodies of revolution. */
class MeshedSolidTest {
    private static final Medium AIR = Medium.air();

    private static Device.Builder space() {
        return Device.builder().geometry(Geometry.SPATIAL);
    }

    private static Sweep sweep(Device.Builder device, double tolerance, double... frequencies) {
        return Finback.create(Settings.defaults().withoutCache().withTolerance(tolerance))
                .sweep(device.build(), Frequencies.of(frequencies));
    }

    private static void assertNear(Complex found, Complex truth, double share) {
        assertThat(found.subtract(truth).abs())
                .as("%s against %s", found, truth)
                .isLessThan(share * truth.abs());
    }

    private static Solid duct(int length, int width) {
        return Cubes.solid(Cubes.block(length, width, 1))
                .withPort("in", at(0, 0.4, 0.3))
                .withPort("out", at(length, 0.4, 0.3));
    }

    private static Solid pipe() throws IOException {
        try (InputStream mesh = MeshedSolidTest.class.getResourceAsStream("pipe.msh")) {
            return Solid.ofMesh(mesh.readAllBytes(), 1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPistonBeforeAnImpedanceMakesTheWaveOfALine(boolean porous) {
        Fill fill = porous ? Fill.miki(5000) : Fill.fluid(Medium.of(200, 3, 1e-5, 0.7, 1.3));
        var end = new Complex(900, -300);
        Component tube = Cubes.solid(Cubes.block(5, 1, 1))
                .withWalls(Wall.rigid())
                .withWall(Wall.rigid().moving(0.01), at(0, 0.4, 0.3))
                .withWall(
                        Wall.acousticImpedance(Spectrum.constant(end.divide(Cubes.SIDE * Cubes.SIDE))), at(5, 0.4, 0.3))
                .withFill(fill);
        Solution solution = sweep(space().part("tube", tube).probe("p", at(1.7, 0.2, 0.9)), 1e-4, 3000)
                .solution(0);

        Complex density = fill.density(AIR, 3000);
        Complex wavenumber = density.divide(fill.bulkModulus(AIR, 3000)).sqrt().multiply(2 * Math.PI * 3000);
        Complex impedance = density.multiply(2 * Math.PI * 3000).divide(wavenumber);
        BiFunction<Complex, Double, Complex> wave = (ratio, sides) -> wavenumber
                .multiply(sides * Cubes.SIDE)
                .cos()
                .add(wavenumber
                        .multiply(sides * Cubes.SIDE)
                        .sin()
                        .multiply(ratio)
                        .multiply(Complex.I));
        Complex atEnd = new Complex(0.01).divide(wave.apply(end.divide(impedance), 5.0));
        Complex pressure = atEnd.multiply(end).multiply(wave.apply(impedance.divide(end), 3.3));
        assertNear(solution.pressure("p"), pressure, 1e-4);
        assertNear(solution.pressure(at(1.7, 0.6, 0.1)), pressure, 1e-4);
        assertNear(
                solution.velocity(at(1.7, 0.6, 0.1)).x(), atEnd.multiply(wave.apply(end.divide(impedance), 3.3)), 1e-3);
        Complex onPiston = atEnd.multiply(end).multiply(wave.apply(impedance.divide(end), 5.0));
        assertNear(
                new Complex(solution.power().supplied()),
                new Complex(0.005 * onPiston.getReal() * Cubes.SIDE * Cubes.SIDE),
                1e-4);
        assertThat(Math.abs(solution.power().residual()))
                .isLessThan(1e-8 * solution.power().supplied());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void randomSolidsConservePowerAndAreReciprocal(int seed) {
        var random = new Random(seed);
        List<List<Integer>> cubes = new ArrayList<>(Cubes.block(5, 1, 1));
        for (int x = 1; x < 4; x++) {
            int side = random.nextInt(4);
            for (int step = 1 + random.nextInt(2); step > 0 && x != 2; step--) {
                int reach = side % 2 == 0 ? step : -step;
                cubes.add(List.of(x, side < 2 ? reach : 0, side < 2 ? 0 : reach));
            }
        }
        boolean lossy = seed % 2 == 0;
        Solid solid = Cubes.solid(cubes)
                .withWalls(lossy ? Wall.lossy() : Wall.rigid())
                .withPort("in", at(0, 0.4, 0.3))
                .withPort("out", at(5, 0.4, 0.3));
        Sweep sweep = sweep(
                space().part("it", solid).terminal("a", "it.in", 1).terminal("b", "it.out"),
                1e-2,
                500 + 5000 * random.nextDouble());

        Scattering scattering = sweep.scattering(0);
        assertNear(scattering.get("a", "b"), scattering.get("b", "a"), 1e-8);
        PowerBalance power = sweep.solution(0).power();
        assertThat(Math.abs(scattering.absorption("a") - power.absorbed() / power.supplied()))
                .isLessThan(1e-5);
        // A plane termination absorbs the little that reaches it of the higher modes.
        assertThat(scattering.absorption("a")).isBetween(lossy ? 1e-3 : -1e-8, lossy ? 1 : 1e-5);
    }

    @Test
    void twoDuctsJoinOnlyWhenTurnedAlikeAndCarryAPlaneWave() {
        Solid wide = duct(2, 2).withWalls(Wall.rigid());
        Solid tall = Cubes.solid(Cubes.block(3, 1, 2))
                .withWalls(Wall.rigid())
                .withPort("in", at(0, 0.4, 0.3))
                .withPort("out", at(3, 0.4, 0.3));
        UnaryOperator<Device.Builder> rest = device -> device.part("wide", wide)
                .part("tall", tall)
                .terminal("a", "wide.in", 1)
                .terminal("b", "tall.out");

        assertThatThrownBy(
                        () -> rest.apply(space()).connect("wide.out", "tall.in").build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("`turn`");
        Sweep sweep = sweep(
                rest.apply(space())
                        .turn("wide.out", "tall.in", Math.PI / 2, null)
                        .probe("p", at(4, 1.8, 0.1)),
                1e-3,
                4000);
        assertNear(sweep.pressure(0, "p"), new Complex(0, -AIR.wavenumber(4000) * 4 * Cubes.SIDE).exp(), 1e-3);
    }

    /** The flask makes the flow through one port singular. If lossy walls end there, that converges slowly, which the measured error must allow for. */
    @ParameterizedTest
    @CsvSource({"false, false, 1e-3", "true, true, 1e-3", "true, false, 6e-3"})
    void aRoundSolidBetweenRoundPartsAgreesWithTheRoundSolver(boolean lossy, boolean lossyFlask, double tolerance)
            throws IOException {
        Wall wall = lossy ? Wall.lossy() : Wall.rigid();
        BiFunction<Device.Builder, Component, Device.Builder> with = (device, middle) -> device.part(
                        "cone", Round.cone(0.001, 0.004, 0.004).withWalls(wall))
                .part("middle", middle)
                .part("flask", Round.cavity(0.009, 0.012, 0.004).withWalls(lossyFlask ? Wall.lossy() : Wall.rigid()))
                .connect("cone.out", "middle.in")
                .connect("middle.out", "flask.in")
                .terminal("inlet", "cone.in", 1);
        Sweep round = sweep(
                with.apply(
                                Device.builder().geometry(Geometry.AXISYMMETRIC),
                                Round.tube(0.004, 0.01).withWalls(wall))
                        .probe("p", new Point(0.009, 0.002))
                        .probe("q", new Point(0.02, 0.005)),
                1e-6,
                900,
                7000);
        Sweep solid = sweep(
                with.apply(space(), pipe().withWalls(wall))
                        .probe("p", new Point3(0.009, 0, 0.002))
                        .probe("q", new Point3(0.02, 0.003, 0.004)),
                tolerance,
                900,
                7000);

        for (int index = 0; index < 2; index++) {
            double loudest = Math.max(
                    round.pressure(index, "p").abs(), round.pressure(index, "q").abs());
            for (String probe : List.of("p", "q")) {
                assertThat(solid.pressure(index, probe)
                                .subtract(round.pressure(index, probe))
                                .abs())
                        .isLessThan(tolerance * loudest);
            }
        }
        assertThat(solid.warnings()).isEmpty();
    }

    /** A piston that closes a tube of length L makes p = ρcv/(ikL). The least leak at a joint would outweigh that. */
    @Test
    void noJointLeaksAtOneHertz() throws IOException {
        Solid pipe = pipe().withWalls(Wall.rigid()).withWall(Wall.rigid(), "wall");
        Sweep sweep = sweep(
                space().part("first", pipe)
                        .part("second", pipe)
                        .part(
                                "piston",
                                Round.endCap(0.004, 0.01, Wall.rigid().moving(1))
                                        .withWalls(Wall.rigid()))
                        .part("cap", Round.endCap(0.004, 0.01, Wall.rigid()).withWalls(Wall.rigid()))
                        .connect("piston.in", "first.in")
                        .turn("first.out", "second.in", 1, null)
                        .connect("second.out", "cap.in")
                        .probe("p", new Point3(0.005, 0, 0)),
                1e-3,
                1);

        assertNear(
                sweep.pressure(0, "p"),
                new Complex(0, -AIR.density() * AIR.soundSpeed() / (AIR.wavenumber(1) * 0.04)),
                1e-3);
    }

    @Test
    void theBaffleForAnyMouthAgreesWithTheRoundOne() {
        BiFunction<Device.Builder, Component, Device.Builder> with =
                (device, air) -> device.part("tube", Round.tube(0.02, 0.05))
                        .part("air", air)
                        .connect("tube.out", "air.in")
                        .terminal("inlet", "tube.in", 1);
        Solution round = sweep(
                        with.apply(Device.builder().geometry(Geometry.AXISYMMETRIC), Round.baffle(0.02)), 1e-6, 4000)
                .solution(0);
        Solution any = sweep(with.apply(space(), Solids.baffle()), 1e-3, 4000).solution(0);

        assertNear(any.scattering().get("inlet", "inlet"), round.scattering().get("inlet", "inlet"), 5e-3);
        assertNear(any.pressure(new Point3(0.09, 0.03, 0.04)), round.pressure(new Point(0.09, 0.05)), 1e-3);
        assertNear(any.farFieldInSpace(List.of(new Point3(1, 0, 1))).get(0), round.farField(Math.PI / 4), 1e-3);
        assertNear(
                new Complex(any.power().radiated()), new Complex(round.power().radiated()), 2e-3);
    }

    /** Far below its resonance, what the piston pushes out comes back in by the vent, and only a dipole is left. */
    @Test
    void aMovingFaceBesideAMouthRadiatesInTheOppositePhase() {
        List<List<Integer>> cubes = new ArrayList<>(Cubes.block(1, 3, 1));
        cubes.addAll(List.of(List.of(1, 0, 0), List.of(1, 2, 0)));
        Solid box = Cubes.solid(cubes)
                .withWalls(Wall.rigid())
                .withWall(Wall.rigid().moving(Spectrum.constant(Complex.ONE), new Point(1, 0)), at(2, 0.4, 0.3))
                .withPort("vent", at(2, 2.4, 0.3));
        Solution solution = sweep(
                        space().part("box", box).part("air", Solids.baffle()).connect("box.vent", "air.in"), 1e-2, 5)
                .solution(0);

        double monopole = 5 * AIR.density() * Cubes.SIDE * Cubes.SIDE;
        assertNear(
                solution.farFieldInSpace(List.of(new Point3(0, 1, 0))).get(0),
                new Complex(monopole * AIR.wavenumber(5) * 2 * Cubes.SIDE),
                0.03);
    }

    /** Two equal small sources a distance d apart radiate (1 + sin kd/kd)/2 of what one does with the same pressure straight ahead. */
    @Test
    void twoMouthsInOneBaffleHearEachOther() {
        List<List<Integer>> cubes = new ArrayList<>(Cubes.block(1, 7, 1));
        cubes.addAll(List.of(List.of(1, 0, 0), List.of(1, 6, 0), List.of(-1, 3, 0)));
        Solid fork = Cubes.solid(cubes)
                .withWalls(Wall.rigid())
                .withWall(Wall.rigid().moving(1), at(-1, 3.4, 0.3))
                .withPort("left", at(2, 0.4, 0.3))
                .withPort("right", at(2, 6.4, 0.3));
        Solution solution = sweep(
                        space().part("fork", fork)
                                .part("air", Solids.baffle())
                                .connect("fork.left", "air.in")
                                .connect("fork.right", "air.in"),
                        1e-2,
                        1600)
                .solution(0);

        double ahead =
                solution.farFieldInSpace(List.of(new Point3(1, 0, 0))).get(0).abs();
        double apart = AIR.wavenumber(1600) * 6 * Cubes.SIDE;
        double single = Math.PI * ahead * ahead / (AIR.density() * AIR.soundSpeed());
        assertNear(
                new Complex(solution.power().supplied()),
                new Complex(single * (1 + Math.sin(apart) / apart) / 2),
                0.02);
    }

    /** The thermal layer is 2.6 mm thick at 1 Hz. */
    @ParameterizedTest
    @CsvSource({"1, 1", "10, 0"})
    void aGapOfUnderFiveBoundaryLayersIsNamed(double frequency, long warnings) {
        Sweep sweep = sweep(
                space().part("it", duct(2, 1)).terminal("a", "it.in", 1).terminal("b", "it.out"), 1e-2, frequency);

        assertThat(sweep.warnings().stream()
                        .filter(warning -> warning.contains("Part it has a gap of about 10 mm"))
                        .count())
                .isEqualTo(warnings);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aGmshThatNeverEndsIsStopped(@TempDir Path folder) throws IOException {
        Path program = Files.writeString(folder.resolve("gmsh"), "#!/bin/sh\nsleep 600\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        System.setProperty("finback.gmsh", program.toString());
        System.setProperty("finback.gmsh.seconds", "1");
        try {
            assertThatThrownBy(
                            () -> Solid.of(Volume.sphere(Point3.ORIGIN, 0.02)).shape())
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("within 1 s", "FINBACK_GMSH_SECONDS");
        } finally {
            System.clearProperty("finback.gmsh");
            System.clearProperty("finback.gmsh.seconds");
        }
    }

    @Test
    void equalSolidsShareAModelAndALaterRunFindsItInTheCache(@TempDir Path cache) {
        Solid piece = duct(2, 1);
        Device.Builder chain = space().part("0", piece);
        for (int part = 1; part < 12; part++) {
            chain.part(String.valueOf(part), piece).connect(part - 1 + ".out", part + ".in");
        }
        Device device = chain.terminal("a", "0.in", 1).terminal("b", "11.out").build();
        Settings settings = Settings.defaults().withCache(cache).withTolerance(1e-2);

        try (Finback first = Finback.create(settings)) {
            assertThat(first.sweep(device, Frequencies.log(500, 1000, 40))
                            .maps()
                            .built())
                    .as("one for each of two meshes")
                    .isEqualTo(2);
        }
        assertThat(Finback.create(settings)
                        .sweep(device, Frequencies.of(500, 777, 1000))
                        .maps()
                        .built())
                .isZero();
    }

    @Test
    void badSolidsAreRefusedWithTheirCause() throws IOException {
        assertThatThrownBy(() ->
                        Cubes.solid(List.of(List.of(0, 0, 0), List.of(2, 0, 0))).shape())
                .hasMessageContaining("2 separate pieces");
        assertThatThrownBy(() -> duct(2, 1).withPort("side", at(1, 0.5, 0.5)).shape())
                .hasMessageContainingAll("faces[2]", "on no face");
        assertThatThrownBy(() -> duct(2, 1).withSymmetry(1, true, false).shape())
                .hasMessageContaining("does not have this symmetry");
        assertThatThrownBy(() -> duct(2, 1).withWalls(Wall.thermoviscous())).hasMessageContaining("lossy walls");
        Solid pipe = pipe();
        assertThatThrownBy(() -> pipe.withPort("side", "wall").shape()).hasMessageContaining("is not flat");
        assertThatThrownBy(() -> space().part("a", duct(1, 1))
                        .part("b", duct(1, 2))
                        .connect("a.out", "b.in")
                        .terminal("t", "a.in")
                        .terminal("u", "b.out")
                        .build())
                .hasMessageContaining("have areas of");
        assertThatThrownBy(() -> Volume.step("solid part\nfacet normal 0 0 1".getBytes(StandardCharsets.US_ASCII)))
                .hasMessageContainingAll("STL", "as STEP");
        assertThatThrownBy(() -> sweep(
                        space().part("it", duct(3, 1)).terminal("t", "it.in").terminal("u", "it.out"), 1e-2, 5e6))
                .hasMessageContainingAll("parts.it", "wavelengths across");
        assertThatThrownBy(() -> sweep(space().part("it", Cubes.solid(Cubes.block(3, 1, 1))), 1e-2, 5e6))
                .hasMessageContainingAll("parts.it", "`symmetry`", "-Xmx");
    }

    @Test
    void aShapeWithoutGmshSaysHowToInstallIt(@TempDir Path empty) {
        System.setProperty("finback.gmsh", empty.resolve("gmsh").toString());
        try {
            assertThatThrownBy(
                            () -> Solid.of(Volume.sphere(Point3.ORIGIN, 0.01)).shape())
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("apt install gmsh", "FINBACK_GMSH");
        } finally {
            System.clearProperty("finback.gmsh");
        }
    }

    @Test
    void aMeshThatIsCutShortAnywhereIsRefused() {
        String text = Cubes.text(Cubes.block(2, 1, 1));
        for (int length = 0; length < text.length() - 16; length += 7) {
            byte[] start = text.substring(0, length).getBytes(StandardCharsets.US_ASCII);
            assertThatThrownBy(() -> Solid.ofMesh(start, 0.01).shape()).isInstanceOf(InputException.class);
        }
    }
}
