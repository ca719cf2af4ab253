/**
 * What a formulation takes and gives: a boundary law in, and an impedance-to-impedance map out. The map holds the
 * boundary's unknowns too, from which the field follows, and an estimate of how much a resonance within the part
 * magnifies its errors. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.map;

import org.jspecify.annotations.NullMarked;
