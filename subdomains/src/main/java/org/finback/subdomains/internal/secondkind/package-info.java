/**
 * Takes a meshed planar part and gives its map by the second-kind formulation of Linden, Askham and Hoskins. It covers
 * smooth walls with a lossy surface Laplacian that are closed or meet ports at right angles, and says why when it does
 * not cover a part.
 *
 * <p>The pressure is (D − S/c₁)σ on the walls plus Sρ on the ports. The walls' rows are preconditioned by the surface
 * Green's function, so that every equation is the identity plus integrals, and {@link Fins} cancel the singular kernels
 * where a wall meets a port. The system is dense. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.secondkind;

import org.jspecify.annotations.NullMarked;
