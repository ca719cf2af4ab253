package org.finback.core;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** A coefficient or datum that varies smoothly along a wall, and in any way with frequency. It is called from several threads. */
@FunctionalInterface
public interface WallFunction {
    /** Returns the value at a point, in SI units. */
    Complex at(WallPoint point);

    /**
     * Returns a text that only functions with the same values share, such as the formula. Maps of a wall whose function
     * has none are not stored on disk.
     */
    default Optional<String> identity() {
        return Optional.empty();
    }
}
