package org.finback.subdomains.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.region.Edge;
import org.finback.kernels.internal.space.Space;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.port.PortBasis;
import org.jspecify.annotations.Nullable;

/**
 * A mirror that takes a part to itself, with its walls and its ports' functions. Walls with a boundary layer have none, as their
 * discrete Laplacian leans to one side.
 *
 * @param edges the image of each edge, which runs the other way
 */
record Reflection(Motion motion, int[] edges) {
    /** Points that agree to this share of the perimeter differ by rounding alone. */
    private static final double ROUNDING = 1e-13;

    private static final int SAMPLES = 7;

    /** A part with more edges is solved in about the time that the search would take. */
    private static final int MOST_EDGES = 400;

    static Optional<Reflection> of(Contour contour, Space space, Map<Integer, PortBasis> bases) {
        List<Edge> edges = contour.region().edges();
        if (edges.size() > MOST_EDGES || !edges.stream().allMatch(Reflection::isPlain)) {
            return Optional.empty();
        }
        double slack = ROUNDING * contour.perimeter();
        Curve first = edges.get(0).curve();
        for (Edge candidate : edges) {
            Point across = candidate.curve().end().minus(first.start());
            Point other = candidate.curve().start().minus(first.end());
            boolean byStart = across.norm() > other.norm();
            Point step = byStart ? across : other;
            if (step.norm() > slack) {
                Motion motion = between(byStart ? first.start() : first.end(), step);
                Optional<Reflection> found =
                        space.isKeptBy(motion) ? match(edges, motion, bases, slack) : Optional.empty();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Makes the edges' divisions symmetric. Each must already serve its edge's image too. */
    void impose(List<Division> divisions) {
        for (int edge = 0; edge < edges.length; edge++) {
            if (edge == edges[edge]) {
                divisions.set(edge, divisions.get(edge).symmetric());
            } else if (edge < edges[edge]) {
                // There and back, so that both have the same rounding.
                divisions.set(edges[edge], divisions.get(edge).reversed());
                divisions.set(edge, divisions.get(edges[edge]).reversed());
            }
        }
    }

    private static boolean isPlain(Edge edge) {
        Wall wall = edge.wall();
        return wall == null
                || (!WallTraits.hasLayer(edge) && wall.type() != Wall.Type.THERMOVISCOUS && WallTraits.isUniform(wall));
    }

    /** The mirror that moves a point by a step. */
    private static Motion between(Point point, Point step) {
        Point normal = step.unit();
        var axis = new Point(normal.y() * normal.y() - normal.x() * normal.x(), -2 * normal.x() * normal.y());
        return new Motion(true, axis, normal.times(2 * normal.dot(point) + step.norm()));
    }

    private static Optional<Reflection> match(
            List<Edge> edges, Motion motion, Map<Integer, PortBasis> bases, double slack) {
        int[] images = new int[edges.size()];
        for (int index = 0; index < images.length; index++) {
            Edge edge = edges.get(index);
            Point start = motion.apply(edge.curve().start());
            int image = IntStream.range(0, images.length)
                    .filter(other -> edges.get(other).curve().end().distance(start) < slack)
                    .findFirst()
                    .orElse(-1);
            if (image < 0
                    || !isImage(edge, edges.get(image), motion, slack)
                    || !Objects.equals(name(bases.get(index)), name(bases.get(image)))) {
                return Optional.empty();
            }
            images[index] = image;
        }
        return Optional.of(new Reflection(motion, images));
    }

    private static String name(@Nullable PortBasis basis) {
        return basis == null ? "" : basis.name();
    }

    private static boolean isImage(Edge edge, Edge image, Motion motion, double slack) {
        if (edge.isWall() != image.isWall()
                || (edge.isWall()
                        && !WallTraits.name(edge.requireWall()).equals(WallTraits.name(image.requireWall())))) {
            return false;
        }
        double[] knots = edge.curve().knots();
        for (int piece = 1; piece < knots.length; piece++) {
            for (int sample = 1; sample <= SAMPLES; sample++) {
                double t = knots[piece - 1] + (knots[piece] - knots[piece - 1]) * sample / SAMPLES;
                if (!(motion.apply(edge.curve().point(t)).distance(image.curve().point(1 - t)) < slack)) {
                    return false;
                }
            }
        }
        return true;
    }
}
