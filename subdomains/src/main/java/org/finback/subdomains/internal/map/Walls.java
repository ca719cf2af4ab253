package org.finback.subdomains.internal.map;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.WallPoint;
import org.finback.core.internal.geometry.Curve;
import org.finback.core.internal.geometry.Edge;
import org.finback.core.internal.geometry.Motion;
import org.finback.core.internal.geometry.Region;

/** Reads the walls of a region at one frequency, in the coordinates that they were drawn in. */
public record Walls(Region region, Medium medium, double frequency) {
    /** Walls compare by reference, so each whose functions have no name gets one that lasts as long as it does. */
    private static final Map<Wall, String> UNNAMED = Collections.synchronizedMap(new WeakHashMap<>());

    public static List<WallFunction> functions(Wall wall) {
        return List.of(wall.c1(), wall.c2(), wall.f(), wall.h());
    }

    /** Whether the wall's name means the same in another process. */
    public static boolean isNamed(Wall wall) {
        return functions(wall).stream().allMatch(function -> function.identity().isPresent());
    }

    /** Equal only for walls with the same condition and the same data for a unit drive. */
    public static String name(Wall wall) {
        if (!isNamed(wall)) {
            return UNNAMED.computeIfAbsent(wall, key -> UUID.randomUUID().toString());
        }
        return functions(wall).stream()
                .map(function -> function.identity().orElseThrow())
                .collect(Collectors.joining("\n", isSoft(wall) ? "soft\n" : "", ""));
    }

    public static boolean isUniform(Wall wall) {
        return functions(wall).stream().allMatch(Wall::isUniform);
    }

    public static boolean isDriven(Wall wall) {
        return !Wall.isZero(wall.f()) || !Wall.isZero(wall.h());
    }

    public static boolean isSoft(Wall wall) {
        return wall.type() == Wall.Type.SOFT;
    }

    public static boolean isSoft(Edge edge) {
        return edge.isWall() && isSoft(edge.requireWall());
    }

    /** Whether an edge is a wall with a surface Laplacian. */
    public static boolean hasLayer(Edge edge) {
        return edge.isWall() && !Wall.isZero(edge.requireWall().c1());
    }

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
                medium));
        if (value.isNaN() || value.isInfinite()) {
            throw new InputException(
                    "a wall's coefficient or datum is not finite at (" + position.x() + ", " + position.y() + ") m and "
                            + frequency + " Hz",
                    "Make it finite all along the wall");
        }
        return value;
    }
}
