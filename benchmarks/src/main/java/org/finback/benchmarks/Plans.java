package org.finback.benchmarks;

import java.util.List;
import java.util.Set;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.Device;
import org.finback.coupling.internal.part.BoundaryKind;
import org.finback.coupling.internal.plan.Pieces;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.plan.Planner;
import org.finback.coupling.internal.reuse.MapCache;
import org.finback.coupling.internal.store.MemoryStore;
import org.finback.coupling.internal.sweep.Services;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.problem.Conditions;

/** The meshed parts of a device, for benchmarks that look inside a solve. */
final class Plans {
    private Plans() {}

    /** Takes the formulations in the order of preference. */
    static Plan of(
            Device device, double frequency, double tolerance, List<Formulation> formulations, LinearAlgebra algebra) {
        return Planner.plan(
                new Pieces(device.layout()),
                new Conditions(device.geometry(), device.medium(), frequency, tolerance),
                Set.of(new BoundaryKind(formulations, algebra)),
                new MapCache(new Services(
                        algebra, Workers.SERIAL, new MemoryStore(0, null), new MemoryStore(0, null), Set.of())));
    }
}
