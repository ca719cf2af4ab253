package org.finback.kernels.internal.special;

import java.util.Arrays;

/** The cosine and sine of one angle, several times faster than the library's two calls, to 3e-16. */
public final class Phase {

    /** The remainder is then under π/256, where a few terms of the series reach rounding. */
    private static final int CELLS = 256;

    /** Beyond this angle the reduction in two parts would lose digits, and the library's functions take over. */
    private static final double LARGEST = 1e6;

    private static final double STEP = 2 * Math.PI / CELLS;

    /** The step in two parts; multiples of the first are exact. The literal is what π exceeds its double by. */
    private static final double STEP_HEAD = (float) STEP;

    private static final double STEP_TAIL = (STEP - STEP_HEAD) + 2 * 1.2246467991473532e-16 / CELLS;
    private static final double[] TABLE = table();
    private static final double[] COSINE = terms(0);
    private static final double[] SINE = terms(1);

    private Phase() {}

    /** Writes the cosine and then the sine of an angle that is not negative. */
    public static void of(double angle, double[] result, int first) {
        if (angle > LARGEST) {
            result[first] = Math.cos(angle);
            result[first + 1] = Math.sin(angle);
            return;
        }
        int cell = (int) (angle * (1 / STEP) + 0.5);
        double rest = (angle - cell * STEP_HEAD) - cell * STEP_TAIL;
        double square = rest * rest;
        double sine = rest + rest * square * (-1.0 / 6 + square * (1.0 / 120));
        double versine = square * (0.5 + square * (-1.0 / 24 + square * (1.0 / 720)));
        int at = 2 * (cell & (CELLS - 1));
        double tableCosine = TABLE[at];
        double tableSine = TABLE[at + 1];
        result[first] = tableCosine - (tableCosine * versine + tableSine * sine);
        result[first + 1] = tableSine + (tableCosine * sine - tableSine * versine);
    }

    /**
     * Writes the cosines and sines of many angles, which are given in whole turns and are overwritten. They come from the series for
     * a quarter of each angle, in loops that the compiler vectorizes. The error is 2e-15.
     */
    static void ofTurns(double[] turns, double[] work, double[] cosine, double[] sine, int count) {
        quarters(turns, work, count);
        series(work, sine, SINE, count);
        series(work, cosine, COSINE, count);
        twice(turns, cosine, sine, count);
        Arrays.fill(turns, 0, count, 1);
        twice(turns, cosine, sine, count);
    }

    private static void quarters(double[] turns, double[] squares, int count) {
        for (int index = 0; index < count; index++) {
            double angle = (turns[index] - Math.rint(turns[index])) * (Math.PI / 2);
            turns[index] = angle;
            squares[index] = angle * angle;
        }
    }

    /** 1 + c₀x + c₁x² and so on, for eight terms. */
    static void series(double[] squares, double[] sums, double[] terms, int count) {
        double c0 = terms[0];
        double c1 = terms[1];
        double c2 = terms[2];
        double c3 = terms[3];
        double c4 = terms[4];
        double c5 = terms[5];
        double c6 = terms[6];
        double c7 = terms[7];
        for (int index = 0; index < count; index++) {
            double x = squares[index];
            sums[index] = 1 + x * (c0 + x * (c1 + x * (c2 + x * (c3 + x * (c4 + x * (c5 + x * (c6 + x * c7)))))));
        }
    }

    /** Doubles the angles, whose sines are given over some factors. */
    private static void twice(double[] factors, double[] cosine, double[] sine, int count) {
        for (int index = 0; index < count; index++) {
            double own = factors[index] * sine[index];
            sine[index] = 2 * own * cosine[index];
            cosine[index] = 1 - 2 * own * own;
        }
    }

    /** The terms in x² of cos x after the first, or with a shift of 1 those of sin(x)/x. */
    private static double[] terms(int shift) {
        double[] terms = new double[8];
        for (int index = 0; index < terms.length; index++) {
            terms[index] = -(index == 0 ? 1 : terms[index - 1]) / ((2 * index + 1 + shift) * (2 * index + 2 + shift));
        }
        return terms;
    }

    private static double[] table() {
        double[] table = new double[2 * CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            double head = cell * STEP_HEAD;
            double tail = cell * STEP_TAIL;
            table[2 * cell] = Math.cos(head) * Math.cos(tail) - Math.sin(head) * Math.sin(tail);
            table[2 * cell + 1] = Math.sin(head) * Math.cos(tail) + Math.cos(head) * Math.sin(tail);
        }
        return table;
    }
}
