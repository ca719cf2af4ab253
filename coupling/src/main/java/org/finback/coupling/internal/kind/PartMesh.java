package org.finback.coupling.internal.kind;

import java.util.Optional;
import org.finback.core.Point;

/** What others need to know of a part's mesh, and of the errors that it leaves. */
public interface PartMesh {
    /**
     * What an error of relative size 1 in the mesh does at a port.
     *
     * @param inertia the false pressure for a unit flux ∂ₙp, in m
     * @param compliance the false flux for a unit pressure, in 1/m
     */
    record PortError(double inertia, double compliance) {
        public static final PortError NONE = new PortError(0, 0);
    }

    /** The name that summaries show. */
    String formulation();

    int unknowns();

    /** About what one solve takes. */
    long bytes();

    /** A place, in the model's coordinates, where it could not be made as fine as the tolerance asks. */
    Optional<Point> unresolved();

    default boolean resolved() {
        return unresolved().isEmpty();
    }

    /** Whether its errors scale with the pressure, rather than with the pressure's variation. */
    boolean leaks();

    PortError error(SitePort port, double frequency);

    /** The relative error that no finer mesh removes. */
    double roundingFloor(double frequency);
}
