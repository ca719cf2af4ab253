package org.finback.coupling.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;

/**
 * One block of each sample, as coordinates in an orthonormal basis of their span. Fitting a
 * few dozen coordinates costs nothing beside fitting thousands of entries.
 */
final class Snapshots {

    /** What is left of a sample below this share of it is rounding. */
    private static final double NOISE = 1e-14;

    /** A block with more entries is summed into this many, with seeded signs. That keeps norms within some ten per cent. */
    private static final int MOST_ENTRIES = 600;

    private final Sampled.Block block;
    private final List<ZMatrixRMaj> basis = new ArrayList<>();
    private final List<double[]> coordinates = new ArrayList<>();
    private final List<Double> norms = new ArrayList<>();

    Snapshots(Sampled.Block block) {
        this.block = block;
    }

    /** Takes a sample's {@link #sketch}. */
    void add(ZMatrixRMaj sketch) {
        ZMatrixRMaj rest = sketch.copy();
        double norm = norm(rest.data);
        double[] found = new double[2 * basis.size() + 2];
        for (int pass = 0; pass < 2; pass++) {
            for (int index = 0; index < basis.size(); index++) {
                Complex share = Matrices.removeShare(basis.get(index), rest);
                found[2 * index] += share.getReal();
                found[2 * index + 1] += share.getImaginary();
            }
        }
        double left = norm(rest.data);
        if (left > NOISE * norm) {
            found[2 * basis.size()] = left;
            basis.add(Matrices.scale(1 / left, 0, rest));
        }
        coordinates.add(found);
        norms.add(norm);
    }

    /** A block of a sample, or sums of its entries if they are many. */
    static ZMatrixRMaj sketch(ZMatrixRMaj sample, Sampled.Block block) {
        ZMatrixRMaj entries = Matrices.block(sample, block.row(), block.column(), block.rows(), block.columns());
        if (entries.getNumElements() <= MOST_ENTRIES) {
            return entries;
        }
        var sums = new ZMatrixRMaj(MOST_ENTRIES, 1);
        var random = new SplittableRandom(1);
        for (int at = 0; at < entries.getDataLength(); at += 2) {
            int drawn = random.nextInt();
            int sum = 2 * ((drawn >>> 1) % MOST_ENTRIES);
            int sign = 2 * (drawn & 1) - 1;
            sums.data[sum] += sign * entries.data[at];
            sums.data[sum + 1] += sign * entries.data[at + 1];
        }
        return sums;
    }

    int dimension() {
        return basis.size();
    }

    /** Writes a sample's coordinates into a row of a matrix. */
    void write(int sample, ZMatrixRMaj matrix, int row, int column) {
        double[] own = coordinates.get(sample);
        System.arraycopy(
                own, 0, matrix.data, 2 * (row * matrix.numCols + column), Math.min(own.length, 2 * dimension()));
    }

    /** What an error near a sample is multiplied by, to make it relative. */
    double weight(int sample) {
        return norms.get(sample) > 0 ? block.weight() / norms.get(sample) : 0;
    }

    private static double norm(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return Math.sqrt(sum);
    }
}
