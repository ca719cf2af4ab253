package org.finback.input.internal.svg;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;
import org.finback.input.internal.drawing.Drawing;
import org.finback.input.internal.drawing.Drawing.Context;
import org.finback.input.internal.drawing.Stroke;
import org.finback.input.internal.text.Limits;

/** Follows the commands of one SVG path. */
final class SvgPath {
    /** A closing line below this share of its neighbours may be the sum of rounded steps. */
    private static final double ROUNDING = 0.01;

    private final SvgNumbers data;
    private final Drawing drawing;
    private final Context context;
    private final List<Stroke> strokes = new ArrayList<>();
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
        finish();
    }

    private void finish() {
        drawing.add(context, strokes);
        strokes.clear();
    }

    /** Relative steps are rounded one by one, so a path can overshoot its start. Its end is then moved back. */
    private void close() {
        int last = strokes.size() - 1;
        if (last > 0 && overshoots(strokes.get(0), strokes.get(last))) {
            strokes.set(last, strokes.get(last).between(strokes.get(last).start(), start));
            current = start;
        }
        finish();
        drawing.add(context, Stroke.line(current, start), true);
        current = start;
    }

    private boolean overshoots(Stroke first, Stroke last) {
        Point back = start.minus(current);
        if (back.norm() == 0 || back.norm() > ROUNDING * Math.min(first.length(), last.length())) {
            return false;
        }
        Point head = first.at(10 * ROUNDING);
        Point tail = last.at(1 - 10 * ROUNDING);
        Point leaving = head.minus(start);
        Point arriving = current.minus(tail);
        boolean crosses = leaving.cross(tail.minus(start)) * leaving.cross(current.minus(start)) <= 0
                && arriving.cross(start.minus(tail)) * arriving.cross(head.minus(tail)) <= 0;
        return crosses || Math.min(back.unit().dot(leaving.unit()), back.unit().dot(arriving.unit())) < -0.99;
    }

    private void step(char command, Point base) {
        switch (command) {
            case 'M' -> {
                finish();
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
            default -> close();
        }
    }

    private Point reflectedAfter(String commands) {
        return commands.indexOf(previous) >= 0 ? current.times(2).minus(lastControl) : current;
    }

    private void add(Stroke stroke) {
        strokes.add(stroke);
        if (strokes.size() > Limits.PIECES) {
            finish();
        }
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
        List<Stroke> halves =
                new ArrayList<>(Stroke.ellipse(center, a, b, StrictMath.atan2(toStart.y(), toStart.x()), sweep));
        int last = halves.size() - 1;
        halves.set(0, halves.get(0).between(current, halves.get(0).end()));
        halves.set(last, halves.get(last).between(halves.get(last).start(), end));
        return halves;
    }
}
