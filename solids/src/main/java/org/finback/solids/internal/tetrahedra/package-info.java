/**
 * Takes the nodes of curved tetrahedra and gives a {@link TetMesh}: their positions and derivatives at any place, the
 * triangles and edges of their boundary, and the element that holds a point. Polynomials and quadrature rules on a
 * tetrahedron are here too. A piece of an element follows the same curved walls as the whole. Not part of the supported
 * API.
 */
@NullMarked
package org.finback.solids.internal.tetrahedra;

import org.jspecify.annotations.NullMarked;
