package org.finback.output.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.finback.NaturalFrequency;
import org.finback.Sweep;
import org.finback.output.internal.files.TextRows;
import org.finback.output.internal.plot.Decibels;

/** The pressures at the probes. */
final class ProbeFiles {
    /** Stands for silence, as programs that read FRD take no infinity. */
    private static final double LOWEST_LEVEL = -300;

    private ProbeFiles() {}

    static void table(Sweep sweep, Path file) throws IOException {
        try (var rows = TextRows.csv(file, "frequency_hz,probe,re,im,spl_db,phase_deg")) {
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

    static void transfer(Sweep sweep, Path file) throws IOException {
        try (var rows = TextRows.csv(file, "frequency_hz,probe,re,im,magnitude,phase_deg")) {
            for (int index = 0; index < sweep.frequencies().count(); index++) {
                for (String probe : sweep.device().probes().keySet()) {
                    Complex impedance = sweep.transferImpedance(index, probe).orElseThrow();
                    rows.number(sweep.frequencies().get(index))
                            .text(probe)
                            .number(impedance)
                            .number(impedance.abs())
                            .number(Decibels.phase(impedance))
                            .end();
                }
            }
        }
    }

    static void resonances(List<NaturalFrequency> resonances, Path file) throws IOException {
        try (var rows = TextRows.csv(file, "frequency_hz,q")) {
            for (NaturalFrequency resonance : resonances) {
                rows.number(resonance.frequency()).number(resonance.quality()).end();
            }
        }
    }

    /** Takes the pressure by the place among the run's rising frequencies. */
    static void frd(Run run, String subject, IntFunction<Complex> pressures, Path file) throws IOException {
        try (var rows = TextRows.spaced(file)) {
            rows.line("* Finback: " + TextRows.comment(subject));
            rows.line(
                    "* Time convention exp(+i omega t): a delay is a negative phase. The level is of the RMS pressure, re 20 uPa.");
            rows.line("* Freq(Hz) SPL(dB) Phase(degrees)");
            for (int place = 0; place < run.frequencies().length; place++) {
                Complex pressure = pressures.apply(place);
                rows.number(run.frequencies()[place]);
                rows.number(decimal(Math.max(LOWEST_LEVEL, Decibels.level(pressure))))
                        .number(decimal(Decibels.phase(pressure)))
                        .end();
            }
        }
    }

    /** Zero for what would be written with an exponent, which not every reader takes. */
    static double decimal(double value) {
        return Math.abs(value) < 1e-3 ? 0 : value;
    }
}
