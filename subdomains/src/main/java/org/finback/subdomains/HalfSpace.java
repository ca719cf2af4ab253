package org.finback.subdomains;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.text.Phrases;

/**
 * Makes the boundary of the air before the rigid plane x = 0. The bodies that stand on the plane, and the faces that lie flush in it,
 * are joined by stretches of it into one loop, which a box closes behind it.
 */
final class HalfSpace {
    /** The box reaches this many times as far as all else. */
    private static final double MARGIN = 1.5;

    private HalfSpace() {}

    /** The loops' pieces, with the fluid on the left. */
    static List<List<DrawnEdge>> of(List<Loop> loops, Geometry geometry) {
        List<List<DrawnEdge>> drawn = Boundary.drawn(loops, geometry);
        Bounds bounds = drawn.stream()
                .flatMap(List::stream)
                .map(piece -> Bounds.of(piece.curve()))
                .reduce(Bounds::union)
                .orElseThrow();
        double slack = 1e-9 * bounds.size();
        List<List<DrawnEdge>> result = new ArrayList<>();
        List<List<DrawnEdge>> chains = new ArrayList<>();
        for (int index = 0; index < drawn.size(); index++) {
            try {
                List<DrawnEdge> chain = exposed(drawn.get(index), slack);
                (Math.abs(chain.get(0).curve().start().x()) <= slack
                                        && chain.size() < drawn.get(index).size()
                                ? chains
                                : result)
                        .add(chain);
            } catch (InputException error) {
                throw error.at("loops[" + index + "]");
            }
        }
        chains.sort(Comparator.comparingDouble(
                chain -> -chain.get(0).curve().start().y()));
        double longest = drawn.stream()
                .flatMap(List::stream)
                .mapToDouble(piece -> Curves.length(piece.curve()))
                .max()
                .orElseThrow();
        double reach = MARGIN * Math.max(longest, Math.max(bounds.size(), bounds.maxX()));
        double middle = (bounds.minY() + bounds.maxY()) / 2;
        result.add(
                0,
                closed(
                        chains,
                        middle + reach,
                        geometry == Geometry.PLANAR ? middle - reach : Math.min(0, bounds.minY()),
                        2 * reach));
        Boundary.requireOnePiece(result);
        return result;
    }

    /** A body's edges that the air touches, clockwise; those of a flush face run downwards. */
    private static List<DrawnEdge> exposed(List<DrawnEdge> loop, double slack) {
        double deepest = loop.stream()
                .mapToDouble(piece -> Bounds.of(piece.curve()).minX())
                .min()
                .orElseThrow();
        if (deepest < -slack) {
            throw new InputException(
                    "the body reaches " + Phrases.length(-deepest) + " behind the baffle, which is the plane x = 0",
                    "Draw only what stands before it, at x ≥ 0; other parts may lie behind it");
        }
        Predicate<DrawnEdge> isFlush = piece -> Bounds.of(piece.curve()).maxX() <= slack;
        if (loop.stream().allMatch(isFlush)) {
            List<DrawnEdge> face = loop.subList(0, loop.size() - 1);
            return face.get(0).curve().tangent(0).y() < 0 ? face : Boundary.reversed(face);
        }
        List<DrawnEdge> clockwise =
                new ArrayList<>(Curves.area(DrawnEdge.curves(loop)) > 0 ? Boundary.reversed(loop) : loop);
        int size = clockwise.size();
        int[] starts = IntStream.range(0, size)
                .filter(index ->
                        !isFlush.test(clockwise.get(index)) && isFlush.test(clockwise.get((index + size - 1) % size)))
                .toArray();
        if (starts.length > 1
                || (starts.length == 0 && deepest <= slack)
                || clockwise.stream().filter(isFlush).anyMatch(piece -> piece.port() != null)) {
            throw new InputException(
                    "the body does not stand on the baffle along one wall",
                    "Close it by one wall along x = 0, or lift it off the plane. A port in the plane is a flat loop of its own");
        }
        Collections.rotate(clockwise, starts.length == 0 ? 0 : -starts[0]);
        clockwise.removeIf(isFlush);
        return clockwise;
    }

    private static List<DrawnEdge> closed(List<List<DrawnEdge>> chains, double top, double bottom, double depth) {
        List<DrawnEdge> loop = new ArrayList<>();
        var reached = new Point(0, top);
        for (List<DrawnEdge> chain : chains) {
            line(reached, chain.get(0).curve().start(), false, depth, loop);
            loop.addAll(chain);
            reached = chain.get(chain.size() - 1).curve().end();
        }
        line(reached, new Point(0, bottom), false, depth, loop);
        line(loop.get(loop.size() - 1).curve().end(), new Point(-depth, bottom), true, depth, loop);
        line(new Point(-depth, bottom), new Point(-depth, top), true, depth, loop);
        line(new Point(-depth, top), new Point(0, top), true, depth, loop);
        return loop;
    }

    private static void line(Point from, Point to, boolean behind, double size, List<DrawnEdge> loop) {
        if (from.distance(to) > 1e-9 * size) {
            loop.add(new DrawnEdge(new Line(from, to), Wall.baffle(behind), null, -1));
        }
    }
}
