package org.finback.coupling.internal.kind;

import org.finback.core.SolveException;

/** The errors for a frequency at which there is no unique solution. */
public final class Singular {
    private Singular() {}

    public static SolveException part(String name, double frequency) {
        return of("of part " + name, frequency);
    }

    public static SolveException device(double frequency) {
        return of("that joins the parts", frequency);
    }

    private static SolveException of(String system, double frequency) {
        return new SolveException("The system " + system + " is singular at " + frequency
                + " Hz: it resonates there with no loss. Make a wall lossy, or move the frequency a little.");
    }
}
