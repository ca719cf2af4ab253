package org.finback.kernels.internal.layers;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.finback.core.internal.mesh.Panel;
import org.jspecify.annotations.Nullable;

/**
 * The integrals over one panel of a kernel times each of the panel's Lagrange polynomials, for a tile of targets. Far
 * targets take the panel's own rule and the rest a {@link NearRule}. It is used by one thread, panel after panel.
 */
public final class PanelIntegrals {
    private static final int MOST_NODES = 32;

    /** A kernel that dies out within this many radians is a layer rather than a wave. */
    private static final double MOST_LAYER_REACH = 60;

    private final Kernel kernel;
    private final Targets targets;
    private final double digits;
    private final Pairs pairs = new Pairs(Targets.TILE);
    private final NearRule near;
    private final double[][][] values = new double[MOST_NODES][][];
    private final double[] baseX = new double[Targets.TILE];
    private final double[] baseY = new double[Targets.TILE];

    /** Those at the targets' images, where the kernel has a baffle. */
    private final @Nullable PanelIntegrals images;

    /** Takes the relative error allowed in each integral. */
    public PanelIntegrals(Kernel kernel, Targets targets, double accuracy) {
        this(kernel, targets, accuracy, 0);
    }

    /** Chooses its rules for wavenumbers up to a bound. So they are the same throughout a band, and the integrals are smooth in frequency. */
    public PanelIntegrals(Kernel kernel, Targets targets, double accuracy, double wavenumber) {
        this(
                kernel,
                targets,
                accuracy,
                wavenumber,
                kernel.baffle()
                        .map(plane -> new PanelIntegrals(kernel, targets.images(plane), accuracy, wavenumber, null))
                        .orElse(null));
    }

    private PanelIntegrals(
            Kernel kernel, Targets targets, double accuracy, double wavenumber, @Nullable PanelIntegrals images) {
        this.images = images;
        this.kernel = kernel;
        this.targets = targets;
        digits = -Math.log(accuracy);
        near = new NearRule(kernel, digits, Math.max(wavenumber, kernel.wavenumber()));
        pairs.count = targets.count;
        for (int target = 0; target < targets.count; target++) {
            pairs.targetY[target] = targets.anchorY[target] + targets.y[target];
            pairs.targetNormalX[target] = targets.normalX[target];
            pairs.targetNormalY[target] = targets.normalY[target];
            pairs.targetCurvature[target] = targets.curvature[target];
        }
    }

    /** After {@link #integrate}, one part of one kernel (as in {@link Kernel#evaluate}) at one node, by target. */
    public double[] values(int node, int part) {
        return values[node][part];
    }

    /** Whether any target may lie within the kernel's reach of a panel. */
    public boolean reaches(Panel panel) {
        double radius = kernel.reach() + 0.6 * panel.length;
        for (int target = 0; target < targets.count; target++) {
            double x = panel.anchor.x() + panel.shapeX[0] - targets.anchorX[target] - targets.x[target];
            double y = panel.anchor.y() + panel.shapeY[0] - targets.anchorY[target] - targets.y[target];
            if (x * x + y * y < radius * radius) {
                return true;
            }
        }
        return false;
    }

    public void integrate(Panel panel) {
        withImages(panel, PanelIntegrals::integrateFree);
    }

    /** Takes the panel's own rule for every target, which suits a kernel with no singularity. */
    public void integrateSmooth(Panel panel) {
        withImages(panel, PanelIntegrals::byOwnRule);
    }

    private void withImages(Panel panel, BiConsumer<PanelIntegrals, Panel> rule) {
        rule.accept(this, panel);
        if (images != null) {
            rule.accept(images, panel);
            for (int node = 0; node < panel.order(); node++) {
                for (int part = 0; part < values[node].length; part++) {
                    accumulate(values[node][part], 1, images.values[node][part], 0, images.values[node][part]);
                }
            }
        }
    }

    private void integrateFree(Panel panel) {
        byOwnRule(panel);
        // An n-point rule errs by ρ^−(2n + 1), and the ellipse of ρ lies within this circle.
        double rate = Math.exp(digits / (2 * panel.order() + 1));
        // A mesh resolves the waves of its fluid, but not a boundary layer's decay.
        if (kernel.wavenumber() * panel.length > panel.order()
                && kernel.reach() < MOST_LAYER_REACH / kernel.wavenumber()) {
            rate = Double.POSITIVE_INFINITY;
        }
        double radius = (rate + 1 / rate) * panel.length / 4 * (panel.isStraight() ? 1 : 1.25);
        for (int target = 0; target < targets.count; target++) {
            double x = baseX[target] + panel.shapeX[0];
            double y = baseY[target] + panel.shapeY[0];
            if (x * x + y * y < radius * radius && near.integrate(panel, targets, target, rate)) {
                near.store(values, target);
            }
        }
    }

    private void byOwnRule(Panel panel) {
        int count = targets.count;
        shift(panel.anchor.x(), -1, targets.anchorX, baseX, count);
        shift(panel.anchor.y(), -1, targets.anchorY, baseY, count);
        for (int target = 0; target < count; target++) {
            baseX[target] -= targets.x[target];
            baseY[target] -= targets.y[target];
        }
        for (int node = 0; node < panel.order(); node++) {
            if (values[node] == null) {
                values[node] = new double[2 * kernel.count()][count];
            }
            shift(panel.x[node], 1, baseX, pairs.chordX, count);
            shift(panel.y[node], 1, baseY, pairs.chordY, count);
            Arrays.fill(pairs.weight, 0, count, panel.weight(node));
            if (node == 0 || !panel.isStraight()) {
                Arrays.fill(pairs.sourceNormalX, 0, count, panel.normalX[node]);
                Arrays.fill(pairs.sourceNormalY, 0, count, panel.normalY[node]);
            }
            kernel.evaluate(pairs, values[node]);
        }
    }

    private static void shift(double constant, double sign, double[] from, double[] to, int count) {
        for (int index = 0; index < count; index++) {
            to[index] = constant + sign * from[index];
        }
    }

    /** Adds a multiple of the identity to one part, for the targets that are the panel's own nodes; in a baffle, twice. */
    public void addOnSelf(Panel panel, int part, double value) {
        for (int target = 0; target < targets.count; target++) {
            if (targets.panel[target] == panel) {
                values[targets.node[target]][part][target] +=
                        images != null && images.targets.panel[target] == panel ? 2 * value : value;
            }
        }
    }

    /** Adds a complex factor times one kernel's integrals at one node to sums over the targets. */
    public void addTo(
            double[] real, double[] imaginary, int node, int part, double factorReal, double factorImaginary) {
        accumulate(real, factorReal, values[node][part], -factorImaginary, values[node][part + 1]);
        accumulate(imaginary, factorReal, values[node][part + 1], factorImaginary, values[node][part]);
    }

    /** Adds ax + by to a sum. */
    public static void accumulate(double[] sum, double a, double[] x, double b, double[] y) {
        for (int target = 0; target < sum.length; target++) {
            sum[target] += a * x[target] + b * y[target];
        }
    }
}
