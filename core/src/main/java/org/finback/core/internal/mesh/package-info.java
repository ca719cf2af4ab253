/**
 * Takes a region, a tolerance and the places where the field is singular, and cuts the boundary into Gauss-Legendre
 * panels.
 *
 * <p>Panels shrink by quarters towards corners, and by halves elsewhere. {@link Resolution} gives each the nodes that
 * the singularities near it call for. Its factors were fitted on random devices, so the tolerance is met by rule and
 * not by proof, and the mesher tells if an edge needed panels too short to represent. Positions are offsets from the
 * nearer end of their edge, so tiny panels keep their digits. Not part of the supported API.
 */
@NullMarked
package org.finback.core.internal.mesh;

import org.jspecify.annotations.NullMarked;
