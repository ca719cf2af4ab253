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
     * With an order of 0, they are all polynomials up to a degree. Otherwise those of under that order in the radius of a round face come first, and
     * then those up to the degree that vary round its axis.
     */
    Generators(FlatFace face, int degree, int order) {
        this.degree = degree;
        ring = face.ring().orElse(new FlatFace.Ring(0, face.radius()));
        // On a disc the odd powers of the radius have a cusp, which no rule on a mesh's facets integrates well.
        radial = ring.inner() == 0 ? (order + 1) / 2 : order;
        box = face.rim().stream()
                .flatMap(List::stream)
                .map(Bounds::of)
                .reduce(Bounds::union)
                .orElseThrow();
        size = radial == 0
                ? (degree + 1) * (degree + 2) / 2
                : radial
                        + IntStream.rangeClosed(1, degree)
                                .map(turns -> 2 * (1 + (degree - turns) / 2))
                                .sum();
    }

    int size() {
        return size;
    }

    /** How many depend on the radius alone. */
    int radial() {
        return radial;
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
        double square = 2
                        * (radius * radius - ring.inner() * ring.inner())
                        / (ring.outer() * ring.outer() - ring.inner() * ring.inner())
                - 1;
        double across = ring.inner() == 0 ? square : 2 * (radius - ring.inner()) / (ring.outer() - ring.inner()) - 1;
        System.arraycopy(legendre(across, radial), 0, values, 0, radial);
        next = radial;
        double[] even = legendre(square, degree);
        Point unit = point.times(1 / ring.outer());
        Point power = unit;
        for (int turns = 1; turns <= degree; turns++) {
            for (int index = 0; turns + 2 * index <= degree; index++) {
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
