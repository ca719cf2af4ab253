package org.finback.subdomains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.CurveFit;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Meridian;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Sizes;

/**
 * Blends the corners of a loop. With A and B the walls that lead away from a corner V, each by a parameter from 0 to 1,
 * the blend is A(ψ(−u)) + B(ψ(u)) − V for −1 ≤ u ≤ 1, where ψ is the ramp max(u, 0) convolved with a multiple of
 * (1 − u²)⁶. For straight walls that is the convolution of the corner itself, and no wall need be prolonged.
 */
final class Rounding {
    private static final int POWER = 6;

    /** Lengths that agree to this share differ by rounding. */
    private static final double SLACK = 1e-9;

    private final List<DrawnEdge> pieces;
    private final double radius;
    private final double[] lengths;
    /** What lies at the start of each piece. */
    private final Vertex[] vertices;
    /** The parameters between which each piece is left as it is. */
    private final double[] keptFrom;

    private final double[] keptTo;

    private enum Vertex {
        FIXED,
        SMOOTH,
        CURVATURE_JUMP,
        CORNER
    }

    /** A part of a wall that leads away from a corner, and the range of the blend's parameter that it takes up. */
    private record Leg(Curve curve, double from, double to, double offset, double width) {}

    private Rounding(List<DrawnEdge> pieces, double radius, Geometry geometry) {
        this.pieces = pieces;
        this.radius = radius;
        int count = pieces.size();
        lengths = pieces.stream()
                .mapToDouble(piece -> Curves.length(piece.curve()))
                .toArray();
        double tolerance = 1e-10 * Arrays.stream(lengths).sum();
        Predicate<DrawnEdge> fixed = piece -> piece.port() != null
                || (geometry == Geometry.AXISYMMETRIC && Meridian.isOnAxis(piece.curve(), tolerance));
        vertices = new Vertex[count];
        for (int index = 0; index < count; index++) {
            DrawnEdge before = pieces.get(wrap(index - 1));
            DrawnEdge after = pieces.get(index);
            vertices[index] =
                    fixed.test(before) || fixed.test(after) ? Vertex.FIXED : classify(before.curve(), after.curve());
        }
        keptFrom = new double[count];
        keptTo = new double[count];
        Arrays.fill(keptTo, 1);
    }

    static List<DrawnEdge> apply(List<DrawnEdge> pieces, double radius, Geometry geometry) {
        Sizes.requirePositive("rounding", radius);
        return new Rounding(pieces, radius, geometry).rounded();
    }

    private Vertex classify(Curve before, Curve after) {
        if (Math.abs(Curves.angle(before.derivative(1), after.derivative(0))) > 1e-9) {
            return Vertex.CORNER;
        }
        double jump = Math.abs(before.curvature(1) - after.curvature(0));
        return jump * radius > 1e-7 ? Vertex.CURVATURE_JUMP : Vertex.SMOOTH;
    }

    private List<DrawnEdge> rounded() {
        List<List<DrawnEdge>> blends =
                IntStream.range(0, pieces.size()).mapToObj(this::blend).toList();
        List<DrawnEdge> result = new ArrayList<>();
        for (int index = 0; index < pieces.size(); index++) {
            result.addAll(blends.get(index));
            DrawnEdge piece = pieces.get(index);
            if (keptFrom[index] == 0 && keptTo[index] == 1) {
                result.add(piece);
            } else if ((keptTo[index] - keptFrom[index]) * lengths[index] > 8 * SLACK * radius) {
                CurveFit.curves(piece.curve()::point, keptFrom[index], keptTo[index])
                        .forEach(curve -> result.add(piece.along(curve)));
            }
        }
        // A sliver that two blends left between them has been dropped; close its gap.
        for (int index = 0; index < result.size(); index++) {
            Curve curve = result.get(index).curve();
            Point next = result.get((index + 1) % result.size()).curve().start();
            if (result.get(index).port() == null) {
                DrawnEdge before = result.get((index + result.size() - 1) % result.size());
                Point start =
                        before.port() == null ? curve.start() : before.curve().end();
                result.set(index, result.get(index).along(Curves.pinned(curve, start, next)));
            }
        }
        return result;
    }

    private List<DrawnEdge> blend(int vertex) {
        if (vertices[vertex] == Vertex.FIXED || vertices[vertex] == Vertex.SMOOTH) {
            return List.of();
        }
        Point corner = pieces.get(vertex).curve().start();
        double room = Math.min(room(vertex, -1), room(vertex, 1));
        if (vertices[vertex] == Vertex.CORNER && radius > room * (1 + SLACK)) {
            throw new InputException(
                    "a rounding of " + Phrases.length(radius) + " does not fit the corner at " + Phrases.point(corner),
                    "Make it at most " + Phrases.length(room));
        }
        List<Leg> back = legs(vertex, -1, Math.min(radius, room));
        List<Leg> ahead = legs(vertex, 1, Math.min(radius, room));
        DoubleFunction<Point> blend =
                u -> along(back, ramp(-u)).plus(along(ahead, ramp(u)).minus(corner));
        DrawnEdge before = pieces.get(wrap(vertex - 1));
        DrawnEdge after = pieces.get(vertex);
        if (Objects.equals(before.wall(), after.wall())) {
            return CurveFit.curves(blend, -1, 1).stream().map(after::along).toList();
        }
        return Stream.concat(
                        CurveFit.curves(blend, -1, 0).stream().map(before::along),
                        CurveFit.curves(blend, 0, 1).stream().map(after::along))
                .toList();
    }

    /** How far a blend may reach from a vertex, backwards (−1) or forwards (1). Two blends share a wall equally. */
    private double room(int vertex, int direction) {
        double length = 0;
        for (int index = direction > 0 ? vertex : wrap(vertex - 1); ; index = wrap(index + direction)) {
            length += lengths[index];
            int far = direction > 0 ? wrap(index + 1) : index;
            int beyond = wrap(index + direction);
            boolean sameWall =
                    Objects.equals(pieces.get(index).wall(), pieces.get(beyond).wall());
            if (vertices[far] == Vertex.FIXED || (vertices[far] == Vertex.SMOOTH && !sameWall)) {
                return length;
            }
            if (vertices[far] != Vertex.SMOOTH) {
                return length / 2;
            }
        }
    }

    /** Takes a length of wall away from the pieces. Their parameters are scaled so that the speed is continuous. */
    private List<Leg> legs(int vertex, int direction, double length) {
        List<Leg> legs = new ArrayList<>();
        double near = direction > 0 ? 0 : 1;
        double left = length;
        double offset = 0;
        double speed = 1;
        for (int index = direction > 0 ? vertex : wrap(vertex - 1);
                left > 2 * SLACK * length;
                index = wrap(index + direction)) {
            Curve curve = pieces.get(index).curve();
            double far = left >= lengths[index]
                    ? 1 - near
                    : parameterAt(curve, direction > 0 ? left : lengths[index] - left);
            (direction > 0 ? keptFrom : keptTo)[index] = far;
            double rate = speed / curve.derivative(near).norm();
            legs.add(new Leg(curve, near, far, offset, Math.abs(far - near) / rate));
            offset += Math.abs(far - near) / rate;
            speed = rate * curve.derivative(far).norm();
            left -= lengths[index];
        }
        return legs;
    }

    private static double parameterAt(Curve curve, double length) {
        double low = 0;
        double high = 1;
        for (int iteration = 0; iteration < 50; iteration++) {
            double middle = (low + high) / 2;
            if (Curves.length(curve, 0, middle) < length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private static Point along(List<Leg> legs, double share) {
        Leg leg = legs.get(legs.size() - 1);
        double distance = share * (leg.offset + leg.width);
        for (int index = legs.size() - 2; index >= 0 && leg.offset > distance; index--) {
            leg = legs.get(index);
        }
        return leg.curve.point(leg.from + (leg.to - leg.from) * (distance - leg.offset) / leg.width);
    }

    /** ψ(u) = u/2 + an even polynomial, with ψ″ in proportion to (1 − u²)⁶, ψ(−1) = 0 and ψ(1) = 1. */
    private static double ramp(double u) {
        double sum = 0;
        double mass = 0;
        double binomial = 1;
        for (int term = 0; term <= POWER; term++) {
            sum += binomial * (Math.pow(u, 2 * term + 2) - 1) / ((2 * term + 1) * (2 * term + 2));
            mass += 2 * binomial / (2 * term + 1);
            binomial *= (term - POWER) / (term + 1.0);
        }
        return (1 + u) / 2 + sum / mass;
    }

    private int wrap(int index) {
        return Math.floorMod(index, pieces.size());
    }
}
