package org.finback.subdomains.internal.secondkind;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * The images that cancel the singular kernels where a wall meets a port. The wall is mirrored in the port's line and
 * carries its density evenly; the port is prolonged and carries its own oddly.
 */
final class Fins {
    private Fins() {}

    /**
     * A panel that radiates a piece's density.
     *
     * @param original the panel of the mesh whose density it carries; an image's nodes run backwards
     * @param sign the factor on that density
     * @param mirror the vertex across which it is mirrored or has its image, or −1
     */
    record Radiator(Panel panel, int original, boolean image, double sign, int mirror) {}

    /**
     * How far fins may reach from a vertex. Within that disc lie only the two edges that meet there, and the wall turns
     * little, so the fins stay out of the part's fluid however it curls.
     */
    static double reach(Contour contour, int vertex) {
        int wall = contour.region().edge(vertex).isWall()
                ? vertex
                : contour.region().previous(vertex);
        return 0.48 * Math.min(contour.roomAtStart(vertex), contour.smallestRadius(wall));
    }

    /** A piece's own panels, and with fins their images too. */
    static List<Radiator> radiators(PartProblem problem, Subboundary piece, boolean fins) {
        Mesh mesh = problem.mesh();
        Region region = problem.region();
        List<Radiator> radiators = new ArrayList<>();
        for (int panel : piece.panels()) {
            radiators.add(new Radiator(mesh.panel(panel), panel, false, 1, -1));
        }
        for (int end = 0; end < 2 && fins && !piece.closed(); end++) {
            int vertex = piece.vertex(region, end == 0);
            int port = region.edge(vertex).isPort() ? vertex : region.previous(vertex);
            Point along = region.edge(port).curve().tangent(0);
            double left = reach(problem.contour(), vertex);
            for (int step = 0; step < piece.panels().length; step++) {
                int place = end == 0 ? step : piece.panels().length - 1 - step;
                int index = piece.panels()[place];
                Panel panel = mesh.panel(index);
                left -= panel.length;
                if (left < 0) {
                    break;
                }
                radiators.set(place, new Radiator(panel, index, false, 1, vertex));
                Panel image = panel.mirrored(region.edge(vertex).curve().start(), piece.port() ? along : along.right());
                radiators.add(new Radiator(image, index, true, piece.port() ? -1 : 1, vertex));
            }
        }
        return radiators;
    }
}
