package org.finback.solids.internal.refinement;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.finback.core.Point3;
import org.finback.solids.internal.tetrahedra.VertexPair;

/**
 * Finds the edges that pass a singular edge without touching it, and too closely for their length. That happens in a thin gap.
 * The field varies there over the width of the gap, and the layers do not reach it, as they only cut the cells that touch a singular edge.
 */
final class EdgeClearance {
    /** An edge is tried at the ends of so many equal pieces. */
    private static final int PIECES = 16;

    /** A thinner gap adds less to the error, so an edge is left alone once it is under (ratio / this)² of the coarse mesh's own. */
    private static final double FLOOR = 12;

    private final Cells cells;
    private final double ratio;
    private final List<Segment> singular;
    private final Set<Integer> onEdges;

    private record Segment(VertexPair ends, Point3 start, Point3 run, Point3 middle, double length) {
        boolean touches(Segment other) {
            return IntStream.of(ends.low(), ends.high())
                    .anyMatch(end -> end == other.ends.low() || end == other.ends.high());
        }

        double distance(Point3 point) {
            Point3 offset = point.minus(start);
            return offset.distance(run.times(Math.max(0, Math.min(1, offset.dot(run) / (length * length)))));
        }
    }

    /** Takes how far an edge may reach across a singular edge, over its distance from that. */
    EdgeClearance(Cells cells, double ratio) {
        this.cells = cells;
        this.ratio = ratio;
        onEdges = cells.singularVertices();
        singular = cells.singular().stream().map(this::segment).toList();
    }

    private Segment segment(VertexPair edge) {
        Point3 start = cells.position(edge.low());
        Point3 run = cells.position(edge.high()).minus(start);
        return new Segment(edge, start, run, start.plus(run.times(0.5)), run.norm());
    }

    boolean isTooClose(VertexPair edge) {
        Segment own = segment(edge);
        if (own.length <= cells.coarseSize(edge) * Math.pow(ratio / FLOOR, 2)) {
            return false;
        }
        List<Point3> layered = IntStream.of(edge.low(), edge.high())
                .filter(onEdges::contains)
                .mapToObj(cells::position)
                .toList();
        return singular.stream().anyMatch(other -> isTooClose(own, layered, other));
    }

    /** Takes those ends of the edge that lie on a singular edge. The layers round such an end serve what is about as near to it as to the other. */
    private boolean isTooClose(Segment own, List<Point3> layered, Segment other) {
        if (own.middle.distance(other.middle) > (own.length + other.length) / 2 + own.length / ratio
                || own.touches(other)) {
            return false;
        }
        // The field is smooth along the singular edge, so only the reach across it counts.
        double across = own.run.cross(other.run).norm() / other.length;
        return IntStream.rangeClosed(0, PIECES)
                .mapToObj(step -> own.start.plus(own.run.times((double) step / PIECES)))
                .anyMatch(point -> {
                    double distance = other.distance(point);
                    return across > ratio * distance
                            && layered.stream().allMatch(end -> end.distance(point) > 2 * distance);
                });
    }
}
