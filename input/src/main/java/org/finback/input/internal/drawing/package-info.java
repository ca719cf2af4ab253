/**
 * Takes the lines and curves of a drawing, in any order and direction, and gives closed chains of them, or an error
 * that names the line of the drawing.
 *
 * <p>A layer says whether it holds walls, a port or nothing. A copy drawn on top of another counts once. Ends that
 * coincide are joined first, and only those left over may reach across a gap, so a detail smaller than the widest gap
 * survives. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.drawing;

import org.jspecify.annotations.NullMarked;
