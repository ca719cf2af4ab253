package org.finback.output.internal.scene;

import org.finback.core.Point;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;

/** The symbols of probes and sources. */
final class Markers {
    static final int PROBE = 0x0b57a4;
    static final int SOURCE = 0xd35400;

    private Markers() {}

    static void probe(Canvas canvas, double x, double y) {
        canvas.fill(Polylines.circle(x, y, 4.4), Colours.WHITE);
        canvas.fill(Polylines.circle(x, y, 3.2), PROBE);
    }

    static void pointSource(Canvas canvas, double x, double y) {
        canvas.fill(Polylines.circle(x, y, 3), SOURCE);
        canvas.stroke(Polylines.circle(x, y, 6.5), new LineStyle(SOURCE, 1.3));
    }

    /** An arrow from a point, along a vector of pixels. */
    static void arrow(Canvas canvas, Point tail, Point run, int colour) {
        Point tip = tail.plus(run);
        Point neck = tip.minus(run.unit().times(8));
        Point half = run.unit().right().times(4);
        canvas.stroke(Polylines.through(tail.x(), tail.y(), neck.x(), neck.y()), new LineStyle(colour, 1.8));
        canvas.fill(
                Polylines.through(
                        tip.x(),
                        tip.y(),
                        neck.x() + half.x(),
                        neck.y() + half.y(),
                        neck.x() - half.x(),
                        neck.y() - half.y()),
                colour);
    }

    /** Wave fronts, and an arrow through them. */
    static void planeWave(Canvas canvas, Point tail, Point run) {
        Point half = run.right().times(0.35);
        for (int front = 1; front <= 3; front++) {
            Point middle = tail.plus(run.times(0.15 * front));
            canvas.stroke(
                    Polylines.through(
                            middle.x() - half.x(), middle.y() - half.y(), middle.x() + half.x(), middle.y() + half.y()),
                    new LineStyle(SOURCE, 1.1));
        }
        arrow(canvas, tail, run, SOURCE);
    }
}
