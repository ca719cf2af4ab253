package org.finback.subdomains;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Crossings;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.curve.MovedCurve;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.text.Phrases;
import org.locationtech.jts.index.strtree.STRtree;

/** Checks that loops bound one piece of fluid, and turns each so that the fluid lies on its left. */
final class Boundary {
    private Boundary() {}

    /** The loops' pieces; the outer loop of a bounded region comes first. */
    static List<List<DrawnEdge>> of(List<Loop> loops, boolean unbounded, Geometry geometry) {
        List<List<DrawnEdge>> drawn = drawn(loops, geometry);
        requireApart(drawn);
        double[] areas = drawn.stream()
                .mapToDouble(loop -> Curves.area(DrawnEdge.curves(loop)))
                .toArray();
        int outer = unbounded ? -1 : 0;
        for (int index = 1; index < areas.length && !unbounded; index++) {
            outer = Math.abs(areas[index]) > Math.abs(areas[outer]) ? index : outer;
        }
        for (int index = 0; index < areas.length; index++) {
            if ((areas[index] > 0) != (index == outer)) {
                drawn.set(index, reversed(drawn.get(index)));
            }
        }
        if (drawn.size() > 1) {
            requireConnected(drawn, outer);
        }
        if (outer > 0) {
            drawn.add(0, drawn.remove(outer));
        }
        return drawn;
    }

    /** The loops' pieces as they are drawn. */
    static List<List<DrawnEdge>> drawn(List<Loop> loops, Geometry geometry) {
        if (loops.isEmpty()) {
            throw new InputException("the outline has no loops", "Give at least one").at("loops");
        }
        List<List<DrawnEdge>> drawn = new ArrayList<>();
        for (int index = 0; index < loops.size(); index++) {
            try {
                drawn.add(loops.get(index).pieces(geometry));
            } catch (InputException error) {
                String step = error.place();
                throw error.at(place(index, -1) + (step != null && step.startsWith("path[") ? "." + step : ""));
            }
        }
        requireDistinctPorts(drawn);
        return drawn;
    }

    /** Checks turned loops round open air that are no longer those that were drawn, and so have no places. */
    static void requireOnePiece(List<List<DrawnEdge>> loops) {
        try {
            requireApart(loops);
            requireConnected(loops, -1);
        } catch (InputException error) {
            throw new InputException(error.problem().replaceAll("loops\\[\\d+]", "another"), error.remedy())
                    .at("loops");
        }
    }

    static Region region(List<List<DrawnEdge>> loops, boolean unbounded, Wall walls) {
        return new Region(
                loops.stream()
                        .map(loop ->
                                loop.stream().map(piece -> piece.edge(walls)).toList())
                        .toList(),
                unbounded,
                Motion.IDENTITY);
    }

    private static void requireDistinctPorts(List<List<DrawnEdge>> loops) {
        Set<String> names = new HashSet<>();
        for (int index = 0; index < loops.size(); index++) {
            for (DrawnEdge piece : loops.get(index)) {
                String name = piece.port();
                if (name != null && (name.isBlank() || !names.add(name))) {
                    throw new InputException(
                                    name.isBlank() ? "a port has no name" : "two ports are named '" + name + "'",
                                    "Give each port a name of its own")
                            .at(place(index, piece.step()));
                }
            }
        }
    }

    private static void requireApart(List<List<DrawnEdge>> loops) {
        List<DrawnEdge> pieces = loops.stream().flatMap(List::stream).toList();
        int[] loopOf = IntStream.range(0, loops.size())
                .flatMap(loop -> loops.get(loop).stream().mapToInt(piece -> loop))
                .toArray();
        Bounds bounds = pieces.stream()
                .map(piece -> Bounds.of(piece.curve()))
                .reduce(Bounds::union)
                .orElseThrow();
        if (!(bounds.size() > 1e-12 && bounds.reach() < Math.min(1e12, 1e12 * bounds.size()))) {
            throw new InputException(
                            "the outline is " + Phrases.length(bounds.size()) + " across and reaches "
                                    + Phrases.length(bounds.reach())
                                    + " from the origin, which is beyond what can be computed",
                            "Check its sizes and units")
                    .at("loops");
        }
        Crossings.find(loops.stream().map(DrawnEdge::curves).toList(), 1e-10 * bounds.size() + 1e-15 * bounds.reach())
                .ifPresent(crossing -> {
                    int first = loopOf[crossing.first()];
                    int second = loopOf[crossing.second()];
                    throw new InputException(
                                    "the loop crosses or touches " + (first == second ? "itself" : place(first, -1))
                                            + " at " + Phrases.point(crossing.position()),
                                    "Move the walls apart there, and check the order of the points")
                            .at(place(second, pieces.get(crossing.second()).step()));
                });
    }

    /** Since no loops cross, one point of each tells which side of another it is on. */
    private static void requireConnected(List<List<DrawnEdge>> loops, int outer) {
        var starts = new STRtree();
        for (int index = 0; index < loops.size(); index++) {
            starts.insert(Bounds.of(loops.get(index).get(0).curve().start()).envelope(), index);
        }
        for (int index = 0; index < loops.size(); index++) {
            var locator = new Locator(region(List.of(loops.get(index)), index != outer, Wall.rigid()));
            List<?> others = index == outer
                    ? IntStream.range(0, loops.size()).boxed().toList()
                    : starts.query(locator.bounds().envelope());
            for (Object item : others) {
                int other = (Integer) item;
                if (other != index
                        && !locator.nearest(loops.get(other).get(0).curve().start())
                                .inFluid()) {
                    throw new InputException(
                                    "the loop lies " + (index == outer ? "outside " : "in the solid within ")
                                            + place(index, -1) + ", so it bounds a separate piece of fluid",
                                    "Make each piece of fluid a component of its own")
                            .at(place(other, -1));
                }
            }
        }
    }

    static List<DrawnEdge> reversed(List<DrawnEdge> loop) {
        List<DrawnEdge> result = new ArrayList<>();
        loop.forEach(piece -> result.add(piece.along(MovedCurve.of(piece.curve(), Motion.IDENTITY, true))));
        Collections.reverse(result);
        return result;
    }

    private static String place(int loop, int step) {
        return "loops[" + loop + "]" + (step < 0 ? "" : ".path[" + step + "]");
    }
}
