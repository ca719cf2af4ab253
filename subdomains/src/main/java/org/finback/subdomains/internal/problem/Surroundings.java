package org.finback.subdomains.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.finback.core.Point;
import org.finback.core.internal.mesh.Singularity;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.port.PortBasis;

/**
 * What the rest of the device means for a part, in the part's coordinates.
 *
 * @param bases by port edge
 * @param ends by vertex, for walls with a surface Laplacian that end at a port; free if left out
 * @param layered the ports through which exact boundary layers pass into another part
 * @param singularities all that the mesh must resolve: the part's own, those at its ports' ends, and those just beyond
 * @param probes points at which the tolerance must hold, however near the boundary
 * @param sources within the part
 */
public record Surroundings(
        Map<Integer, PortBasis> bases,
        Map<Integer, WallEnd> ends,
        Set<Integer> layered,
        List<Singularity> singularities,
        List<Point> probes,
        List<Excitation> sources) {
    /** The columns of a region's map within these surroundings. */
    public Columns columns(Region region) {
        return new Columns(region, bases, layered, vertex -> ends.get(vertex) == WallEnd.LINKED, sources.size());
    }
}
