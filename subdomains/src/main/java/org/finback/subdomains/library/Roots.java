package org.finback.subdomains.library;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Solves the equations that fix a shape, to rounding. */
final class Roots {
    private Roots() {}

    /** The root of a function that changes sign between two arguments. */
    static double between(double low, double high, UnivariateFunction function) {
        return new BrentSolver(1e-15, 1e-300, 0).solve(1000, function, low, high);
    }
}
