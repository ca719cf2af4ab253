package org.finback.output.internal.scene;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Raster;

/** The surface of a device's air as it is seen from one side, with the nearest triangle at each pixel. */
final class SurfaceView {
    /** Pixels to each of the figure's. */
    private static final double FINE = 2;

    /** An edge is drawn where the normals' cosine is below this, or the depth jumps by more than so many pixels. */
    private static final double CREASE = 0.8;

    private static final double JUMP = 9;

    private final Box box;
    private final Frame toView;
    private final Point3 middle;
    private final double scale;
    private final int width;
    private final int height;
    private final double[] depths;
    private final int[] nearest;
    private final List<Facet> facets;

    /** A triangle in the device, with its unit normal. */
    record Facet(List<Point3> corners, Point3 normal, int colour) {}

    /** Takes the direction to the eye. The z axis points up. */
    SurfaceView(List<Facet> facets, Point3 eye, Box box) {
        this.facets = facets;
        this.box = box;
        Point3 right = Frame.IDENTITY.z().cross(eye).unit();
        toView = new Frame(Point3.ORIGIN, right, eye.unit().cross(right), eye.unit()).inverse();
        Extent seen = Extent.of(
                facets.stream().flatMap(facet -> facet.corners.stream()).map(toView::apply));
        Point3 sides = seen.most().minus(seen.least());
        middle = seen.centre();
        scale = 0.84 * Math.min(box.width() / sides.x(), box.height() / sides.y());
        width = (int) (FINE * box.width());
        height = (int) (FINE * box.height());
        depths = new double[width * height];
        nearest = new int[depths.length];
        Arrays.fill(nearest, -1);
        IntStream.range(0, facets.size()).forEach(this::paint);
    }

    /** In the figure's pixels, with the depth towards the eye. */
    private Point3 seen(Point3 point) {
        Point3 own = toView.apply(point).minus(middle).times(scale);
        return new Point3(box.centreX() + own.x(), box.centreY() - own.y(), own.z());
    }

    Point pixel(Point3 point) {
        return seen(point).inPlane();
    }

    /** That of a unit vector, which is 1 long if it lies across the view. */
    Point direction(Point3 vector) {
        return new Point(toView.turn(vector).x(), -toView.turn(vector).y());
    }

    Box box() {
        return box;
    }

    private void paint(int facet) {
        List<Point3> corners = facets.get(facet).corners.stream()
                .map(corner ->
                        seen(corner).minus(new Point3(box.left(), box.top(), 0)).times(FINE))
                .toList();
        Point3 origin = corners.get(0);
        Point3 first = corners.get(1).minus(origin);
        Point3 second = corners.get(2).minus(origin);
        double area = first.cross(second).z();
        Extent around = Extent.of(corners.stream());
        for (int row = (int) around.least().y(); row <= around.most().y() && Math.abs(area) > 1e-9; row++) {
            for (int column = (int) around.least().x(); column <= around.most().x(); column++) {
                double x = column + 0.5 - origin.x();
                double y = row + 0.5 - origin.y();
                double along = (x * second.y() - y * second.x()) / area;
                double up = (y * first.x() - x * first.y()) / area;
                double depth = origin.z() + along * first.z() + up * second.z();
                int at = row * width + column;
                if (along > -1e-6 && up > -1e-6 && along + up < 1 + 1e-6 && (nearest[at] < 0 || depth > depths[at])) {
                    nearest[at] = facet;
                    depths[at] = depth;
                }
            }
        }
    }

    Raster raster() {
        Point3 light = toView.inverse().turn(new Point3(-0.35, 0.55, 0.76));
        return Raster.of(width, height, (column, row) -> {
            int at = row * width + column;
            if (row > 0 && column > 0 && (isEdge(at, at - 1) || isEdge(at, at - width))) {
                return Colours.MUTED;
            }
            return nearest[at] < 0
                    ? Colours.WHITE
                    : Colours.mix(
                            Colours.INK,
                            facets.get(nearest[at]).colour,
                            0.6 + 0.4 * Math.abs(light.dot(facets.get(nearest[at]).normal)));
        });
    }

    private boolean isEdge(int one, int other) {
        if (nearest[one] < 0 || nearest[other] < 0) {
            return nearest[one] != nearest[other];
        }
        Facet first = facets.get(nearest[one]);
        Facet second = facets.get(nearest[other]);
        return first.colour != second.colour
                || first.normal.dot(second.normal) < CREASE
                || Math.abs(depths[one] - depths[other]) > JUMP;
    }
}
