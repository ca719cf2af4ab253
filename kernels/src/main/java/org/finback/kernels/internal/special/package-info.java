/**
 * The special functions of the kernels, for real arguments, made for the innermost loops.
 *
 * <p>{@link Hankel} takes the square of its argument and is good to 1e-14 of |H|. It reads tables of Taylor series,
 * made from slow and accurate values, and for large arguments uses Hankel's expansion. {@link Phase} gives a cosine and
 * a sine together. {@link RingIntegrals} gives the means of the Green's function round a ring, by a series for a small
 * ring and by quadrature for a large one. Not part of the supported API.
 */
@NullMarked
package org.finback.kernels.internal.special;

import org.jspecify.annotations.NullMarked;
