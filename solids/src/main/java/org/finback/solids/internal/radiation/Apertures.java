package org.finback.solids.internal.radiation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.solids.internal.face.FaceBasis;
import org.finback.solids.internal.face.FaceRule;
import org.finback.solids.internal.face.FlatFace;

/** The faces in a baffle's plane x = 0, with a quadrature rule on each and their functions' values at its points. */
final class Apertures {
    /** Within this share of a face's radius of its plane, the singularity of 1/r is subtracted. */
    private static final double NEAR = 0.5;

    private final List<FaceBasis> bases;

    /** The place of each face's first point, and last the number of all. */
    private final int[] starts;

    final double[] across;
    final double[] up;
    final double[] weights;

    /** By [point][function]. */
    final DMatrixRMaj values;

    /** Takes the degree of the rule for each face. */
    Apertures(List<FaceBasis> bases, ToIntFunction<FaceBasis> degrees) {
        this.bases = bases;
        List<FaceRule> rules = bases.stream()
                .map(basis -> basis.face().rule(degrees.applyAsInt(basis)))
                .toList();
        starts = new int[bases.size() + 1];
        IntStream.range(0, bases.size())
                .forEach(face ->
                        starts[face + 1] = starts[face] + rules.get(face).size());
        across = new double[starts[bases.size()]];
        up = new double[across.length];
        weights = rules.stream()
                .flatMapToDouble(rule -> Arrays.stream(rule.weights()))
                .toArray();
        values = new DMatrixRMaj(
                across.length, bases.stream().mapToInt(FaceBasis::size).sum());
        for (int face = 0, column = 0;
                face < bases.size();
                column += bases.get(face++).size()) {
            for (int point = starts[face]; point < starts[face + 1]; point++) {
                Point own = rules.get(face).points().get(point - starts[face]);
                Point3 position = bases.get(face).face().position(own);
                across[point] = position.y();
                up[point] = position.z();
                System.arraycopy(
                        bases.get(face).at(own),
                        0,
                        values.data,
                        point * values.numCols + column,
                        bases.get(face).size());
            }
        }
    }

    int size() {
        return weights.length;
    }

    double distance(int point, Point3 from) {
        return Math.sqrt(from.x() * from.x()
                + (across[point] - from.y()) * (across[point] - from.y())
                + (up[point] - from.z()) * (up[point] - from.z()));
    }

    Point3 position(int point) {
        return new Point3(0, across[point], up[point]);
    }

    /**
     * For each point of the rule, its weight in ∫ q/r from some place. The nearest point of a near face takes what the others miss of
     * the integral of 1/r, so that the error goes with the slope of q.
     */
    double[] staticWeights(Point3 from) {
        double[] found = new double[size()];
        for (int face = 0; face < bases.size(); face++) {
            FlatFace flat = bases.get(face).face();
            int nearest = starts[face];
            double least = Double.POSITIVE_INFINITY;
            for (int point = starts[face]; point < starts[face + 1]; point++) {
                double distance = distance(point, from);
                found[point] = weights[point] / distance;
                nearest = distance < least ? point : nearest;
                least = Math.min(least, distance);
            }
            if (least < NEAR * flat.radius()) {
                found[nearest] = 0;
                double others = 0;
                for (int point = starts[face]; point < starts[face + 1]; point++) {
                    others += found[point];
                }
                found[nearest] = PolygonPotential.at(
                                flat.rim(),
                                FlatFace.coordinates(flat.frame().inverse().apply(from)),
                                Math.abs(from.x()))
                        - others;
            }
        }
        return found;
    }

    /** The same in ∫ q (exp(−ikr) − 1)/r, which is bounded. It has the real and the imaginary part in turn. */
    double[] waveWeights(Point3 from, double wavenumber) {
        double[] found = new double[2 * size()];
        for (int point = 0; point < size(); point++) {
            double distance = Math.max(Double.MIN_NORMAL / wavenumber, distance(point, from));
            double sine = FastMath.sin(wavenumber * distance / 2);
            double factor = -2 * weights[point] * sine / distance;
            found[2 * point] = factor * sine;
            found[2 * point + 1] = factor * FastMath.cos(wavenumber * distance / 2);
        }
        return found;
    }

    /** The same in Rayleigh's integral ∫ q exp(−ikr)/(2πr), as one row. */
    ZMatrixRMaj rayleighWeights(Point3 from, double wavenumber) {
        var row = new ZMatrixRMaj(1, size());
        double[] still = staticWeights(from);
        double[] wave = waveWeights(from, wavenumber);
        for (int point = 0; point < still.length; point++) {
            row.set(0, point, (still[point] + wave[2 * point]) / (2 * Math.PI), wave[2 * point + 1] / (2 * Math.PI));
        }
        return row;
    }
}
