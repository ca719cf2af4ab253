package org.finback.subdomains.internal.map;

import java.util.Optional;
import org.finback.core.internal.mesh.Contour;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Surroundings;

/** A boundary integral equation that reduces a part to its map. All share the panels, the port bases and the form of the map. */
public interface Formulation {
    /** The name that summaries show. */
    String name();

    /** Why this formulation does not cover a shape, if it does not. */
    Optional<String> objection(Contour contour, Conditions conditions);

    /** Meshes a shape that it covers. */
    PartProblem discretize(Contour contour, Conditions conditions, Surroundings surroundings);

    /** Whether its errors scale with the pressure, as a leak's would, rather than with the pressure's variation. */
    boolean leaks();

    /** About how much memory one solve takes. */
    long bytes(PartProblem problem);

    /** Solves a problem that it meshed, at a frequency of its band. */
    ItiMap solve(BoundaryLaw law);
}
