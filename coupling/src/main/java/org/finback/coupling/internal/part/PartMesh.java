package org.finback.coupling.internal.part;

import java.util.Optional;
import org.finback.core.Point;

/**
 * What others need to know of a part's mesh.
 *
 * @param formulation the name that summaries show
 * @param bytes about what one solve takes
 * @param unresolved a place where it could not be made as fine as the tolerance asks
 * @param leaks whether its errors scale with the pressure, rather than with the pressure's variation
 */
public record PartMesh(String formulation, int unknowns, long bytes, Optional<Point> unresolved, boolean leaks) {
    public boolean resolved() {
        return unresolved.isEmpty();
    }
}
