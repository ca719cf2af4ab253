package org.finback.coupling.internal.fit;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/** A matrix that is costly to find at a frequency. */
public interface Sampled {
    /** The exact matrix, and a figure of which the fit keeps the largest. */
    record Sample(ZMatrixRMaj matrix, double gain) {}

    /** Entries of like scale, whose error is measured against their own norm, times a weight. */
    record Block(int row, int column, int rows, int columns, double weight) {}

    Sample at(double frequency);

    List<Block> blocks();
}
