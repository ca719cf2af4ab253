package org.finback.subdomains.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.core.internal.quadrature.Legendre;

/** A smooth complex field in a box, as a double Legendre series. */
final class Patch {
    private final Bounds box;
    private final int order;

    /** By [part][degree in x][degree in y], with the real part first. */
    private final double[][][] coefficients;

    /** Takes the field on the {@link #grid}, as interleaved complex numbers. */
    Patch(Bounds box, int order, double[] values) {
        this.box = box;
        this.order = order;
        GaussRule rule = GaussRule.of(order);
        coefficients = new double[2][order][order];
        double[] line = new double[order];
        for (int part = 0; part < 2; part++) {
            for (int x = 0; x < order; x++) {
                for (int y = 0; y < order; y++) {
                    line[y] = values[2 * (x * order + y) + part];
                }
                double[] alongY = rule.coefficients(line);
                for (int degree = 0; degree < order; degree++) {
                    for (int y = 0; y < order; y++) {
                        coefficients[part][degree][y] += rule.toLegendre[degree][x] * alongY[y];
                    }
                }
            }
        }
    }

    static List<Point> grid(Bounds box, int order) {
        List<Point> grid = new ArrayList<>();
        for (double u : GaussRule.of(order).nodes) {
            for (double v : GaussRule.of(order).nodes) {
                grid.add(new Point(box.minX() + box.width() * (1 + u) / 2, box.minY() + box.height() * (1 + v) / 2));
            }
        }
        return grid;
    }

    int order() {
        return order;
    }

    void addTo(List<Point> points, double[] sums) {
        double[] alongX = new double[order];
        double[] alongY = new double[order];
        for (int index = 0; index < points.size(); index++) {
            Legendre.values(2 * (points.get(index).x() - box.minX()) / box.width() - 1, alongX);
            Legendre.values(2 * (points.get(index).y() - box.minY()) / box.height() - 1, alongY);
            for (int x = 0; x < order; x++) {
                double real = 0;
                double imaginary = 0;
                for (int y = 0; y < order; y++) {
                    real += coefficients[0][x][y] * alongY[y];
                    imaginary += coefficients[1][x][y] * alongY[y];
                }
                sums[2 * index] += alongX[x] * real;
                sums[2 * index + 1] += alongX[x] * imaginary;
            }
        }
    }
}
