package org.finback.core;

/**
 * Properties of humid air after Rasmussen (DTU report PL-11b, 1997), Cramer (1993) and Davis (1992).
 *
 * @param celsius the temperature
 * @param pressure in Pa
 * @param vapour the mole fraction of water
 */
record HumidAir(double celsius, double pressure, double vapour) {
    static final double ZERO_CELSIUS = 273.15;

    private static final double CARBON_DIOXIDE = 0.0004;
    private static final double JOULES_PER_KILOCALORIE = 4186.8;
    private static final double[] SOUND_SPEED = {
        331.5024, 0.603055, -0.000528, 51.471935, 0.1495874, -0.000782, -1.82e-7, 3.73e-8, -2.93e-10, -85.20931,
        -0.228525, 5.91e-5, -2.835149, -2.15e-13, 29.179762, 0.000486
    };
    private static final double[] GAMMA = {
        1.400822,
        -1.75e-5,
        -1.73e-7,
        -0.0873629,
        -0.0001665,
        -3.26e-6,
        2.047e-8,
        -1.26e-10,
        5.939e-14,
        -0.1199717,
        -0.0008693,
        1.979e-6,
        -0.01104,
        -3.478e-16,
        0.0450616,
        1.82e-6
    };

    /** The mole fraction of water at a relative humidity from 0 to 1. */
    static double vapour(double celsius, double pressure, double humidity) {
        double t = celsius + ZERO_CELSIUS;
        double saturation = StrictMath.exp(1.2378847e-5 * t * t - 1.9121316e-2 * t + 33.93711047 - 6343.1645 / t);
        return humidity * (1.00062 + 3.14e-8 * pressure + 5.6e-7 * celsius * celsius) * saturation / pressure;
    }

    double density() {
        double x = vapour();
        double ratio = pressure / kelvin();
        double virial = quadratic(celsius, 1.58123e-6, -2.9331e-8, 1.1043e-10)
                + (5.707e-6 - 2.051e-8 * celsius) * x
                + (1.9898e-4 - 2.376e-6 * celsius) * x * x;
        double compressibility = 1 - ratio * virial + ratio * ratio * (1.83e-11 - 0.765e-8 * x * x);
        return 3.48349e-3 * ratio * (1 - 0.3780 * x) / compressibility;
    }

    double soundSpeed() {
        return cramer(SOUND_SPEED);
    }

    double gamma() {
        return cramer(GAMMA);
    }

    double viscosity() {
        double t = kelvin();
        double x = vapour();
        return 1e-8 * (quadratic(t, 84.986, 7, -3.7501e-3) + (113.157 - t) * x - 100.015 * x * x);
    }

    double prandtl() {
        double t = kelvin();
        double x = vapour();
        double conductivity =
                JOULES_PER_KILOCALORIE * 1e-8 * (quadratic(t, 60.054, 1.846, 2.06e-6) + (40 - 1.775e-4 * t) * x);
        double specificHeat = JOULES_PER_KILOCALORIE
                * quadratic(
                        x,
                        quadratic(t, 0.251625, -9.2525e-5, 2.1334e-7) - 1.0043e-10 * t * t * t,
                        quadratic(t, 0.12477, -2.283e-5, 1.267e-7),
                        quadratic(t, 0.01116, 4.61e-6, 1.74e-8));
        return viscosity() * specificHeat / conductivity;
    }

    private double kelvin() {
        return celsius + ZERO_CELSIUS;
    }

    private double cramer(double[] a) {
        double x = vapour();
        return quadratic(celsius, a[0], a[1], a[2])
                + quadratic(celsius, a[3], a[4], a[5]) * x
                + quadratic(celsius, a[6], a[7], a[8]) * pressure
                + quadratic(celsius, a[9], a[10], a[11]) * CARBON_DIOXIDE
                + a[12] * x * x
                + a[13] * pressure * pressure
                + a[14] * CARBON_DIOXIDE * CARBON_DIOXIDE
                + a[15] * x * pressure * CARBON_DIOXIDE;
    }

    private static double quadratic(double x, double constant, double linear, double square) {
        return constant + x * (linear + x * square);
    }
}
