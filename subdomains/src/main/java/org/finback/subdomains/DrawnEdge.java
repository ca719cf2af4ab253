package org.finback.subdomains;

import java.util.List;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.region.Edge;
import org.jspecify.annotations.Nullable;

/** A smooth piece of a loop, with its own wall or port if it has one, and the step that drew it (−1 if none did). */
record DrawnEdge(Curve curve, @Nullable Wall wall, @Nullable String port, int step) {
    DrawnEdge along(Curve other) {
        return new DrawnEdge(other, wall, port, step);
    }

    DrawnEdge orWall(@Nullable Wall fallback) {
        return wall == null ? new DrawnEdge(curve, fallback, port, step) : this;
    }

    Edge edge(Wall fallback) {
        return port != null ? Edge.port(curve, port) : Edge.wall(curve, wall != null ? wall : fallback);
    }

    static List<Curve> curves(List<DrawnEdge> pieces) {
        return pieces.stream().map(DrawnEdge::curve).toList();
    }
}
