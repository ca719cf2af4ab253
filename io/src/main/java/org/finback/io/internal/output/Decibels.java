package org.finback.io.internal.output;

import org.apache.commons.math3.complex.Complex;

/** The levels and phases in which complex amplitudes are reported. */
public final class Decibels {
    private static final double REFERENCE_PRESSURE = 20e-6;

    private Decibels() {}

    /** The level re 20 µPa RMS of a peak pressure in Pa. */
    public static double level(Complex pressure) {
        return 20 * Math.log10(pressure.abs() / Math.sqrt(2) / REFERENCE_PRESSURE);
    }

    /** In degrees, from −180 to 180. */
    public static double phase(Complex amplitude) {
        return Math.toDegrees(Math.atan2(amplitude.getImaginary(), amplitude.getReal()));
    }
}
