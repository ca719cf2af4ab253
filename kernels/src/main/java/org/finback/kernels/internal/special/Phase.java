package org.finback.kernels.internal.special;

/** The cosine and sine of one angle, several times faster than the library's two calls, to 3e-16. */
public final class Phase {
    private static final int CELLS = 256;
    private static final double LARGEST = 1e6;
    private static final double STEP = 2 * Math.PI / CELLS;

    /** The step in two parts; multiples of the first are exact. The literal is what π exceeds its double by. */
    private static final double STEP_HEAD = (float) STEP;

    private static final double STEP_TAIL = (STEP - STEP_HEAD) + 2 * 1.2246467991473532e-16 / CELLS;
    private static final double[] TABLE = table();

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
