/**
 * Takes lines, arcs, points to pass a spline through, or a function of position, and gives smooth curves with their
 * lengths, boxes and rigid motions. A function is matched to rounding with polynomials that are cut at its kinks.
 *
 * <p>{@link Crossings} are decided on the true curves. Chords serve only to narrow the search. Not part of the
 * supported API.
 */
@NullMarked
package org.finback.core.internal.curve;

import org.jspecify.annotations.NullMarked;
