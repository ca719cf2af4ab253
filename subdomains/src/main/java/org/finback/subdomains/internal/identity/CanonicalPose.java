package org.finback.subdomains.internal.identity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.internal.curve.Arc;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.curve.MovedCurve;
import org.finback.core.internal.mesh.Octaves;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;

/**
 * A region in a pose that depends on its shape alone, so that turned, shifted and mirrored copies come out the same.
 *
 * @param region the region in that pose, with its loops and edges in a fixed order
 * @param motion from the given region to this one; where it mirrors, every edge runs backwards
 * @param edges the number here of each edge of the given region
 * @param words equal only for equal regions, but for the walls, which they tell apart only nearly always
 */
public record CanonicalPose(Region region, Motion motion, int[] edges, long[] words) {

    /** So many of the longest edges are tried, which bounds the work on a regular polygon. Missing the best pose only costs some sharing. */
    private static final int MOST_CANDIDATES = 16;

    /** The best poses: several if the region is symmetric. A body of revolution may only shift and flip along its axis. */
    public static List<CanonicalPose> of(Region region, Geometry geometry) {
        double[] lengths = region.edges().stream()
                .mapToDouble(edge -> roughLength(edge.curve()))
                .toArray();
        double size = Arrays.stream(lengths).sum();
        double longest = Arrays.stream(lengths).max().orElseThrow();
        List<CanonicalPose> best = new ArrayList<>();
        int tried = 0;
        for (int edge = 0; edge < lengths.length && tried < MOST_CANDIDATES; edge++) {
            if (lengths[edge] > longest * (1 - 1e-9)) {
                tried++;
                for (boolean mirrored : new boolean[] {false, true}) {
                    CanonicalPose pose = pose(region, frame(region.edge(edge).curve(), mirrored, geometry), size);
                    int order = best.isEmpty() ? -1 : Arrays.compare(pose.words, best.get(0).words);
                    if (order < 0) {
                        best.clear();
                    }
                    if (order <= 0) {
                        best.add(pose);
                    }
                }
            }
        }
        return varies(region) ? best.subList(0, 1) : best;
    }

    private static double roughLength(Curve curve) {
        double length = 0;
        for (int step = 0; step < 8; step++) {
            length += curve.point(step / 8.0).distance(curve.point((step + 1) / 8.0));
        }
        return length;
    }

    private static Motion frame(Curve curve, boolean mirrored, Geometry geometry) {
        Point origin = mirrored ? curve.end() : curve.start();
        if (geometry == Geometry.AXISYMMETRIC) {
            return new Motion(mirrored, new Point(mirrored ? -1 : 1, 0), new Point(origin.x(), 0)).inverse();
        }
        return new Motion(mirrored, mirrored ? curve.tangent(1).times(-1) : curve.tangent(0), origin).inverse();
    }

    private static Edge withUnitDatum(Edge edge) {
        return edge.isWall() ? Edge.wall(edge.curve(), edge.requireWall().withUnitDatum()) : edge;
    }

    private static CanonicalPose pose(Region region, Motion motion, double size) {
        List<Edge> moved = region.edges().stream()
                .map(edge -> withUnitDatum(edge).moved(motion, motion.mirrored()))
                .toList();
        List<long[]> words = IntStream.range(0, moved.size())
                .mapToObj(edge -> describe(
                        moved.get(motion.mirrored() ? region.next(edge) : region.previous(edge)),
                        moved.get(edge),
                        size))
                .toList();
        Comparator<Integer> byWords = (first, second) -> Arrays.compare(words.get(first), words.get(second));
        List<List<Integer>> loops = new ArrayList<>();
        int first = 0;
        for (List<Edge> loop : region.loops()) {
            List<Integer> order = new ArrayList<>(
                    IntStream.range(first, first + loop.size()).boxed().toList());
            if (motion.mirrored()) {
                Collections.reverse(order);
            }
            Collections.rotate(order, -order.indexOf(Collections.min(order, byWords)));
            loops.add(order);
            first += loop.size();
        }
        loops.subList(region.unbounded() ? 0 : 1, loops.size())
                .sort(Comparator.comparing(loop -> loop.get(0), byWords));
        int[] edges = new int[moved.size()];
        LongStream.Builder all = LongStream.builder();
        int next = 0;
        for (List<Integer> loop : loops) {
            all.add(loop.size());
            for (int edge : loop) {
                edges[edge] = next++;
                Arrays.stream(words.get(edge)).forEach(all);
            }
        }
        List<List<Edge>> ordered = loops.stream()
                .map(loop -> loop.stream().map(moved::get).toList())
                .toList();
        return new CanonicalPose(
                new Region(ordered, region.unbounded(), motion.inverse().then(region.drawn())),
                motion,
                edges,
                all.build().toArray());
    }

    /** Equal only for regions with the same edges in the same places and order, and with the same walls but for their amplitudes. */
    public static String name(Region region) {
        double size = region.edges().stream()
                .mapToDouble(edge -> roughLength(edge.curve()))
                .sum();
        var print = new Fingerprint().add(region.unbounded() ? 1 : 0).add(Octaves.of(size));
        for (int index = 0; index < region.edges().size(); index++) {
            Edge edge = region.edge(index);
            Arrays.stream(describe(region.edge(region.previous(index)), edge, size))
                    .forEach(print::add);
            print.add(region.next(index)).add(edge.isWall() ? WallTraits.name(edge.requireWall()) : "");
        }
        int[] runs = WallTraits.drivenRuns(region);
        // Released maps have one column for all equal drives, so they mean the same only where there is one run.
        if (Arrays.stream(runs).anyMatch(run -> run > 0)) {
            print.add(Arrays.toString(runs));
        }
        if (varies(region)) {
            Motion drawn = region.drawn();
            print.add(drawn.axis(), 1).add(drawn.shift(), size).add(drawn.mirrored() ? 1 : 0);
        }
        return print.finish();
    }

    /** Whether some wall's functions depend on where it was drawn. */
    private static boolean varies(Region region) {
        return region.edges().stream().anyMatch(edge -> edge.isWall() && !WallTraits.isUniform(edge.requireWall()));
    }

    private static long[] describe(Edge before, Edge edge, double size) {
        Curve curve = edge.curve();
        boolean arc = curve instanceof Arc || (curve instanceof MovedCurve moved && moved.original() instanceof Arc);
        int samples = curve.isStraight() ? 1 : arc ? 3 : 33;
        double[] knots = curve.knots();
        LongStream.Builder words = LongStream.builder();
        for (int piece = 1; piece < knots.length; piece++) {
            for (int sample = 0; sample < samples; sample++) {
                Point point = curve.point(knots[piece - 1] + (knots[piece] - knots[piece - 1]) * sample / samples);
                words.add(Fingerprint.rounded(point.x(), size)).add(Fingerprint.rounded(point.y(), size));
            }
        }
        long kind = edge.isWall()
                ? WallTraits.name(edge.requireWall()).hashCode() + (WallTraits.driveJumps(before, edge) ? 1L << 34 : 0)
                : edge.isPort() ? 1L << 32 : 1L << 33;
        return words.add(kind).add((long) samples * knots.length).build().toArray();
    }
}
