package org.finback.core;

import java.util.List;

/** A fluid at rest, with the thicknesses of its viscous and thermal boundary layers. */
public final class Medium {
    private final double soundSpeed;
    private final double density;
    private final double gamma;
    private final Layers layers;
    private final List<String> warnings;

    /** Thicknesses at ω = 1, or at every frequency if fixed. */
    private record Layers(double viscous, double thermal, boolean fixed) {
        double factor(double frequency) {
            return fixed ? 1 : 1 / Math.sqrt(2 * Math.PI * frequency);
        }
    }

    private Medium(double soundSpeed, double density, double gamma, Layers layers, List<String> warnings) {
        this.soundSpeed = positive("the speed of sound", soundSpeed);
        this.density = positive("the density", density);
        if (positive("gamma", gamma) < 1) {
            throw new InputException("gamma is " + gamma, "Give a ratio of specific heats of 1 or more");
        }
        this.gamma = gamma;
        this.layers = layers;
        this.warnings = warnings;
    }

    /** Returns air at 20 °C, 101325 Pa and 50 % relative humidity. */
    public static Medium air() {
        return air(20, 101_325, 50);
    }

    /** Returns humid air at a temperature in °C, a pressure in Pa and a relative humidity in %. */
    public static Medium air(double temperature, double pressure, double humidity) {
        if (!(temperature >= -100 && temperature <= 1000)) {
            throw new InputException(
                    "the temperature is " + temperature + " °C", "Give degrees Celsius from -100 to 1000");
        }
        if (!(humidity >= 0 && humidity <= 100)) {
            throw new InputException("the humidity is " + humidity, "Give a percentage from 0 to 100");
        }
        double vapour = HumidAir.vapour(temperature, positive("the pressure", pressure), humidity / 100);
        if (vapour > 1) {
            throw new InputException(
                    "air at " + temperature + " °C and " + pressure + " Pa cannot hold " + humidity + " % humidity",
                    "Give the pressure in Pa, or lower the humidity");
        }
        boolean covered = temperature >= 0 && temperature <= 30 && pressure >= 75e3 && pressure <= 102e3;
        List<String> warnings = covered
                ? List.of()
                : List.of("The model of air holds from 0 to 30 °C and from 75 to 102 kPa; it is extrapolated to "
                        + temperature + " °C and " + pressure + " Pa.");
        var air = new HumidAir(Math.min(temperature, HotAir.FITS_END), pressure, vapour);
        var hot = new HotAir(air.celsius() + HumidAir.ZERO_CELSIUS, temperature + HumidAir.ZERO_CELSIUS, vapour);
        double density = air.density() * hot.density();
        Layers layers = layers(air.viscosity() * hot.viscosity() / density, air.prandtl() * hot.prandtl());
        return new Medium(air.soundSpeed() * hot.soundSpeed(), density, air.gamma() * hot.gamma(), layers, warnings);
    }

    /** Returns air at a temperature in °C and a pressure in Pa: at 50 % relative humidity, or dry if it is too hot to hold that. */
    public static Medium air(double temperature, double pressure) {
        return air(temperature, pressure, HumidAir.vapour(temperature, pressure, 0.5) <= 1 ? 50 : 0);
    }

    /** Returns a fluid with δ_V = √(2ν/ω) and δ_T = δ_V/√Pr. All values are SI. */
    public static Medium of(
            double soundSpeed, double density, double kinematicViscosity, double prandtl, double gamma) {
        return new Medium(soundSpeed, density, gamma, layers(kinematicViscosity, prandtl), List.of());
    }

    /** Returns a fluid whose layers are equally thick at every frequency. All values are SI. */
    public static Medium withFixedLayers(
            double soundSpeed, double density, double gamma, double viscousLayer, double thermalLayer) {
        var layers = new Layers(
                positive("the viscous layer's thickness", viscousLayer),
                positive("the thermal layer's thickness", thermalLayer),
                true);
        return new Medium(soundSpeed, density, gamma, layers, List.of());
    }

    private static Layers layers(double kinematicViscosity, double prandtl) {
        double viscous = Math.sqrt(2 * positive("the kinematic viscosity", kinematicViscosity));
        return new Layers(viscous, viscous / Math.sqrt(positive("the Prandtl number", prandtl)), false);
    }

    private static double positive(String name, double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new InputException(name + " is " + value, "Give a finite number above zero");
        }
        return value;
    }

    /** Returns the speed of sound in m/s. */
    public double soundSpeed() {
        return soundSpeed;
    }

    /** Returns the density in kg/m³. */
    public double density() {
        return density;
    }

    /** Returns the ratio of specific heats. */
    public double gamma() {
        return gamma;
    }

    /** Returns k = ω/c at a frequency in Hz. */
    public double wavenumber(double frequency) {
        return 2 * Math.PI * frequency / soundSpeed;
    }

    /** Returns δ_V in metres at a frequency in Hz. */
    public double viscousLayer(double frequency) {
        return layers.viscous * layers.factor(frequency);
    }

    /** Returns δ_T in metres at a frequency in Hz. */
    public double thermalLayer(double frequency) {
        return layers.thermal * layers.factor(frequency);
    }

    /** Returns a sentence for each way in which this medium lies outside its model's range. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns every constant at full precision. */
    @Override
    public String toString() {
        return "c " + soundSpeed + ", density " + density + ", gamma " + gamma + ", layers " + layers.viscous + " and "
                + layers.thermal + (layers.fixed ? "" : " over the root of omega");
    }
}
