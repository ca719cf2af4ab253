package org.finback.core.internal.spatial;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Point3;

/** The smallest upright box in space round some points. */
public record Extent(Point3 least, Point3 most) {
    public static Extent of(Stream<Point3> points) {
        return points.map(point -> new Extent(point, point))
                .reduce(Extent::union)
                .orElseThrow();
    }

    public Extent union(Extent other) {
        return new Extent(
                new Point3(
                        Math.min(least.x(), other.least.x()),
                        Math.min(least.y(), other.least.y()),
                        Math.min(least.z(), other.least.z())),
                new Point3(
                        Math.max(most.x(), other.most.x()),
                        Math.max(most.y(), other.most.y()),
                        Math.max(most.z(), other.most.z())));
    }

    public Extent grown(double margin) {
        var step = new Point3(margin, margin, margin);
        return new Extent(least.minus(step), most.plus(step));
    }

    /** The box round this box after a motion. */
    public Extent moved(Frame frame) {
        return of(corners().map(frame::apply));
    }

    public Stream<Point3> corners() {
        return IntStream.range(0, 8)
                .mapToObj(corner -> new Point3(
                        ((corner & 1) == 0 ? least : most).x(),
                        ((corner & 2) == 0 ? least : most).y(),
                        ((corner & 4) == 0 ? least : most).z()));
    }

    public Point3 centre() {
        return least.plus(most).times(0.5);
    }

    /** The length of the diagonal. */
    public double size() {
        return least.distance(most);
    }

    public boolean holds(Point3 point) {
        return point.x() >= least.x()
                && point.x() <= most.x()
                && point.y() >= least.y()
                && point.y() <= most.y()
                && point.z() >= least.z()
                && point.z() <= most.z();
    }

    public boolean meets(Extent other) {
        return least.x() <= other.most.x()
                && other.least.x() <= most.x()
                && least.y() <= other.most.y()
                && other.least.y() <= most.y()
                && least.z() <= other.most.z()
                && other.least.z() <= most.z();
    }
}
