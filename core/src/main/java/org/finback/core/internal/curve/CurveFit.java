package org.finback.core.internal.curve;

import static org.finback.core.internal.curve.ChebyshevSeries.DEGREE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/** Turns a function that gives only positions into curves that match it to rounding, cut at its kinks. */
public final class CurveFit {
    private static final double EPSILON = Math.ulp(1.0);

    /** The steps of a first look along the function. It is a prime, so that no simple period hides between them. */
    private static final int SURVEY = 509;

    /** It bounds the work on a function that is nowhere smooth. */
    private static final int MOST_PIECES = 5000;

    private final DoubleFunction<Point> position;
    private final double from;
    private final double to;
    /** Evenly spaced samples that every piece must match, so that narrow features and aliases are noticed. */
    private final Point[] survey = new Point[SURVEY + 1];
    /** The size to which the function's rounding errors are in proportion. */
    private final double scale;

    private final List<Stretch> stretches = new ArrayList<>();
    private final List<ChebyshevSeries> pieces = new ArrayList<>();
    private final List<Double> knots = new ArrayList<>(List.of(0.0));
    private int attempts;

    /** A smooth curve and the range of the function's parameter that it covers. */
    public record Stretch(Curve curve, double from, double to) {}

    private CurveFit(DoubleFunction<Point> position, double from, double to) {
        if (!Double.isFinite(to - from) || from == to) {
            throw new InputException(
                    "the curve's parameter runs from " + Phrases.number(from) + " to " + Phrases.number(to),
                    "Give two different finite numbers");
        }
        this.position = position;
        this.from = from;
        this.to = to;
        double reach = 0;
        double length = 0;
        for (int index = 0; index <= SURVEY; index++) {
            survey[index] = sample((double) index / SURVEY);
            reach = Math.max(reach, survey[index].norm());
            length += survey[index].distance(survey[Math.max(0, index - 1)]);
        }
        // Rounding the parameter moves the point too.
        scale = Math.max(reach, length / 8 * Math.max(Math.abs(from), Math.abs(to)) / Math.abs(to - from));
    }

    public static List<Curve> curves(DoubleFunction<Point> position, double from, double to) {
        return stretches(position, from, to).stream().map(Stretch::curve).toList();
    }

    public static List<Stretch> stretches(DoubleFunction<Point> position, double from, double to) {
        var fit = new CurveFit(position, from, to);
        fit.cover(0, 1);
        fit.endStretch();
        return fit.stretches;
    }

    /** The function's parameter at a share of the way along. */
    private double parameter(double share) {
        return share == 1 ? to : from + (to - from) * share;
    }

    private Point sample(double share) {
        Point point = position.apply(parameter(share));
        if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
            throw new InputException(
                    "the curve is not finite at t = " + Phrases.number(parameter(share)),
                    "Change its formula, or the range of t");
        }
        return point;
    }

    private void cover(double low, double high) {
        ChebyshevSeries piece = fit(low, high);
        if (piece != null) {
            pieces.add(piece);
            knots.add(high);
            return;
        }
        if (++attempts > MOST_PIECES || high - low < 1e-14) {
            throw new InputException(
                    "the curve is too rough to follow near t = " + Phrases.number(parameter(low)),
                    "Give a smooth formula in double precision, or use a spline through points");
        }
        double cut = roughest(low, high);
        boolean kink = isKink(cut, low, high);
        if (!kink) {
            cut = (low + high) / 2;
            kink = isKink(cut, low, high);
        }
        cover(low, cut);
        if (kink) {
            endStretch();
        }
        cover(cut, high);
    }

    private boolean isKink(double share, double low, double high) {
        double window = Math.min((high - low) / 1024, Math.min(share - low, high - share));
        return window > 0 && fit(share - window, share + window) == null;
    }

    private @Nullable ChebyshevSeries fit(double low, double high) {
        Point[] values = new Point[DEGREE + 1];
        for (int index = 0; index <= DEGREE; index++) {
            values[index] = sample(index == 0 ? high : low + (high - low) * (1 + ChebyshevSeries.node(index)) / 2);
        }
        ChebyshevSeries series = ChebyshevSeries.through(values);
        double tail = series.largest(24, DEGREE);
        // A level tail is the function's own noise, which no shorter piece would lower.
        boolean level = tail <= 1e-13 * scale && series.largest(16, 23) <= 3 * tail;
        if (tail > 4e-15 * scale && !level) {
            return null;
        }
        for (int index = (int) Math.ceil(low * SURVEY); index <= high * SURVEY; index++) {
            double u = 2 * ((double) index / SURVEY - low) / (high - low) - 1;
            if (series.at(u).distance(survey[index]) > 3e-12 * scale) {
                return null;
            }
        }
        double noise = Math.max(EPSILON * scale / 2, level ? 2 * tail : 0);
        return series.chopped(noise, values[DEGREE], values[0]);
    }

    /** Closes in on the largest fourth difference until it sinks into the noise. That finds a kink to rounding. */
    private double roughest(double lowest, double highest) {
        double low = lowest;
        double step = (highest - lowest) / 16;
        while (true) {
            Point[] values = new Point[17];
            for (int index = 0; index <= 16; index++) {
                values[index] = sample(Math.min(highest, low + index * step));
            }
            int worst = 8;
            double largest = 0;
            for (int index = 2; index <= 14; index++) {
                double difference = values[index - 2]
                        .plus(values[index + 2])
                        .minus(values[index - 1].plus(values[index + 1]).times(4))
                        .plus(values[index].times(6))
                        .norm();
                if (difference > largest) {
                    worst = index;
                    largest = difference;
                }
            }
            if (step < 4 * EPSILON && largest > 1e-10 * scale) {
                throw new InputException(
                        "the curve jumps, or moves infinitely fast, at t = " + Phrases.number(parameter(low)),
                        "Make it continuous, with a parameter such as an angle in which its speed is finite");
            }
            if (largest < 64 * EPSILON * scale || step < 4 * EPSILON) {
                return low + (largest < 16 * EPSILON * scale ? 8 : worst) * step;
            }
            low += (worst - 2) * step;
            step /= 4;
        }
    }

    private void endStretch() {
        double low = knots.get(0);
        double high = knots.get(knots.size() - 1);
        Curve curve =
                pieces.size() == 1 && pieces.get(0).largest(2, pieces.get(0).degree()) <= 4 * EPSILON * scale
                        ? new Line(sample(low), sample(high))
                        : new ChebyshevCurve(
                                knots.stream()
                                        .mapToDouble(knot -> (knot - low) / (high - low))
                                        .toArray(),
                                pieces);
        Curves.requireRegular(curve, "Use a parameter in which it keeps moving, and draw a cusp as a corner of a path");
        stretches.add(new Stretch(curve, parameter(low), parameter(high)));
        pieces.clear();
        knots.clear();
        knots.add(high);
    }
}
