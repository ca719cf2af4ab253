package org.finback.subdomains.internal.field;

import org.finback.core.Point;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.region.Locator;
import org.finback.subdomains.internal.problem.PartProblem;

/** The boundary's nearest point to a point of the fluid: a panel's index, the u on it, and the depth from there. */
record Trace(int index, Panel panel, double u, double depth) {
    /** Nearer than this share of a panel, a Taylor step from the boundary beats any quadrature. */
    private static final double ON_BOUNDARY = 1e-7;

    static Trace nearest(PartProblem problem, Point point) {
        Locator.Nearest nearest = problem.locator().nearest(point);
        Mesh mesh = problem.mesh();
        int index = mesh.panelAt(nearest.edge(), nearest.parameter());
        boolean inside = nearest.inFluid()
                && nearest.distance() > 1e-14 * problem.contour().perimeter();
        return new Trace(
                index, mesh.panel(index), mesh.local(index, nearest.parameter()), inside ? nearest.distance() : 0);
    }

    boolean isOnBoundary() {
        return depth < ON_BOUNDARY * panel.length;
    }
}
