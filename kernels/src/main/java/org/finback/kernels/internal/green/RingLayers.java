package org.finback.kernels.internal.green;

import org.finback.kernels.internal.special.RingMeans;
import org.finback.kernels.internal.special.Rings;

/**
 * The layers of a ring of radius r, from means over φ of a point's field 4πG = F(R²). With d the chord in the half plane,
 * G = (r/2) ⟨F⟩ and ∂G/∂n = r (n·d) ⟨F′⟩ + (n_y/2) ⟨(R² − d²) F′⟩. Nothing is divided by a radius, so this holds up to the axis.
 */
final class RingLayers {
    private RingLayers() {}

    /** The means take lengths in units of 1/wavenumber. */
    static Rings means(RingMeans integrals, double wavenumber, Pairs pairs) {
        double square = wavenumber * wavenumber;
        Rings rings = Rings.ofThisThread();
        rings.count = pairs.count;
        for (int pair = 0; pair < pairs.count; pair++) {
            double x = pairs.chordX[pair];
            double y = pairs.chordY[pair];
            rings.nearSquared[pair] = square * (x * x + y * y);
            rings.spread[pair] = 4 * square * Math.abs((pairs.targetY[pair] + y) * pairs.targetY[pair]);
        }
        integrals.means(rings);
        return rings;
    }

    static void scalar(Rings rings, double wavenumber, Pairs pairs, double[][] values) {
        for (int part = 0; part < 2; part++) {
            layers(wavenumber, 0, pairs, rings.means, part, values[Green.SINGLE + part], values[Green.DOUBLE + part]);
        }
    }

    /** Writes the values from the first on, and uses up the means. For a stream function the double layer is ∂ₙ(rG)/r, which adds n_y G/r. */
    static void azimuthal(Rings rings, double wavenumber, Pairs pairs, double[][] values, int first) {
        rings.weightByCosine();
        for (int part = 0; part < 2; part++) {
            layers(
                    wavenumber,
                    1,
                    pairs,
                    rings.means,
                    part,
                    values[first + Green.SINGLE + part],
                    values[first + Green.DOUBLE + part]);
        }
    }

    private static void layers(
            double wavenumber,
            double stream,
            Pairs pairs,
            double[][] means,
            int part,
            double[] single,
            double[] twofold) {
        double[] mean = means[part];
        double[] slope = means[2 + part];
        double[] moment = means[4 + part];
        for (int pair = 0; pair < pairs.count; pair++) {
            double y = pairs.chordY[pair];
            double radius = pairs.targetY[pair] + y;
            double weight = wavenumber * pairs.weight[pair];
            double along = wavenumber
                    * wavenumber
                    * radius
                    * (pairs.sourceNormalX[pair] * pairs.chordX[pair] + pairs.sourceNormalY[pair] * y);
            single[pair] = weight * radius * 0.5 * mean[pair];
            twofold[pair] = weight
                    * (along * slope[pair] + pairs.sourceNormalY[pair] * 0.5 * (moment[pair] + stream * mean[pair]));
        }
    }

    /** The target's image in the axis is singular too. */
    static double regularRadius(double targetY) {
        return 0.7 * targetY;
    }
}
