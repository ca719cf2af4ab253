package org.finback.input.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.finback.core.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The ends of pieces, grouped where they coincide. End 2i is the start of piece i, and end 2i + 1 its end. */
final class Endpoints {
    private final List<Mark> pieces;
    private final STRtree index = new STRtree();
    private final int[] vertexOf;
    private final List<List<Integer>> ends = new ArrayList<>();

    Endpoints(List<Mark> pieces, double reach) {
        this.pieces = pieces;
        vertexOf = new int[2 * pieces.size()];
        Arrays.fill(vertexOf, -1);
        for (int end = 0; end < vertexOf.length; end++) {
            index.insert(box(point(end), 0), end);
        }
        for (int end = 0; end < vertexOf.length; end++) {
            if (vertexOf[end] < 0) {
                List<Integer> group = near(end, reach).stream()
                        .filter(other -> vertexOf[other] < 0)
                        .toList();
                group.forEach(other -> vertexOf[other] = ends.size());
                ends.add(group);
            }
        }
    }

    static Envelope box(Point point, double reach) {
        return new Envelope(point.x() - reach, point.x() + reach, point.y() - reach, point.y() + reach);
    }

    int count() {
        return vertexOf.length;
    }

    Point point(int end) {
        Stroke stroke = pieces.get(end / 2).stroke();
        return end % 2 == 0 ? stroke.start() : stroke.end();
    }

    int vertex(int end) {
        return vertexOf[end];
    }

    /** The ends at the same vertex, this one included. */
    List<Integer> meeting(int end) {
        return ends.get(vertexOf[end]);
    }

    List<Integer> near(int end, double reach) {
        List<Integer> found = new ArrayList<>();
        index.query(box(point(end), reach), item -> {
            if (point((Integer) item).distance(point(end)) <= reach) {
                found.add((Integer) item);
            }
        });
        found.sort(null);
        return found;
    }
}
