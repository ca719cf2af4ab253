package org.finback.subdomains.internal.problem;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.finback.core.Point;
import org.finback.core.internal.curve.Motion;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.special.Hankel;

/** A point source of unit strength, or a plane wave along a unit vector with the value 1 at the origin. */
public record Excitation(boolean planeWave, Point vector) {
    /** With its reflection in any baffle. */
    public Complex field(Green green, Point point) {
        return green.withImage(point).stream()
                .map(each -> freeField(green, each))
                .reduce(Complex::add)
                .orElseThrow();
    }

    private Complex freeField(Green green, Point point) {
        return planeWave
                ? ComplexUtils.polar2Complex(1, -green.wavenumber() * vector.dot(point))
                : green.point(vector, point);
    }

    public Excitation moved(Motion motion) {
        return new Excitation(planeWave, planeWave ? motion.turn(vector) : motion.apply(vector));
    }

    /** In the plane, the field's derivative along a unit vector. */
    public Complex planarSlope(double wavenumber, Point point, Point direction) {
        if (planeWave) {
            return ComplexUtils.polar2Complex(1, -wavenumber * vector.dot(point))
                    .multiply(new Complex(0, -wavenumber * vector.dot(direction)));
        }
        Point chord = point.minus(vector);
        double[] bessel = new double[Hankel.VALUES];
        Hankel.ofSquare(wavenumber * wavenumber * chord.dot(chord), bessel);
        return new Complex(bessel[3], bessel[2]).multiply(wavenumber * wavenumber * chord.dot(direction) / 4);
    }
}
