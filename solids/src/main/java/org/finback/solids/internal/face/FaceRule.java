package org.finback.solids.internal.face;

import java.util.List;
import org.finback.core.Point;

/** A quadrature rule on a flat face, in its own two coordinates. Its weights are areas. */
public record FaceRule(List<Point> points, double[] weights) {
    public int size() {
        return weights.length;
    }
}
