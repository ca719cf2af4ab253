package org.finback.kernels.internal.layers;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Point;

/**
 * A free-space Green's function, as the pair of kernels G and ∂G/∂n at the source, each times the measure there. This is
 * all that tells a planar device from a round one.
 */
public interface Green extends Kernel {
    /** Where the single layer's real part stands among the values; its imaginary part follows. */
    int SINGLE = 0;

    /** Likewise for the double layer. */
    int DOUBLE = 2;

    /** The Green's function, with a relative error below the accuracy. */
    static Green of(Geometry geometry, double wavenumber, double accuracy) {
        return geometry == Geometry.PLANAR ? new PlanarGreen(wavenumber) : new RingGreen(wavenumber, accuracy);
    }

    /** The area per length of boundary at a height y: 1 in the plane, and 2πy round the axis. */
    static double measure(Geometry geometry, double y) {
        return geometry == Geometry.PLANAR ? 1 : 2 * Math.PI * y;
    }

    @Override
    default int count() {
        return 2;
    }

    /** The field of a unit point source, which in a body of revolution lies on the axis. */
    Complex point(Point source, Point target);

    /** The kernels for the limit of p √r exp(ikr), or p r exp(ikr) in space; a target's normal gives the direction. */
    Kernel far();

    /** That limit for a unit point source. */
    Complex farPoint(Point source, Point direction);
}
