package org.finback.subdomains;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.CurveFit;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.curve.Spline;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Sizes;
import org.jspecify.annotations.Nullable;

/** Follows the steps of a path, dropping repeated points and closing gaps of rounding size. */
final class Pen {
    private final Point start;
    private final double tolerance;
    private Point position;

    /** A step: the points that it names, how it is drawn, and its wall or port. */
    record Step(
            List<Point> points,
            Function<Pen, List<Curve>> stroke,
            @Nullable Wall wall,
            @Nullable String port) {}

    private Pen(Point start, double tolerance) {
        this.start = start;
        this.tolerance = tolerance;
        position = start;
    }

    /** The closed chain. An error's place is {@code path[J]}, if a step is at fault. */
    static List<DrawnEdge> trace(Point start, List<Step> steps) {
        Sizes.requireFinite(start);
        double size = steps.stream()
                .flatMap(step -> step.points.stream())
                .mapToDouble(start::distance)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        var pen = new Pen(start, 1e-9 * size + 1e-15 * start.norm());
        List<DrawnEdge> pieces = new ArrayList<>();
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            try {
                step.points.forEach(Sizes::requireFinite);
                List<Curve> curves = step.stroke.apply(pen);
                if (step.port != null && curves.isEmpty()) {
                    throw new InputException(
                            "port '" + step.port + "' has no width", "End it away from where it starts");
                }
                for (Curve curve : curves) {
                    pieces.add(new DrawnEdge(curve, step.wall, step.port, index));
                }
            } catch (InputException error) {
                throw error.at("path[" + index + "]");
            }
        }
        pen.line(start).forEach(line -> pieces.add(new DrawnEdge(line, null, null, -1)));
        if (pieces.isEmpty()) {
            throw new InputException("the loop encloses no area", "Give it steps that lead away from its start");
        }
        return pieces;
    }

    List<Curve> line(Point end) {
        Point from = position;
        return moveTo(end) ? List.of(new Line(from, position)) : List.of();
    }

    List<Curve> arc(Point via, Point end) {
        Point from = position;
        if (!moveTo(end) || via.distance(from) <= tolerance || via.distance(end) <= tolerance) {
            throw new InputException(
                    "the arc's start, via point and end are not three different points",
                    "Give a via point between its ends, and draw a whole circle as a circle or as two arcs");
        }
        return List.of(Curves.arc(from, via, position));
    }

    List<Curve> spline(List<Point> through) {
        List<Point> points = new ArrayList<>(List.of(position));
        for (Point point : through) {
            if (moveTo(point)) {
                points.add(position);
            }
        }
        // A spline from the start back to the start is the whole loop; anything more would touch it.
        return Spline.through(points, points.get(0).equals(start) && position.equals(start));
    }

    List<Curve> curve(DoubleFunction<Point> function, double from, double to) {
        List<Curve> curves = new ArrayList<>(CurveFit.curves(function, from, to));
        Point first = curves.get(0).start();
        double slack = tolerance + 1e-9 * Bounds.of(curves.get(0)).size();
        if (first.distance(position) > slack) {
            throw new InputException(
                    "the curve starts at " + Phrases.point(first) + ", which is "
                            + Phrases.length(first.distance(position)) + " from where the path has got to",
                    "Start it at " + Phrases.point(position) + ", or add a line to its start");
        }
        for (int index = 0; index < curves.size(); index++) {
            Point before = position;
            Point end = curves.get(index).end();
            position = end.distance(start) <= slack ? start : end;
            curves.set(index, Curves.pinned(curves.get(index), before, position));
        }
        return curves;
    }

    private boolean moveTo(Point point) {
        if (point.distance(position) <= tolerance) {
            return false;
        }
        position = point.distance(start) <= tolerance ? start : point;
        return true;
    }
}
