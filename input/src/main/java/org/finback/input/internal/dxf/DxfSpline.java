package org.finback.input.internal.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.finback.core.Point;
import org.finback.input.internal.drawing.Stroke;
import org.finback.input.internal.text.Limits;
import org.jspecify.annotations.Nullable;

/** A DXF spline as one Bézier stroke for each span between its knots. */
final class DxfSpline {
    private static final int HIGHEST_DEGREE = 25;

    /** An end's effect on a cubic spline falls by at least half a span, so after this many it is below rounding. */
    private static final int SPANS_TO_FORGET_AN_END = 56;

    private DxfSpline() {}

    static List<Stroke> strokes(DxfEntity entity) {
        List<Point> controls = entity.points(10);
        List<Point> fit = entity.points(11);
        if (Math.max(controls.size(), fit.size()) > Limits.PIECES) {
            throw entity.damaged("has more than the limit of " + Limits.PIECES + " points");
        }
        return controls.isEmpty() ? throughFitPoints(entity, fit) : fromControlPoints(entity, controls);
    }

    private static List<Stroke> fromControlPoints(DxfEntity entity, List<Point> controls) {
        int degree = (int) entity.number(71);
        double[] knots = entity.numbers(40);
        double[] weights = entity.numbers(41);
        if (weights.length == 0) {
            weights = new double[controls.size()];
            Arrays.fill(weights, 1);
        }
        if (degree < 1 || degree > HIGHEST_DEGREE || knots.length != controls.size() + degree + 1) {
            throw entity.damaged("has degree " + degree + ", " + controls.size() + " control points and " + knots.length
                    + " knots, which do not fit");
        }
        if (weights.length != controls.size() || Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
            throw entity.damaged("lacks a positive weight for each control point");
        }
        List<Stroke> strokes = new ArrayList<>();
        for (int span = 0; span + 1 < knots.length; span++) {
            if (knots[span + 1] < knots[span]) {
                throw entity.damaged("has knots that do not rise");
            }
            if (span >= degree && span < controls.size() && knots[span + 1] > knots[span]) {
                strokes.add(span(controls, weights, knots, degree, span));
            }
        }
        return strokes;
    }

    /** Bézier point j is the blossom at the span's end taken j times and at its start for the rest, by de Boor. */
    private static Stroke span(List<Point> controls, double[] weights, double[] knots, int degree, int span) {
        List<Point> points = new ArrayList<>();
        double[] pointWeights = new double[degree + 1];
        for (int j = 0; j <= degree; j++) {
            double[] w = Arrays.copyOfRange(weights, span - degree, span + 1);
            var p = new Point[degree + 1];
            Arrays.setAll(p, i -> controls.get(span - degree + i).times(w[i]));
            for (int level = 1; level <= degree; level++) {
                double u = knots[level <= j ? span + 1 : span];
                for (int i = degree; i >= level; i--) {
                    double low = knots[span - degree + i];
                    double share = (u - low) / (knots[span + 1 + i - level] - low);
                    p[i] = p[i - 1].times(1 - share).plus(p[i].times(share));
                    w[i] = w[i - 1] * (1 - share) + w[i] * share;
                }
            }
            points.add(p[degree].times(1 / w[degree]));
            pointWeights[j] = w[degree];
        }
        return Stroke.bezier(points, pointWeights);
    }

    /** The cubic spline by chord length, with the tangents that are given, and otherwise natural or periodic ends. */
    private static List<Stroke> throughFitPoints(DxfEntity entity, List<Point> fit) {
        List<Point> distinct = new ArrayList<>();
        for (Point point : fit) {
            if (distinct.isEmpty() || point.distance(distinct.get(distinct.size() - 1)) > 0) {
                distinct.add(point);
            }
        }
        int count = distinct.size();
        if (count < 2) {
            throw entity.damaged("has no control points and fewer than two fit points");
        }
        boolean closed = entity.hasFlag(1);
        int spans = closed && distinct.get(0).distance(distinct.get(count - 1)) > 0 ? count : count - 1;
        int margin = closed ? SPANS_TO_FORGET_AN_END : 0;
        var points = new Point[spans + 1 + 2 * margin];
        Arrays.setAll(points, i -> distinct.get(closed ? Math.floorMod(i - margin, spans) : i));
        Point[] slopes = slopes(points, tangent(entity, 12), tangent(entity, 13));
        List<Stroke> strokes = new ArrayList<>();
        for (int i = margin; i < margin + spans; i++) {
            double third = points[i].distance(points[i + 1]) / 3;
            strokes.add(Stroke.bezier(
                    points[i],
                    points[i].plus(slopes[i].times(third)),
                    points[i + 1].minus(slopes[i + 1].times(third)),
                    points[i + 1]));
        }
        return strokes;
    }

    private static @Nullable Point tangent(DxfEntity entity, int code) {
        var tangent = new Point(entity.number(code, 0), entity.number(code + 10, 0));
        return tangent.norm() > 0 ? tangent.unit() : null;
    }

    /** With a = 1/h before and b = 1/h after a point: a m₋ + 2(a + b) m + b m₊ = 3(a² Δ₋ + b² Δ₊). */
    private static Point[] slopes(Point[] points, @Nullable Point first, @Nullable Point last) {
        int end = points.length - 1;
        double[] upper = new double[end + 1];
        var slopes = new Point[end + 1];
        for (int i = 0; i <= end; i++) {
            Point given = i == 0 ? first : i == end ? last : null;
            if (given != null) {
                slopes[i] = given;
                continue;
            }
            Point before = points[i].minus(points[Math.max(i - 1, 0)]);
            Point after = points[Math.min(i + 1, end)].minus(points[i]);
            double a = i == 0 ? 0 : 1 / before.norm();
            double b = i == end ? 0 : 1 / after.norm();
            double pivot = 2 * (a + b) - (i == 0 ? 0 : a * upper[i - 1]);
            Point right = before.times(3 * a * a).plus(after.times(3 * b * b));
            upper[i] = b / pivot;
            slopes[i] = (i == 0 ? right : right.minus(slopes[i - 1].times(a))).times(1 / pivot);
        }
        for (int i = end - 1; i >= 0; i--) {
            slopes[i] = slopes[i].minus(slopes[i + 1].times(upper[i]));
        }
        return slopes;
    }
}
