/**
 * Takes the pressure p and the flux q on the boundary of one solved part, and gives the field S q − D p in its fluid or
 * on its boundary, the far field and the mean powers, in the part's coordinates.
 *
 * <p>Very near a wall, a Taylor step from the boundary replaces quadrature. For many points, {@link FieldTree} sums far
 * panels on small grids and interpolates, so a point meets only the panels near it. Each power comes from an integral
 * of its own, so that their balance is a check. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.field;

import org.jspecify.annotations.NullMarked;
