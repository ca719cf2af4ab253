package org.finback.kernels.internal.layers;

/** Several complex kernels that share their special functions. On a smooth wall each is at most logarithmic. */
public interface Kernel {
    /** The number of complex kernels. */
    int count();

    double wavenumber();

    /** Writes weight × kernel for each pair: the real part of kernel c to values[2c], the imaginary to values[2c + 1]. */
    void evaluate(Pairs pairs, double[][] values);

    /** Whether the targets' normals and curvatures are read. */
    default boolean usesTargetFrame() {
        return false;
    }

    /** How far from a target the kernel stays a logarithm times a smooth function, plus another. */
    default double regularRadius(double targetY) {
        return Double.POSITIVE_INFINITY;
    }

    /** The distance beyond which it is taken to be zero. */
    default double reach() {
        return Double.POSITIVE_INFINITY;
    }
}
