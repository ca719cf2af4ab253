package org.finback.output.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.finback.Scattering;
import org.finback.Sweep;
import org.finback.output.internal.files.TextRows;
import org.finback.output.internal.plot.Decibels;

/** What becomes of waves that enter by the terminals, as CSV. */
final class TerminalFiles {
    private TerminalFiles() {}

    static void scattering(Sweep sweep, Path file) throws IOException {
        try (var rows = TextRows.csv(file, "frequency_hz,from,from_mode,to,to_mode,re,im,magnitude_db,phase_deg")) {
            for (int index = 0; index < sweep.frequencies().count(); index++) {
                Scattering scattering = sweep.scattering(index);
                for (Scattering.Channel from : scattering.channels()) {
                    for (Scattering.Channel to : scattering.channels()) {
                        Complex value = scattering.get(to, from);
                        rows.number(sweep.frequencies().get(index))
                                .text(from.terminal())
                                .count(from.mode())
                                .text(to.terminal())
                                .count(to.mode());
                        rows.number(value)
                                .number(20 * Math.log10(value.abs()))
                                .number(Decibels.phase(value))
                                .end();
                    }
                }
            }
        }
    }

    static void terminals(Sweep sweep, Path file) throws IOException {
        try (var rows = TextRows.csv(
                file, "frequency_hz,terminal,reflection,absorption,impedance_re,impedance_im,reference_impedance")) {
            double[] references = sweep.device().terminals().stream()
                    .mapToDouble(sweep.scattering(0)::referenceImpedance)
                    .toArray();
            for (int index = 0; index < sweep.frequencies().count(); index++) {
                Scattering scattering = sweep.scattering(index);
                int next = 0;
                for (String terminal : sweep.device().terminals()) {
                    rows.number(sweep.frequencies().get(index)).text(terminal);
                    rows.number(scattering.reflection(terminal)).number(scattering.absorption(terminal));
                    rows.number(scattering.inputImpedance(terminal))
                            .number(references[next++])
                            .end();
                }
            }
        }
    }

    static void transmission(Sweep sweep, Path file) throws IOException {
        try (var rows = TextRows.csv(file, "frequency_hz,from,to,transmission,transmission_loss_db")) {
            for (int index = 0; index < sweep.frequencies().count(); index++) {
                Scattering scattering = sweep.scattering(index);
                for (String from : sweep.device().terminals()) {
                    for (String to : sweep.device().terminals()) {
                        if (!from.equals(to)) {
                            rows.number(sweep.frequencies().get(index))
                                    .text(from)
                                    .text(to);
                            double share = scattering.transmission(from, to);
                            rows.number(share).number(-10 * Math.log10(share)).end();
                        }
                    }
                }
            }
        }
    }
}
