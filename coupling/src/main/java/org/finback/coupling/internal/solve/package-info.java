/** Solves a planned device at one frequency or over a band, and holds the result to its tolerance. Not part of the supported API. */
@NullMarked
package org.finback.coupling.internal.solve;

import org.jspecify.annotations.NullMarked;
