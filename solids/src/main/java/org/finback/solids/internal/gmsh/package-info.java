/**
 * Takes a shape or a mesh file and gives a coarse mesh of curved tetrahedra, or an error that says why there is none.
 * Gmsh runs as a separate program with a time limit. Its scripts hold numbers only, and it never sees a name or a path
 * of the user's. Not part of the supported API.
 */
@NullMarked
package org.finback.solids.internal.gmsh;

import org.jspecify.annotations.NullMarked;
