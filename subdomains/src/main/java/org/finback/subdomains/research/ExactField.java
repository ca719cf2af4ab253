package org.finback.subdomains.research;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.WallPoint;
import org.finback.kernels.internal.special.Hankel;

/**
 * The field of unit point sources, with the boundary data that it gives. If the sources lie outside the fluid and every
 * boundary takes these data, the solution is this field: the analytic-solution test.
 */
public final class ExactField {
    private final Geometry geometry;
    private final List<Point> sources;

    /** At a distance r from one source: G, G′/r and (G″ − G′/r)/r². */
    private record Radial(Complex value, Complex slope, Complex bend) {}

    private ExactField(Geometry geometry, List<Point> sources) {
        this.geometry = geometry;
        this.sources = List.copyOf(sources);
    }

    /** Returns the field of sources, given in the coordinates that the walls are drawn in; for a body of revolution, on the axis. */
    public static ExactField of(Geometry geometry, List<Point> sources) {
        return new ExactField(geometry, sources);
    }

    /** Returns the pressure at a point. */
    public Complex pressure(Point point, double wavenumber) {
        return sources.stream()
                .map(source -> radial(point.distance(source), wavenumber).value)
                .reduce(Complex.ZERO, Complex::add);
    }

    /** Returns the pressure's derivative along a unit vector. */
    public Complex derivative(Point point, Point direction, double wavenumber) {
        return sources.stream()
                .map(source -> radial(point.distance(source), wavenumber)
                        .slope
                        .multiply(point.minus(source).dot(direction)))
                .reduce(Complex.ZERO, Complex::add);
    }

    /** Returns a wall with the f and h of this field. Its c₁ must be the same all along it. */
    public Wall on(Wall wall) {
        if (wall.type() == Wall.Type.SOFT) {
            return wall.withData(at -> pressure(at.position(), at.wavenumber()), Wall.constant(Complex.ZERO));
        }
        return wall.withData(
                at -> wall.c1()
                        .at(at)
                        .multiply(surfaceLaplacian(at))
                        .add(onPort(wall.c2().at(at)).at(at)),
                at -> derivative(at.position(), at.tangent(), at.wavenumber()));
    }

    /** Returns the data ∂ₙp + a p of a port. */
    public WallFunction onPort(Complex a) {
        return at -> derivative(at.position(), at.normal(), at.wavenumber())
                .add(a.multiply(pressure(at.position(), at.wavenumber())));
    }

    /** pₛₛ = tᵀHt − κ∂ₙp, and round the axis also (rₛ/r) pₛ. */
    private Complex surfaceLaplacian(WallPoint at) {
        Complex sum = derivative(at.position(), at.normal(), at.wavenumber()).multiply(-at.curvature());
        for (Point source : sources) {
            Point chord = at.position().minus(source);
            Radial radial = radial(chord.norm(), at.wavenumber());
            double along = chord.dot(at.tangent());
            sum = sum.add(radial.slope).add(radial.bend.multiply(along * along));
            if (geometry == Geometry.AXISYMMETRIC) {
                // On the axis the wall of a smooth body crosses it squarely, and the quotient tends to 1.
                double quotient = at.position().y() > 1e-12 * chord.norm()
                        ? at.tangent().y() * along / at.position().y()
                        : 1;
                sum = sum.add(radial.slope.multiply(quotient));
            }
        }
        return sum;
    }

    private Radial radial(double distance, double k) {
        double square = distance * distance;
        if (geometry == Geometry.PLANAR) {
            double[] bessel = new double[Hankel.VALUES];
            Hankel.ofSquare(k * k * square, bessel);
            var value = new Complex(-bessel[1] / 4, -bessel[0] / 4);
            var slope = new Complex(k * k * bessel[3] / 4, k * k * bessel[2] / 4);
            return new Radial(
                    value, slope, value.multiply(k * k).add(slope.multiply(2)).divide(-square));
        }
        Complex value = ComplexUtils.polar2Complex(1 / (4 * Math.PI * distance), -k * distance);
        Complex slope = value.multiply(new Complex(1, k * distance)).divide(-square);
        return new Radial(
                value, slope, value.multiply(k * k).add(slope.multiply(3)).divide(-square));
    }
}
