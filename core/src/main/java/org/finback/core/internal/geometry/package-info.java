/**
 * Smooth curves, and the regions of fluid that they bound. It takes lines, arcs, points to pass a spline through, or a
 * function of position, which it matches to rounding with polynomials cut at the kinks.
 *
 * <p>In a {@link Region} the fluid lies on the left of every edge, and loops neither cross nor touch; whoever makes one
 * checks that first with {@link Crossings}. Crossings, overlaps and the place of a point are decided on the true
 * curves: chords of spans that turn little serve to narrow the search. Not part of the supported API.
 */
@NullMarked
package org.finback.core.internal.geometry;

import org.jspecify.annotations.NullMarked;
