package org.finback.output.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.finback.DriverResult;
import org.finback.Sweep;
import org.finback.output.internal.files.TextRows;
import org.finback.output.internal.plot.Decibels;

/** What the drivers do. */
final class DriverFiles {
    private DriverFiles() {}

    static void table(Sweep sweep, Path file) throws IOException {
        try (var rows = TextRows.csv(
                file,
                "frequency_hz,driver,impedance_re,impedance_im,current_re,current_im,velocity_re,velocity_im,excursion,power")) {
            for (int index = 0; index < sweep.frequencies().count(); index++) {
                for (String name : sweep.device().drivers().keySet()) {
                    DriverResult driver = sweep.driver(index, name);
                    rows.number(sweep.frequencies().get(index))
                            .text(name)
                            .number(driver.impedance())
                            .number(driver.current())
                            .number(driver.velocity());
                    rows.number(driver.excursion().abs()).number(driver.power()).end();
                }
            }
        }
    }

    /** It has no comments, which not every reader takes. */
    static void zma(Run run, String name, Path file) throws IOException {
        try (var rows = TextRows.spaced(file)) {
            for (int index : run.order()) {
                Complex impedance = run.sweep().driver(index, name).impedance();
                rows.number(run.sweep().frequencies().get(index))
                        .number(impedance.abs())
                        .number(ProbeFiles.decimal(Decibels.phase(impedance)))
                        .end();
            }
        }
    }
}
