/**
 * Takes a geometry and gives its {@link Space}: the Green's functions, the measure of area and the modes of a duct.
 * That is all that tells the plane from a body of revolution, so the solvers never ask which they have. Not part of the
 * supported API.
 */
@NullMarked
package org.finback.kernels.internal.space;

import org.jspecify.annotations.NullMarked;
