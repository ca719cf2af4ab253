package org.finback.solids.internal.planning;

import java.util.List;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.kind.Demand;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.kind.PartKind;
import org.finback.coupling.internal.kind.Pieces;
import org.finback.coupling.internal.kind.ToleranceLimits;
import org.finback.coupling.internal.layout.Layout;

/** Solids and baffles. They are one kind, since they share the functions on their joints and are refined together. */
public record SolidKind(LinearAlgebra algebra, Workers workers) implements PartKind {
    /** The coarse mesh follows a curved wall to about 1e-5, and the finest level leaves a few times that at an edge. */
    private static final ToleranceLimits LIMITS = new ToleranceLimits(1e-4, 0, false);

    @Override
    public ToleranceLimits limits(Layout.Part part) {
        return LIMITS;
    }

    @Override
    public boolean needsStubs() {
        return false;
    }

    @Override
    public PartGroup gather(Pieces pieces, List<Integer> own, Demand demand) {
        return new SolidGroup(this, new Joints(pieces), own, demand, 0);
    }
}
