package org.finback.coupling.internal.boundary;

import java.util.Optional;
import org.finback.core.Point;
import org.finback.core.internal.mesh.Contour;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.problem.PartProblem;

/** The panels of a meshed part, and the errors to expect of them. */
record BoundaryMesh(Formulation solver, PartProblem problem) implements PartMesh {
    /** Along a smooth duct, a mesh errs this many times less for each width than it does at a corner. */
    private static final double SHARE_ALONG = 50;

    /** The false flux of lossy walls for a unit pressure. It is the most that was measured in slits, tubes and steps. */
    private static final double LEAK = 3e-12;

    @Override
    public String formulation() {
        return solver.name();
    }

    @Override
    public int unknowns() {
        return problem.unknowns();
    }

    @Override
    public long bytes() {
        return solver.bytes(problem);
    }

    @Override
    public Optional<Point> unresolved() {
        return problem.unresolved();
    }

    @Override
    public boolean leaks() {
        return solver.leaks();
    }

    @Override
    public PortError error(SitePort port, double frequency) {
        Contour contour = problem.contour();
        boolean open = problem.region().unbounded();
        double k = problem.conditions().wavenumber(frequency);
        double density = problem.conditions().fluid().density(frequency).abs();
        double width = port.section().width();
        double depth = open ? Double.POSITIVE_INFINITY : contour.area() / width;
        double length = open ? 0 : Math.min(depth, contour.perimeter() / 2);
        return new PortError(
                density * (Math.min(width, depth) + length / SHARE_ALONG), k / density * Math.min(1, k * depth));
    }

    /**
     * A surface Laplacian's large entries cancel on a constant only to rounding, which leaks. That competes with the flux that a unit pressure
     * drives through the part's ports and into its compliance, kw + k²A, and so grows as the frequency falls.
     */
    @Override
    public double roundingFloor(double frequency) {
        if (problem.region().unbounded() || problem.region().edges().stream().noneMatch(WallTraits::hasLayer)) {
            return 0;
        }
        double k = problem.conditions().wavenumber(frequency);
        double width = problem.surroundings().bases().keySet().stream()
                .mapToDouble(problem.contour()::length)
                .sum();
        return LEAK / (k * width + k * k * problem.contour().area());
    }
}
