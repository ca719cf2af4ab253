package org.finback.kernels.internal.green;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;

/**
 * A free-space Green's function, as the pair of kernels G and ∂G/∂n at the source, each times the measure there.
 */
public interface Green extends Kernel {
    /** Where the single layer's real part stands among the values; its imaginary part follows. */
    int SINGLE = 0;

    /** Likewise for the double layer. */
    int DOUBLE = 2;

    @Override
    default int count() {
        return 2;
    }

    /** The field of a unit point source, which in a body of revolution lies on the axis. */
    Complex point(Point source, Point target);

    /** The imaginary part of a unit point source's field at the source itself, where only the real part is singular. */
    double selfReaction();
}
