package org.finback.subdomains.internal.identity;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.WallPoint;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.wall.Dependence;

/** What can be told of a wall without evaluating it. */
public final class WallTraits {
    /** Functions with no identity get a name that lasts as long as their wall does. */
    private static final Map<Object, String> UNNAMED = Collections.synchronizedMap(new WeakHashMap<>());

    /** The drive for which a map is built, spelt as in the names of released maps. */
    private static final String UNIT_DRIVE = "[][(1.0, 0.0)]";

    private WallTraits() {}

    public static List<WallFunction> functions(Wall wall) {
        return List.of(wall.c1(), wall.c2(), wall.f(), wall.h());
    }

    /** Whether the wall's name means the same in another process. */
    public static boolean isNamed(Wall wall) {
        return functions(wall).stream().allMatch(function -> function.identity().isPresent());
    }

    /** Equal only for walls with the same condition and the same data for a unit drive. */
    public static String name(Wall wall) {
        return functions(wall).stream()
                .map(function -> function.identity()
                        .orElseGet(() -> UNNAMED.computeIfAbsent(
                                wall.lineage(), key -> UUID.randomUUID().toString())))
                .collect(Collectors.joining(
                        "\n",
                        isSoft(wall) || wall.type() == Wall.Type.THERMOVISCOUS
                                ? wall + "\n"
                                : wall.equals(Wall.baffle(false))
                                        ? "baffle\n"
                                        : wall.equals(Wall.baffle(true)) ? "behind\n" : "",
                        UNIT_DRIVE));
    }

    public static boolean isUniform(Wall wall) {
        return functions(wall).stream().allMatch(Wall::isUniform);
    }

    public static boolean isDriven(Wall wall) {
        return !Wall.isZero(wall.f()) || !Wall.isZero(wall.h());
    }

    public static boolean isDriven(Edge edge) {
        return edge.isWall() && isDriven(edge.requireWall());
    }

    /** A wall's velocity into the fluid for a unit drive, where its normal has some x and y. It is NaN if its datum is no motion. */
    public static double inflow(Wall wall, Point normal) {
        if (!(wall.f() instanceof Dependence known && known.isInertial())) {
            return Double.NaN;
        }
        // The datum of a motion is iωρ times that velocity.
        Medium air = Medium.air();
        return wall.f()
                        .at(new WallPoint(Point.ORIGIN, normal.right().times(-1), normal, 0, 1, air))
                        .getImaginary()
                / (2 * Math.PI * air.density());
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

    /** Whether two neighbouring edges are both driven, but not with one amplitude. */
    static boolean driveJumps(Edge before, Edge after) {
        return isDriven(before)
                && isDriven(after)
                && !before.requireWall().drive().equals(after.requireWall().drive());
    }

    /** Numbers the runs of neighbouring edges that are driven with one amplitude; an edge at rest gets −1. */
    public static int[] drivenRuns(Region region) {
        int[] runs = new int[region.edges().size()];
        Arrays.fill(runs, -1);
        int count = 0;
        for (int first = 0; first < runs.length; first++) {
            if (runs[first] < 0 && isDriven(region.edge(first))) {
                runs[first] = count;
                for (IntUnaryOperator step : List.<IntUnaryOperator>of(region::next, region::previous)) {
                    for (int edge = step.applyAsInt(first);
                            runs[edge] < 0
                                    && isDriven(region.edge(edge))
                                    && !driveJumps(region.edge(first), region.edge(edge));
                            edge = step.applyAsInt(edge)) {
                        runs[edge] = count;
                    }
                }
                count++;
            }
        }
        return runs;
    }
}
