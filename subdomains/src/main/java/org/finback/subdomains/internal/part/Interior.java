package org.finback.subdomains.internal.part;

import java.util.Optional;
import org.finback.core.Fill;
import org.finback.core.InputException;
import org.finback.core.Wall;

/**
 * What lies within a part's footprint. Its class is the part's kind, and it declares what placing the part needs to know. The defaults are
 * the cautious ones, for a part that is not solved from its drawing. Equal interiors must be equal objects, so a record makes a good one.
 */
public interface Interior {
    double USUAL_TOLERANCE = 1e-6;

    /** A text that only equal interiors share, in any process. It is part of every key in the cache. */
    String identity();

    /** What messages and pictures call such a part, with no article. */
    String description();

    /** The fluid that stands in place of the device's medium, if any does. */
    default Optional<Fill> fill() {
        return Optional.empty();
    }

    /**
     * The same with a fill.
     *
     * @throws InputException if it cannot have one
     */
    default Interior withFill(Fill fill) {
        throw new InputException("a " + description() + " has no fluid to fill", "Remove the fill").at("fill");
    }

    /** The tolerance of a device with such a part, where none is asked for. */
    default double usualTolerance() {
        return USUAL_TOLERANCE;
    }

    /** The wall that holds where one is drawn. */
    default Wall wall(Wall drawn) {
        return Wall.rigid();
    }

    /** Whether its footprint only places its ports. Then other parts may lie over it, and no point of the device is within it. */
    default boolean mayOverlap() {
        return false;
    }

    /** Whether a stepped joint may make some of a port a wall. */
    default boolean mayBeNarrowed() {
        return false;
    }

    /** Whether, in a body of revolution, a port need not be perpendicular to the axis. */
    default boolean mayHaveTiltedPorts() {
        return false;
    }
}
