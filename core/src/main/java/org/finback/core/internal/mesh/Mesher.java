package org.finback.core.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.mesh.Grading.Need;
import org.finback.core.internal.quadrature.GaussRule;
import org.jspecify.annotations.Nullable;

/** Divides edges so that the field meets a tolerance away from the boundary, and at the given probes near it. */
public final class Mesher {
    /**
     * The longest panel, in gaps of the fluid that it faces. It is empirical, and the survey benchmark's family "thin"
     * holds it to account. It is just under 25, so that a round length over a round gap is no tie.
     */
    private static final double MOST_GAPS = 24.7;

    /**
     * A panel this many times as long as a gap or a plate is thick begins to feel the other side, which then lies within
     * the Bernstein ellipse of ρ = 1.6. It too is held by that family, and is kept off round ratios.
     */
    private static final double THIN = 4.3;

    /** The tightest tolerance that double precision can serve. */
    private static final double FINEST = 1e-15;

    /** As a share of the edge. It ends the division where a gap closes to nothing, as at a cusp. */
    private static final double SHORTEST_FOR_GAP = 2e-4;

    /** Likewise where a wall's datum jumps. The mesh is then reported as unresolved. */
    private static final double SHORTEST_FOR_DATA = 1e-6;

    private final Resolution resolution;
    private final double wavenumber;
    private final List<Singularity> singularities;
    private final List<Point> probes;
    private @Nullable Point unresolved;

    public Mesher(Resolution resolution, double wavenumber, List<Singularity> singularities, List<Point> probes) {
        this.resolution = resolution;
        this.wavenumber = wavenumber;
        this.singularities = singularities;
        this.probes = probes;
    }

    /** A place where an edge needed panels too short to represent. */
    public Optional<Point> unresolved() {
        return Optional.ofNullable(unresolved);
    }

    /**
     * Divides an edge.
     *
     * @param data functions of the edge's parameter that must be resolved too, each of size 1 at most
     */
    public Division edge(Contour contour, int edge, List<DoubleFunction<Point>> data) {
        List<DoubleFunction<Point>> functions = new ArrayList<>(data);
        var curve = contour.region().edge(edge).curve();
        if (!curve.isStraight()) {
            functions.add(curve::tangent);
        }
        var grading = new Grading(singularities, probes);
        for (Stretch stretch : contour.stretches(edge)) {
            int count = 1;
            while (need(contour, stretch, stretch.at(0.5 - 0.5 / count), stretch.at(0.5 + 0.5 / count), 0)
                            .order()
                    > Resolution.MOST_ORDER) {
                count += 1 + count / 16;
            }
            for (Stretch piece : stretch.split(count)) {
                addNarrow(
                        contour,
                        piece,
                        grading,
                        (from, to) -> need(contour, piece, from, to, orderFor(functions, curve, from, to)));
            }
        }
        return finish(grading);
    }

    /** Divides a port into panels that hold all the functions of a coarser division. */
    public Division port(Contour contour, int edge, Division least) {
        var grading = new Grading(singularities, probes);
        Stretch whole = contour.stretches(edge).get(0);
        for (int panel = 0; panel < least.panels(); panel++) {
            int order = least.orders()[panel];
            grading.add(
                    Stretch.of(edge, whole.curve(), least.breaks()[panel], least.breaks()[panel + 1]),
                    (from, to) -> need(contour, whole, from, to, order));
        }
        return finish(grading);
    }

    /**
     * Where two boundaries run close, their equations differ only by terms as small as the gap. So what one's polynomials
     * miss at the other's nodes is magnified by the panel's length over the gap, and it leaks like a flux.
     */
    private Need need(Contour contour, Stretch stretch, double from, double to, int leastOrder) {
        double length = stretch.length() * (to - from) / (stretch.to() - stretch.from());
        double limit = length / THIN;
        double plate = contour.thickness(stretch, (from + to) / 2, limit);
        double gap = contour.gap(stretch, (from + to) / 2, length);
        double share = (plate < limit ? plate / length : 1) * Math.min(1, gap / limit);
        Resolution thin = resolution.pointwiseTo(Math.max(FINEST, share * resolution.tolerance()));
        Resolution wave = share < 1
                ? Resolution.pointwise(Math.max(FINEST, thin.tolerance() * Math.min(1, wavenumber * gap)))
                : resolution;
        boolean atCorner = (from == 0 && contour.isCornerOfWalls(stretch.edge()))
                || (to == 1 && contour.isCornerOfWalls(contour.region().next(stretch.edge())));
        return new Need(
                Math.max(Math.max(leastOrder, resolution.leastOrder()), wave.forWave(wavenumber * length)),
                share < 1 ? thin : resolution,
                atCorner);
    }

    /** Divides a lone line so that the division reads the same from both ends; the features must be symmetric too. */
    public Division symmetric(Line line) {
        Division whole = alone(line, 0, 1);
        if (whole.panels() == 1) {
            return whole;
        }
        if (Arrays.binarySearch(whole.breaks(), 0.5) >= 0) {
            return alone(line, 0, 0.5).mirrored(new int[0]);
        }
        Division centre = alone(line, 0.25, 0.75);
        return centre.panels() == 1
                ? alone(line, 0, 0.25).mirrored(centre.orders())
                : alone(line, 0, 0.25, 0.5).mirrored(new int[0]);
    }

    private Division alone(Line line, double... breaks) {
        var grading = new Grading(singularities, probes);
        double phase = wavenumber * line.from().distance(line.to());
        for (int piece = 1; piece < breaks.length; piece++) {
            grading.add(
                    Stretch.of(0, line, breaks[piece - 1], breaks[piece]),
                    (from, to) -> new Need(resolution.forWave(phase * (to - from)), resolution, false));
        }
        return finish(grading);
    }

    private Division finish(Grading grading) {
        grading.unresolved().ifPresent(place -> unresolved = place);
        return grading.division();
    }

    private static void addNarrow(Contour contour, Stretch stretch, Grading grading, Grading.Needs needs) {
        if (stretch.to() - stretch.from() > SHORTEST_FOR_GAP
                && contour.facing(stretch, stretch.at(0.5), stretch.length() / MOST_GAPS) != null) {
            stretch.split(2).forEach(half -> addNarrow(contour, half, grading, needs));
        } else {
            grading.add(stretch, needs);
        }
    }

    private int orderFor(List<DoubleFunction<Point>> functions, Curve curve, double from, double to) {
        GaussRule rule = GaussRule.of(Stretch.SAMPLES);
        double threshold = Math.max(1e-13, resolution.smoothThreshold());
        int order = 0;
        for (DoubleFunction<Point> function : functions) {
            double[][] samples = new double[2][rule.order];
            for (int node = 0; node < rule.order; node++) {
                Point value = function.apply((from + to + (to - from) * rule.nodes[node]) / 2);
                samples[0][node] = value.x();
                samples[1][node] = value.y();
            }
            order = Math.max(
                    order, Math.max(Stretch.terms(samples[0], threshold), Stretch.terms(samples[1], threshold)));
        }
        if (order > Resolution.MOST_ORDER && to - from < SHORTEST_FOR_DATA) {
            unresolved = curve.point(from);
            return Resolution.MOST_ORDER;
        }
        return order;
    }
}
