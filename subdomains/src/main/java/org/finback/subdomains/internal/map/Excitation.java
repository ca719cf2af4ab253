package org.finback.subdomains.internal.map;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.finback.core.Point;
import org.finback.core.internal.geometry.Motion;
import org.finback.kernels.internal.layers.Green;

/** A point source of unit strength, or a plane wave along a unit vector with the value 1 at the origin. */
public record Excitation(boolean planeWave, Point vector) {
    public Complex field(Green green, Point point) {
        return planeWave
                ? ComplexUtils.polar2Complex(1, -green.wavenumber() * vector.dot(point))
                : green.point(vector, point);
    }

    public Excitation moved(Motion motion) {
        return new Excitation(planeWave, planeWave ? motion.turn(vector) : motion.apply(vector));
    }
}
