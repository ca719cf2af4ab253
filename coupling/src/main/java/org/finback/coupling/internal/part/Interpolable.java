package org.finback.coupling.internal.part;

import org.finback.core.internal.geometry.Bounds;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.fit.Fit;
import org.finback.coupling.internal.fit.Sampled;

/** A part's response as one matrix that varies slowly with frequency, and the way back from that. */
public interface Interpolable extends Sampled {
    /** A guess at the number of samples for a part of some extent: a dozen or so, and more for each radian across it. */
    static int expectedSamples(Bounds bounds, double wavenumberRange) {
        return (int) (18 + 1.2 * wavenumberRange * bounds.size());
    }

    /** Equal only for parts with the same samples. */
    String key();

    /** The response for a fit's value, whose matrix may be overwritten. */
    PartResponse response(Fit.Value value);

    /**
     * How far the user's own functions, at the blend's frequency, lie from what the samples make of them: as a relative
     * error in the part. A fit can be trusted only where this is small.
     */
    double departure(Blend blend);
}
