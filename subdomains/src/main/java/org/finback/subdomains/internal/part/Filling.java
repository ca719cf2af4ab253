package org.finback.subdomains.internal.part;

import java.util.Optional;
import org.finback.core.Fill;
import org.finback.core.Wall;

/** The fluid within an outline, which the boundary solver takes as it is drawn: a fill, or with none the device's medium. */
public record Filling(Optional<Fill> fill) implements Interior {
    public static final Filling NONE = new Filling(Optional.empty());

    @Override
    public String identity() {
        return fill.map(Fill::identity).orElse("");
    }

    @Override
    public String description() {
        return "region of fluid";
    }

    @Override
    public Interior withFill(Fill newFill) {
        return new Filling(Optional.of(newFill));
    }

    /** A narrow or porous fill holds the losses itself, so its walls have no layers. */
    @Override
    public Wall wall(Wall drawn) {
        boolean damped = fill.filter(own -> own.medium().isEmpty()).isPresent();
        return damped && (drawn.type() == Wall.Type.LOSSY || drawn.type() == Wall.Type.THERMOVISCOUS)
                ? drawn.withLawOf(Wall.rigid())
                : drawn;
    }

    @Override
    public boolean mayBeNarrowed() {
        return true;
    }

    @Override
    public boolean mayHaveTiltedPorts() {
        return true;
    }
}
