package org.finback.subdomains;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.CurveFit;
import org.finback.core.internal.curve.Spline;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Sizes;

/**
 * Ducts that follow a centre line, from port {@code in} at its start to port {@code out} at its end. The ports are square
 * to the centre line, so the walls meet them at right angles wherever the width's slope is zero.
 */
public final class Channel {

    /** The steps in which each piece of the centre line is checked. */
    private static final int SAMPLES = 32;

    private final List<CurveFit.Stretch> centre;
    private final DoubleUnaryOperator width;

    private Channel(List<CurveFit.Stretch> centre, DoubleUnaryOperator width) {
        this.centre = centre;
        this.width = width;
    }

    /** Returns a channel of constant width along the natural cubic spline through points. */
    public static Outline through(List<Point> points, double width) {
        return through(points, share -> width);
    }

    /**
     * Returns a channel along the natural cubic spline through points. The width is a function of the spline's parameter,
     * which runs from 0 to 1 in proportion to the distances between the points.
     */
    public static Outline through(List<Point> points, DoubleUnaryOperator width) {
        return new Channel(centreLine("spline", () -> spline(points)), width).outline();
    }

    /** Returns a channel of constant width along the curve that a function traces. */
    public static Outline along(DoubleFunction<Point> centre, double from, double to, double width) {
        return along(centre, from, to, t -> width);
    }

    /** Returns a channel along the curve that a function traces, with a width that depends on the same parameter. */
    public static Outline along(DoubleFunction<Point> centre, double from, double to, DoubleUnaryOperator width) {
        return new Channel(centreLine("curve", () -> CurveFit.stretches(centre, from, to)), width).outline();
    }

    private static List<CurveFit.Stretch> centreLine(String key, Supplier<List<CurveFit.Stretch>> drawing) {
        try {
            List<CurveFit.Stretch> stretches = drawing.get();
            for (int index = 1; index < stretches.size(); index++) {
                Curve after = stretches.get(index).curve();
                if (stretches.get(index - 1).curve().tangent(1).distance(after.tangent(0)) > 1e-9) {
                    throw new InputException(
                            "the centre line has a corner at " + Phrases.point(after.start()),
                            "Make it smooth, or draw the corner as an outline");
                }
            }
            return stretches;
        } catch (InputException error) {
            throw error.at(key);
        }
    }

    private static List<CurveFit.Stretch> spline(List<Point> given) {
        given.forEach(Sizes::requireFinite);
        double size = given.stream()
                .mapToDouble(point -> point.distance(given.get(0)))
                .max()
                .orElse(0);
        List<Point> points = new ArrayList<>();
        double[] distances = new double[given.size()];
        for (Point point : given) {
            int last = points.size() - 1;
            if (last < 0 || point.distance(points.get(last)) > 1e-8 * size) {
                distances[last + 1] = last < 0 ? 0 : distances[last] + point.distance(points.get(last));
                points.add(point);
            }
        }
        if (points.size() < 2) {
            throw new InputException("the centre line has no length", "Give at least two different points");
        }
        List<Curve> spans = Spline.through(points, false);
        double total = distances[spans.size()];
        return IntStream.range(0, spans.size())
                .mapToObj(span ->
                        new CurveFit.Stretch(spans.get(span), distances[span] / total, distances[span + 1] / total))
                .toList();
    }

    /** Each stretch gets walls of its own, since an offset is less smooth at a knot than the centre line is. */
    private Outline outline() {
        centre.forEach(this::requireNoFold);
        Point start = wall(centre.get(0), 0, 1);
        Loop.Path path = Loop.from(start);
        centre.forEach(stretch -> path.curve(t -> wall(stretch, t, 1), 0, 1));
        path.port("out", wall(centre.get(centre.size() - 1), 1, -1));
        for (int index = centre.size() - 1; index >= 0; index--) {
            CurveFit.Stretch stretch = centre.get(index);
            path.curve(t -> wall(stretch, t, -1), 1, 0);
        }
        try {
            return Outline.inside(List.of(path.port("in", start).close())).floating();
        } catch (InputException error) {
            throw new InputException(
                            "along the channel's walls, " + error.problem(),
                            "Make the channel narrower or its centre line more open, and keep its width continuous")
                    .at("width");
        }
    }

    private void requireNoFold(CurveFit.Stretch stretch) {
        double[] knots = stretch.curve().knots();
        for (int piece = 1; piece < knots.length; piece++) {
            for (int index = 0; index <= SAMPLES; index++) {
                double t = knots[piece - 1] + (knots[piece] - knots[piece - 1]) * index / SAMPLES;
                double radius = 1 / Math.abs(stretch.curve().curvature(t));
                if (width(stretch, t) >= 2 * radius) {
                    throw new InputException(
                                    "the centre line turns with a radius of " + Phrases.length(radius) + " at "
                                            + Phrases.point(stretch.curve().point(t))
                                            + ", which is not more than half the width",
                                    "Make the channel narrower or the turn wider")
                            .at("width");
                }
            }
        }
    }

    /** The point of the right wall (side 1) or of the left one (side −1). */
    private Point wall(CurveFit.Stretch stretch, double t, int side) {
        return stretch.curve().point(t).plus(stretch.curve().tangent(t).right().times(side * width(stretch, t) / 2));
    }

    private double width(CurveFit.Stretch stretch, double t) {
        double value = width.applyAsDouble(stretch.from() * (1 - t) + stretch.to() * t);
        Sizes.requirePositive("width", value);
        return value;
    }
}
