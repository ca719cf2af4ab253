package org.finback;

import org.apache.commons.math3.complex.Complex;

/**
 * The particle velocity in m/s. In a part with thermoviscous walls it includes the boundary layers. Elsewhere it is i∇p/(ωρ): the
 * velocity outside a lossy wall's layers, and in a fill the mean over the whole section.
 *
 * @param x along the x axis
 * @param y along the y axis, or outwards from the axis of a body of revolution
 */
public record Velocity(Complex x, Complex y) {}
