package org.finback.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.finback.Finback;
import org.finback.FormulationChoice;
import org.finback.Frequencies;
import org.finback.PartSummary;
import org.finback.Settings;
import org.finback.Sweep;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The truths, and where each comes from, are in examples/devices/reference. */
class ReferenceDevicesTest {
    private static Sweep solve(ReferenceDevice reference, Settings settings) {
        try (var finback = Finback.create(settings)) {
            return finback.sweep(reference.file().device(), reference.file().frequencies());
        }
    }

    /** The last figure is the limit at a tolerance of 1e-9; two references are themselves good only to 3e-8. */
    @ParameterizedTest
    @CsvSource({
        "disk-outside, 1e-9",
        "star-cavity, 1e-9",
        "slit, 1e-9",
        "slit-cut, 1e-9",
        "hairpin, 1e-9",
        "resonator, 1e-9",
        "square-outside, 1e-9",
        "phase-plug, 1e-7",
        "round-sphere, 1e-9",
        "round-plug, 1e-7"
    })
    void eachMeetsTheDefaultToleranceAndAFineOne(String name, double fineLimit) {
        var reference = ReferenceDevice.named(name);
        assertThat(reference.error(solve(reference, Settings.defaults()))).isLessThan(1e-6);
        Sweep fine = solve(reference, Settings.defaults().withTolerance(1e-9));
        assertThat(reference.error(fine)).isLessThan(fineLimit);
        assertThat(fine.warnings()).noneMatch(warning -> warning.contains("may miss"));
    }

    /** The first two truths are the linearized Navier–Stokes equations, good to 1e-4. */
    @ParameterizedTest
    @CsvSource({
        "pinhole, 2e-4",
        "panel, 2e-4",
        "probe-tube, 2e-6",
        "foam-corner, 2e-6",
        "damped-tube, 2e-6",
        "packed-muffler, 2e-6",
        "earphone, 2e-6"
    })
    void eachModelOfLossesMeetsItsReference(String name, double limit) {
        var reference = ReferenceDevice.named(name);
        Sweep sweep = solve(reference, Settings.defaults());
        assertThat(reference.error(sweep)).isLessThan(limit);
        assertThat(sweep.warnings()).noneMatch(warning -> warning.contains("may miss"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk-outside", "star-cavity", "slit", "slit-cut", "hairpin", "phase-plug"})
    void theSecondKindFormulationMeetsTheDefaultTolerance(String name) {
        var reference = ReferenceDevice.named(name);
        Sweep sweep = solve(reference, Settings.defaults().withFormulation(FormulationChoice.SECOND_KIND));
        assertThat(reference.error(sweep)).isLessThan(1e-6);
        for (PartSummary part : sweep.parts()) {
            boolean rigid = name.equals("phase-plug")
                    && (part.name().equals("air") || part.name().equals("chamber"));
            assertThat(part.formulation()).isEqualTo(rigid ? "direct" : "second-kind");
        }
    }

    /** The truth is an exact solve, at frequencies that include the resonator's resonance. */
    @ParameterizedTest
    @CsvSource({"resonator, 3, false", "resonator, 3, true", "phase-plug, 4, false"})
    void aLongSweepTakesAtMost60MapsAComponent(String name, int components, boolean logarithmic) {
        var device = ReferenceDevice.named(name).file().device();
        Frequencies grid = logarithmic ? Frequencies.log(20, 20_000, 1991) : Frequencies.linear(100, 20_000, 1991);
        int[] indices = {1, logarithmic ? 1372 : 218, 1003, 1989};
        try (var finback = Finback.create();
                var plain = Finback.create(Settings.defaults().withInterpolation(false))) {
            Sweep sweep = finback.sweep(device, grid);
            Sweep exact = plain.sweep(
                    device,
                    Frequencies.of(IntStream.of(indices).mapToDouble(grid::get).toArray()));
            assertThat(sweep.maps().built()).isLessThanOrEqualTo(60L * components);
            for (int index = 0; index < indices.length; index++) {
                assertThat(Paper.error(
                                ReferenceDevice.probes(sweep, indices[index]), ReferenceDevice.probes(exact, index)))
                        .isLessThan(1e-6);
            }
        }
    }
}
