package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Finback;
import org.finback.MapCounts;
import org.finback.Settings;
import org.finback.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the first release stored must open in every later one. The truth is the plane wave exp(−ikx). */
class StoredFormatsTest {
    @Test
    void aDeviceFileAndItsCachedMapOfFormatOneStillServe(@TempDir Path cache) throws Exception {
        Path stored = Path.of(getClass().getResource("/stored").toURI());
        try (Stream<Path> files = Files.list(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, cache.resolve(file.getFileName()));
            }
        }
        DeviceFile file = DeviceFile.read(stored.resolve("duct.yaml"));
        try (var finback = Finback.create(Settings.defaults().withCache(cache))) {
            Sweep sweep = finback.sweep(file.device(), file.frequencies());
            assertThat(sweep.maps()).isEqualTo(new MapCounts(0, 1, 0));
            assertThat(sweep.warnings()).isEmpty();
            assertThat(sweep.scattering(0).get("outlet", "inlet").add(Complex.I).abs())
                    .isLessThan(1e-6);
            assertThat(sweep.pressure(0, "middle")
                            .subtract(new Complex(0, -Math.PI / 4).exp())
                            .abs())
                    .isLessThan(1e-6);
        }
    }
}
