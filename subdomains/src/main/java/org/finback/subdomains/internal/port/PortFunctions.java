package org.finback.subdomains.internal.port;

/** The real functions in which data cross a port. The section that they lie on knows their values. */
public interface PortFunctions {
    /** Equal only for equal functions. */
    String name();

    int size();

    /** Whether a function changes its sign when the port is gone along the other way. */
    boolean isOdd(int function);

    /** The coefficients of the constant 1, which must not be written to. */
    double[] constant();
}
