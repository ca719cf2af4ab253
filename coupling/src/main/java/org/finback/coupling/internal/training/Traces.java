package org.finback.coupling.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;

/**
 * What was seen on one model's connections in a few exact solves of a device. Each trace is scaled to its own part's pressure, so
 * a quiet part counts as much as a loud one.
 */
public final class Traces {
    /** Where the pressure on the connections all but vanishes, this share of the incoming wave's stands for it. */
    private static final double LEAST_PRESSURE = 1e-3;

    private final List<ZMatrixRMaj> pressures = new ArrayList<>();
    private final List<ZMatrixRMaj> data = new ArrayList<>();
    private final List<ZMatrixRMaj> directions = new ArrayList<>();
    private final double[] diagonal;

    public Traces(int connections) {
        diagonal = new double[connections];
        Arrays.fill(diagonal, Double.POSITIVE_INFINITY);
    }

    /** What an error in the pressure is relative to, from the norms of the pressure and of the incoming data. */
    public static double pressureScale(double pressure, double incoming, double wavenumber) {
        return Math.max(pressure, LEAST_PRESSURE * incoming / (2 * wavenumber));
    }

    /** Likewise for the incoming data, which vanish at a matched port. */
    public static double dataScale(double pressure, double incoming, double wavenumber) {
        return Math.max(incoming, wavenumber * pressure);
    }

    /** Takes the model's map, and the incoming data and the pressure with a column for each right-hand side. */
    public void add(ZMatrixRMaj map, ZMatrixRMaj incoming, ZMatrixRMaj pressure, double wavenumber) {
        Arrays.setAll(diagonal, row -> Math.min(diagonal[row], Matrices.abs(map, row, row)));
        double[] dataNorms = Matrices.columnNorms(incoming);
        double[] pressureNorms = Matrices.columnNorms(pressure);
        for (int column = 0; column < incoming.numCols; column++) {
            double scale = pressureScale(pressureNorms[column], dataNorms[column], wavenumber);
            if (scale > 0 && Double.isFinite(1 / scale)) {
                pressures.add(scaled(pressure, column, scale));
                data.add(scaled(incoming, column, scale));
                directions.add(
                        scaled(incoming, column, dataScale(pressureNorms[column], dataNorms[column], wavenumber)));
            }
        }
    }

    private static ZMatrixRMaj scaled(ZMatrixRMaj matrix, int column, double scale) {
        return Matrices.scale(1 / scale, 0, Matrices.block(matrix, 0, column, matrix.numRows, 1));
    }

    List<ZMatrixRMaj> pressures() {
        return pressures;
    }

    /** The incoming data, on the pressures' scale. */
    List<ZMatrixRMaj> data() {
        return data;
    }

    /** The incoming data, with norms of 1 at most. */
    List<ZMatrixRMaj> directions() {
        return directions;
    }

    /** The pressure that a unit flux in one function makes in the same: about the length on which that function varies. */
    double length(int connection) {
        return diagonal[connection];
    }
}
