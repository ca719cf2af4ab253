package org.finback.core.internal.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.curve.Span;
import org.finback.core.internal.curve.SubCurve;
import org.jspecify.annotations.Nullable;

/** A short line across the fluid of a slender region with one loop, from one wall, or from the axis, to another wall. */
public final class Crosscut {

    /** About so many places round the boundary are tried for a cut's start. */
    private static final int CANDIDATES = 64;

    /** Each side has at least so many times the line's length of boundary. */
    private static final double SLENDER = 12;

    /** The shorter side has at least this share of the perimeter, so that the cuts end after a few levels. */
    private static final double LEAST_BALANCE = 0.25;

    /** Of the angle between the line and the normal of the wall that it ends on. */
    private static final double LEAST_COSINE = 0.8;

    /** A cut keeps this share of a line's length, or of an edge if that is less, from the edge's ends. */
    private static final double MARGIN = 0.1;

    private final Region region;
    private final Place first;
    private final Place second;

    private record Place(int edge, double parameter) {
        Point in(Region region) {
            return region.edge(edge).curve().point(parameter);
        }
    }

    private Crosscut(Region region, Place one, Place other) {
        this.region = region;
        boolean ordered = one.edge < other.edge || (one.edge == other.edge && one.parameter < other.parameter);
        first = ordered ? one : other;
        second = ordered ? other : one;
    }

    /** One that is short, clear of corners and near the middle, if the region has any up to a length. */
    public static Optional<Crosscut> best(Region region, double longest) {
        List<Span> spans = IntStream.range(0, region.edges().size())
                .boxed()
                .flatMap(edge -> Span.cover(region.edge(edge).curve(), edge).stream())
                .toList();
        double[] starts = new double[region.edges().size() + 1];
        for (int edge = 0; edge < region.edges().size(); edge++) {
            starts[edge + 1] = starts[edge] + Curves.length(region.edge(edge).curve());
        }
        double perimeter = starts[starts.length - 1];
        Crosscut best = null;
        double most = 0;
        for (int edge = 0; edge < region.edges().size(); edge++) {
            // An odd count has the middle among its places, where a duct falls into equal halves.
            int count =
                    (int) (CANDIDATES * starts[edge + 1] / perimeter) - (int) (CANDIDATES * starts[edge] / perimeter);
            for (int step = 0; count > 0 && !region.edge(edge).isPort() && step < (count | 1); step++) {
                Crosscut cut = from(region, spans, new Place(edge, (step + 0.5) / (count | 1)));
                double merit = cut == null || cut.length() > longest ? 0 : cut.merit(starts);
                if (merit > most) {
                    best = cut;
                    most = merit;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static @Nullable Crosscut from(Region region, List<Span> spans, Place start) {
        Point origin = start.in(region);
        Point inward =
                region.edge(start.edge).curve().tangent(start.parameter).right().times(-1);
        Place end = null;
        double nearest = Double.POSITIVE_INFINITY;
        for (Span span : spans) {
            double before = inward.cross(span.start().minus(origin));
            double after = inward.cross(span.end().minus(origin));
            if (Math.min(before, after) > span.deviation() || Math.max(before, after) < -span.deviation()) {
                continue;
            }
            for (double t : span.curve().isStraight()
                    ? List.of(before / (before - after))
                    : span.roots(at -> inward.cross(span.curve().point(at).minus(origin)), 0)) {
                double distance = inward.dot(span.curve().point(t).minus(origin));
                if (distance > 0
                        && distance < nearest
                        && !(span.edge() == start.edge && Math.abs(t - start.parameter) < 1e-9)) {
                    end = new Place(span.edge(), t);
                    nearest = distance;
                }
            }
        }
        return end != null
                        && region.edge(end.edge).isWall()
                        && region.edge(end.edge)
                                        .curve()
                                        .tangent(end.parameter)
                                        .right()
                                        .dot(inward)
                                > LEAST_COSINE
                ? new Crosscut(region, start, end)
                : null;
    }

    private double merit(double[] starts) {
        double perimeter = starts[starts.length - 1];
        double[] along = new double[2];
        double clearance = 1;
        for (int end = 0; end < 2; end++) {
            Place place = end == 0 ? first : second;
            double length = starts[place.edge + 1] - starts[place.edge];
            double within = Curves.length(region.edge(place.edge).curve(), 0, place.parameter);
            along[end] = starts[place.edge] + within;
            double room = Math.min(within, length - within);
            clearance = room < MARGIN * Math.min(length(), length) ? 0 : Math.min(clearance, 0.3 + room / length());
        }
        double shorter = Math.min(along[1] - along[0], perimeter - along[1] + along[0]);
        return shorter < Math.max(SLENDER * length(), LEAST_BALANCE * perimeter)
                ? 0
                : clearance * shorter / Math.sqrt(length());
    }

    public double length() {
        return first.in(region).distance(second.in(region));
    }

    /** The two sides, each with a port of the given name on the line. */
    public List<Region> sides(String port) {
        return List.of(side(first, second, false, port), side(second, first, true, port));
    }

    private Region side(Place from, Place to, boolean wraps, String port) {
        List<Edge> loop = new ArrayList<>();
        int count = to.edge - from.edge + (wraps ? region.edges().size() : 0);
        for (int step = 0; step <= count; step++) {
            Edge edge = region.edge((from.edge + step) % region.edges().size());
            loop.add(
                    step > 0 && step < count
                            ? edge
                            : new Edge(
                                    SubCurve.of(
                                            edge.curve(),
                                            step == 0 ? from.parameter : 0,
                                            step == count ? to.parameter : 1),
                                    edge.wall(),
                                    null));
        }
        loop.add(Edge.port(new Line(to.in(region), from.in(region)), port));
        return new Region(List.of(loop), false, region.drawn());
    }
}
