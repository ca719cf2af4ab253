package org.finback.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.geometry.Edge;
import org.finback.coupling.internal.layout.Layout;

/** Solves a device of one part by the linearized Navier–Stokes equations in FreeFEM. Its walls are parallel to the axes, and a piston moves along x. */
final class NavierStokes {
    private static final double MM = 1000;

    private NavierStokes() {}

    /** Takes the degree of the velocity's elements, and the interpolation error to which the mesh is adapted. */
    static FreeFem.Run solve(Layout layout, int degree, double error, double[] frequencies, Path folder) {
        Medium medium = layout.medium();
        List<Edge> edges = layout.parts().get(0).region().edges();
        double velocity = edges.stream()
                .filter(NavierStokes::moves)
                .mapToDouble(edge -> edge.requireWall().drive().at(1).getReal())
                .findFirst()
                .orElseThrow();
        List<String> lines = new ArrayList<>(List.of(
                FreeFem.words(
                        layout.geometry() == Geometry.PLANAR ? 0 : 1,
                        MM * medium.soundSpeed(),
                        medium.gamma(),
                        MM * Math.PI * Math.pow(medium.viscousLayer(1), 2) / medium.soundSpeed(),
                        MM * Math.PI * Math.pow(medium.thermalLayer(1), 2) / medium.soundSpeed(),
                        velocity * medium.density() * medium.soundSpeed(),
                        error),
                edges.size() + " " + layout.probes().size() + " " + frequencies.length));
        for (Edge edge : edges) {
            Point start = edge.curve().start().times(MM);
            Point end = edge.curve().end().times(MM);
            lines.add(FreeFem.words(start.x(), start.y(), end.x(), end.y()) + " " + label(edge));
        }
        layout.probes()
                .forEach(probe -> lines.add(FreeFem.words(
                        MM * probe.position().x(), MM * probe.position().y())));
        lines.add(FreeFem.words(frequencies));
        return FreeFem.run(
                Timing.resource("navier-stokes.edp")
                        .replace("HIGH", "P" + degree)
                        .replace("LOW", "P" + (degree - 1)),
                lines,
                frequencies.length,
                folder);
    }

    private static boolean moves(Edge edge) {
        return edge.isWall() && !Wall.isZero(edge.requireWall().f());
    }

    /** As navier-stokes.edp reads them. */
    private static int label(Edge edge) {
        if (edge.is(Wall.Type.THERMOVISCOUS)) {
            return moves(edge) ? 3 : 1;
        }
        return moves(edge) ? 4 : Math.abs(edge.curve().tangent(0).x()) > 0.5 ? 2 : 5;
    }
}
