package org.finback.subdomains.internal.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.mesh.Mesh;
import org.finback.subdomains.internal.corners.ArmSource;
import org.finback.subdomains.internal.corners.Smoothness;

/** The graded panels at the ends of each edge, as distant points see them: one panel of low order for each end, with the same moments. */
final class CornerSources {
    /** A run reaches this share of its edge at most, and this many radians of a wave. */
    private static final double SHARE = 0.26;

    /** In radians. The panels that are summed together are no longer than this. */
    private static final double MOST_PHASE = 1;

    /** It serves points that are this many of its lengths away. */
    private static final double CLEARANCE = 2;

    private final Mesh mesh;

    /** By the first panel of each. */
    private final Map<Integer, Run> runs = new HashMap<>();

    private record Run(int last, Bounds bounds, double clearance, LayerSum.Source source) {}

    /** Takes the error allowed, relative to the field. */
    CornerSources(LayerSum layers, double wavenumber, double accuracy) {
        mesh = layers.mesh();
        for (int edge = 0; edge < mesh.region().edges().size(); edge++) {
            int first = mesh.firstPanel(edge);
            int last = mesh.firstPanel(edge + 1) - 1;
            double most = Math.min(MOST_PHASE / wavenumber, SHARE * length(first, last));
            int inner = first - 1;
            while (inner < last && length(first, inner + 1) <= most) {
                inner++;
            }
            add(layers, first, inner, wavenumber, accuracy);
            inner = last + 1;
            while (inner > first && length(inner - 1, last) <= most) {
                inner--;
            }
            add(layers, inner, last, wavenumber, accuracy);
        }
    }

    private double length(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToDouble(panel -> mesh.panel(panel).length)
                .sum();
    }

    private void add(LayerSum layers, int first, int last, double wavenumber, double accuracy) {
        if (last > first) {
            double length = length(first, last);
            ArmSource.of(mesh, first, last, new Smoothness(wavenumber, (1 + CLEARANCE) * length, accuracy))
                    .ifPresent(arm -> runs.put(
                            first,
                            new Run(
                                    last,
                                    arm.panel().bounds(),
                                    CLEARANCE * length,
                                    new LayerSum.Source(
                                            arm.panel(),
                                            arm.density(layers.pressure()),
                                            arm.density(layers.flux()),
                                            0))));
        }
    }

    /** What stands for some rising panels, for the points within a box. */
    List<LayerSum.Source> of(LayerSum layers, int[] panels, Bounds box) {
        List<LayerSum.Source> sources = new ArrayList<>();
        for (int place = 0; place < panels.length; place++) {
            Run run = runs.get(panels[place]);
            int end = run == null ? place : place + run.last - panels[place];
            if (run != null
                    && end < panels.length
                    && panels[end] == run.last
                    && run.bounds.distance(box) >= run.clearance) {
                sources.add(run.source);
                place = end;
            } else {
                sources.add(layers.source(panels[place]));
            }
        }
        return sources;
    }
}
