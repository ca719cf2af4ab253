package org.finback.core.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.finback.core.Point;
import org.finback.core.internal.geometry.Line;
import org.finback.core.internal.quadrature.GaussRule;

/** Divides edges so that the field meets a tolerance away from the boundary, and at the given probes near it. */
public final class Mesher {
    /** Panels much longer than the gap that they face would amplify their errors. */
    static final double MOST_GAPS = Double.parseDouble(System.getProperty("gaps", "24.7"));

    private static final double SHORTEST_FOR_GAP = 2e-4;
    private static final double SHORTEST_FOR_DATA = 1e-6;

    private final Resolution resolution;
    private final List<Singularity> singularities;
    private final List<Point> probes;
    private boolean resolved = true;

    public Mesher(Resolution resolution, List<Singularity> singularities, List<Point> probes) {
        this.resolution = resolution;
        this.singularities = singularities;
        this.probes = probes;
    }

    /** False if some edge needed panels too short to represent. */
    public boolean isResolved() {
        return resolved;
    }

    /**
     * Divides a wall.
     *
     * @param data functions of the edge's parameter that must be resolved too, each of size 1 at most
     */
    public Division wall(Contour contour, int edge, double wavenumber, List<DoubleFunction<Point>> data) {
        List<DoubleFunction<Point>> functions = new ArrayList<>(data);
        var curve = contour.region().edge(edge).curve();
        if (!curve.isStraight()) {
            functions.add(curve::tangent);
        }
        var grading = new Grading(resolution, wavenumber, singularities, probes);
        for (Stretch stretch : contour.stretches(edge)) {
            int count = 1;
            while (resolution.forWave(wavenumber * stretch.length() / count) > Resolution.MOST_ORDER) {
                count += 1 + count / 16;
            }
            for (Stretch piece : stretch.split(count)) {
                addNarrow(contour, piece, grading, (from, to) -> orderFor(functions, from, to));
            }
        }
        return finish(grading);
    }

    /** Divides a port into panels that hold all the functions of a coarser division. */
    public Division port(Line line, double wavenumber, Division least) {
        var grading = new Grading(resolution, wavenumber, singularities, probes);
        for (int panel = 0; panel < least.panels(); panel++) {
            int order = least.orders()[panel];
            grading.add(Stretch.of(0, line, least.breaks()[panel], least.breaks()[panel + 1]), (from, to) -> order);
        }
        return finish(grading);
    }

    /** Divides a port so that it resolves some data, as for {@link #wall}. */
    public Division port(Line line, double wavenumber, List<DoubleFunction<Point>> data) {
        var grading = new Grading(resolution, wavenumber, singularities, probes);
        grading.add(Stretch.of(0, line, 0, 1), (from, to) -> orderFor(data, from, to));
        return finish(grading);
    }

    /** Divides a port so that the division reads the same from both ends; the features must be symmetric too. */
    public Division symmetricPort(Line line, double wavenumber) {
        Division whole = port(line, wavenumber, new Division(new double[] {0, 1}, new int[] {1}));
        if (whole.panels() == 1) {
            return whole;
        }
        double[] quarters =
                Arrays.binarySearch(whole.breaks(), 0.5) >= 0 ? new double[] {0, 0.5} : new double[] {0, 0.25, 0.75};
        var grading = new Grading(resolution, wavenumber, singularities, probes);
        grading.add(Stretch.of(0, line, 0, quarters[1]), (from, to) -> 0);
        int[] middle = {};
        if (quarters.length == 3) {
            var centre = new Grading(resolution, wavenumber, singularities, probes);
            centre.add(Stretch.of(0, line, 0.25, 0.75), (from, to) -> 0);
            if (centre.division().panels() == 1) {
                middle = centre.division().orders();
            } else {
                grading.add(Stretch.of(0, line, 0.25, 0.5), (from, to) -> 0);
            }
        }
        return mirrored(finish(grading), middle);
    }

    private static Division mirrored(Division half, int[] middle) {
        int panels = 2 * half.panels() + middle.length;
        double[] breaks = Arrays.copyOf(half.breaks(), panels + 1);
        int[] orders = Arrays.copyOf(half.orders(), panels);
        System.arraycopy(middle, 0, orders, half.panels(), middle.length);
        for (int panel = 0; panel <= half.panels(); panel++) {
            breaks[panels - panel] = 1 - breaks[panel];
        }
        for (int panel = 0; panel < half.panels(); panel++) {
            orders[panels - 1 - panel] = orders[panel];
        }
        return new Division(breaks, orders);
    }

    private Division finish(Grading grading) {
        resolved &= grading.isResolved();
        return grading.division();
    }

    private static void addNarrow(Contour contour, Stretch stretch, Grading grading, Grading.LeastOrder least) {
        if (stretch.to() - stretch.from() > SHORTEST_FOR_GAP
                && contour.facing(stretch, stretch.at(0.5), stretch.length() / MOST_GAPS) != null) {
            stretch.split(2).forEach(half -> addNarrow(contour, half, grading, least));
        } else {
            grading.add(stretch, least);
        }
    }

    private int orderFor(List<DoubleFunction<Point>> functions, double from, double to) {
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
            resolved = false;
            return Resolution.MOST_ORDER;
        }
        return order;
    }
}
