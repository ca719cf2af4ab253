package org.finback.solids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.text.Phrases;

/** A section of a {@linkplain Volume#loft loft}, in a plane of constant x. Its two coordinates are y and z, in metres. */
public final class LoftSection {
    private final double position;

    /** The lines and arcs between each corner and the next. */
    private final List<List<Curve>> sides;

    private LoftSection(double position, List<List<Curve>> sides) {
        this.position = position;
        this.sides = sides;
    }

    /** Returns a circle round the x axis. */
    public static LoftSection circle(double x, double radius) {
        return rectangle(x, 2 * Volume.positive("radius", radius), 2 * radius, radius);
    }

    /** Returns a rectangle round the x axis, with its width along y and its height along z. Its corners are rounded, unless their radius is 0. */
    public static LoftSection rectangle(double x, double width, double height, double cornerRadius) {
        double least = Math.min(Volume.positive("width", width), Volume.positive("height", height));
        if (!(cornerRadius >= 0 && 2 * cornerRadius <= least)) {
            throw new InputException(
                            "the corners' radius is " + Phrases.length(cornerRadius),
                            "Give from 0 to half the shorter side")
                    .at("corner_radius");
        }
        // It is cut at the middle of each corner, so that all sections have four points that match.
        List<List<Curve>> sides = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            List<Curve> curves = new ArrayList<>();
            sides.add(curves);
            double facing = Math.PI / 2 * (side + 1);
            Point first = centre(facing - Math.PI / 4, width / 2 - cornerRadius, height / 2 - cornerRadius);
            Point second = centre(facing + Math.PI / 4, width / 2 - cornerRadius, height / 2 - cornerRadius);
            BiFunction<Point, Double, Point> on = (centre, eighths) ->
                    centre.plus(Point.direction(facing + eighths * Math.PI / 4).times(cornerRadius));
            if (first.distance(second) < 1e-9 * least) {
                curves.add(Curves.arc(on.apply(first, -1.0), on.apply(first, 0.0), on.apply(first, 1.0)));
            } else if (cornerRadius == 0) {
                curves.add(new Line(first, second));
            } else {
                curves.add(Curves.arc(on.apply(first, -1.0), on.apply(first, -0.5), on.apply(first, 0.0)));
                curves.add(new Line(on.apply(first, 0.0), on.apply(second, 0.0)));
                curves.add(Curves.arc(on.apply(second, 0.0), on.apply(second, 0.5), on.apply(second, 1.0)));
            }
        }
        return new LoftSection(x, sides);
    }

    private static Point centre(double angle, double across, double up) {
        return new Point(Math.signum(Math.cos(angle)) * across, Math.signum(Math.sin(angle)) * up);
    }

    /** Returns a polygon through three or more corners, in either direction. */
    public static LoftSection polygon(double x, List<Point> corners) {
        int count = corners.size();
        double area = IntStream.range(0, count)
                .mapToDouble(index -> corners.get(index).cross(corners.get((index + 1) % count)))
                .sum();
        if (!(Math.abs(area) > 0)
                || Double.isInfinite(area)
                || IntStream.range(0, count)
                        .anyMatch(index -> corners.get(index).equals(corners.get((index + 1) % count)))) {
            throw new InputException(
                            "the points enclose no area, or one is given twice",
                            "Give three or more corners, each once")
                    .at("points");
        }
        int step = area > 0 ? 1 : -1;
        return new LoftSection(
                x,
                IntStream.range(0, count)
                        .mapToObj(index -> List.<Curve>of(new Line(
                                corners.get(Math.floorMod(step * index, count)),
                                corners.get(Math.floorMod(step * (index + 1), count)))))
                        .toList());
    }

    double position() {
        return position;
    }

    /** The sections' loops, with equally many pieces in each. Gmsh would otherwise match them by cuts of its own, which leave slivers. */
    static List<List<Curve>> matched(List<LoftSection> sections) {
        boolean alike = sections.stream()
                        .map(section -> section.sides.size())
                        .distinct()
                        .count()
                == 1;
        List<List<List<Curve>>> all = sections.stream()
                .map(section -> alike
                        ? section.sides
                        : List.of(section.sides.stream().flatMap(List::stream).toList()))
                .toList();
        return all.stream()
                .map(own -> IntStream.range(0, own.size())
                        .boxed()
                        .flatMap(side -> divided(
                                own.get(side),
                                all.stream()
                                        .mapToInt(other -> other.get(side).size())
                                        .max()
                                        .orElseThrow()))
                        .toList())
                .toList();
    }

    /** Each further piece goes to the curve whose pieces are longest. */
    private static Stream<Curve> divided(List<Curve> curves, int count) {
        int[] pieces = new int[curves.size()];
        Arrays.fill(pieces, 1);
        List<Integer> places = IntStream.range(0, pieces.length).boxed().toList();
        for (int total = pieces.length; total < count; total++) {
            pieces[
                    Collections.max(
                            places,
                            Comparator.comparingDouble(place -> Curves.length(curves.get(place)) / pieces[place]))]++;
        }
        return places.stream()
                .flatMap(place -> IntStream.range(0, pieces[place]).mapToObj(piece -> {
                    Curve whole = curves.get(place);
                    DoubleFunction<Point> at = share -> whole.point((piece + share) / pieces[place]);
                    return whole.isStraight()
                            ? new Line(at.apply(0), at.apply(1))
                            : Curves.arc(at.apply(0), at.apply(0.5), at.apply(1));
                }));
    }
}
