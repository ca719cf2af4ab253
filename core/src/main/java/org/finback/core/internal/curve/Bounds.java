package org.finback.core.internal.curve;

import org.finback.core.Point;
import org.locationtech.jts.geom.Envelope;

/** The smallest upright box round a shape. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
    public static Bounds of(Point point) {
        return new Bounds(point.x(), point.y(), point.x(), point.y());
    }

    public static Bounds of(Curve curve) {
        Bounds bounds = of(curve.start());
        for (Span span : Span.cover(curve, 0)) {
            bounds = bounds.union(of(span.end()));
            if (!curve.isStraight()) {
                for (double t : span.roots(at -> curve.derivative(at).x(), 0)) {
                    bounds = bounds.union(of(curve.point(t)));
                }
                for (double t : span.roots(at -> curve.derivative(at).y(), 0)) {
                    bounds = bounds.union(of(curve.point(t)));
                }
            }
        }
        return bounds;
    }

    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX), Math.min(minY, other.minY),
                Math.max(maxX, other.maxX), Math.max(maxY, other.maxY));
    }

    public Bounds grown(double margin) {
        return new Bounds(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    /** The box round this box after a motion. */
    public Bounds moved(Motion motion) {
        return of(motion.apply(new Point(minX, minY)))
                .union(of(motion.apply(new Point(maxX, minY))))
                .union(of(motion.apply(new Point(maxX, maxY))))
                .union(of(motion.apply(new Point(minX, maxY))));
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    /** The length of the diagonal. */
    public double size() {
        return Math.sqrt(width() * width() + height() * height());
    }

    /** The largest coordinate, which sets the size of rounding errors. */
    public double reach() {
        return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
    }

    public Envelope envelope() {
        return new Envelope(minX, maxX, minY, maxY);
    }

    /** The distance to another box, which is 0 if they meet. */
    public double distance(Bounds other) {
        double x = Math.max(0, Math.max(minX - other.maxX, other.minX - maxX));
        double y = Math.max(0, Math.max(minY - other.maxY, other.minY - maxY));
        return Math.sqrt(x * x + y * y);
    }
}
