/**
 * Takes a flat face of any outline, and gives its frame, its rim, quadrature rules, orthonormal polynomials on it and
 * the modes of a duct of its section. A face that is a disc or a ring is known as one, with its exact centre. Not part
 * of the supported API.
 */
@NullMarked
package org.finback.solids.internal.face;

import org.jspecify.annotations.NullMarked;
