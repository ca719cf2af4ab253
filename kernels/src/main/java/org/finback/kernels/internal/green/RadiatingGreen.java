package org.finback.kernels.internal.green;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;

/** The Green's function of a real wavenumber, whose waves reach infinity. */
public interface RadiatingGreen extends Green {
    /** The kernels for the limit of p √r exp(ikr), or p r exp(ikr) in space; a target's normal gives the direction. */
    Kernel far();

    /** That limit for a unit point source. */
    Complex farPoint(Point source, Point direction);

    /** What a far field straight ahead of a plane wave is multiplied by in the optical theorem. */
    Complex opticalFactor();
}
