package org.finback.io.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;
import org.finback.io.internal.drawing.Drawing.Context;

/** Follows the commands of one SVG path. */
final class SvgPath {
    private final SvgNumbers data;
    private final Drawing drawing;
    private final Context context;
    private Point start = Point.ORIGIN;
    private Point current = Point.ORIGIN;
    private Point lastControl = Point.ORIGIN;
    private char previous = 'M';

    SvgPath(String data, Drawing drawing, Context context) {
        this.data = new SvgNumbers(data);
        this.drawing = drawing;
        this.context = context;
    }

    void draw() {
        char command = 'Z';
        while (!data.atEnd()) {
            if (!data.atNumber() || Character.toUpperCase(command) == 'Z') {
                command = data.sign("MmLlHhVvCcSsQqTtAaZz");
            } else if (Character.toUpperCase(command) == 'M') {
                command = command == 'M' ? 'L' : 'l';
            }
            step(Character.toUpperCase(command), Character.isLowerCase(command) ? current : Point.ORIGIN);
            previous = Character.toUpperCase(command);
        }
    }

    private void step(char command, Point base) {
        switch (command) {
            case 'M' -> {
                start = base.plus(data.point());
                current = start;
            }
            case 'L' -> add(Stroke.line(current, base.plus(data.point())));
            case 'H' -> add(Stroke.line(current, new Point(base.x() + data.number(), current.y())));
            case 'V' -> add(Stroke.line(current, new Point(current.x(), base.y() + data.number())));
            case 'C', 'S' -> {
                Point first = command == 'C' ? base.plus(data.point()) : reflectedAfter("CS");
                lastControl = base.plus(data.point());
                Point end = base.plus(data.point());
                add(Stroke.bezier(current, first, lastControl, end).between(current, end));
            }
            case 'Q', 'T' -> {
                lastControl = command == 'Q' ? base.plus(data.point()) : reflectedAfter("QT");
                Point end = base.plus(data.point());
                add(Stroke.bezier(current, lastControl, end).between(current, end));
            }
            case 'A' -> {
                Point radii = data.point();
                Point axis = Point.direction(Math.toRadians(data.number()));
                boolean large = data.sign("01") == '1';
                boolean positive = data.sign("01") == '1';
                arc(radii, axis, large, positive, base.plus(data.point())).forEach(this::add);
            }
            default -> {
                drawing.add(context, Stroke.line(current, start), true);
                current = start;
            }
        }
    }

    private Point reflectedAfter(String commands) {
        return commands.indexOf(previous) >= 0 ? current.times(2).minus(lastControl) : current;
    }

    private void add(Stroke stroke) {
        drawing.add(context, stroke, false);
        current = stroke.end();
    }

    /** Finds the centre in coordinates that make the ellipse a unit circle; radii too small for the chord grow. */
    private List<Stroke> arc(Point radii, Point axis, boolean large, boolean positive, Point end) {
        if (radii.x() * radii.y() == 0 || end.distance(current) == 0) {
            return List.of(Stroke.line(current, end));
        }
        Point half = current.minus(end).times(0.5);
        var unitHalf = new Point(axis.dot(half) / Math.abs(radii.x()), axis.cross(half) / Math.abs(radii.y()));
        double growth = unitHalf.norm() > 1 - 1e-14 ? unitHalf.norm() : 1;
        double sine = unitHalf.norm() / growth;
        Point offset = unitHalf.unit().right().times((large == positive ? -1 : 1) * Math.sqrt(1 - sine * sine));
        Point a = axis.times(Math.abs(radii.x()) * growth);
        Point b = axis.right().times(-Math.abs(radii.y()) * growth);
        Point center = current.minus(half).plus(a.times(offset.x())).plus(b.times(offset.y()));
        Point toStart = unitHalf.times(1 / growth).minus(offset);
        double small = 2 * StrictMath.asin(sine);
        double sweep = (large ? 2 * Math.PI - small : small) * (positive ? 1 : -1);
        List<Stroke> strokes =
                new ArrayList<>(Stroke.ellipse(center, a, b, StrictMath.atan2(toStart.y(), toStart.x()), sweep));
        int last = strokes.size() - 1;
        strokes.set(0, strokes.get(0).between(current, strokes.get(0).end()));
        strokes.set(last, strokes.get(last).between(strokes.get(last).start(), end));
        return strokes;
    }
}
