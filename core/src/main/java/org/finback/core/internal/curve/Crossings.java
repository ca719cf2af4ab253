package org.finback.core.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.finback.core.Point;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds where closed chains of curves cross or touch, themselves or each other. */
public final class Crossings {
    private final double tolerance;

    /** Two curves that meet, numbered through all loops in order, with {@code first <= second}. */
    public record Crossing(int first, int second, Point position) {}

    private Crossings(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The first place at which curves come within the tolerance, other than the corners that join them. */
    public static Optional<Crossing> find(List<List<Curve>> loops, double tolerance) {
        List<Span> spans = new ArrayList<>();
        List<Integer> next = new ArrayList<>();
        int edge = 0;
        for (List<Curve> loop : loops) {
            int first = spans.size();
            for (Curve curve : loop) {
                spans.addAll(Span.cover(curve, edge++));
            }
            for (int index = first + 1; index <= spans.size(); index++) {
                next.add(index < spans.size() ? index : first);
            }
        }
        var tree = new STRtree();
        for (int index = 0; index < spans.size(); index++) {
            tree.insert(spans.get(index).bounds().envelope(), index);
        }
        var search = new Crossings(tolerance);
        for (int one = 0; one < spans.size(); one++) {
            for (Object item :
                    tree.query(spans.get(one).bounds().grown(tolerance).envelope())) {
                int other = (Integer) item;
                Point contact = other <= one
                        ? null
                        : search.contact(
                                spans.get(one), spans.get(other), next.get(one) == other, next.get(other) == one);
                if (contact != null) {
                    return Optional.of(
                            new Crossing(spans.get(one).edge(), spans.get(other).edge(), contact));
                }
            }
        }
        return Optional.empty();
    }

    /** Halves the spans until their chords settle the matter. One {@code leads} into the other, or {@code follows} it. */
    private @Nullable Point contact(Span one, Span other, boolean leads, boolean follows) {
        if (leads != follows) {
            double opening =
                    Curves.angle(one.start().minus(one.end()), other.end().minus(other.start()));
            if (Math.abs(opening) > one.spread() + other.spread() + 1e-9) {
                return null;
            }
        } else if (one.clearance(other) > tolerance) {
            return null;
        }
        if (one.deviation() < other.deviation()) {
            return contact(other, one, follows, leads);
        }
        if (one.deviation() <= tolerance / 4) {
            if (leads || follows) {
                return leads ? one.end() : one.start();
            }
            Coordinate closest = one.chord().closestPoints(other.chord())[0];
            return new Point(closest.x, closest.y);
        }
        Point contact = contact(one.firstHalf(), other, false, follows);
        return contact != null ? contact : contact(one.secondHalf(), other, leads, false);
    }
}
