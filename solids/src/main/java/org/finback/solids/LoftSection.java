package org.finback.solids;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.text.Phrases;

/** A section of a {@linkplain Volume#loft loft}, in a plane of constant x. Its two coordinates are y and z, in metres. */
public final class LoftSection {
    private final double position;
    private final List<Curve> curves;

    private LoftSection(double position, List<Curve> curves) {
        this.position = position;
        this.curves = curves;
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
        List<Curve> curves = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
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
        return new LoftSection(x, curves);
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
                        .<Curve>mapToObj(index -> new Line(
                                corners.get(Math.floorMod(step * index, count)),
                                corners.get(Math.floorMod(step * (index + 1), count))))
                        .toList());
    }

    double position() {
        return position;
    }

    List<Curve> curves() {
        return curves;
    }
}
