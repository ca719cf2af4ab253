package org.finback.coupling.internal.kind;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.ZMatrixRMaj;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.fit.Sampled;

/**
 * A part's response as one matrix that varies slowly with frequency, and the way back from that. Its first rows and columns are the
 * connections, which a fit may replace by fewer.
 */
public interface Interpolable {
    /**
     * The joints' share of a matrix.
     *
     * @param functions the number of its first rows and columns
     * @param outside the number of rows that follow those, and measure what the functions leave out
     */
    record Joints(int functions, int outside) {}

    /**
     * The exact matrix.
     *
     * @throws org.finback.core.SolveException if the part is singular at the frequency
     */
    Sampled.Sample at(double frequency);

    /** The exact matrix, if it takes no solve. */
    Optional<Sampled.Sample> stored(double frequency);

    List<Sampled.Block> blocks(Joints joints);

    /** The response for a matrix, which may be overwritten. */
    PartResponse response(ZMatrixRMaj matrix, Joints joints, double frequency, double gain);

    /**
     * How far the user's own functions, at a frequency, lie from what a blend of samples makes of them: as a relative
     * error in the part. A fit can be trusted only where this is small.
     */
    default double departure(Supplier<Blend> blend) {
        return 0;
    }

    /** Whether the user's own functions are smooth round a frequency, to a relative error. */
    default boolean isSmoothAt(double frequency, double tolerance) {
        return true;
    }

    /** Whether its connections are those of one field, so that they may be mixed into fewer. */
    default boolean isTrainable() {
        return true;
    }

    /** Below this error, one that stops falling has met the samples' own noise. */
    default double noise() {
        return Sampled.NOISE;
    }
}
