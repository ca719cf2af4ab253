package org.finback.subdomains.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.internal.geometry.Region;

/**
 * Numbers the columns of a part's map. First come its connections, which are its rows too: the ports' modes and the linked
 * wall ends. Then come its drives: one for each kind of driven wall, and one for each source.
 */
public final class Inputs {
    private final int[] firstMode;
    private final int[] corner;
    private final int[] drive;
    private final List<Spectrum> wallDrives = new ArrayList<>();
    private final int connections;
    private final int sources;

    Inputs(Region region, Surroundings surroundings) {
        int edges = region.edges().size();
        firstMode = new int[edges];
        corner = new int[edges];
        drive = new int[edges];
        Arrays.fill(drive, -1);
        int count = 0;
        for (int edge = 0; edge < edges; edge++) {
            PortBasis basis = surroundings.bases().get(edge);
            firstMode[edge] = count;
            count += basis == null ? 0 : basis.size();
        }
        for (int vertex = 0; vertex < edges; vertex++) {
            corner[vertex] = surroundings.ends().get(vertex) == WallEnd.LINKED ? count++ : -1;
        }
        connections = count;
        Map<String, Integer> columns = new HashMap<>();
        for (int edge = 0; edge < edges; edge++) {
            Wall wall = region.edge(edge).wall();
            if (wall != null && Walls.isDriven(wall)) {
                drive[edge] = columns.computeIfAbsent(wall.drive().toString(), name -> {
                    wallDrives.add(wall.drive());
                    return connections + wallDrives.size() - 1;
                });
            }
        }
        sources = surroundings.sources().size();
    }

    public int connections() {
        return connections;
    }

    public int columns() {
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

    /** The amplitudes of the columns that follow the connections. */
    public List<Spectrum> wallDrives() {
        return wallDrives;
    }

    public int firstSource() {
        return connections + wallDrives.size();
    }
}
