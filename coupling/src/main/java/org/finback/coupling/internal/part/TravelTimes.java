package org.finback.coupling.internal.part;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.internal.geometry.Bounds;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;

/** In open air, the distances to probes and from sources. Their phases would oscillate far faster than the rest of a map. */
final class TravelTimes {
    private final Medium medium;
    private final double[] toProbes;
    private final double[] fromColumns;

    TravelTimes(PartProblem problem, List<Point> probes) {
        medium = problem.conditions().fluid().medium();
        toProbes = new double[probes.size()];
        fromColumns = new double[problem.columns().count()];
        if (problem.region().unbounded()) {
            Point centre = problem.conditions().space().centre(Bounds.ofMeshed(problem.region()));
            Arrays.setAll(toProbes, probe -> probes.get(probe).distance(centre));
            int column = problem.columns().firstSource();
            for (Excitation source : problem.surroundings().sources()) {
                fromColumns[column++] = source.planeWave()
                        ? source.vector().dot(centre)
                        : source.vector().distance(centre);
            }
        }
    }

    /** Puts the times in, or with the sign −1 takes them out, in place. The probes' rows start at the given one. */
    ZMatrixRMaj apply(ZMatrixRMaj matrix, int firstProbe, double frequency, int sign) {
        double k = medium.wavenumber(frequency);
        for (int row = 0; row < matrix.numRows; row++) {
            int probe = row - firstProbe;
            double toRow = probe >= 0 && probe < toProbes.length ? toProbes[probe] : 0;
            for (int column = 0; column < matrix.numCols; column++) {
                turn(matrix, row, column, -sign * k * (toRow + fromColumns[column]));
            }
        }
        return matrix;
    }

    /** The inputs with which a map of one frequency stands for its share at another. */
    ZMatrixRMaj delayed(ZMatrixRMaj inputs, double sampled, double wanted) {
        ZMatrixRMaj delayed = inputs.copy();
        for (int row = 0; row < inputs.numRows; row++) {
            turn(delayed, row, 0, medium.wavenumber(sampled - wanted) * fromColumns[row]);
        }
        return delayed;
    }

    private static void turn(ZMatrixRMaj matrix, int row, int column, double angle) {
        if (angle != 0) {
            double real = matrix.getReal(row, column);
            double imaginary = matrix.getImag(row, column);
            double cosine = Math.cos(angle);
            double sine = Math.sin(angle);
            matrix.set(row, column, cosine * real - sine * imaginary, cosine * imaginary + sine * real);
        }
    }
}
