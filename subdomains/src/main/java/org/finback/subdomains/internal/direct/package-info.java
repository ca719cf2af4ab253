/**
 * Takes a meshed part with its boundary conditions at one frequency, and gives its map from Green's identity, (I/2 + D)
 * p − S q = p_incident, for every input at once. It covers every part, planar or round.
 *
 * <p>It only chooses the solver: that of the package {@code layers} for thermoviscous walls, that of {@code skeleton}
 * for a large part, and otherwise that of {@code corners}. If a skeleton misses the tolerance, the last takes over, or
 * the part is refused as too large. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.direct;

import org.jspecify.annotations.NullMarked;
