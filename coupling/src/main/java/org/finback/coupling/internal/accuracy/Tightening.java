package org.finback.coupling.internal.accuracy;

import java.util.function.IntPredicate;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.kind.ToleranceLimits;

/**
 * How tight the parts must be for a device to meet a tolerance. They are tightened by whole decades, so that devices which
 * differ a little share their maps.
 *
 * @param tightest the limit for the parts
 */
record Tightening(double tolerance, double tightest) {
    /** The meshes are this much better than their tolerance, so a device may magnify their errors as much. */
    private static final double MARGIN = 10;

    /** A solution whose error, magnified by a resonance, is this large has no meaning. */
    private static final double MEANINGLESS = 0.1;

    /** The gains from two meshes or fits of one device differ by less than this factor. */
    private static final double GAIN_SPREAD = 10;

    /** No part is meshed for a looser tolerance, as the mesh rules were not fitted there. */
    private static final double LOOSEST = 1e-2;

    /** The most by which parts are tightened. Beyond it a result gets a warning. */
    private static final int MOST_DECADES = 6;

    /** Rounding allows no more, of a mesh or of a fit. */
    static final double TIGHTEST = 1e-13;

    /** For the tolerance that a device can be held to, when one is asked for. */
    static Tightening of(ToleranceLimits limits, double asked) {
        return new Tightening(Math.max(limits.best(), asked), Math.max(limits.tightest(), TIGHTEST));
    }

    Tightening finerBy(double factor) {
        return new Tightening(tolerance / factor, tightest);
    }

    double partTolerance(int decades) {
        return Math.max(tightest, Math.min(LOOSEST, tolerance) / StrictMath.pow(10, decades));
    }

    /** Errors add up along a chain, so many parts start tighter. */
    int first(int parts) {
        return least(decades -> suffices(decades, parts));
    }

    /** What makes up for a result's gains, as far as the limits allow. */
    int needed(FrequencyResult result) {
        return least(decades -> holds(decades, result));
    }

    boolean holds(int decades, FrequencyResult result) {
        return suffices(decades, result.meshGain()) && isMeaningful(decades, result.resonance());
    }

    /** Whether any other solve of this frequency would find too that the tolerance can be met. */
    boolean isBeyondDoubt(FrequencyResult result) {
        return suffices(MOST_DECADES, GAIN_SPREAD * result.meshGain())
                && isMeaningful(MOST_DECADES, GAIN_SPREAD * result.resonance());
    }

    boolean isMeaningful(int decades, double resonance) {
        return resonance * partTolerance(decades) < MEANINGLESS;
    }

    private boolean suffices(int decades, double gain) {
        return gain * partTolerance(decades) <= MARGIN * tolerance;
    }

    private int least(IntPredicate enough) {
        int decades = 0;
        while (!enough.test(decades) && decades < MOST_DECADES && partTolerance(decades) > tightest) {
            decades++;
        }
        return decades;
    }
}
