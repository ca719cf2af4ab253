/**
 * Takes pairs of points and gives the values of a Green's function and its derivatives, to a stated accuracy: in the
 * plane or round an axis, damped or radiating, and with an image in a baffle. {@link SurfaceGreen} inverts ∂ₛ² + κ²
 * along a wall.
 *
 * <p>Points go through a {@link Kernel} in batches that one thread fills again and again, so nothing is allocated for a
 * matrix entry. Not part of the supported API.
 */
@NullMarked
package org.finback.kernels.internal.green;

import org.jspecify.annotations.NullMarked;
