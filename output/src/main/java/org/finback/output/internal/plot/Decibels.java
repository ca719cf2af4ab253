package org.finback.output.internal.plot;

import org.apache.commons.math3.complex.Complex;

/** The levels and phases in which complex amplitudes are reported. */
public final class Decibels {
    private static final double REFERENCE_PRESSURE = 20e-6;

    private Decibels() {}

    /** The level re 20 µPa RMS of a peak pressure in Pa. */
    public static double level(Complex pressure) {
        double square = pressure.getReal() * pressure.getReal() + pressure.getImaginary() * pressure.getImaginary();
        // Pictures take this for every pixel, and the care against overflow costs more than the logarithm.
        double size = square > 1e-280 && square < 1e280 ? Math.sqrt(square) : pressure.abs();
        return 20 * Math.log10(size / Math.sqrt(2) / REFERENCE_PRESSURE);
    }

    /** In degrees, from −180 to 180. */
    public static double phase(Complex amplitude) {
        return Math.toDegrees(Math.atan2(amplitude.getImaginary(), amplitude.getReal()));
    }
}
