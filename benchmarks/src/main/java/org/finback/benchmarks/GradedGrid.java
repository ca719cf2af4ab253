package org.finback.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.finback.core.Point;

/** The lines of a tensor mesh for a polygon whose sides are parallel to the axes. They close in geometrically on each side, and so on each corner. */
final class GradedGrid {
    /** The thinnest cell is this share of the shortest side, at the polygon's bounds and within them. Only those within have protruding corners. */
    private static final double OUTER = 1e-2;

    private static final double INNER = 1.5e-4;

    /** Further lines lie so many clearances from a probe, where there is none nearby. */
    private static final double[] STEPS = {-0.15, 0.16, -0.5, 0.5, -1, 1, -2, 2, -3.5, 3.5, -6, 6};

    private GradedGrid() {}

    /** Takes each probe's distance from the walls, and the ratio of neighbouring cells. */
    static double[] lines(
            List<Point> corners, Map<Point, Double> probes, ToDoubleFunction<Point> coordinate, double ratio) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < corners.size(); corner++) {
            shortest = Math.min(shortest, corners.get(corner).distance(corners.get((corner + 1) % corners.size())));
        }
        double[] sides =
                corners.stream().mapToDouble(coordinate).sorted().distinct().toArray();
        var lines = new TreeSet<Double>();
        Arrays.stream(sides).forEach(lines::add);
        for (int side = 0; side < sides.length; side++) {
            double thinnest = shortest * (side == 0 || side == sides.length - 1 ? OUTER : INNER);
            for (int next : new int[] {side - 1, side + 1}) {
                if (next >= 0 && next < sides.length) {
                    lines.addAll(towards(sides[side], sides[next], thinnest, ratio));
                }
            }
        }
        probes.forEach((probe, clearance) -> {
            double centre = coordinate.applyAsDouble(probe);
            for (double step : STEPS) {
                double gap = Math.max(0.3, Math.abs(step) / 2) * clearance / 2;
                double line = centre + step * clearance;
                if (line > sides[0]
                        && line < sides[sides.length - 1]
                        && lines.subSet(line - gap, line + gap).isEmpty()) {
                    lines.add(line);
                }
            }
        });
        return lines.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static List<Double> towards(double side, double next, double thinnest, double ratio) {
        List<Double> lines = new ArrayList<>(List.of((side + next) / 2));
        for (double step = (next - side) / 4; Math.abs(step) * ratio > thinnest; step /= ratio) {
            lines.add(side + step);
        }
        return lines;
    }
}
