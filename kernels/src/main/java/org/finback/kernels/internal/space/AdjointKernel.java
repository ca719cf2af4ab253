package org.finback.kernels.internal.space;

import org.finback.core.Point;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.green.Pairs;

/** A Green's function with its derivative taken along the target's normal, in place of the source's. It follows from symmetry. */
public record AdjointKernel(Kernel green, Space space) implements Kernel {
    @Override
    public int count() {
        return green.count();
    }

    @Override
    public double wavenumber() {
        return green.wavenumber();
    }

    @Override
    public boolean usesTargetFrame() {
        return true;
    }

    @Override
    public double regularRadius(double targetY) {
        return green.regularRadius(targetY);
    }

    @Override
    public double reach() {
        return green.reach();
    }

    @Override
    public void evaluate(Pairs pairs, double[][] values) {
        Pairs swapped = pairs.spare();
        swapped.count = pairs.count;
        for (int pair = 0; pair < pairs.count; pair++) {
            swapped.chordX[pair] = -pairs.chordX[pair];
            swapped.chordY[pair] = -pairs.chordY[pair];
            swapped.targetY[pair] = pairs.targetY[pair] + pairs.chordY[pair];
            swapped.sourceNormalX[pair] = pairs.targetNormalX[pair];
            swapped.sourceNormalY[pair] = pairs.targetNormalY[pair];
            swapped.weight[pair] = pairs.weight[pair]
                    * space.measure(new Point(0, swapped.targetY[pair]))
                    / space.measure(new Point(0, pairs.targetY[pair]));
        }
        green.evaluate(swapped, values);
    }
}
