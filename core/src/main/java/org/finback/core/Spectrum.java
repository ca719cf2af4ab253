package org.finback.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.wall.Dependence;
import org.jspecify.annotations.Nullable;

/** A complex quantity against frequency: a constant, or a table that is read linearly between its rows. */
public final class Spectrum {
    private final double[] frequencies;
    private final List<Complex> values;

    /** In place of a table: a function, with a name that only equal ones share. */
    private record Formula(
            String name,
            DoubleFunction<Complex> function,
            Dependence.Course course,
            @Nullable String driver) {}

    private final @Nullable Formula formula;

    private Spectrum(Formula formula) {
        this.formula = formula;
        frequencies = new double[0];
        values = List.of();
    }

    private Spectrum(double[] frequencies, List<Complex> values) {
        formula = null;
        for (Complex value : values) {
            if (value.isNaN() || value.isInfinite()) {
                throw new InputException("a value is " + value + ", which is not finite", "Give a finite number");
            }
        }
        this.frequencies = frequencies.clone();
        this.values = List.copyOf(values);
    }

    /** Returns a quantity that is the same at every frequency. */
    public static Spectrum constant(Complex value) {
        return new Spectrum(new double[0], List.of(value));
    }

    /** Returns a table with one value for each of the rising frequencies, in Hz. */
    public static Spectrum table(double[] frequencies, List<Complex> values) {
        if (frequencies.length == 0 || frequencies.length != values.size()) {
            throw new InputException(
                    "the table has " + frequencies.length + " frequencies and " + values.size() + " values",
                    "Give at least one frequency, and one value for each");
        }
        for (int row = 0; row < frequencies.length; row++) {
            boolean rises = row == 0 ? frequencies[0] >= 0 : frequencies[row] > frequencies[row - 1];
            if (!rises || Double.isInfinite(frequencies[row])) {
                throw new InputException(
                        "the table's frequencies do not rise at " + frequencies[row] + " Hz",
                        "List finite frequencies in rising order, each once");
            }
        }
        return new Spectrum(frequencies, values);
    }

    /** Returns a function of the frequency in Hz. Cached maps go by its name, so another function must have another name. */
    public static Spectrum formula(String name, DoubleFunction<Complex> function) {
        return new Spectrum(new Formula("formula " + name, function, Dependence.Course.UNKNOWN, null));
    }

    /** A function of some spectra, which has their kinks. */
    static Spectrum derived(String name, List<Spectrum> parts, DoubleFunction<Complex> function) {
        boolean kinked = parts.stream().anyMatch(part -> part.course() == Dependence.Course.KINKED);
        return new Spectrum(new Formula(
                name + parts, function, kinked ? Dependence.Course.KINKED : Dependence.Course.UNKNOWN, null));
    }

    /** The solve finds a driver's velocity, so as a given amplitude it is zero. */
    static Spectrum ofDriver(String name) {
        return new Spectrum(new Formula("driver " + name, frequency -> Complex.ZERO, Dependence.Course.SMOOTH, name));
    }

    /**
     * Returns the name of the driver whose velocity this stands for.
     *
     * @hidden
     */
    public Optional<String> driver() {
        return Optional.ofNullable(formula).map(Formula::driver);
    }

    Spectrum times(double factor) {
        return isConstant()
                ? constant(values.get(0).multiply(factor))
                : derived(
                        factor + " times ",
                        List.of(this),
                        frequency -> at(frequency).multiply(factor));
    }

    /** Returns the value at a frequency in Hz, which must lie within a table. */
    public Complex at(double frequency) {
        if (formula != null) {
            Complex value = formula.function.apply(frequency);
            if (value.isNaN() || value.isInfinite()) {
                throw new InputException(
                        "a circuit or a formula is not finite at " + frequency + " Hz",
                        "Give a circuit some resistance, and keep a formula finite");
            }
            return value;
        }
        if (isConstant()) {
            return values.get(0);
        }
        double first = frequencies[0];
        double last = frequencies[frequencies.length - 1];
        if (frequency < first * (1 - 1e-12) || frequency > last * (1 + 1e-12)) {
            throw new InputException(
                    frequency + " Hz lies outside a table, which covers " + first + " to " + last + " Hz",
                    "Extend the table or narrow the frequencies");
        }
        int found = Arrays.binarySearch(frequencies, Math.min(last, Math.max(first, frequency)));
        if (found >= 0) {
            return values.get(found);
        }
        int above = -found - 1;
        double share = (frequency - frequencies[above - 1]) / (frequencies[above] - frequencies[above - 1]);
        return values.get(above - 1).multiply(1 - share).add(values.get(above).multiply(share));
    }

    /**
     * Returns how it goes with frequency.
     *
     * @hidden
     */
    public Dependence.Course course() {
        return formula != null ? formula.course : isConstant() ? Dependence.Course.SMOOTH : Dependence.Course.KINKED;
    }

    boolean isConstant() {
        return formula == null && frequencies.length == 0;
    }

    List<Complex> values() {
        return values;
    }

    /** Returns whether another has the same rows. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spectrum that
                && Arrays.equals(frequencies, that.frequencies)
                && values.equals(that.values)
                && name().equals(that.name());
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(frequencies) + values.hashCode() + name().hashCode();
    }

    /** Returns the rows in full. */
    @Override
    public String toString() {
        return formula != null ? formula.name : Arrays.toString(frequencies) + values;
    }

    private String name() {
        return formula == null ? "" : formula.name;
    }
}
