package org.finback.coupling.internal.boundary;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.subdomains.internal.problem.PartProblem;

/** In open air, the distances to probes and from sources. Their phases would oscillate far faster than the rest of a map. */
final class TravelTimes {
    private final Medium medium;
    private final double[] toProbes;
    private final double[] fromSources;

    TravelTimes(PartProblem problem, List<Point> probes) {
        medium = problem.conditions().fluid().medium();
        boolean open = problem.region().unbounded();
        Point centre =
                open ? problem.conditions().space().centre(problem.region().meshedBounds()) : Point.ORIGIN;
        toProbes = probes.stream()
                .filter(probe -> open)
                .mapToDouble(centre::distance)
                .toArray();
        fromSources = problem.surroundings().sources().stream()
                .filter(source -> open)
                .mapToDouble(source -> source.planeWave()
                        ? source.vector().dot(centre)
                        : source.vector().distance(centre))
                .toArray();
    }

    /** Puts the times in, or with the sign −1 takes them out, in place. The probes' rows start at the given one, and the sources' columns are the last. */
    void apply(ZMatrixRMaj matrix, int firstProbe, double frequency, int sign) {
        double k = -sign * medium.wavenumber(frequency);
        for (int probe = 0; probe < toProbes.length; probe++) {
            turn(matrix, (firstProbe + probe) * matrix.numCols, 1, matrix.numCols, k * toProbes[probe]);
        }
        for (int source = 0; source < fromSources.length; source++) {
            turn(
                    matrix,
                    matrix.numCols - fromSources.length + source,
                    matrix.numCols,
                    matrix.numRows,
                    k * fromSources[source]);
        }
    }

    /** The inputs with which a map of one frequency stands for its share at another. */
    ZMatrixRMaj delayed(ZMatrixRMaj inputs, double sampled, double wanted) {
        ZMatrixRMaj delayed = inputs.copy();
        for (int source = 0; source < fromSources.length; source++) {
            turn(
                    delayed,
                    inputs.numRows - fromSources.length + source,
                    1,
                    1,
                    medium.wavenumber(sampled - wanted) * fromSources[source]);
        }
        return delayed;
    }

    /** Turns the phase of some equally spaced entries. */
    private static void turn(ZMatrixRMaj matrix, int first, int stride, int count, double angle) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        for (int index = 0, at = 2 * first; index < count; index++, at += 2 * stride) {
            double real = matrix.data[at];
            matrix.data[at] = cosine * real - sine * matrix.data[at + 1];
            matrix.data[at + 1] = cosine * matrix.data[at + 1] + sine * real;
        }
    }
}
