package org.finback.core.internal.spatial;

import java.util.List;
import org.finback.core.Point3;

/** A straight piece of a part's air, for pictures and for finding overlaps. */
public record Tetrahedron(Point3 a, Point3 b, Point3 c, Point3 d) {
    public List<Point3> corners() {
        return List.of(a, b, c, d);
    }

    public Point3 centre() {
        return a.plus(b).plus(c).plus(d).times(0.25);
    }

    /** It is positive if d lies on the side from which a, b and c run anticlockwise. */
    public double volume() {
        return b.minus(a).cross(c.minus(a)).dot(d.minus(a)) / 6;
    }
}
