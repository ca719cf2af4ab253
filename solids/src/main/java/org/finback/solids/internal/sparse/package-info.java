/**
 * Takes the unknowns of finite elements and gives sparse symmetric matrices on them, an order of elimination by nested
 * dissection, and a Cholesky factorization. The memory of the factors is known before they are made, and the dense work
 * is done by the solver's own algebra. Not part of the supported API.
 */
@NullMarked
package org.finback.solids.internal.sparse;

import org.jspecify.annotations.NullMarked;
