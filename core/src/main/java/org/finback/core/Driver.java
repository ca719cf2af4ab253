package org.finback.core;

import java.util.Locale;
import org.apache.commons.math3.complex.Complex;

/**
 * A motor and a suspension that move some walls as one body. With the velocity u, the current i and the force F of the fluid,
 * √2 volts = (Re + iωLe) i + Bl u and (Rms + iωMmd + 1/(iωCms)) u = Bl i + F. All values are SI; a planar device is 1 m deep.
 */
public final class Driver {
    /** It gives 1 W in 8 Ω. */
    private static final double USUAL_VOLTS = 2.83;

    private final Motor motor;
    private final double volts;
    private final Point direction;

    private record Motor(double re, double le, double bl, double mmd, double cms, double rms) {}

    private Driver(Motor motor, double volts, Point direction) {
        this.motor = motor;
        this.volts = volts;
        this.direction = direction;
    }

    /** Returns a driver at 2.83 V that moves along +x. Its mass Mmd is without any air. With no Bl it is a passive radiator. */
    public static Driver of(double re, double le, double bl, double mmd, double cms, double rms) {
        return new Driver(
                new Motor(
                        positive("Re", re),
                        notNegative("Le", le),
                        notNegative("Bl", bl),
                        notNegative("Mmd", mmd),
                        positive("Cms", cms),
                        notNegative("Rms", rms)),
                USUAL_VOLTS,
                new Point(1, 0));
    }

    /** Returns a driver from Thiele and Small's values in air at 20 °C. Its mass is still a data sheet's Mms; see {@link #withoutAir}. */
    public static Driver thieleSmall(double re, double le, double fs, double qms, double qes, double vas, double sd) {
        Medium air = Medium.air();
        double omega = 2 * Math.PI * positive("Fs", fs);
        double cms = positive("Vas", vas) / (air.density() * Math.pow(air.soundSpeed() * positive("Sd", sd), 2));
        double reactance = 1 / (omega * cms);
        return of(
                re,
                le,
                Math.sqrt(reactance * positive("Re", re) / positive("Qes", qes)),
                reactance / omega,
                cms,
                reactance / positive("Qms", qms));
    }

    /** Returns the mass 8ρa³/3 of the air on both sides of an unbaffled disc of some area, which a data sheet's Mms includes. */
    public static double freeAirMass(double area) {
        return 8 * Medium.air().density() * Math.pow(positive("Sd", area) / Math.PI, 1.5) / 3;
    }

    /** Returns the velocity of the driver that has this name in a device, for {@link Wall#moving} and the library's diaphragms. */
    public static Spectrum velocityOf(String name) {
        return Spectrum.ofDriver(name);
    }

    /** Returns this driver less the mass of the air that it was measured with, as a solve finds the air's load itself. */
    public Driver withoutAir(double airMass) {
        if (notNegative("air_mass", airMass) > motor.mmd) {
            throw new InputException(
                    String.format(
                            Locale.ROOT,
                            "the moving mass, %.3g kg, is less than the %.3g kg of air that it should include",
                            motor.mmd,
                            airMass),
                    "Check that Sd is in m² and Vas in m³, or give the air's mass");
        }
        return new Driver(
                new Motor(motor.re, motor.le, motor.bl, motor.mmd - airMass, motor.cms, motor.rms), volts, direction);
    }

    /** Returns this driver with another RMS voltage. A negative one reverses it, and zero shorts its coil. */
    public Driver atVolts(double rms) {
        notNegative("volts_rms", Math.abs(rms));
        return new Driver(motor, rms, direction);
    }

    /** Returns this driver moving along a vector of the device. */
    public Driver along(Point vector) {
        positive("direction", vector.norm());
        return new Driver(motor, volts, vector.unit());
    }

    /** Returns the unit vector along which it moves. */
    public Point direction() {
        return direction;
    }

    /** Returns the peak voltage. */
    public double peakVolts() {
        return Math.sqrt(2) * volts;
    }

    /** Returns Bl. */
    public double forceFactor() {
        return motor.bl;
    }

    /** Returns Re + iωLe. */
    public Complex coilImpedance(double frequency) {
        return new Complex(motor.re, 2 * Math.PI * frequency * motor.le);
    }

    /** Returns Rms + iωMmd + 1/(iωCms). */
    public Complex mechanicalImpedance(double frequency) {
        double omega = 2 * Math.PI * frequency;
        return new Complex(motor.rms, omega * motor.mmd - 1 / (omega * motor.cms));
    }

    static double positive(String key, double value) {
        if (notNegative(key, value) == 0) {
            throw new InputException("'" + key + "' is zero", "Give a number above zero").at(key);
        }
        return value;
    }

    static double notNegative(String key, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new InputException(
                            "'" + key + "' is " + value + (value < 0 ? ", which is negative" : ""),
                            "Give a finite number that is not negative")
                    .at(key);
        }
        return value;
    }

    @Override
    public String toString() {
        return motor + " at " + volts + " V along " + direction;
    }
}
