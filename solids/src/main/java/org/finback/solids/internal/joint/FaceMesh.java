package org.finback.solids.internal.joint;

import java.util.Optional;
import org.finback.core.Point;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.kind.SitePort;

/** What summaries show of a mesh whose error is measured by refining it, and not foreseen by a rule. */
public record FaceMesh(String formulation, int unknowns, long bytes) implements PartMesh {
    @Override
    public Optional<Point> unresolved() {
        return Optional.empty();
    }

    @Override
    public boolean leaks() {
        return false;
    }

    @Override
    public PortError error(SitePort port, double frequency) {
        return PortError.NONE;
    }

    @Override
    public double roundingFloor(double frequency) {
        return 0;
    }
}
