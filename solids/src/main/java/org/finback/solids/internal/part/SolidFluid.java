package org.finback.solids.internal.part;

import java.util.Optional;
import org.finback.core.Fill;
import org.finback.core.InputException;
import org.finback.core.Wall;
import org.finback.subdomains.internal.part.Filling;
import org.finback.subdomains.internal.part.Interior;

/** The fluid within a solid: a fill, or with none the device's medium. */
public record SolidFluid(Optional<Fill> fill) implements Interior {
    public static final SolidFluid PLAIN = new SolidFluid(Optional.empty());

    /** It is 0.1 dB. */
    static final double TOLERANCE = 1e-2;

    @Override
    public String identity() {
        return fill.map(Fill::identity).orElse("");
    }

    @Override
    public String description() {
        return "solid";
    }

    @Override
    public SolidFluid withFill(Fill newFill) {
        if (newFill.equals(Fill.narrow())) {
            throw new InputException(
                            "a solid has no one width from which a narrow fill could take its losses",
                            "Give the fill as a slit with its gap, or as a capillary with its radius")
                    .at("fill");
        }
        return new SolidFluid(Optional.of(newFill));
    }

    @Override
    public Wall wall(Wall drawn) {
        return new Filling(fill).wall(drawn);
    }

    @Override
    public double usualTolerance() {
        return TOLERANCE;
    }
}
