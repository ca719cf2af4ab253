package org.finback.io.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.finback.Sweep;
import org.finback.io.internal.output.Decibels;
import org.finback.io.internal.output.Rows;

/** The pressures at the probes. */
final class ProbeFiles {
    /** Stands for silence, as programs that read FRD take no infinity. */
    private static final double LOWEST_LEVEL = -300;

    private ProbeFiles() {}

    static void table(Sweep sweep, Path file) throws IOException {
        try (var rows = Rows.csv(file, "frequency_hz,probe,re,im,spl_db,phase_deg")) {
            for (int index = 0; index < sweep.frequencies().count(); index++) {
                for (String probe : sweep.device().probes().keySet()) {
                    Complex pressure = sweep.pressure(index, probe);
                    rows.number(sweep.frequencies().get(index)).text(probe).number(pressure);
                    rows.number(Decibels.level(pressure))
                            .number(Decibels.phase(pressure))
                            .end();
                }
            }
        }
    }

    static void frd(Run run, String probe, Path file) throws IOException {
        try (var rows = Rows.spaced(file)) {
            rows.line("* Finback: probe " + Rows.comment(probe));
            rows.line(
                    "* Time convention exp(+i omega t): a delay is a negative phase. The level is of the RMS pressure, re 20 uPa.");
            rows.line("* Freq(Hz) SPL(dB) Phase(degrees)");
            for (int index : run.order()) {
                Complex pressure = run.sweep().pressure(index, probe);
                rows.number(run.sweep().frequencies().get(index));
                rows.number(decimal(Math.max(LOWEST_LEVEL, Decibels.level(pressure))))
                        .number(decimal(Decibels.phase(pressure)))
                        .end();
            }
        }
    }

    /** Zero for what would be written with an exponent, which not every reader takes. */
    private static double decimal(double value) {
        return Math.abs(value) < 1e-3 ? 0 : value;
    }
}
