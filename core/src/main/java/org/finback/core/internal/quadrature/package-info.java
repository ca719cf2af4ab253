/** Quadrature rules and the polynomials that go with them. Shared arrays must not be written to. Not part of the supported API. */
@NullMarked
package org.finback.core.internal.quadrature;

import org.jspecify.annotations.NullMarked;
