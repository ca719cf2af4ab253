package org.finback.subdomains.internal.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.spatial.Frame;
import org.finback.core.internal.spatial.Tetrahedron;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** Turns half a section about the x axis, into flat triangles and straight cells. They are for pictures, and are not accurate. */
final class Revolution {
    /** The steps round the axis, for a surface that looks round and for cells. */
    private static final int SURFACE_STEPS = 48;

    private static final int CELL_STEPS = 24;

    /** A curve's chords stay within this share of the section's size. */
    private static final double DEVIATION = 2e-3;

    private Revolution() {}

    static List<Triangle> surface(Region region) {
        List<Triangle> triangles = new ArrayList<>();
        for (Edge edge : region.edges().stream().filter(Edge::isMeshed).toList()) {
            List<Point> line = Curves.polyline(
                    edge.curve(), DEVIATION * region.meshedBounds().size());
            for (int index = 1; index < line.size(); index++) {
                Point3 from = Point3.of(line.get(index - 1));
                Point3 to = Point3.of(line.get(index));
                Point3 normal = Point3.of(
                        line.get(index).minus(line.get(index - 1)).unit().right());
                for (int step = 0; step < SURFACE_STEPS; step++) {
                    Frame before = turn(step, SURFACE_STEPS);
                    Frame after = turn(step + 1, SURFACE_STEPS);
                    Point3 middle = turn(step + 0.5, SURFACE_STEPS).turn(normal);
                    triangles.add(new Triangle(
                            List.of(before.apply(from), before.apply(to), after.apply(to)),
                            middle,
                            edge.wall(),
                            edge.port()));
                    triangles.add(new Triangle(
                            List.of(before.apply(from), after.apply(to), after.apply(from)),
                            middle,
                            edge.wall(),
                            edge.port()));
                }
            }
        }
        return triangles;
    }

    private static Frame turn(double step, int steps) {
        return Frame.aroundX(2 * Math.PI * (step % steps) / steps);
    }

    static List<Tetrahedron> cells(Region region, double size) {
        var factory = new GeometryFactory();
        List<LinearRing> rings = region.loops().stream()
                .map(loop -> factory.createLinearRing(
                        ring(loop, DEVIATION * region.bounds().size())))
                .toList();
        var pieces = ConstrainedDelaunayTriangulator.triangulate(factory.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new)));
        List<Tetrahedron> cells = new ArrayList<>();
        for (int piece = 0; piece < pieces.getNumGeometries(); piece++) {
            divide(
                    Arrays.stream(pieces.getGeometryN(piece).getCoordinates())
                            .limit(3)
                            .map(corner -> new Point3(corner.x, corner.y, 0))
                            .toList(),
                    size,
                    cells);
        }
        return cells;
    }

    private static Coordinate[] ring(List<Edge> loop, double deviation) {
        return Stream.concat(
                        loop.stream()
                                .map(edge -> Curves.polyline(edge.curve(), deviation))
                                .flatMap(line -> line.stream().limit(line.size() - 1)),
                        Stream.of(loop.get(0).curve().start()))
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }

    /** Halves a triangle's longest side until that is short enough, and then sweeps it round. */
    private static void divide(List<Point3> corners, double size, List<Tetrahedron> cells) {
        int first = Collections.max(
                List.of(0, 1, 2),
                Comparator.comparingDouble(corner -> corners.get(corner).distance(corners.get((corner + 1) % 3))));
        Point3 a = corners.get(first);
        Point3 b = corners.get((first + 1) % 3);
        Point3 c = corners.get((first + 2) % 3);
        if (a.distance(b) > size) {
            Point3 middle = a.plus(b).times(0.5);
            divide(List.of(a, middle, c), size, cells);
            divide(List.of(middle, b, c), size, cells);
            return;
        }
        for (int step = 0; step < CELL_STEPS; step++) {
            Frame before = turn(step, CELL_STEPS);
            Frame after = turn(step + 1, CELL_STEPS);
            Stream.of(
                            new Tetrahedron(before.apply(a), before.apply(b), before.apply(c), after.apply(a)),
                            new Tetrahedron(before.apply(b), before.apply(c), after.apply(a), after.apply(b)),
                            new Tetrahedron(before.apply(c), after.apply(a), after.apply(b), after.apply(c)))
                    .filter(cell -> Math.abs(cell.volume()) > 1e-12 * Math.pow(a.distance(b), 3))
                    .forEach(cells::add);
        }
    }
}
