/**
 * Takes the boundary law of a part with thermoviscous walls, and gives the pressure, the shear and the heat on its
 * boundary for every input. Every node has the equation of the normal velocity, so mass is conserved whatever the other
 * errors are. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.layers;

import org.jspecify.annotations.NullMarked;
