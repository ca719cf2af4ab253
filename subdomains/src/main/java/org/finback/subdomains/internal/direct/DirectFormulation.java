package org.finback.subdomains.internal.direct;

import java.util.List;
import java.util.Optional;
import org.finback.core.Geometry;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.map.BoundaryLaw;
import org.finback.subdomains.internal.map.Conditions;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.map.ItiMap;
import org.finback.subdomains.internal.map.PartMesher;
import org.finback.subdomains.internal.map.PartProblem;
import org.finback.subdomains.internal.map.Surroundings;

/** Solves (I/2 + D) p − S q = p_incident, with q given by the boundary law, for every input at once. */
public final class DirectFormulation implements Formulation {
    private final LinearAlgebra algebra;
    private final Workers workers;

    public DirectFormulation(LinearAlgebra algebra, Workers workers) {
        this.algebra = algebra;
        this.workers = workers;
    }

    @Override
    public String name() {
        return "direct";
    }

    @Override
    public Optional<String> objection(Contour contour, Geometry geometry) {
        return Optional.empty();
    }

    @Override
    public PartProblem discretize(Contour contour, Conditions conditions, Surroundings surroundings) {
        return new PartMesher(contour, conditions).problem(surroundings, 1, List.of());
    }

    @Override
    public long bytes(PartProblem problem) {
        long nodes = problem.nodes();
        return 32 * nodes * nodes;
    }

    @Override
    public ItiMap solve(PartProblem problem, double frequency) {
        var law = new BoundaryLaw(problem, frequency);
        var system = new DirectSystem(law, workers);
        return ItiMap.of(law, algebra.factor(system.matrix()).solve(system.right()));
    }
}
