package org.finback.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;

/** A parameter of a device file and the values that a study may give it, in the file's units. */
public final class Parameter {
    private static final int GRID_DIGITS = 12;
    private static final int CHOSEN_DIGITS = 7;

    private final String name;
    private final double[] values;
    private final double from;
    private final double to;
    private final Kind kind;

    private enum Kind {
        LIST,
        LINEAR,
        LOGARITHMIC
    }

    private Parameter(String name, double[] values, double from, double to, Kind kind) {
        this.name = Words.name(name);
        this.values = values;
        this.from = from;
        this.to = to;
        this.kind = kind;
    }

    /** Returns a list of values. A sample picks among them, and a search runs from the least to the greatest. */
    public static Parameter of(String name, double... values) {
        if (values.length == 0 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new InputException(Words.quote(name) + " has no values, or one that is not finite", "Give numbers");
        }
        double[] distinct =
                Arrays.stream(values).map(value -> value + 0.0).distinct().toArray();
        DoubleSummaryStatistics range = Arrays.stream(distinct).summaryStatistics();
        return new Parameter(name, distinct, range.getMin(), range.getMax(), Kind.LIST);
    }

    /** Returns a range. A sample or a search takes any value in it, and a grid needs its {@link #steps}. */
    public static Parameter between(String name, double from, double to) {
        if (!Double.isFinite(to - from) || from == to) {
            throw new InputException(
                    Words.quote(name) + " runs from " + Phrases.number(from) + " to " + Phrases.number(to),
                    "Give two different, finite numbers");
        }
        return new Parameter(name, new double[0], from, to, Kind.LINEAR);
    }

    /** Returns a range of positive numbers that is divided by equal ratios. */
    public static Parameter logarithmic(String name, double from, double to) {
        if (from <= 0 || to <= 0) {
            throw new InputException(
                    "the logarithmic range of " + Words.quote(name) + " is not positive", "Give two positive numbers");
        }
        return new Parameter(name, between(name, from, to).values, from, to, Kind.LOGARITHMIC);
    }

    /** Returns this range with a number of evenly spaced values for a grid, both ends among them. */
    public Parameter steps(int count) {
        if (count < 2 || count > Designs.MOST) {
            throw new InputException(
                    "the count for " + Words.quote(name) + " is " + count,
                    "Give from 2 to " + Designs.MOST + ", or a single value");
        }
        double[] steps = IntStream.range(0, count)
                .mapToDouble(step -> at(step / (count - 1.0), GRID_DIGITS))
                .distinct()
                .toArray();
        return new Parameter(name, steps, from, to, kind);
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    double[] grid() {
        if (values.length == 0) {
            throw new InputException(
                    "the range of " + Words.quote(name) + " has no count",
                    "Write FROM:TO:COUNT, or take a sample or minimize");
        }
        return values;
    }

    /** The value for a share from 0 up to 1. */
    double sample(double share) {
        return kind == Kind.LIST
                ? values[Math.min(values.length - 1, (int) (share * values.length))]
                : at(share, GRID_DIGITS);
    }

    /** The value so far from one bound to the other, with few enough digits to be read. */
    double at(double share) {
        return at(share, CHOSEN_DIGITS);
    }

    /** Rounded, so that 1.1 is not written as 1.1000000000000001. */
    private double at(double share, int digits) {
        if (share <= 0 || share >= 1 || isFixed()) {
            return (share <= 0 ? from : to) + 0.0;
        }
        boolean ratios = kind == Kind.LOGARITHMIC;
        double value = ratios ? from * StrictMath.pow(to / from, share) : from + share * (to - from);
        double span = Math.min(Math.abs(to - from), ratios ? value : Double.MAX_VALUE);
        double rounded = BigDecimal.valueOf(value)
                .setScale(digits - 1 - (int) Math.floor(Math.log10(span)), RoundingMode.HALF_EVEN)
                .doubleValue();
        return clamp(rounded);
    }

    /** The share at which the range comes nearest to a value. */
    double share(double value) {
        double within = clamp(value);
        return kind == Kind.LOGARITHMIC
                ? StrictMath.log(within / from) / StrictMath.log(to / from)
                : (within - from) / (to - from);
    }

    double clamp(double value) {
        return Math.max(Math.min(from, to), Math.min(Math.max(from, to), value));
    }

    boolean isFixed() {
        return from == to;
    }
}
