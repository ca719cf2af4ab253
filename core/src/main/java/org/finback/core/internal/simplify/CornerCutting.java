package org.finback.core.internal.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.curve.Spline;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Smooths a polyline by rounding the corners of a coarser one. It takes more spans than a spline, but it never swings beyond the points. */
final class CornerCutting {
    private CornerCutting() {}

    /** Half of the distance goes to the coarser polyline, and half to its corners. */
    static List<Curve> within(List<Point> polyline, double distance) {
        List<Point> kept = Arrays.stream(TopologyPreservingSimplifier.simplify(Simplifier.line(polyline), distance / 2)
                        .getCoordinates())
                .map(vertex -> polyline.get((int) vertex.getZ()))
                .toList();
        List<Curve> curves = new ArrayList<>();
        Point reached = kept.get(0);
        for (int index = 1; index < kept.size() - 1; index++) {
            Point corner = kept.get(index);
            Point back = kept.get(index - 1).minus(corner);
            Point ahead = kept.get(index + 1).minus(corner);
            // A parabola that starts at a from a corner passes it at a sin(turn/2)/2.
            double cut = Math.min(
                    0.45 * Math.min(back.norm(), ahead.norm()),
                    2 * distance / back.unit().plus(ahead.unit()).norm());
            Point from = corner.plus(back.unit().times(cut));
            curves.add(new Line(reached, from));
            reached = corner.plus(ahead.unit().times(cut));
            curves.add(Spline.roundCorner(from, corner, reached));
        }
        curves.add(new Line(reached, kept.get(kept.size() - 1)));
        return curves;
    }
}
