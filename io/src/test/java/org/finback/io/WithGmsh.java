package org.finback.io;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.finback.Finback;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.solids.internal.gmsh.GmshProgram;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Reads and solves device files with shapes. Without Gmsh, these tests are skipped. */
abstract class WithGmsh {
    @TempDir
    Path folder;

    @BeforeEach
    void needsGmsh() {
        assumeTrue(GmshProgram.find().isPresent(), "Gmsh is not installed");
    }

    DeviceFile read(String geometry, String text) throws IOException {
        return DeviceFile.read(Files.writeString(
                folder.resolve("device.yaml"), "format: 1\nunits: mm\ngeometry: " + geometry + "\n" + text));
    }

    Sweep solve(String geometry, String text) throws IOException {
        DeviceFile file = read(geometry, text);
        return Finback.create(Settings.defaults().withoutCache().withTolerance(file.tolerance()))
                .sweep(file.device(), file.frequencies());
    }

    static double apart(Complex found, Complex truth) {
        return found.subtract(truth).abs() / truth.abs();
    }
}
