package org.finback.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.finback.Finback;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.solids.internal.gmsh.GmshProgram;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The truths, and where each comes from, are in examples/devices/reference. */
@Tag("slow")
class SolidReferencesTest {
    /** Each limit is the tolerance and what the truth itself may be off. */
    @ParameterizedTest
    @CsvSource({
        "orifice, 1e-3, 1.01e-3",
        "orifice, 1e-4, 1.1e-4",
        "side-branch, 1e-3, 1.04e-3",
        "side-branch-cad, 1e-3, 1.04e-3",
        "side-branch-joined, 1e-3, 1.1e-3",
        "offset-muffler, 1e-3, 1.2e-3",
        "radial-plug, 1e-2, 1.005e-2",
        "radial-plug, 1e-3, 1.05e-3",
        "rectangular-mouth, 1e-3, 1.05e-3"
    })
    void eachMeetsItsTolerance(String name, double tolerance, double limit) {
        assumeTrue(GmshProgram.find().isPresent(), "Gmsh is not installed");
        var reference = ReferenceDevice.named(name);

        try (var finback = Finback.create(Settings.defaults().withoutCache().withTolerance(tolerance))) {
            Sweep sweep =
                    finback.sweep(reference.file().device(), reference.file().frequencies());
            assertThat(reference.error(sweep)).isLessThan(limit);
            assertThat(sweep.warnings()).noneMatch(warning -> warning.contains("may miss"));
        }
    }
}
