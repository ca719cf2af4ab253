/**
 * Takes a checked body or a set of mouths, and gives the shapes, footprints and interiors by which the layout places
 * solids and baffles. Each wall has its area and its direction put in, and a wall that a solid cannot have is refused.
 */
@NullMarked
package org.finback.solids.internal.part;

import org.jspecify.annotations.NullMarked;
