/** Rational interpolation of a matrix across frequency, from samples that it chooses itself. Not part of the supported API. */
@NullMarked
package org.finback.coupling.internal.fit;

import org.jspecify.annotations.NullMarked;
