/** Special functions, tabulated for speed and good to rounding. Not part of the supported API. */
@NullMarked
package org.finback.kernels.internal.special;

import org.jspecify.annotations.NullMarked;
