package org.finback.core.internal.mesh;

import java.util.List;
import org.finback.core.Point;
import org.finback.core.internal.mesh.Singularity.Growth;
import org.finback.core.internal.quadrature.Legendre;

/**
 * How many nodes a panel needs. A singular part of amplitude A with Bernstein parameter ρ leaves an error A ρ⁻ⁿ on a
 * panel of n nodes, and a point with parameter σ sees σ⁻ⁿ of that. The factors were fitted on random devices, so that
 * the worst error stays well below the tolerance.
 *
 * @param damping the σ of points away from the boundary
 * @param leastOrder of any panel
 * @param finest the length below which a panel at a corner is not divided
 */
public record Resolution(double tolerance, double damping, int leastOrder, double finest) {
    /** Of panels with exact layers. With four or five, the flow through a pinhole is off by a hundred times more. */
    private static final int LAYERED_ORDER = 6;

    static final int LEAST_ORDER = 3;
    public static final int MOST_ORDER = 16;

    /** It stands for an order that no panel may have. */
    private static final int TOO_MANY = 1000;

    /** The fitted factors. The benchmark "survey" holds them to account. */
    private static final double FAR_FACTOR = 6;

    private static final double NEAR_FACTOR = 60;
    private static final double END_FACTOR = 3;
    private static final double CORNER_FACTOR = 0.15;
    private static final double SMOOTH_FACTOR = 3;

    /** For equations whose errors at the nodes largely cancel at a distance. */
    public static Resolution averaged(double tolerance) {
        return new Resolution(tolerance, 2, LEAST_ORDER, 0);
    }

    /** For equations that pass on their errors at the nodes in full. */
    public static Resolution pointwise(double tolerance) {
        return new Resolution(tolerance, 1, LEAST_ORDER, 0);
    }

    /** For exact boundary layers. Their equations are of the first kind, so panels keep their order however small they are. */
    public static Resolution layered(double tolerance, double finest) {
        return new Resolution(tolerance, 2, LAYERED_ORDER, finest);
    }

    /** For a joint's functions. The matching is a Galerkin method, so the error that they leave is the square of their own. */
    public Resolution squared() {
        return new Resolution(Math.sqrt(tolerance) / 4, damping, LEAST_ORDER + 1, 10 * finest);
    }

    Resolution pointwiseTo(double finer) {
        return new Resolution(finer, 1, LEAST_ORDER, finest);
    }

    /** A point as seen from an edge: a complex parameter, and the length per unit of it. */
    record Place(Point at, double parameter, double height, double speed) {
        double convergence(double from, double to) {
            double half = (to - from) / 2;
            return Legendre.convergence((parameter - from) / half - 1, height / half);
        }

        /** The distance to the far end of a panel. */
        double range(double from, double to) {
            double along = Math.max(Math.abs(parameter - from), Math.abs(parameter - to));
            return speed * Math.sqrt(along * along + height * height);
        }

        boolean touches(double from, double to) {
            return height == 0 && (parameter == from || parameter == to);
        }
    }

    /** The size of the first Legendre term that may be left out of a smooth function. */
    double smoothThreshold() {
        return tolerance / SMOOTH_FACTOR;
    }

    /** The Legendre terms of a wave fall as (kh/4)ⁿ/n!. */
    int forWave(double phase) {
        double term = 1;
        for (int order = 1; order <= MOST_ORDER; order++) {
            term *= phase / (4 * order);
            if (order >= leastOrder && term < smoothThreshold()) {
                return order;
            }
        }
        return TOO_MANY;
    }

    int forSingularity(Growth growth, Place place, double from, double to, List<Place> probes) {
        if (place.touches(from, to)) {
            return forEnd(growth, place, from, to, probes);
        }
        double range = place.range(from, to) / 2;
        double amplitude = growth.amplitude(range);
        double rate = place.convergence(from, to);
        double far = growth.influence(range, growth.scale());
        int order = order(FAR_FACTOR * amplitude * far, rate * Math.min(rate, damping));
        for (Place probe : probes) {
            double near = Math.max(far, growth.influence(range, probe.at.distance(place.at)));
            order = Math.max(order, order(NEAR_FACTOR * amplitude * near, rate * probe.convergence(from, to)));
        }
        return order;
    }

    /** Errors do not cancel on a panel that ends at a corner, even where the field is smooth there: the equation is not. */
    int atCorner(Growth growth, Place place, double from, double to) {
        double range = place.range(from, to) / 2;
        return order(
                CORNER_FACTOR * growth.amplitude(range) * growth.influence(range, growth.scale()),
                place.convergence(from, to));
    }

    /** At its end, a polynomial with n terms resolves 1/n² of the panel. */
    private int forEnd(Growth growth, Place place, double from, double to, List<Place> probes) {
        double seenFrom = growth.scale();
        for (Place probe : probes) {
            seenFrom = Math.min(seenFrom, probe.at.distance(place.at));
        }
        for (int order = LEAST_ORDER; order <= MOST_ORDER; order++) {
            double resolved = place.range(from, to) / (order * order);
            double error = END_FACTOR * growth.amplitude(resolved) * growth.influence(resolved, seenFrom);
            for (Place probe : probes) {
                error = Math.max(
                        error,
                        NEAR_FACTOR
                                * growth.amplitude(resolved)
                                * Math.pow(probe.convergence(from, to), -order)
                                / order
                                * growth.influence(place.range(from, to) / 2, probe.at.distance(place.at)));
            }
            if (error < tolerance) {
                return order;
            }
        }
        return TOO_MANY;
    }

    private int order(double error, double rate) {
        if (error <= tolerance) {
            return 0;
        }
        return (int) Math.min(TOO_MANY, Math.ceil(Math.log(error / tolerance) / Math.log(Math.max(rate, 1 + 1e-9))));
    }
}
