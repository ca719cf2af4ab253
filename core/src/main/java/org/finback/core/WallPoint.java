package org.finback.core;

/**
 * A point of a wall at one frequency, in the coordinates that its component was drawn in.
 *
 * @param position where it lies
 * @param tangent a unit tangent; at a wall's end, the one that points out of the end
 * @param normal the unit normal out of the fluid
 * @param curvature of the drawn curve, positive where it bends round the fluid
 * @param frequency in Hz
 * @param medium the fluid
 */
public record WallPoint(
        Point position, Point tangent, Point normal, double curvature, double frequency, Medium medium) {
    /** Returns the wavenumber k = ω/c. */
    public double wavenumber() {
        return medium.wavenumber(frequency);
    }
}
