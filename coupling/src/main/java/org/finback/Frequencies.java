package org.finback;

import java.util.Arrays;
import org.finback.core.InputException;

/** The frequencies of a sweep, in Hz and in the order given. */
public final class Frequencies {
    private static final int MOST = 1_000_000;

    private final double[] values;

    private Frequencies(double[] values) {
        this.values = values;
    }

    /** Returns these frequencies. */
    public static Frequencies of(double... values) {
        checkCount(values.length);
        Arrays.stream(values).forEach(Frequencies::check);
        return new Frequencies(values.clone());
    }

    /** Returns evenly spaced frequencies, both ends included. */
    public static Frequencies linear(double from, double to, int count) {
        double[] values = range(from, to, count);
        for (int index = 1; index < count - 1; index++) {
            values[index] = from + (to - from) * index / (count - 1);
        }
        return new Frequencies(values);
    }

    /** Returns frequencies with equal ratios, both ends included. */
    public static Frequencies log(double from, double to, int count) {
        double[] values = range(from, to, count);
        for (int index = 1; index < count - 1; index++) {
            values[index] = from * StrictMath.pow(to / from, index / (count - 1.0));
        }
        return new Frequencies(values);
    }

    private static double[] range(double from, double to, int count) {
        check(from);
        check(to);
        checkCount(count);
        double[] values = new double[count];
        values[count - 1] = to;
        values[0] = from;
        return values;
    }

    private static void check(double frequency) {
        if (!(frequency > 0) || Double.isInfinite(frequency)) {
            throw new InputException("a frequency is " + frequency + " Hz", "Give a finite frequency above zero");
        }
    }

    private static void checkCount(int count) {
        if (count < 1 || count > MOST) {
            throw new InputException("there are " + count + " frequencies", "Give from 1 to " + MOST);
        }
    }

    /** Returns how many there are. */
    public int count() {
        return values.length;
    }

    /** Returns the one at an index. */
    public double get(int index) {
        return values[index];
    }

    /** Returns them all, as a copy. */
    public double[] toArray() {
        return values.clone();
    }
}
