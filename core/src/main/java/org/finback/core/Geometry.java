package org.finback.core;

/** What a device's drawings stand for. */
public enum Geometry {
    /** The section of a device that is the same at every depth. Powers are per metre of depth. */
    PLANAR,
    /** The half section of a body of revolution: x is the axis and y ≥ 0 the radius. */
    AXISYMMETRIC,
    /** A device in space, of solids and of bodies of revolution that each lie on an axis of their own. Device files call it {@code 3d}. */
    SPATIAL
}
