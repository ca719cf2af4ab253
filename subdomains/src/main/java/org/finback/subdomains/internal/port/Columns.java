package org.finback.subdomains.internal.port;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.finback.core.Spectrum;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.internal.identity.WallTraits;

/**
 * Numbers the columns of a part's map. First come its connections, which are its rows too: the ports' modes and the linked
 * wall ends. Then come its drives: one for each run of driven walls, and one for each source.
 */
public final class Columns {
    /** A port through which boundary layers pass has its modes once for each of the pressure, the shear and the heat. */
    public static final int FIELDS = 3;

    private final int[] firstMode;
    private final int[] corner;
    private final int[] drive;
    private final int firstSource;
    private final int connections;
    private final int sources;

    /** Takes the bases by port, and says of a vertex whether a wall is linked there. */
    public Columns(
            Region region, Map<Integer, PortBasis> bases, Set<Integer> layered, IntPredicate linked, int sources) {
        int edges = region.edges().size();
        firstMode = new int[edges];
        corner = new int[edges];

        int count = 0;
        for (int edge = 0; edge < edges; edge++) {
            PortBasis basis = bases.get(edge);
            firstMode[edge] = count;
            count += basis == null ? 0 : basis.size() * (layered.contains(edge) ? FIELDS : 1);
        }
        for (int vertex = 0; vertex < edges; vertex++) {
            corner[vertex] = linked.test(vertex) ? count++ : -1;
        }
        connections = count;
        int[] runs = WallTraits.drivenRuns(region);
        drive = Arrays.stream(runs).map(run -> run < 0 ? -1 : connections + run).toArray();
        firstSource = connections + 1 + Arrays.stream(runs).max().orElse(-1);
        this.sources = sources;
    }

    public int connections() {
        return connections;
    }

    public int count() {
        return firstSource() + sources;
    }

    public int firstMode(int port) {
        return firstMode[port];
    }

    /** The column of the wall end at a vertex, or −1 if it is not linked. */
    public int corner(int vertex) {
        return corner[vertex];
    }

    /** The column of a wall's data, or −1 if it has none. */
    public int drive(int edge) {
        return drive[edge];
    }

    /** The amplitudes of the walls' columns, in a region that differs from this one in nothing else. */
    public List<Spectrum> wallDrives(Region region) {
        Spectrum[] drives = new Spectrum[firstSource - connections];
        for (int edge = 0; edge < drive.length; edge++) {
            if (drive[edge] >= 0) {
                drives[drive[edge] - connections] =
                        region.edge(edge).requireWall().drive();
            }
        }
        return List.of(drives);
    }

    public int firstSource() {
        return firstSource;
    }
}
