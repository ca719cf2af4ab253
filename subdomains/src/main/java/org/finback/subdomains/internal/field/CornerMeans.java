package org.finback.subdomains.internal.field;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Mesh;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * Averages a field over the tiny panels at each corner. The pressure is singular there, and products of two singular fields would count
 * terms in (ν/ch)² that the equations leave out.
 */
final class CornerMeans {
    private CornerMeans() {}

    /** Takes a column with a row for each node, and the length below which a panel is tiny. */
    static ZMatrixRMaj of(ZMatrixRMaj field, PartProblem problem, double tiny) {
        Mesh mesh = problem.mesh();
        int[] vertices = new int[mesh.nodes()];
        double[] areas = new double[problem.region().edges().size()];
        var sums = new ZMatrixRMaj(areas.length, 1);
        for (int node = 0; node < vertices.length; node++) {
            int panel = mesh.panelOf(node);
            int edge = mesh.edgeOf(panel);
            vertices[node] = -1;
            if (mesh.panel(panel).length < tiny && isGraded(mesh, panel)) {
                vertices[node] =
                        mesh.parameter(panel, 0) < 0.5 ? edge : problem.region().next(edge);
                double area = problem.area(panel, node - mesh.firstNode(panel));
                areas[vertices[node]] += area;
                Matrices.addRow(area, 0, field, node, sums, vertices[node]);
            }
        }
        var means = new ZMatrixRMaj(vertices.length, 1);
        for (int node = 0; node < vertices.length; node++) {
            if (vertices[node] < 0) {
                Matrices.addRow(1, 0, field, node, means, node);
            } else {
                Matrices.addRow(1 / areas[vertices[node]], 0, sums, vertices[node], means, node);
            }
        }
        return means;
    }

    /** Whether a panel lies in the first or the last tenth of its edge. */
    private static boolean isGraded(Mesh mesh, int panel) {
        return Math.abs(mesh.parameter(panel, 0) - 0.5) > 0.4;
    }
}
