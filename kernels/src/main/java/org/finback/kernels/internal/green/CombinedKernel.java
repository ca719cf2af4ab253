package org.finback.kernels.internal.green;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.finback.kernels.internal.special.Hankel;

/**
 * Linear combinations of the planar layer kernels and their normal derivatives at the target. With d the chord, the
 * Hessian of G is A I + B d dᵀ, where A = G′/r and B = −(k²G + 2A)/r².
 */
public final class CombinedKernel implements Kernel {
    private final double wavenumber;
    private final int[][] layers;
    private final double[][] factors;

    /** The kernels that are combined. */
    public enum Layer {
        /** S. */
        SINGLE,
        /** D. */
        DOUBLE,
        /** S′. */
        SINGLE_SLOPE,
        /** κS′, with the target's curvature. */
        CURVED_SINGLE_SLOPE,
        /** D′, which is hypersingular, so only for targets off the source. */
        DOUBLE_SLOPE,
        /** D′ + S″ = nₓᵀ H (nₓ − n_y), which is finite only as one kernel. */
        CANCELLED
    }

    /** Takes the factors of each combination. */
    public CombinedKernel(double wavenumber, List<Map<Layer, Complex>> combinations) {
        this.wavenumber = wavenumber;
        layers = new int[combinations.size()][];
        factors = new double[combinations.size()][];
        for (int index = 0; index < layers.length; index++) {
            List<Layer> used =
                    combinations.get(index).keySet().stream().sorted().toList();
            layers[index] =
                    used.stream().mapToInt(List.of(Layer.values())::indexOf).toArray();
            factors[index] = new double[2 * used.size()];
            for (int term = 0; term < used.size(); term++) {
                Complex factor = combinations.get(index).getOrDefault(used.get(term), Complex.ZERO);
                factors[index][2 * term] = factor.getReal();
                factors[index][2 * term + 1] = factor.getImaginary();
            }
        }
    }

    @Override
    public int count() {
        return layers.length;
    }

    @Override
    public double wavenumber() {
        return wavenumber;
    }

    @Override
    public boolean usesTargetFrame() {
        return true;
    }

    @Override
    public void evaluate(Pairs pairs, double[][] values) {
        double[] terms = pairs.scratch;
        for (int pair = 0; pair < pairs.count; pair++) {
            layers(pairs, pair, terms);
            for (int index = 0; index < layers.length; index++) {
                double real = 0;
                double imaginary = 0;
                for (int term = 0; term < layers[index].length; term++) {
                    int at = 2 * layers[index][term];
                    real += factors[index][2 * term] * terms[at] - factors[index][2 * term + 1] * terms[at + 1];
                    imaginary += factors[index][2 * term] * terms[at + 1] + factors[index][2 * term + 1] * terms[at];
                }
                values[2 * index][pair] = pairs.weight[pair] * real;
                values[2 * index + 1][pair] = pairs.weight[pair] * imaginary;
            }
        }
    }

    /** Writes each layer's real and imaginary part, in the order of {@link Layer}. */
    private void layers(Pairs pairs, int pair, double[] terms) {
        double square = wavenumber * wavenumber;
        double x = pairs.chordX[pair];
        double y = pairs.chordY[pair];
        double distanceSquared = x * x + y * y;
        double turnX = pairs.targetNormalX[pair] - pairs.sourceNormalX[pair];
        double turnY = pairs.targetNormalY[pair] - pairs.sourceNormalY[pair];
        // 1 − nₓ·n_y, with no cancellation.
        double versine = (turnX * turnX + turnY * turnY) / 2;
        double alongSource = pairs.sourceNormalX[pair] * x + pairs.sourceNormalY[pair] * y;
        double alongTarget = pairs.targetNormalX[pair] * x + pairs.targetNormalY[pair] * y;
        Hankel.ofSquare(square * distanceSquared, terms);
        double regular = terms[0];
        double regularSlope = terms[2];
        double singular = terms[1];
        double singularSlope = terms[3];
        for (int part = 0; part < 2; part++) {
            double green = -(part == 0 ? singular : regular) / 4;
            double a = square * (part == 0 ? singularSlope : regularSlope) / 4;
            double b = -(square * green + 2 * a) / distanceSquared * alongTarget;
            terms[part] = green;
            terms[2 + part] = a * alongSource;
            terms[4 + part] = -a * alongTarget;
            terms[6 + part] = -a * alongTarget * pairs.targetCurvature[pair];
            terms[8 + part] = -a * (1 - versine) - b * alongSource;
            terms[10 + part] = a * versine + b * (turnX * x + turnY * y);
        }
    }
}
