package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Bend;
import org.finback.subdomains.Component;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each sweep here has a solver of its own, so all that it reuses comes from the folder. */
class CacheTest {
    private static final Device DEVICE = Resonators.sideBranch(6);
    private static final Frequencies ONE = Frequencies.of(3000);
    private static final Settings COLD = Settings.defaults().withTolerance(1e-4);

    @TempDir
    Path folder;

    private Sweep cached(Device device, Frequencies frequencies) {
        return Checks.sweep(device, COLD.withCache(folder), frequencies);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.sorted().toList();
        }
    }

    @Test
    void aSecondRunBuildsNothingAndGivesTheSameNumbersOnAnyNumberOfThreads() {
        Sweep first = cached(DEVICE, ONE);
        Sweep second = cached(DEVICE, ONE);
        assertThat(first.maps()).isEqualTo(new MapCounts(3, 0, 0));
        assertThat(second.maps()).isEqualTo(new MapCounts(0, 3, 0));
        assertThat(Checks.probes(second, 0))
                .isEqualTo(Checks.probes(first, 0))
                .isEqualTo(Checks.probes(Checks.sweep(DEVICE, COLD.withThreads(1), ONE), 0));
    }

    @Test
    void onlyAChangedPartIsBuiltAgain() {
        cached(DEVICE, ONE);
        assertThat(cached(Resonators.sideBranch(7.5), ONE).maps()).isEqualTo(new MapCounts(1, 2, 0));
    }

    @Test
    void noChangeEverGetsAStaleOrCoarserMap() {
        cached(DEVICE, Frequencies.of(100));
        cached(DEVICE, ONE);
        var high = Frequencies.of(20_000);
        assertThat(Checks.probes(cached(DEVICE, high), 0))
                .isEqualTo(Checks.probes(Checks.sweep(DEVICE, COLD, high), 0));
        assertThat(cached(Resonators.sideBranch(1, 6, Wall.lossy(), Medium.air(20.001, 101_325, 50)), ONE)
                        .maps()
                        .fromCache())
                .isZero();
        assertThat(cached(Resonators.sideBranch(1, 6, Wall.rigid(), Medium.air()), ONE)
                        .maps()
                        .fromCache())
                .isZero();
        assertThat(cached(Resonators.sideBranch(6 + 1e-8), ONE).maps().built()).isEqualTo(1);
        assertThat(Checks.sweep(DEVICE, COLD.withCache(folder).withTolerance(9e-5), ONE)
                        .maps()
                        .fromCache())
                .isZero();
    }

    private static Device alone(String name, Component part, Geometry geometry) {
        return Device.builder()
                .geometry(geometry)
                .part(name, part)
                .terminal("one", name + ".in", 1)
                .terminal("two", name + ".out")
                .build();
    }

    private static Outline funnel(Point axis, Point shift, double flip) {
        List<Point> corners = Stream.of(new Point(0, 2), new Point(9, 3), new Point(9, 5), new Point(0, 7))
                .map(corner -> axis.times(flip * corner.x())
                        .minus(axis.right().times(corner.y()))
                        .plus(shift)
                        .times(1e-3))
                .toList();
        return Outline.inside(List.of(Loop.from(corners.get(0))
                .line(corners.get(1))
                .port("out", corners.get(2))
                .line(corners.get(3))
                .port("in", corners.get(0))
                .close()));
    }

    @Test
    void namesTurnsShiftsAndMirrorsPlayNoRole() {
        cached(alone("a", funnel(new Point(1, 0), Point.ORIGIN, 1), Geometry.PLANAR), ONE);
        assertThat(cached(alone("b", funnel(Point.direction(2), new Point(30, -7), -1), Geometry.PLANAR), ONE)
                        .maps()
                        .built())
                .isZero();
        cached(alone("c", Bend.of(0.002, 0.005, 1), Geometry.PLANAR), ONE);
        assertThat(cached(alone("d", Bend.of(0.002, 0.005, -1), Geometry.PLANAR), ONE)
                        .maps()
                        .built())
                .isZero();
    }

    @Test
    void aRoundPartMayOnlyShiftAlongItsAxisAndFlip() {
        var along = new Point(1, 0);
        cached(alone("a", funnel(along, Point.ORIGIN, 1), Geometry.AXISYMMETRIC), ONE);
        assertThat(cached(alone("a", funnel(along, new Point(40, 0), -1), Geometry.AXISYMMETRIC), ONE)
                        .maps()
                        .built())
                .isZero();
        assertThat(cached(alone("a", funnel(along, new Point(0, 1), 1), Geometry.AXISYMMETRIC), ONE)
                        .maps()
                        .built())
                .isEqualTo(1);
    }

    @Test
    void aWallWhoseFunctionHasNoNameIsNotStored() {
        Wall wall = Wall.generalized(
                Wall.constant(Complex.ZERO), at -> new Complex(0, at.wavenumber()), Wall.constant(Complex.ZERO));
        Device device = alone("a", Bend.of(0.002, 0.005, 1).withWalls(wall), Geometry.PLANAR);
        cached(device, ONE);
        assertThat(cached(device, ONE).maps().built()).isEqualTo(1);
    }

    @Test
    void damagedEntriesAreBuiltAgainWithAWarning() throws IOException {
        Sweep first = cached(DEVICE, ONE);
        List<Path> files = files();
        for (int index = 0; index < files.size(); index++) {
            byte[] bytes = Files.readAllBytes(files.get(index));
            bytes[bytes.length / 2] ^= 1;
            Files.write(files.get(index), index % 2 == 0 ? bytes : Arrays.copyOf(bytes, 20 * index));
        }
        Sweep second = cached(DEVICE, ONE);
        assertThat(second.maps().built()).isEqualTo(3);
        assertThat(second.warnings()).singleElement().asString().contains("damaged");
        assertThat(Checks.probes(second, 0)).isEqualTo(Checks.probes(first, 0));
        assertThat(cached(DEVICE, ONE).warnings()).isEmpty();
    }

    @Test
    void aFolderThatCannotBeWrittenCostsSpeedOnly() throws IOException {
        Path blocked = Files.writeString(folder.resolve("a file"), "").resolve("cache");
        Sweep sweep = Checks.sweep(DEVICE, COLD.withCache(blocked), ONE);
        assertThat(sweep.warnings()).singleElement().asString().contains("cannot be written");
        assertThat(Checks.probes(sweep, 0)).isEqualTo(Checks.probes(Checks.sweep(DEVICE, COLD, ONE), 0));
    }

    @Test
    void aStoppedSweepResumesFromWhatItHadBuilt() {
        var band = Frequencies.linear(500, 9000, 200);
        Settings stopping = COLD.withCache(folder).withProgress((stage, done, total) -> {
            if (done >= 20) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> Checks.sweep(DEVICE, stopping, band)).isInstanceOf(CancellationException.class);
        Sweep resumed = cached(DEVICE, band);
        Sweep cold = Checks.sweep(DEVICE, COLD, band);
        assertThat(resumed.maps().built()).isLessThan(cold.maps().built() - 10);
        assertThat(Checks.probes(resumed, 77)).isEqualTo(Checks.probes(cold, 77));
    }

    @Test
    void clearingRemovesOnlyOurOwnFiles() throws IOException {
        cached(DEVICE, ONE);
        List<Path> foreign = List.of(
                Files.createDirectory(folder.resolve("0".repeat(64) + ".finback")),
                Files.writeString(folder.resolve("notes.finback"), "mine"));
        Files.writeString(folder.resolve("a".repeat(64) + ".finback.0123456789abcdef.part"), "left by a killed run");
        CacheFolder cache = CacheFolder.at(folder);
        assertThat(cache.entries()).isEqualTo(files().size() - 3);
        cache.clear();
        assertThat(files()).isEqualTo(foreign);
        assertThat(cache.bytes()).isZero();
    }
}
