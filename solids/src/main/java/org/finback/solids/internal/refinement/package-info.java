/**
 * Takes a coarse curved mesh, a limit on its edges' lengths and the edges at which the field is singular, and gives
 * finer cells. Each cell is a piece of one coarse element, so the walls keep their shape and no mesher is needed again.
 * The cells meet face to face, also across the two planes of a periodic sector. Not part of the supported API.
 */
@NullMarked
package org.finback.solids.internal.refinement;

import org.jspecify.annotations.NullMarked;
