package org.finback.solids.internal.face;

import java.util.List;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.quadrature.Legendre;

/** Functions on a face that are easy to evaluate, but are not orthogonal. The first is the constant. */
final class Generators {
    private final int degree;
    private final int radial;
    private final FlatFace.Ring ring;
    private final Bounds box;
    private final int size;

    /**
     * With no radial ones, they are all polynomials up to a degree. Otherwise so many polynomials in the radius of a round face come first, and then
     * those up to the degree that vary round its axis.
     */
    Generators(FlatFace face, int degree, int radial) {
        this.degree = degree;
        this.radial = radial;
        ring = face.ring().orElse(new FlatFace.Ring(0, face.radius()));
        box = face.rim().stream()
                .flatMap(List::stream)
                .map(Bounds::of)
                .reduce(Bounds::union)
                .orElseThrow();
        size = radial == 0
                ? (degree + 1) * (degree + 2) / 2
                : radial
                        + IntStream.rangeClosed(1, degree)
                                .map(order -> 2 * (1 + (degree - order) / 2))
                                .sum();
    }

    int size() {
        return size;
    }

    double[] at(Point point) {
        double[] values = new double[size];
        int next = 0;
        if (radial == 0) {
            double[] across = legendre((2 * point.x() - box.minX() - box.maxX()) / box.width(), degree);
            double[] up = legendre((2 * point.y() - box.minY() - box.maxY()) / box.height(), degree);
            for (int total = 0; total <= degree; total++) {
                for (int second = 0; second <= total; second++) {
                    values[next++] = across[total - second] * up[second];
                }
            }
            return values;
        }
        double radius = point.norm();
        System.arraycopy(
                legendre(2 * (radius - ring.inner()) / (ring.outer() - ring.inner()) - 1, radial),
                0,
                values,
                0,
                radial);
        next = radial;
        double[] even = legendre(
                2
                                * (radius * radius - ring.inner() * ring.inner())
                                / (ring.outer() * ring.outer() - ring.inner() * ring.inner())
                        - 1,
                degree);
        Point unit = point.times(1 / ring.outer());
        Point power = unit;
        for (int order = 1; order <= degree; order++) {
            for (int index = 0; order + 2 * index <= degree; index++) {
                values[next++] = power.x() * even[index];
                values[next++] = power.y() * even[index];
            }
            power = new Point(power.x() * unit.x() - power.y() * unit.y(), power.x() * unit.y() + power.y() * unit.x());
        }
        return values;
    }

    private static double[] legendre(double x, int degree) {
        double[] values = new double[degree + 2];
        Legendre.values(x, values);
        return values;
    }
}
