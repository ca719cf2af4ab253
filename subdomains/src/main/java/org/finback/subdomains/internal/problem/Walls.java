package org.finback.subdomains.internal.problem;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.WallFunction;
import org.finback.core.WallPoint;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.wall.Dependence;

/** Reads the walls of a region at one frequency, in the coordinates that they were drawn in. */
public record Walls(Region region, Fluid fluid, double frequency) {
    /** The value at a parameter of an edge. */
    public Complex at(WallFunction function, int edge, double parameter) {
        return evaluate(function, edge, parameter, 1);
    }

    /** The value at a parameter of an edge, for each of some. */
    public List<Complex> at(WallFunction function, int edge, double[] parameters) {
        return Arrays.stream(parameters)
                .mapToObj(parameter -> at(function, edge, parameter))
                .toList();
    }

    /** The given derivative out of an edge's start or end. */
    public Complex endDerivative(int edge, boolean atStart) {
        return evaluate(region.edge(edge).requireWall().h(), edge, atStart ? 0 : 1, atStart ? -1 : 1);
    }

    private Complex evaluate(WallFunction function, int edge, double parameter, double direction) {
        Curve curve = region.edge(edge).curve();
        Motion drawn = region.drawn();
        Point tangent = curve.tangent(parameter);
        Point position = drawn.apply(curve.point(parameter));
        Complex value = function.at(new WallPoint(
                position,
                drawn.turn(tangent.times(direction)),
                drawn.turn(tangent.right()),
                curve.curvature(parameter),
                frequency,
                fluid.medium()));
        if (fluid.isDamped() && function instanceof Dependence known && known.isInertial()) {
            value = value.multiply(fluid.density(frequency));
        }
        if (value.isNaN() || value.isInfinite()) {
            throw new InputException(
                    "a wall's coefficient or datum is not finite at (" + position.x() + ", " + position.y() + ") m and "
                            + frequency + " Hz",
                    "Make it finite all along the wall");
        }
        return value;
    }
}
