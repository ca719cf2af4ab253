package org.finback;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Driver;

/** What a driver does at one frequency, with all of the device driven. Amplitudes are peak values. */
public final class DriverResult {
    private final Driver driver;
    private final double frequency;
    private final Complex velocity;

    DriverResult(Driver driver, double frequency, Complex velocity) {
        this.driver = driver;
        this.frequency = frequency;
        this.velocity = velocity;
    }

    /** Returns the velocity along its direction, in m/s. */
    public Complex velocity() {
        return velocity;
    }

    /** Returns the displacement along its direction, in m. */
    public Complex excursion() {
        return velocity.divide(new Complex(0, 2 * Math.PI * frequency));
    }

    /** Returns the current, in A. */
    public Complex current() {
        return velocity.multiply(-driver.forceFactor()).add(driver.peakVolts()).divide(driver.coilImpedance(frequency));
    }

    /** Returns the voltage over the current, in Ω; it is NaN for a driver at 0 V. */
    public Complex impedance() {
        return driver.peakVolts() == 0 ? Complex.NaN : new Complex(driver.peakVolts()).divide(current());
    }

    /** Returns the mean electrical power that it takes, in W. */
    public double power() {
        return driver.peakVolts() * current().getReal() / 2;
    }

    double coilLoss() {
        return driver.coilImpedance(frequency).getReal() * Math.pow(current().abs(), 2) / 2;
    }

    double suspensionLoss() {
        return driver.mechanicalImpedance(frequency).getReal() * Math.pow(velocity.abs(), 2) / 2;
    }
}
