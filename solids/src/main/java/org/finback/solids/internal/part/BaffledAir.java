package org.finback.solids.internal.part;

import org.finback.subdomains.internal.part.Interior;

/** The open air before an endless rigid wall whose mouths may have any outline. */
public record BaffledAir() implements Interior {
    @Override
    public String identity() {
        return "";
    }

    @Override
    public String description() {
        return "baffle";
    }

    @Override
    public double usualTolerance() {
        return SolidFluid.TOLERANCE;
    }
}
