package org.finback.kernels.internal.space;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.green.RadiatingGreen;

/** What a drawing in the plane stands for, as far as waves go. The solver asks this, and not which geometry it has. */
public sealed interface Space permits PlanarSpace, RoundSpace {
    static Space of(Geometry geometry) {
        return switch (geometry) {
            case PLANAR -> new PlanarSpace();
            case AXISYMMETRIC, SPATIAL -> new RoundSpace();
        };
    }

    /** Its share of the keys of cached maps. No other space may ever have it. */
    long key();

    /** The Green's function, with a relative error below the accuracy. */
    RadiatingGreen green(double wavenumber, double accuracy);

    /** That of Δu = α²u, with Re α > 0. A damped wave has α = ik. */
    Green damped(Complex decay, double accuracy);

    /**
     * That of a stream function Ψ with ΔΨ = α²Ψ, whose flux is the tangential velocity. Round the axis Ψ is the azimuthal vector
     * potential, and that flux is ∂ₙ(rΨ)/r.
     */
    Kernel vortical(Complex decay, double accuracy);

    /** The two layers of a scalar field, and last the two of a {@link #vortical} one with the same decay. In the plane they are the same two. */
    Kernel vector(Green scalar, Complex decay, double accuracy);

    /** What the stream function Ψ itself, over its gradient, adds to the velocity along x at a point: 1/r round the axis. */
    double spreading(Point point);

    /** The area per length of boundary at a point. */
    double measure(Point point);

    /** The first modes of a rigid duct that goes on from a port, which may run backwards in the device. */
    DuctModes modes(Curve port, boolean backwards, int count);

    /** The distance above the axis, which is infinite where there is none. */
    double aboveAxis(Point point);

    /** The point or direction of the drawing that has the same field as this one, which may lie below the axis. */
    Point fold(Point point);

    /** The middle of the body that a box holds the section of. */
    Point centre(Bounds box);

    /** The signs of y in the copies of the drawing that make up a whole section. */
    int[] sectionSigns();

    /** The directions of the drawing are the angles from 0 to this. */
    double directions();

    /** Whether a straight wall along this tangent is a plane or a cylinder round the axis. */
    boolean isFlat(Point tangent, double slack);

    /** Whether waves look the same after a motion of the drawing. */
    boolean isKeptBy(Motion motion);

    /** Whether every wall curves only as it is drawn. */
    boolean curvesOnlyAsDrawn();
}
