package org.finback.coupling.internal.plan;

import java.util.List;
import org.finback.core.Point;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.map.PartProblem;

/**
 * One distinct part problem, which any number of parts share.
 *
 * @param name equal only for variants with the same maps
 * @param part the name of the first part that it stands for
 * @param stub whether it stands for terminals' stubs alone
 * @param probes those of all its parts, in its own coordinates
 */
public record Variant(
        String name, String part, boolean stub, Formulation formulation, PartProblem problem, List<Point> probes) {}
