package org.finback.subdomains.internal.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.parallel.Workers;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.integral.Targets;
import org.jspecify.annotations.Nullable;

/**
 * Sums the layers at many points. The points are quartered again and again. In each box, the panels that are far from it
 * are summed only on a small grid, whose polynomial the boxes within inherit; so a point meets only the panels near it.
 */
final class FieldTree {

    /** A box that needs a finer grid is divided instead. */
    private static final int MOST_ORDER = 40;

    /** A panel a box's size away is singular outside this Bernstein ellipse. */
    private static final double CONVERGENCE = 4;

    private final LayerSum layers;
    private final Green green;
    private final double threshold;
    private final List<Point> points;
    private final Leaf leaf;
    private final Workers workers;
    private final List<Bounds> panelBounds;

    /** They repay their making only for many points. */
    private final Optional<CornerSources> corners;

    /** Takes the sums at some of the points, and whether any of those may lie on the boundary. */
    @FunctionalInterface
    interface Leaf {
        void accept(int[] indices, double[] sums, boolean nearBoundary);
    }

    FieldTree(LayerSum layers, Green green, double tolerance, List<Point> points, Leaf leaf, Workers workers) {
        this.layers = layers;
        this.green = green;
        this.threshold = tolerance / 10;
        this.points = points;
        this.leaf = leaf;
        this.workers = workers;
        panelBounds = layers.mesh().panels().stream().map(Panel::bounds).toList();
        corners = points.size() > 4 * Targets.TILE && green.reach() == Double.POSITIVE_INFINITY
                ? Optional.of(new CornerSources(layers, green.wavenumber(), threshold / 10))
                : Optional.empty();
    }

    void evaluate() {
        descend(Matrices.range(0, points.size()), Matrices.range(0, panelBounds.size()), null);
    }

    private void descend(int[] indices, int[] panels, @Nullable Patch inherited) {
        if (indices.length == 0) {
            return;
        }
        Bounds box = bounds(indices);
        double size = Math.max(box.width(), box.height());
        int order = order(size);
        if ((indices.length <= 2 * order * order && order <= MOST_ORDER)
                || indices.length <= Targets.TILE
                || size < 1e-9 * box.reach()
                || size == 0) {
            boolean near = Arrays.stream(panels)
                    .anyMatch(panel -> panelBounds.get(panel).distance(box)
                            < 1e-6 * layers.mesh().panel(panel).length);
            leaf.accept(
                    indices, sums(Arrays.stream(indices).mapToObj(points::get).toList(), box, panels, inherited), near);
            return;
        }
        int[] far = Arrays.stream(panels)
                .filter(panel -> order <= MOST_ORDER && panelBounds.get(panel).distance(box) >= size)
                .toArray();
        int[] near = Arrays.stream(panels)
                .filter(panel -> Arrays.binarySearch(far, panel) < 0)
                .toArray();
        boolean worthwhile = far.length > 0 || (inherited != null && order < inherited.order() - 2);
        // A patch must have some extent each way, and must not reach below the axis.
        var extent = new Bounds(
                box.minX(),
                box.minY(),
                Math.max(box.maxX(), box.minX() + size / 1e3),
                Math.max(box.maxY(), box.minY() + size / 1e3));
        Patch patch = worthwhile
                ? new Patch(extent, order, sums(Patch.grid(extent, order), extent, far, inherited))
                : inherited;
        double middleX = box.width() > size / 2 ? (box.minX() + box.maxX()) / 2 : Double.POSITIVE_INFINITY;
        double middleY = box.height() > size / 2 ? (box.minY() + box.maxY()) / 2 : Double.POSITIVE_INFINITY;
        workers.forEach(
                4,
                quarter -> descend(
                        Arrays.stream(indices)
                                .filter(index -> (points.get(index).x() > middleX ? 1 : 0)
                                                + (points.get(index).y() > middleY ? 2 : 0)
                                        == quarter)
                                .toArray(),
                        near,
                        patch));
    }

    /** Enough terms for a singularity at that distance, on a wave across the box. */
    private int order(double size) {
        double singular = 1;
        double wave = 1;
        int order = 0;
        while (order <= MOST_ORDER && Math.max(singular, wave) > threshold) {
            order++;
            singular /= CONVERGENCE;
            wave *= green.wavenumber() * size / (4 * order);
        }
        return order + (green.wavenumber() * size > 2 ? 2 : 0);
    }

    private Bounds bounds(int[] indices) {
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[] most = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int index : indices) {
            Point point = points.get(index);
            least[0] = Math.min(least[0], point.x());
            least[1] = Math.min(least[1], point.y());
            most[0] = Math.max(most[0], point.x());
            most[1] = Math.max(most[1], point.y());
        }
        return new Bounds(least[0], least[1], most[0], most[1]);
    }

    private double[] sums(List<Point> at, Bounds box, int[] panels, @Nullable Patch inherited) {
        List<LayerSum.Source> sources = corners.map(known -> known.of(layers, panels, box))
                .orElseGet(() -> Arrays.stream(panels).mapToObj(layers::source).toList());
        double[] sums = new double[2 * at.size()];
        for (int first = 0; first < at.size() && panels.length > 0; first += Targets.TILE) {
            double[] some =
                    layers.of(green, sources, Targets.of(at.subList(first, Math.min(at.size(), first + Targets.TILE))));
            System.arraycopy(some, 0, sums, 2 * first, some.length);
        }
        if (inherited != null) {
            inherited.addTo(at, sums);
        }
        return sums;
    }
}
