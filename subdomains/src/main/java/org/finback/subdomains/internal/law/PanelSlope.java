package org.finback.subdomains.internal.law;

import org.finback.core.internal.mesh.Panel;
import org.jspecify.annotations.Nullable;

/** The operator B of the local discontinuous Galerkin method: a panel's derivative, plus the jump from the panel before, lifted into it. */
final class PanelSlope {
    private PanelSlope() {}

    /** Coefficients of the panel's own values and then of the previous panel's. At a pinned end the jump is from zero. */
    static double[][] of(Panel panel, @Nullable Panel before, boolean pinnedStart, boolean pinnedEnd) {
        int order = panel.order();
        double[] left = panel.rule.atEnd(true);
        double[] right = panel.rule.atEnd(false);
        double[] previous = before == null ? new double[0] : before.rule.atEnd(false);
        double liftLeft = before != null || pinnedStart ? 1 : 0;
        double liftRight = pinnedEnd ? 1 : 0;
        double[][] block = new double[order][order + previous.length];
        for (int row = 0; row < order; row++) {
            for (int node = 0; node < order; node++) {
                block[row][node] = panel.rule.derivative[row][node] / panel.speed[row]
                        + (liftLeft * left[row] * left[node] - liftRight * right[row] * right[node])
                                / panel.weight(row);
            }
            for (int node = 0; node < previous.length; node++) {
                block[row][order + node] = -left[row] * previous[node] / panel.weight(row);
            }
        }
        return block;
    }
}
