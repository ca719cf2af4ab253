package org.finback.kernels.internal.integral;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.finback.core.internal.mesh.Panel;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.green.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * The integrals over one panel of a kernel times each of the panel's Lagrange polynomials, for a tile of targets. Far
 * targets take the panel's own rule and the rest a {@link NearRule}. It is used by one thread, panel after panel.
 */
public final class PanelIntegrals {

    /** Twice the highest order of a mesh. */
    private static final int MOST_NODES = 32;

    /** A kernel that dies out within this many radians is a layer rather than a wave. */
    private static final double MOST_LAYER_REACH = 60;

    /** For a panel's own rule, a target is moved off its own node by this share of the panel. What that makes singular is corrected. */
    private static final double OFF_NODE = 1e-12;

    private final Kernel kernel;
    private final Targets targets;
    private final double digits;
    private final double wavenumber;
    private final Pairs pairs;
    private @Nullable NearRule near;
    private @Nullable NearTable table;
    private final double[][][] values = new double[MOST_NODES][][];
    /** For each node of the panel in hand, the target that it is, or −1. */
    private final int[] places = new int[MOST_NODES];

    private final double[] baseX;
    private final double[] baseY;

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

    PanelIntegrals(
            Kernel kernel, Targets targets, double accuracy, double wavenumber, @Nullable PanelIntegrals images) {
        this.images = images;
        this.kernel = kernel;
        this.targets = targets;
        digits = -Math.log(accuracy);
        this.wavenumber = Math.max(wavenumber, kernel.wavenumber());
        pairs = new Pairs(targets.count);
        baseX = new double[targets.count];
        baseY = new double[targets.count];
        pairs.count = targets.count;
        for (int target = 0; target < targets.count; target++) {
            pairs.targetY[target] = targets.anchorY[target] + targets.y[target];
            pairs.targetNormalX[target] = targets.normalX[target];
            pairs.targetNormalY[target] = targets.normalY[target];
            pairs.targetCurvature[target] = targets.curvature[target];
        }
    }

    /** Takes its near integrals from a table that was made for the same targets and the same kind of kernel. */
    public void use(NearTable known) {
        table = known;
        if (images != null) {
            images.table = known.images();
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
        withImages(panel, kernel.isSmooth() ? PanelIntegrals::byOwnRule : PanelIntegrals::integrateFree);
    }

    /** Takes the panel's own rule for every target, which suits targets that are known to be far. */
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
        if (table == null || !table.correct(panel, this, kernel.wavenumber())) {
            byNearRule(panel);
        }
    }

    private NearRule nearRule() {
        near = near == null ? new NearRule(kernel, digits, wavenumber) : near;
        return near;
    }

    private void byNearRule(Panel panel) {
        double rate = farRate(panel);
        double radius = farRadius(panel, rate);
        for (int target = 0; target < targets.count; target++) {
            if (squaredDistance(panel, target) < radius * radius
                    && nearRule().integrate(panel, targets, target, rate)) {
                nearRule().store(values, target);
            }
        }
    }

    /** An n-point rule errs by ρ^−(2n + 1). A mesh resolves the waves of its fluid, but not a boundary layer's decay. */
    private double farRate(Panel panel) {
        return kernel.wavenumber() * panel.length > panel.order()
                        && kernel.reach() < MOST_LAYER_REACH / kernel.wavenumber()
                ? Double.POSITIVE_INFINITY
                : Math.exp(digits / (2 * panel.order() + 1));
    }

    /** The ellipse of ρ lies within this circle. */
    private static double farRadius(Panel panel, double rate) {
        return (rate + 1 / rate) * panel.length / 4 * (panel.isStraight() ? 1 : 1.25);
    }

    private double squaredDistance(Panel panel, int target) {
        double x = (panel.anchor.x() - targets.anchorX[target]) - targets.x[target] + panel.shapeX[0];
        double y = (panel.anchor.y() - targets.anchorY[target]) - targets.y[target] + panel.shapeY[0];
        return x * x + y * y;
    }

    /** The targets for which a panel's own rule will not do. */
    int[] near(Panel panel) {
        double rate = farRate(panel);
        double radius = farRadius(panel, rate);
        int[] found = new int[targets.count];
        int count = 0;
        for (int target = 0; target < targets.count; target++) {
            if (squaredDistance(panel, target) < radius * radius && nearRule().isNear(panel, targets, target, rate)) {
                found[count++] = target;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The farthest that a panel lies from some targets, or from their images in an axis if those are near too. */
    double reach(Panel panel, int[] some) {
        double radius = farRadius(panel, farRate(panel));
        double reach = 0;
        for (int target : some) {
            double height = pairs.targetY[target];
            boolean imageNear = Double.isFinite(kernel.regularRadius(height))
                    && height + panel.anchor.y() + panel.shapeY[0] < radius;
            reach = Math.max(
                    reach, Math.sqrt(squaredDistance(panel, target)) + panel.length / 2 + (imageNear ? 2 * height : 0));
        }
        return reach;
    }

    /** What the near rule adds to the real parts of a panel's own: by node, then the single and the double layer, and last by target. */
    double[] corrections(Panel panel) {
        double[] corrections = new double[2 * panel.order() * targets.count];
        byOwnRule(panel);
        addRealParts(-1, panel, corrections);
        byNearRule(panel);
        addRealParts(1, panel, corrections);
        return corrections;
    }

    private void addRealParts(int sign, Panel panel, double[] sum) {
        for (int line = 0, at = 0; line < 2 * panel.order(); line++) {
            for (double value : values[line / 2][line % 2 == 0 ? Green.SINGLE : Green.DOUBLE]) {
                sum[at++] += sign * value;
            }
        }
    }

    private void byOwnRule(Panel panel) {
        int count = targets.count;
        shift(panel.anchor.x(), -1, targets.anchorX, baseX, count);
        shift(panel.anchor.y(), -1, targets.anchorY, baseY, count);
        Arrays.fill(places, -1);
        for (int target = 0; target < count; target++) {
            if (targets.panel[target] == panel) {
                places[targets.node[target]] = target;
            }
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
            if (places[node] >= 0) {
                int own = places[node];
                pairs.chordX[own] = -OFF_NODE * panel.length * panel.normalY[node];
                pairs.chordY[own] = OFF_NODE * panel.length * panel.normalX[node];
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
