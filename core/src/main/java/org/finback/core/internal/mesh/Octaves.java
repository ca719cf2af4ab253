package org.finback.core.internal.mesh;

/**
 * Sorts sizes into octaves, for choices that rounding must not sway. Drawn sizes are round numbers, and many of their
 * ratios are exact powers of two, where the last bit would decide. So the octaves' borders are moved off those.
 */
public final class Octaves {
    /** Any factor would do that is near 1 and is no ratio of small integers. Cached maps' names depend on this one. */
    public static final double OFF_ROUND = 1.0371;

    private Octaves() {}

    /** About the whole part of log₂ of a size. */
    public static int of(double size) {
        return Math.getExponent(OFF_ROUND * size);
    }
}
