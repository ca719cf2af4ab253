package org.finback.core.internal.region;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.text.Phrases;

/** Reads a region as the half section of a body of revolution. */
public final class Meridian {
    private Meridian() {}

    /** The region with ends that touch the axis put exactly on it, and with lines along it as axis edges. */
    public static Region of(Region region) {
        double tolerance = 1e-9 * region.bounds().size();
        List<List<Edge>> loops = new ArrayList<>();
        for (List<Edge> loop : region.loops()) {
            List<Edge> edges = loop.stream().map(edge -> of(edge, tolerance)).toList();
            long runs = IntStream.range(0, edges.size())
                    .filter(index -> edges.get(index).isAxis()
                            && !edges.get((index + 1) % edges.size()).isAxis())
                    .count();
            if (region.unbounded() && runs > 1) {
                throw new InputException(
                        "a body closes off a pocket of fluid on the axis, apart from the open air",
                        "Draw the body solid there; other parts may lie within it");
            }
            loops.add(edges);
        }
        return new Region(loops, region.unbounded(), region.drawn());
    }

    /** Whether a curve runs along y = 0. */
    public static boolean isOnAxis(Curve curve, double tolerance) {
        Bounds bounds = Bounds.of(curve);
        return bounds.minY() >= -tolerance && bounds.maxY() <= tolerance;
    }

    private static Edge of(Edge edge, double tolerance) {
        Curve curve = edge.curve();
        double lowest = Bounds.of(curve).minY();
        if (lowest < -tolerance) {
            throw new InputException(
                    "the boundary reaches " + Phrases.length(-lowest) + " below the axis",
                    "Draw only the half with y ≥ 0. A duct, bend or taper takes its radii from the port that it is"
                            + " joined to, so begin with a tube or an outline");
        }
        Point start = snapped(curve.start(), tolerance);
        Point end = snapped(curve.end(), tolerance);
        if (!isOnAxis(curve, tolerance)) {
            return new Edge(Curves.pinned(curve, start, end), edge.wall(), edge.port());
        }
        if (edge.isPort()) {
            throw new InputException(
                    "port '" + edge.port() + "' lies on the axis, where it has no area", "Move it off the line y = 0");
        }
        return Edge.axis(new Line(start, end));
    }

    private static Point snapped(Point point, double tolerance) {
        return Math.abs(point.y()) <= tolerance ? new Point(point.x(), 0) : point;
    }
}
