/**
 * Takes closed loops of curves, with a wall or a port on each, and gives the region of fluid that they bound. It finds
 * where a point lies in it, where two regions overlap, and where one can be cut, always on the true curves.
 *
 * <p>In a {@link Region} the fluid lies on the left of every edge, and loops neither cross nor touch. Whoever makes one
 * checks that first. Not part of the supported API.
 */
@NullMarked
package org.finback.core.internal.region;

import org.jspecify.annotations.NullMarked;
