package org.finback.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Locator;
import org.finback.coupling.internal.layout.Layout;

/** Solves a device of one part by the linearized Navier–Stokes equations in FreeFEM. Its walls are parallel to the axes, a piston moves along x, and a soft wall is upright. */
final class NavierStokes {
    private static final double MM = 1000;

    private NavierStokes() {}

    /** Takes the degree of the velocity's elements, and the interpolation error to which the mesh is adapted. */
    static FreeFem.Run solve(Layout layout, int degree, double error, double[] frequencies, Path folder) {
        return FreeFem.run(
                script(degree), input(layout, error, frequencies, List.of("0 0")), frequencies.length, folder);
    }

    /** On a {@link GradedGrid} with some ratio of neighbouring cells. It is slower than an adapted mesh, but no thin gap defeats it. The answer is kept in the folder. */
    static FreeFem.Run solveOnGrid(Layout layout, int degree, double ratio, double[] frequencies, Path folder) {
        List<Point> corners = layout.parts().get(0).outline().edges().stream()
                .map(edge -> edge.curve().start().times(MM))
                .toList();
        var locator = new Locator(layout.parts().get(0).outline());
        Map<Point, Double> probes = new LinkedHashMap<>();
        layout.probes()
                .forEach(probe -> probes.put(
                        probe.position().times(MM),
                        MM * locator.nearest(probe.position()).distance()));
        double[] columns = GradedGrid.lines(corners, probes, Point::x, ratio);
        double[] rows = GradedGrid.lines(corners, probes, Point::y, ratio);
        List<String> grid = List.of(columns.length + " " + rows.length, FreeFem.words(columns), FreeFem.words(rows));
        return FreeFem.runOnce(script(degree), input(layout, 0, frequencies, grid), frequencies.length, folder);
    }

    private static String script(int degree) {
        return Timing.resource("navier-stokes.edp")
                .replace("HIGH", "P" + degree)
                .replace("LOW", "P" + (degree - 1));
    }

    private static List<String> input(Layout layout, double error, double[] frequencies, List<String> grid) {
        Medium medium = layout.medium();
        List<Edge> edges = layout.parts().get(0).outline().edges();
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
        lines.addAll(grid);
        return lines;
    }

    private static boolean moves(Edge edge) {
        return edge.isWall() && !Wall.isZero(edge.requireWall().f());
    }

    /** As navier-stokes.edp reads them. */
    private static int label(Edge edge) {
        if (edge.is(Wall.Type.THERMOVISCOUS)) {
            return moves(edge) ? 3 : 1;
        }
        if (edge.is(Wall.Type.SOFT)) {
            return 2;
        }
        return moves(edge) ? 4 : Math.abs(edge.curve().tangent(0).x()) > 0.5 ? 2 : 5;
    }
}
