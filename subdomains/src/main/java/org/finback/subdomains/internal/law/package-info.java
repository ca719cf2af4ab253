/**
 * Takes a meshed part and a frequency, and gives its boundary conditions. They are sparse maps from the part's state, which is its unknowns
 * and then its inputs, to the pressure and its normal derivative at the nodes. Every formulation and the field read the
 * walls through them, so a stored map's unknowns mean the same to all. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.law;

import org.jspecify.annotations.NullMarked;
