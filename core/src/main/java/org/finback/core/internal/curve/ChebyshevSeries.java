package org.finback.core.internal.curve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.finback.core.Point;

/** A vector polynomial on −1 ≤ u ≤ 1, as coefficients of the Chebyshev polynomials. */
record ChebyshevSeries(double[] x, double[] y) {

    /** At this degree a smooth piece that turns by a radian or two is matched to rounding. */
    static final int DEGREE = 32;

    private static final double[] COSINES = IntStream.range(0, 2 * DEGREE)
            .mapToDouble(index -> Math.sin(Math.PI * (DEGREE / 2.0 - Math.min(index, 2 * DEGREE - index)) / DEGREE))
            .toArray();

    /** The extreme points of the highest polynomial, falling from 1 to −1. */
    static double node(int index) {
        return COSINES[index];
    }

    /** The interpolant of values at the nodes. */
    static ChebyshevSeries through(Point[] values) {
        // Taking out the middle value keeps the sums' rounding in proportion to the piece, not to its position.
        Point middle = values[DEGREE / 2];
        double[] x = new double[DEGREE + 1];
        double[] y = new double[DEGREE + 1];
        for (int order = 0; order <= DEGREE; order++) {
            for (int index = 0; index <= DEGREE; index++) {
                double weight =
                        COSINES[order * index % (2 * DEGREE)] * endWeight(index) * endWeight(order) * 2 / DEGREE;
                x[order] += weight * (values[index].x() - middle.x());
                y[order] += weight * (values[index].y() - middle.y());
            }
        }
        x[0] += middle.x();
        y[0] += middle.y();
        return new ChebyshevSeries(x, y);
    }

    private static double endWeight(int index) {
        return index % DEGREE == 0 ? 0.5 : 1;
    }

    int degree() {
        return x.length - 1;
    }

    /** The largest coefficient from one order to another, both included. */
    double largest(int from, int to) {
        double largest = 0;
        for (int order = from; order <= to; order++) {
            largest = Math.max(largest, Math.max(Math.abs(x[order]), Math.abs(y[order])));
        }
        return largest;
    }

    /** Drops the trailing noise, which derivatives would magnify, and then restores the values at the ends. */
    ChebyshevSeries chopped(double noise, Point first, Point last) {
        var result = new ChebyshevSeries(chopped(x, noise), chopped(y, noise));
        int degree = DEGREE;
        while (degree > 1 && result.largest(degree, degree) == 0) {
            degree--;
        }
        Point low = first.minus(result.at(-1));
        Point high = last.minus(result.at(1));
        result.x[0] += (high.x() + low.x()) / 2;
        result.y[0] += (high.y() + low.y()) / 2;
        result.x[1] += (high.x() - low.x()) / 2;
        result.y[1] += (high.y() - low.y()) / 2;
        return new ChebyshevSeries(Arrays.copyOf(result.x, degree + 1), Arrays.copyOf(result.y, degree + 1));
    }

    private static double[] chopped(double[] coefficients, double noise) {
        double[] result = coefficients.clone();
        for (int order = DEGREE; order > 1 && Math.abs(result[order]) <= noise; order--) {
            result[order] = 0;
        }
        return result;
    }

    /** The derivative by u, times a factor. */
    ChebyshevSeries derivative(double factor) {
        return new ChebyshevSeries(derivative(x, factor), derivative(y, factor));
    }

    private static double[] derivative(double[] coefficients, double factor) {
        int degree = coefficients.length - 1;
        double[] result = new double[degree + 2];
        for (int order = degree; order > 0; order--) {
            result[order - 1] = result[order + 1] + 2 * order * factor * coefficients[order];
        }
        result[0] /= 2;
        return Arrays.copyOf(result, Math.max(1, degree));
    }

    /** Clenshaw's recurrence. */
    Point at(double u) {
        double x1 = 0;
        double x2 = 0;
        double y1 = 0;
        double y2 = 0;
        for (int order = degree(); order > 0; order--) {
            double x0 = x[order] - x2 + 2 * u * x1;
            double y0 = y[order] - y2 + 2 * u * y1;
            x2 = x1;
            x1 = x0;
            y2 = y1;
            y1 = y0;
        }
        return new Point(x[0] + (u * x1 - x2), y[0] + (u * y1 - y2));
    }
}
