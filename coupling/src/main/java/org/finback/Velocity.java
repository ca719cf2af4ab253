package org.finback;

import org.apache.commons.math3.complex.Complex;

/**
 * The particle velocity outside the boundary layers, i∇p/(ωρ), in m/s.
 *
 * @param x along the x axis
 * @param y along the y axis, or outwards from the axis of a body of revolution
 */
public record Velocity(Complex x, Complex y) {}
