package org.finback.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.PowerWaves;

/** Scattering matrices against frequency, which can be referred to other impedances. */
final class ScatteringTable {
    /** A measured network may gain this share of the power before that is worth a warning. */
    private static final double SLACK = 1e-4;

    /** Steps of the power iteration for the largest singular value. That only decides a warning, so it need not converge fully. */
    private static final int POWER_STEPS = 60;

    private final double[] frequencies;
    private final List<ZMatrixRMaj> matrices = new ArrayList<>();
    private final double[] references;
    private final int ports;

    /** Each row's index against frequency, so that tables are checked and searched in one way. */
    private final Spectrum rows;

    ScatteringTable(double[] frequencies, List<List<Complex>> entries, double[] references) {
        rows = Spectrum.table(
                frequencies,
                IntStream.range(0, entries.size()).mapToObj(Complex::new).toList());
        this.frequencies = frequencies.clone();
        this.references = references.clone();
        ports = (int) Math.round(Math.sqrt(entries.get(0).size()));
        for (List<Complex> row : entries) {
            if (ports == 0 || row.size() != ports * ports || (references.length != 0 && references.length != ports)) {
                throw new InputException(
                        "the network's matrices and references do not fit one number of ports",
                        "Give n² entries at each frequency, and n references or none");
            }
            var matrix = new ZMatrixRMaj(ports, ports);
            for (int entry = 0; entry < row.size(); entry++) {
                Matrices.add(
                        matrix,
                        entry / ports,
                        entry % ports,
                        Spectrum.constant(row.get(entry)).at(0));
            }
            matrices.add(matrix);
        }
        Arrays.stream(references).forEach(reference -> Driver.positive("reference", reference));
    }

    int ports() {
        return ports;
    }

    String identity() {
        return "network " + Arrays.toString(frequencies) + Arrays.toString(references)
                + matrices.stream().map(matrix -> Arrays.toString(matrix.data)).toList();
    }

    /** Each row is referred to the impedances first, since against a far different one S varies too sharply to interpolate. */
    ZMatrixRMaj at(double frequency, double[] impedances) {
        double place = rows.at(frequency).getReal();
        int row = (int) place;
        ZMatrixRMaj matrix = Matrices.scale(1 + row - place, 0, referred(row, impedances));
        if (place > row) {
            Matrices.addScaled(place - row, 0, referred(row + 1, impedances), matrix);
        }
        return matrix;
    }

    private ZMatrixRMaj referred(int row, double[] impedances) {
        return references.length == 0
                ? matrices.get(row).copy()
                : PowerWaves.referred(matrices.get(row), references, impedances);
    }

    List<String> doubts() {
        return IntStream.range(0, frequencies.length)
                .filter(row -> largestGain(matrices.get(row)) > 1 + SLACK)
                .limit(1)
                .mapToObj(row -> String.format(
                        Locale.ROOT,
                        "is not passive: at %.6g Hz it can give out %.4g times the power that goes in. Check its data and their signs.",
                        frequencies[row],
                        largestGain(matrices.get(row))))
                .toList();
    }

    /** The largest eigenvalue of SᴴS, by squaring it again and again. */
    private static double largestGain(ZMatrixRMaj matrix) {
        var power = new ZMatrixRMaj(matrix.numRows, matrix.numRows);
        CommonOps_ZDRM.multTransA(matrix, matrix, power);
        double logarithm = 0;
        for (int step = 0; step < POWER_STEPS && Matrices.largest(power) > 0; step++) {
            double size = Matrices.largest(power);
            logarithm += Math.scalb(Math.log(size), -step);
            ZMatrixRMaj scaled = Matrices.scale(1 / size, 0, power.copy());
            CommonOps_ZDRM.mult(scaled, scaled, power);
        }
        return Math.exp(logarithm);
    }
}
