package org.finback.subdomains.internal.map;

import org.finback.core.Geometry;
import org.finback.core.Medium;

/** What all the parts of one solve have in common. The tolerance is that of one part, before any amplification. */
public record Conditions(Geometry geometry, Medium medium, Band band, double tolerance) {
    /** The largest wavenumber. */
    public double wavenumber() {
        return medium.wavenumber(band.high());
    }
}
