/**
 * Takes a solid's coarse mesh, the faces that its user has picked and its symmetry, and gives a checked {@link Body}.
 * Its air is in one piece, each port is flat, and the symmetry holds for its shape, its ports and its walls. Anything
 * else is refused with its place. Not part of the supported API.
 */
@NullMarked
package org.finback.solids.internal.body;

import org.jspecify.annotations.NullMarked;
