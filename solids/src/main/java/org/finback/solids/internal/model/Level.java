package org.finback.solids.internal.model;

import java.util.List;
import java.util.Optional;

/**
 * One step of refinement. Each cuts the error by three or more.
 *
 * @param degree of the elements
 * @param layers of cells that shrink towards a protruding edge
 * @param radians the most of a wave along an edge of a cell
 * @param share the longest edge, over the usual one of the coarse mesh
 * @param clearance how far an edge may reach across a protruding edge that it passes, over its distance from that
 * @param residual what the reduced model may leave
 * @param smooth the degree of the polynomials on a joint in a straight passage
 * @param sharp that on a joint whose rim is a protruding edge, where the flow is singular
 */
public record Level(
        int degree,
        int layers,
        double radians,
        double share,
        double clearance,
        double residual,
        int smooth,
        int sharp) {
    private static final double ANY = Double.POSITIVE_INFINITY;

    private static final List<Level> ALL = List.of(
            new Level(2, 1, 1.5, ANY, 8, 3e-3, 1, 3),
            new Level(3, 2, 2.1, ANY, 5, 1e-3, 2, 6),
            new Level(4, 3, 2.6, ANY, 3.5, 3e-4, 4, 10),
            new Level(4, 4, 1.9, 1.0, 2.6, 1e-4, 6, 15),
            new Level(4, 5, 1.4, 0.6, 2, 3e-5, 8, 20));

    /** The place among all of the level that a tolerance usually needs. */
    public static int usualFor(double tolerance) {
        return tolerance >= 3e-3 ? 1 : 2;
    }

    public static Optional<Level> at(int place) {
        return place < ALL.size() ? Optional.of(ALL.get(place)) : Optional.empty();
    }
}
