/**
 * Takes sparse equations that are a sum of fixed real matrices with factors that depend on the frequency, and gives
 * small dense ones for a whole band. It factors one real matrix, whatever the number of frequencies. The small
 * equations are a Galerkin projection, so they stay reciprocal and passive. Their residual is tested on random inputs,
 * with a fixed seed. Not part of the supported API.
 */
@NullMarked
package org.finback.solids.internal.reduction;

import org.jspecify.annotations.NullMarked;
