package org.finback;

import org.apache.commons.math3.complex.Complex;

/**
 * The particle velocity in m/s at a point of a device in space, with the same meaning as a {@link Velocity}.
 *
 * @param x along the x axis
 * @param y along the y axis
 * @param z along the z axis
 */
public record Velocity3(Complex x, Complex y, Complex z) {}
