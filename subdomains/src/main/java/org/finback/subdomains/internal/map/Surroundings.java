package org.finback.subdomains.internal.map;

import java.util.List;
import java.util.Map;
import org.finback.core.Point;
import org.finback.core.internal.mesh.Singularity;

/**
 * What the rest of the device means for a part, in the part's coordinates.
 *
 * @param bases by port edge
 * @param ends by vertex, for walls with a surface Laplacian that end at a port; free if left out
 * @param singularities all that the mesh must resolve: the part's own, those at its ports' ends, and those just beyond
 * @param probes points at which the tolerance must hold, however near the boundary
 * @param sources within the part
 */
public record Surroundings(
        Map<Integer, PortBasis> bases,
        Map<Integer, WallEnd> ends,
        List<Singularity> singularities,
        List<Point> probes,
        List<Excitation> sources) {}
