package org.finback.core.internal.text;

import org.finback.core.InputException;
import org.finback.core.Point;

/** Checks on the numbers that describe a shape. Each error's place is the number's key in a device file. */
public final class Sizes {
    private Sizes() {}

    public static void requirePositive(String key, double metres) {
        if (!(metres > 0) || Double.isInfinite(metres)) {
            throw new InputException(
                            "the " + key + " is " + Phrases.length(metres), "Give a finite size greater than zero")
                    .at(key);
        }
    }

    /** Requires a positive size below a limit, which is named as in "the length". */
    public static void requireLess(String key, double metres, String limitName, double limit) {
        requireBelow(key, metres, metres < limit, "not less than " + limitName, limit);
    }

    /** As {@link #requireLess}, but the size may reach the limit, to rounding. */
    public static void requireAtMost(String key, double metres, String limitName, double limit) {
        requireBelow(key, metres, metres <= limit * (1 + 1e-12), "more than " + limitName, limit);
    }

    private static void requireBelow(String key, double metres, boolean holds, String fault, double limit) {
        requirePositive(key, metres);
        if (!holds) {
            throw new InputException(
                            "the " + key + " of " + Phrases.length(metres) + " is " + fault + ", "
                                    + Phrases.length(limit),
                            "Make it smaller")
                    .at(key);
        }
    }

    public static Point requireFinite(Point point) {
        if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
            throw new InputException("the point " + Phrases.point(point) + " is not finite", "Give finite coordinates");
        }
        return point;
    }
}
