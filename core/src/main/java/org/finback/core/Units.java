package org.finback.core;

/** Conversions to the metres and radians that the API takes. */
public final class Units {
    private Units() {}

    /** Returns a length given in millimetres, in metres. */
    public static double mm(double millimetres) {
        return millimetres / 1000;
    }

    /** Returns an angle given in degrees, in radians. */
    public static double degrees(double degrees) {
        return Math.toRadians(degrees);
    }
}
