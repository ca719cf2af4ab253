package org.finback.core;

/** What a drawing in the plane stands for. */
public enum Geometry {
    /** The section of a device that is the same at every depth. Powers are per metre of depth. */
    PLANAR,
    /** The half section of a body of revolution: x is the axis and y ≥ 0 the radius. */
    AXISYMMETRIC
}
