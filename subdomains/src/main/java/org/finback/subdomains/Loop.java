package org.finback.subdomains;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Arc;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.CurveFit;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Sizes;
import org.jspecify.annotations.Nullable;

/** A closed curve of an {@link Outline}, which checks it. It may run either way round. */
public final class Loop {
    private final Supplier<List<DrawnEdge>> drawing;
    private final @Nullable Wall wall;
    private final @Nullable Double rounding;

    private Loop(Supplier<List<DrawnEdge>> drawing, @Nullable Wall wall, @Nullable Double rounding) {
        this.drawing = drawing;
        this.wall = wall;
        this.rounding = rounding;
    }

    /** Returns a circle. */
    public static Loop circle(Point center, double radius) {
        return of(() -> {
            Sizes.requirePositive("radius", radius);
            return List.of(Arc.around(Sizes.requireFinite(center), radius, 0, 2 * Math.PI));
        });
    }

    /** Returns the curve that a function traces as its parameter runs over a range. It must end where it starts. */
    public static Loop curve(DoubleFunction<Point> position, double from, double to) {
        return of(() -> {
            List<Curve> curves = new ArrayList<>(CurveFit.curves(position, from, to));
            Point start = curves.get(0).start();
            Curve last = curves.get(curves.size() - 1);
            Bounds bounds =
                    curves.stream().map(Bounds::of).reduce(Bounds::union).orElseThrow();
            double gap = last.end().distance(start);
            if (gap > 1e-9 * bounds.size() + 1e-14 * bounds.reach()) {
                throw new InputException(
                        "the curve does not close: it ends " + Phrases.length(gap) + " from its start, "
                                + Phrases.point(start),
                        "Let t run over one whole period");
            }
            curves.set(curves.size() - 1, Curves.pinned(last, last.start(), start));
            return curves;
        });
    }

    private static Loop of(Supplier<List<Curve>> curves) {
        return new Loop(
                () -> curves.get().stream()
                        .map(curve -> new DrawnEdge(curve, null, null, -1))
                        .toList(),
                null,
                null);
    }

    /** Begins a path of lines, arcs, splines, curves and ports. */
    public static Path from(Point start) {
        return new Path(start);
    }

    /** Returns this loop with a wall for all steps that have none of their own. */
    public Loop withWall(Wall newWall) {
        return new Loop(drawing, newWall, rounding);
    }

    /**
     * Returns this loop with each corner between two walls replaced by a smooth blend, which begins and ends at the
     * given distance from the corner. The curvature and its first five derivatives are continuous where a blend meets a
     * wall. Jumps in curvature are blended too. Ports, their ends and the axis of a body of revolution stay as they are.
     */
    public Loop rounded(double radius) {
        return new Loop(drawing, wall, radius);
    }

    /**
     * Returns this loop with each run of straight walls replaced by a smooth wall of few spans that stays within a distance of it, which
     * should be a little above the noise of its points. Ports stay, and so do corners of 35° or more and steps above twice the distance.
     */
    public Loop simplified(double distance) {
        return new Loop(() -> Simplifying.apply(drawing.get(), distance), wall, rounding);
    }

    boolean isRounded() {
        return rounding != null;
    }

    List<DrawnEdge> pieces(Geometry geometry) {
        List<DrawnEdge> pieces =
                drawing.get().stream().map(piece -> piece.orWall(wall)).toList();
        return rounding == null ? pieces : Rounding.apply(pieces, rounding, geometry);
    }

    /** A loop in the making. Each step starts where the one before it ended. */
    public static final class Path {
        private final Point start;
        private final List<Pen.Step> steps = new ArrayList<>();

        private Path(Point start) {
            this.start = start;
        }

        /** Adds a straight wall. */
        public Path line(Point end) {
            return add(List.of(end), pen -> pen.line(end), null);
        }

        /** Adds the circular arc that passes through one point and ends at another. */
        public Path arc(Point via, Point end) {
            return add(List.of(via, end), pen -> pen.arc(via, end), null);
        }

        /** Adds a natural cubic spline through points, or a periodic one if it is the whole loop. */
        public Path spline(List<Point> through) {
            List<Point> points = List.copyOf(through);
            return add(points, pen -> pen.spline(points), null);
        }

        /** Adds the curve that a function traces as its parameter runs over a range, upwards or downwards. */
        public Path curve(DoubleFunction<Point> position, double from, double to) {
            return add(List.of(), pen -> pen.curve(position, from, to), null);
        }

        /** Adds a straight opening, at which the part is joined to another or ends in a terminal. */
        public Path port(String name, Point end) {
            return add(List.of(end), pen -> pen.line(end), name);
        }

        /** Sets the wall of the step just added. */
        public Path wall(Wall wall) {
            if (steps.isEmpty() || steps.get(steps.size() - 1).port() != null) {
                throw new InputException(
                        steps.isEmpty() ? "the path has no step yet to take a wall" : "a port cannot have a wall",
                        "Give the wall to a line, an arc, a spline or a curve");
            }
            Pen.Step last = steps.remove(steps.size() - 1);
            steps.add(new Pen.Step(last.points(), last.stroke(), wall, null));
            return this;
        }

        /** Returns the loop, closed by a straight wall if the path does not end at its start. */
        public Loop close() {
            List<Pen.Step> all = List.copyOf(steps);
            return new Loop(() -> Pen.trace(start, all), null, null);
        }

        private Path add(List<Point> points, Function<Pen, List<Curve>> stroke, @Nullable String port) {
            steps.add(new Pen.Step(points, stroke, null, port));
            return this;
        }
    }
}
