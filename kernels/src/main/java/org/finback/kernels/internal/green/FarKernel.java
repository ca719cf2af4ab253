package org.finback.kernels.internal.green;

import org.finback.kernels.internal.special.Hankel;
import org.finback.kernels.internal.special.Phase;

/**
 * The single and double layers' far fields in the direction d of the target's normal, with the phase of the target's
 * position. In the plane G → exp(ik d·y − iπ/4)/√(8πk); a ring of radius r gives (r/2) exp(ik dₓx) J₀(k d_y r).
 */
record FarKernel(double wavenumber, boolean ring) implements Kernel {
    @Override
    public int count() {
        return 2;
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    @Override
    public boolean usesTargetFrame() {
        return true;
    }

    @Override
    public void evaluate(Pairs pairs, double[][] values) {
        for (int pair = 0; pair < pairs.count; pair++) {
            double waveX = wavenumber * pairs.targetNormalX[pair];
            double waveY = wavenumber * pairs.targetNormalY[pair];
            double phase = waveX * pairs.chordX[pair];
            double single;
            double slopeReal = 0;
            double slopeImaginary = waveX * pairs.sourceNormalX[pair];
            if (ring) {
                double radius = pairs.targetY[pair] + pairs.chordY[pair];
                Hankel.ofSquare(Math.max(Double.MIN_NORMAL, waveY * waveY * radius * radius), pairs.scratch);
                single = radius / 2 * pairs.scratch[0];
                slopeReal = -radius / 2 * pairs.sourceNormalY[pair] * waveY * waveY * radius * pairs.scratch[2];
            } else {
                phase += waveY * pairs.chordY[pair] - Math.PI / 4;
                single = 1 / Math.sqrt(8 * Math.PI * wavenumber);
                slopeImaginary += waveY * pairs.sourceNormalY[pair];
            }
            slopeImaginary *= single;
            Phase.of(Math.abs(phase), pairs.scratch, 0);
            double cosine = pairs.weight[pair] * pairs.scratch[0];
            double sine = Math.copySign(pairs.weight[pair], phase) * pairs.scratch[1];
            values[Green.SINGLE][pair] = single * cosine;
            values[Green.SINGLE + 1][pair] = single * sine;
            values[Green.DOUBLE][pair] = slopeReal * cosine - slopeImaginary * sine;
            values[Green.DOUBLE + 1][pair] = slopeReal * sine + slopeImaginary * cosine;
        }
    }
}
