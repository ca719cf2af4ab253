package org.finback.core;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.ejml.data.ZMatrixRMaj;

/**
 * A part that is known only by what it does to plane waves at its ports: a load, or a measured or computed network. An outline
 * holds it, and gives its ports their sizes and places. Acoustic impedances are in Pa·s/m³, and a planar device is 1 m deep.
 */
public final class Multiport {
    /** The formulas for radiation are good to 2 % up to this ka. */
    private static final double LARGEST_PIPE = 3;

    private final String identity;
    private final int ports;
    private final boolean radiates;
    private final Law law;
    private final List<String> doubts;

    @FunctionalInterface
    private interface Law {
        ZMatrixRMaj scattering(Medium medium, double[] areas, double frequency);
    }

    private Multiport(String identity, int ports, boolean radiates, List<String> doubts, Law law) {
        this.identity = identity;
        this.ports = ports;
        this.radiates = radiates;
        this.doubts = doubts;
        this.law = law;
    }

    /** Returns a load with a specific impedance, in Pa·s/m. */
    public static Multiport impedance(Spectrum impedance) {
        return load(Screen.impedance(impedance));
    }

    /** Returns a load with an acoustic impedance. */
    public static Multiport acousticImpedance(Spectrum impedance) {
        return load(Screen.acousticImpedance(impedance));
    }

    private static Multiport load(Screen load) {
        return new Multiport(load.toString(), 1, false, List.of(), (medium, areas, frequency) -> {
            Complex relative =
                    load.specificImpedance(medium, areas[0], frequency).divide(medium.density() * medium.soundSpeed());
            return single(relative.subtract(1).divide(relative.add(1)));
        });
    }

    /** Returns the radiation of a round pipe with an endless flange, by the formulas of Silva and others (2009). */
    public static Multiport flangedPipe() {
        return pipe(
                "flanged", new double[] {1, 0.730, 0.372, 0.0231}, new double[] {0.8216, 0.244, 0.723, -0.0198, 0.00366
                });
    }

    /** Returns that of a round pipe with a thin wall and no flange. */
    public static Multiport unflangedPipe() {
        return pipe("unflanged", new double[] {0.5, 0.800, 0.266, 0.0263}, new double[] {
            0.6133, 0.0599, 0.238, -0.0153, 0.00150
        });
    }

    /** R = −|R| exp(−2ikL), where |R| and L/a are rational in (ka)². */
    private static Multiport pipe(String name, double[] size, double[] length) {
        return new Multiport(name, 1, true, List.of(), (medium, areas, frequency) -> {
            double ka = medium.wavenumber(frequency) * Math.sqrt(areas[0] / Math.PI);
            double x = ka * ka;
            double modulus = (1 + size[1] * x) / (1 + x * (size[0] + size[1] + x * (size[2] + x * size[3])));
            double correction =
                    length[0] * (1 + length[1] * x) / (1 + x * (length[2] + x * (length[3] + x * length[4])));
            return single(
                    ComplexUtils.polar2Complex(modulus, -2 * ka * correction).negate());
        });
    }

    private static ZMatrixRMaj single(Complex value) {
        return new ZMatrixRMaj(1, 1, true, value.getReal(), value.getImaginary());
    }

    /**
     * Returns a network from its power-normalized scattering parameters, which are interpolated linearly between rising frequencies.
     *
     * @param matrices for each frequency, its entries by [out][in], row after row
     * @param references each port's acoustic impedance that they refer to; or none, for the ports' own ρc over their area
     */
    public static Multiport scattering(double[] frequencies, List<List<Complex>> matrices, double... references) {
        var table = new ScatteringTable(frequencies, matrices, references);
        return new Multiport(
                table.identity(),
                table.ports(),
                false,
                table.doubts(),
                (medium, areas, frequency) -> table.at(
                        frequency,
                        Arrays.stream(areas)
                                .map(area -> medium.density() * medium.soundSpeed() / area)
                                .toArray()));
    }

    /** Returns the number of its ports. */
    public int ports() {
        return ports;
    }

    /**
     * Returns whether what it takes goes off into open air.
     *
     * @hidden
     */
    public boolean radiates() {
        return radiates;
    }

    /**
     * Returns the power-normalized scattering matrix between ducts of some areas.
     *
     * @hidden
     */
    public ZMatrixRMaj between(Medium medium, double[] areas, double frequency) {
        return law.scattering(medium, areas, frequency);
    }

    /**
     * Returns what is wrong with it up to a wavenumber, given its first port's area; each completes a sentence about the part.
     *
     * @hidden
     */
    public List<String> doubts(double wavenumber, double area) {
        return radiates && wavenumber * Math.sqrt(area / Math.PI) > LARGEST_PIPE
                ? List.of(
                        "is a pipe's radiation by formulas that hold only up to ka = 3. Join a baffle or a mouth in its place.")
                : doubts;
    }

    @Override
    public String toString() {
        return identity;
    }
}
