package org.finback.output.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.region.Edge;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Lettering;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;
import org.finback.output.internal.plot.Axis;

/**
 * A box of a figure that shows some of a scene, at one scale in both directions.
 *
 * @param centre the point of the device at the middle of the box
 * @param scale pixels to the metre
 */
record Pane(Scene scene, Box box, Point centre, double scale) {
    static final int SOLID = 0xd9dde1;

    /** The room that the axes take to the left of a pane and under the last one. */
    static final double LEFT = 56;

    static final double BELOW = 42;

    private static final double BETWEEN = 30;
    private static final double THINNEST = 56;
    private static final double LONGEST_ROW = 40;
    private static final int MOST_ROWS = 6;

    /** Fits a window on the scene into some room. A very long device is cut into rows, like lines of text. */
    static List<Pane> fit(Scene scene, Bounds window, Box room, double sideMargin) {
        int rows = (int) Math.min(MOST_ROWS, Math.ceil(Math.sqrt(window.width() / window.height() / LONGEST_ROW)));
        double length = window.width() / rows;
        double margins = rows == 1 ? 2 * sideMargin : 0;
        double scale = Math.min((room.width() - margins) / length, room.height() / window.height());
        double width = Math.max(2 * THINNEST, scale * length + margins);
        double height = Math.max(THINNEST, scale * window.height());
        List<Pane> panes = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            var box = new Box(room.centreX() - width / 2, room.top() + row * (height + BETWEEN), width, height);
            panes.add(new Pane(
                    scene,
                    box,
                    new Point(window.minX() + (row + 0.5) * length, (window.minY() + window.maxY()) / 2),
                    scale));
        }
        return panes;
    }

    static double bottom(List<Pane> panes) {
        return panes.get(panes.size() - 1).box.bottom() + BELOW;
    }

    Point pixel(Point point) {
        return new Point(
                box.centreX() + (point.x() - centre.x()) * scale, box.centreY() - (point.y() - centre.y()) * scale);
    }

    /** The point of the device at a pixel; in a body of revolution, that above the axis. */
    Point point(Point pixel) {
        double y = centre.y() - (pixel.y() - box.centreY()) / scale;
        return new Point(centre.x() + (pixel.x() - box.centreX()) / scale, scene.isRound() ? Math.abs(y) : y);
    }

    Box pixels(Bounds bounds) {
        Point corner = pixel(new Point(bounds.minX(), bounds.maxY()));
        return new Box(corner.x(), corner.y(), bounds.width() * scale, bounds.height() * scale);
    }

    boolean shows(Point point) {
        Point pixel = pixel(point);
        return box.holds(new Box(pixel.x(), pixel.y(), 0, 0));
    }

    /** A polyline, with its image below the axis if it has one. Points that lie on a straight run are left out. */
    Polylines line(List<Point> points) {
        var shape = new Polylines();
        for (List<Point> half : scene.halves(points)) {
            Point kept = pixel(half.get(0));
            shape.moveTo(kept.x(), kept.y());
            Point next = pixel(half.get(Math.min(1, half.size() - 1)));
            for (int index = 1; index < half.size(); index++) {
                Point point = next;
                Point run = point.minus(kept);
                next = index + 1 < half.size() ? pixel(half.get(index + 1)) : point.plus(run.right());
                if (turns(run, next.minus(point))) {
                    shape.lineTo(point.x(), point.y());
                    kept = point;
                }
            }
        }
        return shape;
    }

    private static boolean turns(Point run, Point onward) {
        double cross = run.cross(onward);
        return Math.min(run.dot(run), onward.dot(onward)) > 1e-12
                && (run.dot(onward) < 0 || cross * cross > 1e-8 * run.dot(run) * onward.dot(onward));
    }

    /** The fluid, to be filled. */
    Polylines fluid() {
        Polylines shape = scene.isOpen() ? Polylines.of(box) : new Polylines();
        scene.loops().forEach(loop -> shape.add(line(joined(loop))));
        return shape;
    }

    /** Some of the boundary, to be stroked. */
    Polylines boundary(Predicate<Edge> wanted) {
        var shape = new Polylines();
        for (List<Scene.Side> loop : scene.loops()) {
            int first = 0;
            for (int end = 0; end <= loop.size(); end++) {
                if (end == loop.size() || !wanted.test(loop.get(end).edge())) {
                    shape = end > first ? shape.add(line(joined(loop.subList(first, end)))) : shape;
                    first = end + 1;
                }
            }
        }
        return shape;
    }

    void drawAxisOfRevolution(Canvas canvas, int colour) {
        if (scene.isRound()) {
            canvas.stroke(
                    Polylines.through(box.left(), box.centreY(), box.right(), box.centreY()),
                    new LineStyle(colour, 0.7, 12, 4, 1, 4));
        }
    }

    /** The frame and its numbers, and for the last of some rows the name of x. */
    void drawFrame(Canvas canvas, boolean last) {
        Ruler ruler = scene.ruler();
        Axis across = axis(centre.x(), box.width());
        Axis up = axis(centre.y(), box.height());
        canvas.stroke(Polylines.of(box), new LineStyle(Colours.FRAME, 1));
        across.labelBelow(canvas, box, across.ticks(Math.max(3, box.width() / 50)));
        up.labelLeft(canvas, box, up.ticks(Math.max(3.5, box.height() / 36)));
        canvas.text(
                scene.slice().map(Slice::up).orElse("y") + " (" + ruler.symbol() + ")",
                box.left() - 44,
                box.centreY(),
                Lettering.LABEL.centred().turned());
        if (last) {
            canvas.text("x (" + ruler.symbol() + ")", box.centreX(), box.bottom() + 28, Lettering.LABEL.centred());
        }
    }

    private Axis axis(double middle, double pixels) {
        double perMetre = scene.ruler().perMetre();
        return new Axis((middle - pixels / scale / 2) * perMetre, (middle + pixels / scale / 2) * perMetre, false);
    }

    static List<Point> joined(List<Scene.Side> sides) {
        List<Point> points = new ArrayList<>(List.of(sides.get(0).points().get(0)));
        sides.forEach(
                side -> points.addAll(side.points().subList(1, side.points().size())));
        return points;
    }
}
