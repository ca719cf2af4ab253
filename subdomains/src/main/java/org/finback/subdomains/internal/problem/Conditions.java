package org.finback.subdomains.internal.problem;

import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.WallFunction;
import org.finback.core.internal.wall.Dependence;
import org.finback.kernels.internal.space.Space;
import org.finback.subdomains.internal.part.Interior;

/**
 * What a part is solved for. All parts of one solve have the same, but for their fluids.
 *
 * @param frequencies those of the band that were asked for
 * @param tolerance that of one part, before any amplification
 * @param enriched whether every panel has a node more than the tolerance calls for, so that no node is a plain mesh's
 */
public record Conditions(
        Geometry geometry, Fluid fluid, Band band, double[] frequencies, double tolerance, boolean enriched) {
    /** For a plain mesh at one frequency. */
    public Conditions(Geometry geometry, Medium medium, double frequency, double tolerance) {
        this(geometry, new Fluid(medium, null), Band.of(frequency), new double[] {frequency}, tolerance, false);
    }

    public Space space() {
        return Space.of(geometry);
    }

    /** Those of a part with some interior. */
    public Conditions within(Interior interior) {
        return new Conditions(
                geometry, new Fluid(medium(), interior.fill().orElse(null)), band, frequencies, tolerance, enriched);
    }

    /** The device's medium. */
    public Medium medium() {
        return fluid.ambient();
    }

    /** The largest wavenumber, in magnitude. */
    public double wavenumber() {
        return wavenumber(band.high());
    }

    /** The magnitude of the fluid's wavenumber. */
    public double wavenumber(double frequency) {
        return fluid.wavenumber(frequency).abs();
    }

    /** The thicker of the two boundary layers, at the lowest frequency. */
    public double thickestLayer() {
        return Math.max(fluid.medium().viscousLayer(band.low()), fluid.medium().thermalLayer(band.low()));
    }

    /** The thinner, at the highest. */
    public double thinnestLayer() {
        return Math.min(fluid.medium().viscousLayer(band.high()), fluid.medium().thermalLayer(band.high()));
    }

    /** Where the mesher must look at a function: at so many samples of the band if it is smooth, and else at every frequency. */
    double[] telling(WallFunction function, int samples) {
        return Dependence.course(function) == Dependence.Course.SMOOTH ? band.samples(samples) : frequencies;
    }
}
