package org.finback.coupling.internal.kind;

/**
 * How accurately a part can be solved.
 *
 * @param best the least tolerance that a device with it can be held to
 * @param tightest the least for which it is worth meshing
 * @param measured whether no rule foresees its error, so that a run must measure that with a finer solve
 */
public record ToleranceLimits(double best, double tightest, boolean measured) {
    public static final ToleranceLimits NONE = new ToleranceLimits(0, 0, false);

    /** Those of a device that has both parts. */
    public ToleranceLimits and(ToleranceLimits other) {
        return new ToleranceLimits(
                Math.max(best, other.best), Math.max(tightest, other.tightest), measured || other.measured);
    }
}
