package org.finback.subdomains.internal.problem;

import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.WallFunction;
import org.finback.core.internal.wall.Dependence;
import org.finback.kernels.internal.layers.Space;

/**
 * What all the parts of one solve have in common.
 *
 * @param frequencies those of the band that were asked for
 * @param tolerance that of one part, before any amplification
 * @param enriched whether every panel has a node more than the tolerance calls for, so that no node is a plain mesh's
 */
public record Conditions(
        Geometry geometry, Medium medium, Band band, double[] frequencies, double tolerance, boolean enriched) {
    /** For a plain mesh at one frequency. */
    public Conditions(Geometry geometry, Medium medium, double frequency, double tolerance) {
        this(geometry, medium, Band.of(frequency), new double[] {frequency}, tolerance, false);
    }

    public Space space() {
        return Space.of(geometry);
    }

    /** The largest wavenumber. */
    public double wavenumber() {
        return medium.wavenumber(band.high());
    }

    /** Where the mesher must look at a function: at so many samples of the band if it is smooth, and else at every frequency. */
    double[] telling(WallFunction function, int samples) {
        return Dependence.course(function) == Dependence.Course.SMOOTH ? band.samples(samples) : frequencies;
    }
}
