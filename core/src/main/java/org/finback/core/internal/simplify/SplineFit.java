package org.finback.core.internal.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Spline;

/** Fits a spline of few spans to a polyline, by least squares, and halves each span that strays too far from it. */
final class SplineFit {

    /** The passes that move the knots towards the points, and the share of each move that is taken. Neighbouring knots share points, so a whole move would overshoot. */
    private static final int CORRECTIONS = 10;

    private static final double DAMPING = 0.7;

    /** A long segment gets points of its own, so that the spline cannot stray between its ends; at most about this many in all. */
    private static final int MOST_ADDED = 2000;

    private final List<Point> points = new ArrayList<>();
    private final boolean periodic;
    private final NavigableMap<Integer, Point> knots = new TreeMap<>();

    private SplineFit(List<Point> polyline, double distance, boolean periodic) {
        this.periodic = periodic;
        double length = IntStream.range(1, polyline.size())
                .mapToDouble(index -> polyline.get(index).distance(polyline.get(index - 1)))
                .sum();
        points.add(polyline.get(0));
        for (int index = 1; index < polyline.size(); index++) {
            Point run = polyline.get(index).minus(polyline.get(index - 1));
            int parts = (int) Math.ceil(run.norm() / Math.max(2 * distance, length / MOST_ADDED));
            for (int part = 1; part < parts; part++) {
                points.add(polyline.get(index - 1).plus(run.times((double) part / parts)));
            }
            points.add(polyline.get(index));
        }
        int spans = periodic ? 4 : 1;
        for (int knot = 0; knot <= spans; knot++) {
            addKnot(knot * (points.size() - 1) / spans);
        }
    }

    /** The polyline's ends stay where they are. */
    static List<Curve> within(List<Point> polyline, double distance, boolean periodic) {
        var fit = new SplineFit(polyline, distance, periodic);
        while (true) {
            for (int pass = 0; pass < CORRECTIONS; pass++) {
                fit.correct();
            }
            List<Curve> spans = fit.spans();
            if (!fit.split(spans, distance)) {
                return spans;
            }
        }
    }

    private void addKnot(int index) {
        knots.put(index, points.get(index));
    }

    private List<Curve> spans() {
        return Spline.through(List.copyOf(knots.values()), periodic);
    }

    /** Moves each inner knot by the mean of the misses round it, weighted by a hat. */
    private void correct() {
        List<Curve> spans = spans();
        List<Integer> indices = List.copyOf(knots.keySet());
        for (int knot = 1; knot < spans.size(); knot++) {
            Point sum = Point.ORIGIN;
            double weights = 0;
            for (int index = indices.get(knot - 1) + 1; index < indices.get(knot + 1); index++) {
                int span = index < indices.get(knot) ? knot - 1 : knot;
                double share = (index - indices.get(span)) / (double) (indices.get(span + 1) - indices.get(span));
                double weight = span == knot ? 1 - share : share;
                sum = sum.plus(miss(spans.get(span), points.get(index)).times(weight));
                weights += weight;
            }
            knots.merge(indices.get(knot), sum.times(DAMPING / weights), Point::plus);
        }
    }

    /** Returns false if no span strays, or none that does can be halved. */
    private boolean split(List<Curve> spans, double distance) {
        List<Integer> indices = List.copyOf(knots.keySet());
        double[] misses = IntStream.range(0, spans.size())
                .mapToDouble(span -> points.subList(indices.get(span), indices.get(span + 1) + 1).stream()
                        .mapToDouble(point -> miss(spans.get(span), point).norm())
                        .max()
                        .orElseThrow())
                .toArray();
        // The worst go first, as the others may only ring with them.
        double limit = Math.max(
                distance,
                IntStream.range(0, misses.length)
                                .filter(span -> indices.get(span + 1) - indices.get(span) > 1)
                                .mapToDouble(span -> misses[span])
                                .max()
                                .orElse(0)
                        / 2);
        for (int span = 0; span < spans.size(); span++) {
            if (misses[span] > limit) {
                // A span of one step cannot be halved, and its knots are pulled aside by its neighbours.
                int reach = indices.get(span + 1) - indices.get(span) > 1 ? 0 : 1;
                for (int halved = Math.max(0, span - reach);
                        halved <= Math.min(spans.size() - 1, span + reach);
                        halved++) {
                    knots.computeIfAbsent((indices.get(halved) + indices.get(halved + 1)) / 2, points::get);
                }
            }
        }
        balance();
        return knots.size() > indices.size();
    }

    /** Beside a far shorter span a spline swings widely, so none stays more than about twice as long as its neighbour. */
    private void balance() {
        for (int before = 0; before < knots.size(); ) {
            before = knots.size();
            List<Integer> indices = List.copyOf(knots.keySet());
            int[] steps = IntStream.range(1, before)
                    .map(knot -> indices.get(knot) - indices.get(knot - 1))
                    .toArray();
            for (int span = 0; span < steps.length; span++) {
                int shorter = Math.min(steps[Math.max(0, span - 1)], steps[Math.min(steps.length - 1, span + 1)]);
                if (steps[span] > 2 * shorter + 2) {
                    addKnot(indices.get(span) + steps[span] / 2);
                }
            }
        }
    }

    /** From the nearest place on a span, or a little beyond its ends, to a point. */
    private static Point miss(Curve span, Point point) {
        Point chord = span.end().minus(span.start());
        double t = Math.max(0, Math.min(1, point.minus(span.start()).dot(chord) / chord.dot(chord)));
        for (int step = 0; step < 3; step++) {
            Point slope = span.derivative(t);
            t = Math.max(-0.1, Math.min(1.1, t + point.minus(span.point(t)).dot(slope) / slope.dot(slope)));
        }
        return point.minus(span.point(t));
    }
}
