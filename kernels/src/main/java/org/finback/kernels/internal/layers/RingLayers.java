package org.finback.kernels.internal.layers;

import java.util.Arrays;
import org.finback.kernels.internal.special.RingMeans;

/**
 * The layers of a ring of radius r, from means over φ of a point's field 4πG = F(R²). With d the chord in the half plane,
 * G = (r/2) ⟨F⟩ and ∂G/∂n = r (n·d) ⟨F′⟩ + (n_y/2) ⟨(R² − d²) F′⟩. Nothing is divided by a radius, so this holds up to the axis.
 */
final class RingLayers {
    private RingLayers() {}

    /** The means take lengths in units of 1/wavenumber. For a stream function the double layer is ∂ₙ(rG)/r, which adds n_y G/r. */
    static void evaluate(
            RingMeans integrals, double wavenumber, double reach, boolean stream, Pairs pairs, double[][] values) {
        double square = wavenumber * wavenumber;
        double[] means = pairs.scratch;
        for (int pair = 0; pair < pairs.count; pair++) {
            double x = pairs.chordX[pair];
            double y = pairs.chordY[pair];
            double radius = pairs.targetY[pair] + y;
            if (x * x + y * y > reach * reach) {
                Arrays.fill(means, 0);
            } else {
                integrals.means(square * (x * x + y * y), 4 * square * Math.abs(radius * pairs.targetY[pair]), means);
            }
            double weight = wavenumber * pairs.weight[pair];
            double along = weight * square * radius * (pairs.sourceNormalX[pair] * x + pairs.sourceNormalY[pair] * y);
            double round = weight * pairs.sourceNormalY[pair] / 2;
            values[Green.SINGLE][pair] = weight * radius / 2 * means[0];
            values[Green.SINGLE + 1][pair] = weight * radius / 2 * means[1];
            values[Green.DOUBLE][pair] = along * means[2] + round * (stream ? means[4] + means[0] : means[4]);
            values[Green.DOUBLE + 1][pair] = along * means[3] + round * (stream ? means[5] + means[1] : means[5]);
        }
    }

    /** The target's image in the axis is singular too. */
    static double regularRadius(double targetY) {
        return 0.7 * targetY;
    }
}
