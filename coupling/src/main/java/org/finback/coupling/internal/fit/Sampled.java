package org.finback.coupling.internal.fit;

import java.util.List;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;

/** A matrix that is costly to find at a frequency. */
public interface Sampled {
    /** The usual noise of a solve. */
    double NOISE = 1e-9;

    /** The exact matrix, and how much a resonance magnifies its errors. */
    record Sample(ZMatrixRMaj matrix, double gain) {}

    /**
     * Entries of like scale, whose error is measured against their own norm, times a weight.
     *
     * @param gainPower the highest power of their norm with which the gain grows; 0 if they tell nothing of it
     */
    record Block(int row, int column, int rows, int columns, double weight, int gainPower) {
        /** Takes a matrix of some width that lies in an array from an offset on. */
        double norm(double[] data, int offset, int width) {
            double sum = 0;
            for (int line = row; line < row + rows; line++) {
                int start = offset + 2 * (line * width + column);
                for (int at = start; at < start + 2 * columns; at++) {
                    sum += data[at] * data[at];
                }
            }
            return Math.sqrt(sum);
        }
    }

    /** The exact matrix, or nothing if there is none at this frequency. */
    Optional<Sample> at(double frequency);

    /** Whether a sample here would help a fit. It would not within a feature that no rational function follows. */
    default boolean admits(double frequency) {
        return true;
    }

    /** A sample's matrix as its errors are to be measured, with the same blocks. */
    default ZMatrixRMaj weighted(ZMatrixRMaj matrix) {
        return matrix;
    }

    /** About how many seconds a sample takes. The work of fitting is held to a share of what it can save. */
    default double cost() {
        return Double.POSITIVE_INFINITY;
    }

    List<Block> blocks();

    /** Below this error, one that stops falling has met the samples' own noise. */
    default double noise() {
        return NOISE;
    }
}
