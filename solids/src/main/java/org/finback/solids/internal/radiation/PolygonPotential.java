package org.finback.solids.internal.radiation;

import java.util.List;
import org.finback.core.Point;

/** The integral of 1/r over a flat polygon, in closed form (Wilton and others, 1984). */
final class PolygonPotential {
    private PolygonPotential() {}

    /** Takes chains that have the polygon on their left, a point of their plane, and a height above that. */
    static double at(List<List<Point>> rim, Point foot, double height) {
        double sum = 0;
        for (List<Point> chain : rim) {
            for (int index = 0; index < chain.size(); index++) {
                Point start = chain.get(index).minus(foot);
                Point end = chain.get((index + 1) % chain.size()).minus(foot);
                Point along = end.minus(start).unit();
                double offset = start.cross(along);
                if (Math.abs(offset) > 1e-14 * end.distance(start)) {
                    sum += primitive(end.dot(along), offset, height) - primitive(start.dot(along), offset, height);
                }
            }
        }
        return sum;
    }

    private static double primitive(double along, double offset, double height) {
        double square = offset * offset + height * height;
        double distance = Math.sqrt(along * along + square);
        double spread = offset * Math.log(along >= 0 ? distance + along : square / (distance - along));
        return height == 0 ? spread : spread - height * Math.atan(offset * along / (square + height * distance));
    }
}
