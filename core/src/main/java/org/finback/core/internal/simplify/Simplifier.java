package org.finback.core.internal.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.curve.MovedCurve;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Replaces a polyline of many noisy points by a few smooth curves within some distance of it, which meet at its true corners. */
public final class Simplifier {
    /** A true corner turns by this much on a scale above the noise. A curve does so only if its radius is under some 40 distances. */
    private static final double CORNER = Math.toRadians(35);

    /** A span is looked at in so many places. */
    private static final int SAMPLES = 32;

    /** A step back by this share of the distance is one of rounding. */
    private static final double ROUNDING = 1e-9;

    private Simplifier() {}

    /** The ends stay, unless they coincide. A polyline and its mirror image in the x axis give mirror images, whichever way they run. */
    public static List<Curve> simplify(List<Point> polyline, double distance) {
        Point start = polyline.get(0);
        Point end = polyline.get(polyline.size() - 1);
        if (end.x() < start.x()) {
            List<Curve> curves = new ArrayList<>(simplify(reversed(polyline), distance));
            curves.replaceAll(curve -> MovedCurve.of(curve, Motion.IDENTITY, true));
            return reversed(curves);
        }
        if (start.distance(end) > 0) {
            return between(polyline, corners(polyline, distance), distance);
        }
        // Twice round, a loop shows all its corners once in the middle.
        int count = polyline.size() - 1;
        List<Point> twice =
                Stream.concat(polyline.stream().limit(count), polyline.stream()).toList();
        Optional<Integer> corner = corners(twice, distance).stream()
                .filter(index -> index >= count / 2 && index < count / 2 + count)
                .findFirst();
        if (corner.isEmpty()) {
            return smooth(polyline, distance);
        }
        List<Point> turned = twice.subList(corner.get() % count, corner.get() % count + count + 1);
        return between(turned, corners(turned, distance), distance);
    }

    private static List<Curve> between(List<Point> polyline, List<Integer> corners, double distance) {
        List<Curve> curves = new ArrayList<>();
        int from = 0;
        for (int to :
                Stream.concat(corners.stream(), Stream.of(polyline.size() - 1)).toList()) {
            List<Point> run = polyline.subList(from, to + 1);
            curves.addAll(smooth(run, distance));
            from = to;
        }
        return curves;
    }

    /** A spline, unless it swings so far that it crosses itself, or goes back where the points never do. */
    private static List<Curve> smooth(List<Point> run, double distance) {
        List<Curve> spline;
        try {
            spline = SplineFit.within(run, distance, run.get(0).distance(run.get(run.size() - 1)) == 0);
        } catch (InputException doublesBack) {
            return CornerCutting.within(run, distance);
        }
        List<Point> samples = Stream.concat(
                        spline.stream()
                                .flatMap(span -> IntStream.range(0, SAMPLES)
                                        .mapToObj(step -> span.point((double) step / SAMPLES))),
                        Stream.of(run.get(run.size() - 1)))
                .toList();
        boolean faithful = line(samples).isSimple()
                && Stream.of(new Point(1, 0), new Point(-1, 0), new Point(0, 1), new Point(0, -1))
                        .allMatch(direction ->
                                !advances(run, direction, 0) || advances(samples, direction, ROUNDING * distance));
        return faithful ? spline : CornerCutting.within(run, distance);
    }

    private static boolean advances(List<Point> points, Point direction, double slack) {
        return IntStream.range(1, points.size())
                .allMatch(
                        index -> points.get(index).minus(points.get(index - 1)).dot(direction) >= -slack);
    }

    /** Each vertex has its index for its z. */
    static LineString line(List<Point> points) {
        var coordinates = new Coordinate[points.size()];
        Arrays.setAll(
                coordinates,
                index -> new Coordinate(points.get(index).x(), points.get(index).y(), index));
        return new GeometryFactory().createLineString(coordinates);
    }

    /** Those vertices of Douglas and Peucker's outline, at twice the distance, at which it turns sharply. */
    private static List<Integer> corners(List<Point> polyline, double distance) {
        List<Integer> kept = Arrays.stream(DouglasPeuckerSimplifier.simplify(line(polyline), 2 * distance)
                        .getCoordinates())
                .map(vertex -> (int) vertex.getZ())
                .toList();
        return IntStream.range(1, kept.size() - 1)
                .filter(rank -> {
                    Point before = polyline.get(kept.get(rank)).minus(polyline.get(kept.get(rank - 1)));
                    Point after = polyline.get(kept.get(rank + 1)).minus(polyline.get(kept.get(rank)));
                    return Math.abs(Math.atan2(before.cross(after), before.dot(after))) > CORNER;
                })
                .mapToObj(kept::get)
                .toList();
    }

    private static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }
}
