package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.CacheFolder;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.MapCounts;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.core.Point;
import org.finback.coupling.internal.store.EntryFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a release stored opens in every later one. Its cache entries are counted and can be cleared, and are used wherever
 * their meaning is unchanged. A later mesh may miss them; it may never misread them. The truth for a rigid duct is the
 * plane wave exp(−ikx).
 */
class StoredFormatsTest {
    @TempDir
    Path folder;

    private Path stored(String name) throws Exception {
        return Path.of(getClass().getResource("/stored/" + name).toURI());
    }

    private List<Path> copy(String name) throws Exception {
        try (Stream<Path> files = Files.list(stored(name))) {
            List<Path> copies = new ArrayList<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                copies.add(Files.copy(file, folder.resolve(file.getFileName())));
            }
            return copies;
        }
    }

    private Sweep sweep(String device, Settings settings) throws Exception {
        DeviceFile file = DeviceFile.read(stored(device));
        try (var finback = Finback.create(settings.withTolerance(file.tolerance()))) {
            return finback.sweep(file.device(), file.frequencies());
        }
    }

    @ParameterizedTest
    @CsvSource({"plain/cache, 15", "lining/cache, 15", "'', 1", "4a1769f/cache, 33"})
    void everyEntryOpensIsCountedAndCanBeCleared(String name, int count) throws Exception {
        for (Path file : copy(name)) {
            String digest = file.getFileName().toString().replace(".finback", "");
            assertThat(digest.endsWith(".yaml")
                            || EntryFormat.decode(digest, Files.readAllBytes(file))
                                    .isPresent())
                    .isTrue();
        }
        CacheFolder cache = CacheFolder.at(folder);
        assertThat(cache.entries()).isEqualTo(count);
        cache.clear();
        assertThat(cache.bytes()).isZero();
    }

    /** Its gain left out the resonances that the ports do not excite. */
    @Test
    void aMapOfTheFirstReleaseIsBuiltAnew() throws Exception {
        copy("");
        Sweep sweep = sweep("duct.yaml", Settings.defaults().withCache(folder));
        assertThat(sweep.maps()).isEqualTo(new MapCounts(1, 0, 0));
        assertThat(sweep.warnings()).isEmpty();
        assertThat(sweep.scattering(0).get("outlet", "inlet").add(Complex.I).abs())
                .isLessThan(1e-6);
        assertThat(sweep.pressure(0, "middle")
                        .subtract(new Complex(0, -Math.PI / 4).exp())
                        .abs())
                .isLessThan(1e-6);
    }

    @Test
    void aFitOfTheFirstReleaseIsMadeAnewBesideItsEntries() throws Exception {
        copy("plain/cache");
        Sweep sweep = sweep("plain/device.yaml", Settings.defaults().withCache(folder));
        assertThat(sweep.maps().fromCache()).isZero();
        assertThat(CacheFolder.at(folder).entries())
                .as("with the new maps, and a new fit, band and results")
                .isEqualTo(15 + sweep.maps().built() + 3);
        assertThat(sweep.warnings()).isEmpty();
        for (int index = 0; index < 41; index++) {
            Complex wave = new Complex(0, -2 * Math.PI * sweep.frequencies().get(index) / 343 * 0.05).exp();
            assertThat(sweep.pressure(index, "end").subtract(wave).abs()).isLessThan(1e-2);
        }
    }

    @Test
    void theSecondReleasesMapsServeASweepAndASingleFrequency() throws Exception {
        copy("4a1769f/cache");
        DeviceFile file = DeviceFile.read(stored("4a1769f/device.yaml"));
        try (var finback = Finback.create(Settings.defaults().withCache(folder).withTolerance(file.tolerance()))) {
            Sweep single = finback.sweep(file.device(), Frequencies.of(2700));
            Sweep sweep = finback.sweep(file.device(), file.frequencies());

            assertThat(single.maps()).isEqualTo(new MapCounts(0, 2, 0));
            assertThat(sweep.maps().fromCache()).isGreaterThanOrEqualTo(20);
            assertThat(sweep.warnings()).isEmpty();
            Complex wave = new Complex(0, -2 * Math.PI * 2700 / 343 * 0.05).exp();
            assertThat(List.of(
                            single.pressure(0, "end"),
                            sweep.pressure(17, "end"),
                            sweep.solution(17).pressure(new Point(0.05, 0))))
                    .allSatisfy(found -> assertThat(found.subtract(wave).abs()).isLessThan(1e-2));
        }
    }

    /** The stored fit and results have the unit plane wave at 2,700 Hz, where the lining absorbs. The truth is an exact solve. */
    @Test
    void aWrongFitAndItsResultsAreNotServed() throws Exception {
        copy("lining/cache");
        Sweep sweep = sweep("lining/device.yaml", Settings.defaults().withCache(folder));
        Complex exact = sweep("lining/device.yaml", Settings.defaults().withInterpolation(false))
                .pressure(17, "end");
        assertThat(exact.abs()).isLessThan(0.5);
        assertThat(sweep.pressure(17, "end").subtract(exact).abs()).isLessThan(1e-2 * exact.abs());
        assertThat(sweep.warnings()).isEmpty();
    }

    @Test
    void aSummaryStillTellsWhichFilesAreOursAndKeepsItsKeys() throws Exception {
        copy("plain/results");
        Results.of(sweep("duct.yaml", Settings.defaults())).withoutReport().write(folder);
        assertThat(folder.resolve("probe-end.frd")).doesNotExist();
        assertThat(keys(folder.resolve("summary.json"))).containsAll(keys(stored("plain/results/summary.json")));
    }

    private static List<String> keys(Path summary) throws IOException {
        return Pattern.compile("\"(\\w+)\" :")
                .matcher(Files.readString(summary))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
