/**
 * Takes a meshed part with its boundary conditions at one frequency, and gives its map from Green's identity, (I/2 + D)
 * p − S q = p_incident, for every input at once. It covers every part, planar or round.
 *
 * <p>Where the solid behind a wall could resonate, the identity is also imposed a little way into it, which keeps the
 * equations solvable with no hypersingular kernel. A small part takes a dense LU and a large one
 * {@link Skeletonization}, which is checked on a sample of the exact equations. If that misses the tolerance the dense
 * solve takes over, or the part is refused as too large. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.direct;

import org.jspecify.annotations.NullMarked;
