/** Green's functions, and their integrals over panels for targets at any distance. Nothing is allocated per matrix entry. Not part of the supported API. */
@NullMarked
package org.finback.kernels.internal.layers;

import org.jspecify.annotations.NullMarked;
