/**
 * Takes the pieces that the boundary solver meshes, and gives what the rest of the device means for each: the corners
 * at the ends of its ports, what lies just beyond those, and the functions on them. Each shape is put in a canonical
 * pose, and pieces with equal shapes and corners form a group that shares one mesh. The two sides of a joint always get
 * the same functions. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.junctions;

import org.jspecify.annotations.NullMarked;
