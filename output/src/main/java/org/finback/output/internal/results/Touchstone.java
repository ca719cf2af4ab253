package org.finback.output.internal.results;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import org.ejml.data.ZMatrixRMaj;
import org.finback.output.internal.files.TextRows;

/**
 * Writes Touchstone version 1, with one real reference for all ports. Version 2 allows one for each port, but readers that
 * pass over that keyword, as scikit-rf 0.15 does, would get another network and no warning.
 */
final class Touchstone {
    private static final int PAIRS_PER_LINE = 4;

    private Touchstone() {}

    /** With no exponent, and without the rounding errors of the port's area. */
    private static String plain(double impedance) {
        return BigDecimal.valueOf(impedance)
                .round(new MathContext(14))
                .stripTrailingZeros()
                .toPlainString();
    }

    static void write(TerminalNetwork network, Path file) throws IOException {
        int size = network.ports().size();
        try (var rows = TextRows.spaced(file)) {
            rows.line("! Finback: scattering parameters between plane waves, power-normalized.");
            rows.line("! Time convention exp(+i omega t): a delay is a negative phase.");
            rows.line("! Impedance is pressure over volume flow, in Pa s/m^3; a planar device is 1 m deep.");
            if (!network.hasEqualPorts()) {
                rows.line("! The ports differ in area, and all are referred to the first one's impedance.");
                rows.line("! Renormalize to their own, given below, for waves in the terminals' own ducts.");
            }
            rows.line("# Hz S RI R " + plain(network.references()[0]));
            for (int port = 0; port < size; port++) {
                rows.line("! Port[" + (port + 1) + "] = "
                        + TextRows.comment(network.ports().get(port)));
                rows.line("! Own impedance of port " + (port + 1) + ": " + plain(network.references()[port]));
            }
            for (int index = 0; index < network.frequencies().length; index++) {
                ZMatrixRMaj matrix = network.referredToFirst(index);
                rows.number(network.frequencies()[index]);
                for (int entry = 0; entry < size * size; entry++) {
                    // Two ports alone go by columns: S11 S21 S12 S22.
                    int out = size == 2 ? entry % 2 : entry / size;
                    int in = size == 2 ? entry / 2 : entry % size;
                    if (size > 2 && entry > 0 && in % PAIRS_PER_LINE == 0) {
                        rows.end();
                    }
                    rows.number(matrix.getReal(out, in)).number(matrix.getImag(out, in));
                }
                rows.end();
            }
        }
    }
}
