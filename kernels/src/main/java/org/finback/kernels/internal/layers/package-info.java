/**
 * Takes a kernel, a panel and targets at any distance from it, and gives the integrals of the kernel times each of the
 * panel's polynomials. The {@link Green} function is all that tells the plane from a body of revolution here.
 *
 * <p>Far targets take the panel's own rule. A node of the panel takes a rule for logarithms on each side, and any other
 * near target Gauss rules on intervals that shrink towards it. Points go through a kernel in batches that one thread
 * fills again and again, so nothing is allocated per matrix entry. {@link SurfaceGreen} inverts ∂ₛ² + κ² along a wall.
 * Not part of the supported API.
 */
@NullMarked
package org.finback.kernels.internal.layers;

import org.jspecify.annotations.NullMarked;
