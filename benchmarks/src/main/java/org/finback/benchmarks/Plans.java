package org.finback.benchmarks;

import java.util.List;
import java.util.Map;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.Device;
import org.finback.coupling.internal.boundary.BoundaryKind;
import org.finback.coupling.internal.kind.Demand;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.kind.PartKind;
import org.finback.coupling.internal.kind.PartKinds;
import org.finback.coupling.internal.kind.Pieces;
import org.finback.coupling.internal.pieces.PartGroups;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.plan.Planner;
import org.finback.coupling.internal.reuse.MapCache;
import org.finback.coupling.internal.store.MemoryStore;
import org.finback.coupling.internal.sweep.Services;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.part.Filling;
import org.finback.subdomains.internal.problem.Conditions;

/** The meshed parts of a device, for benchmarks that look inside a solve. */
final class Plans {
    private Plans() {}

    /** Takes the formulations in the order of preference. No part is cut. */
    static Plan of(
            Device device, double frequency, double tolerance, List<Formulation> formulations, LinearAlgebra algebra) {
        var fluid = new BoundaryKind(formulations, algebra);
        var whole = new PartKind() {
            @Override
            public boolean needsStubs() {
                return false;
            }

            @Override
            public PartGroup gather(Pieces pieces, List<Integer> own, Demand demand) {
                return fluid.gather(pieces, own, demand);
            }
        };
        var kinds = new PartKinds(Map.of(Filling.class, whole));
        return Planner.plan(
                new PartGroups(device.layout(), new double[] {frequency}, tolerance, kinds),
                new Conditions(device.geometry(), device.medium(), frequency, tolerance),
                new MapCache(new Services(
                        algebra, Workers.SERIAL, new MemoryStore(0, null), new MemoryStore(0, null), kinds)));
    }
}
