/** Gauss-Legendre panels, whose lengths and orders follow from the tolerance and from where the field is singular. Not part of the supported API. */
@NullMarked
package org.finback.core.internal.mesh;

import org.jspecify.annotations.NullMarked;
