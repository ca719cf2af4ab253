package org.finback.core.internal.mesh;

import org.finback.core.Point;
import org.finback.core.internal.curve.Motion;

/**
 * A place where the field, continued into the solid, is not smooth: a corner, a source, a tight bend or a neck.
 *
 * @param at where it is
 * @param standoff how far off the plane it lies, as a complex singularity; 0 for corners and sources
 * @param growth how the singular part grows with distance
 */
public record Singularity(Point at, double standoff, Growth growth) {
    /**
     * The singular part at distance d, relative to the field: strength · (d/scale)^outer but at least {@code floor}, and
     * within the boundary layer a further (d/layer)^inner. An error made there reaches the far field weakened by
     * (d/scale)^reach.
     */
    public record Growth(
            double scale, double strength, double outer, double floor, double layer, double inner, double reach) {
        public static Growth power(double scale, double strength, double exponent, double reach) {
            return new Growth(scale, strength, exponent, 0, 0, 0, reach);
        }

        /** Rounded towards the more singular in coarse steps, so that a small change to a corner changes no mesh. */
        public Growth coarsened() {
            double coarseStrength = strength > 0.01 ? 1 : strength > 1e-5 ? 0.01 : 1e-5;
            return new Growth(
                    octave(scale) / 2,
                    coarseStrength,
                    twelfths(outer),
                    Math.min(1, 0.75 * octave(floor)),
                    0.75 * octave(layer),
                    twelfths(inner),
                    twelfths(reach));
        }

        private static double octave(double value) {
            return value > 0 ? Math.scalb(2.0, Octaves.of(value)) : 0;
        }

        private static double twelfths(double exponent) {
            return Math.floor(12 * exponent + 1e-6) / 12;
        }

        public double amplitude(double distance) {
            double outside =
                    Math.max(floor, strength * Math.pow(Math.min(1, Math.max(distance, layer) / scale), outer));
            return distance < layer ? outside * Math.pow(distance / layer, inner) : outside;
        }

        /** How much of an error made at one distance is left at another. */
        double influence(double distance, double seenFrom) {
            if (distance >= seenFrom || amplitude(seenFrom) == 0) {
                return 1;
            }
            // By reciprocity it fades no faster than the field does, but for the shrinking radius at a tip on the axis.
            double ratio = distance / seenFrom;
            double reciprocal = amplitude(distance) / amplitude(seenFrom) * (reach > 1 ? ratio : 1);
            return Math.min(1, Math.max(Math.pow(ratio, reach), reciprocal));
        }
    }

    /** A singularity whose effect does not fade towards it. */
    public static Singularity pole(Point at, double standoff, double strength) {
        return new Singularity(at, standoff, Growth.power(Double.MIN_NORMAL, strength, 0, 0));
    }

    public Singularity moved(Motion motion) {
        return new Singularity(motion.apply(at), standoff, growth);
    }
}
