package org.finback.output.internal.canvas;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;

/** Polylines. Filling closes each of them, and covers what they wind round. */
public final class Polylines {
    private final List<List<Point>> lines = new ArrayList<>();

    /** One polyline through x, y, x, y and so on. */
    public static Polylines through(double... coordinates) {
        var shape = new Polylines().moveTo(coordinates[0], coordinates[1]);
        for (int index = 2; index < coordinates.length; index += 2) {
            shape.lineTo(coordinates[index], coordinates[index + 1]);
        }
        return shape;
    }

    public static Polylines of(Box box) {
        return through(
                box.left(),
                box.top(),
                box.left(),
                box.bottom(),
                box.right(),
                box.bottom(),
                box.right(),
                box.top(),
                box.left(),
                box.top());
    }

    public static Polylines circle(double x, double y, double radius) {
        int sides = 8 + (int) (7 * Math.sqrt(radius));
        var shape = new Polylines().moveTo(x + radius, y);
        for (int side = 1; side <= sides; side++) {
            double angle = 2 * Math.PI * side / sides;
            shape.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
        }
        return shape;
    }

    public Polylines moveTo(double x, double y) {
        lines.add(new ArrayList<>());
        return lineTo(x, y);
    }

    public Polylines lineTo(double x, double y) {
        lines.get(lines.size() - 1).add(new Point(x, y));
        return this;
    }

    public Polylines add(Polylines other) {
        lines.addAll(other.lines);
        return this;
    }

    /** Whether any of the lines passes through a box. */
    public boolean crosses(Box box) {
        for (List<Point> line : lines) {
            for (int index = 1; index < line.size(); index++) {
                Point from = line.get(index - 1);
                Point run = line.get(index).minus(from);
                Point offset = new Point(box.centreX(), box.centreY()).minus(from.plus(run.times(0.5)));
                // No direction separates them: neither x, nor y, nor the segment's normal.
                if (2 * Math.abs(offset.x()) <= box.width() + Math.abs(run.x())
                        && 2 * Math.abs(offset.y()) <= box.height() + Math.abs(run.y())
                        && 2 * Math.abs(run.cross(offset))
                                <= box.width() * Math.abs(run.y()) + box.height() * Math.abs(run.x())) {
                    return true;
                }
            }
        }
        return false;
    }

    List<List<Point>> lines() {
        return lines;
    }
}
