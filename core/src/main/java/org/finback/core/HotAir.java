package org.finback.core;

/**
 * Ratios by which air's properties change from one temperature to a higher one, where the fits of {@link HumidAir} fail. It is an
 * ideal gas whose molecules vibrate as harmonic oscillators, and its transport follows Sutherland's laws.
 *
 * @param from in kelvins
 * @param to likewise
 * @param vapour the mole fraction of water
 */
record HotAir(double from, double to, double vapour) {
    /** The fits serve up to this, in °C: there their speed of sound is a thousandth below the ideal gas's. */
    static final double FITS_END = 100;

    double density() {
        return from / to;
    }

    double gamma() {
        return heat(to) * (heat(from) - 1) / (heat(from) * (heat(to) - 1));
    }

    double soundSpeed() {
        return Math.sqrt(gamma() * (to / from));
    }

    double viscosity() {
        return sutherland(110.4);
    }

    double prandtl() {
        return viscosity() * (heat(to) / heat(from)) / sutherland(194);
    }

    private double sutherland(double constant) {
        return StrictMath.pow(to / from, 1.5) * ((from + constant) / (to + constant));
    }

    /** c_p/R, from the vibrational temperatures of nitrogen, oxygen and water. Argon does not turn. */
    private double heat(double kelvins) {
        double dry = 3.5 - 0.009 + 0.781 * vibration(3352 / kelvins) + 0.21 * vibration(2239 / kelvins);
        double water = 4 + vibration(2295 / kelvins) + vibration(5262 / kelvins) + vibration(5404 / kelvins);
        return dry + vapour * (water - dry);
    }

    private static double vibration(double ratio) {
        return Math.pow(ratio / 2 / StrictMath.sinh(ratio / 2), 2);
    }
}
