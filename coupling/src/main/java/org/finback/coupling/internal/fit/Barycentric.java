package org.finback.coupling.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;

/** The rational function Σ wⱼ yⱼ/(x − xⱼ) over Σ wⱼ/(x − xⱼ), for any values yⱼ. Its variable x is the root of the frequency. */
final class Barycentric {
    private static final int MOST_SWEEPS = 60;

    private final double[] frequencies;
    private final double[] support;
    private final ZMatrixRMaj weights;

    /** Takes the weights as one row. */
    Barycentric(double[] frequencies, ZMatrixRMaj weights) {
        this.frequencies = frequencies;
        this.weights = weights;
        support = Arrays.stream(frequencies).map(Barycentric::variable).toArray();
    }

    /** Boundary layers go as powers of the root. */
    static double variable(double frequency) {
        return Math.sqrt(frequency);
    }

    static double frequency(double variable) {
        return variable * variable;
    }

    /** Those at which it takes the given values. */
    double[] frequencies() {
        return frequencies;
    }

    ZMatrixRMaj weights() {
        return weights;
    }

    /** The factor on each value at a frequency, as one row. */
    ZMatrixRMaj factors(double frequency) {
        double x = variable(frequency);
        var factors = new ZMatrixRMaj(1, support.length);
        double real = 0;
        double imaginary = 0;
        for (int index = 0; index < support.length; index++) {
            if (x == support[index]) {
                factors.zero();
                factors.set(0, index, 1, 0);
                return factors;
            }
            factors.set(
                    0,
                    index,
                    weights.data[2 * index] / (x - support[index]),
                    weights.data[2 * index + 1] / (x - support[index]));
            real += factors.data[2 * index];
            imaginary += factors.data[2 * index + 1];
        }
        double square = real * real + imaginary * imaginary;
        return Matrices.scale(real / square, -imaginary / square, factors);
    }

    /** The frequencies of poles so near the real axis that a grid could step over their peaks. */
    List<Double> peaks(double[] grid) {
        List<Double> peaks = new ArrayList<>();
        double[] growth = Arrays.stream(grid)
                .map(frequency -> Matrices.largest(factors(frequency)))
                .toArray();
        for (int index = 1; index < grid.length - 1; index++) {
            if (growth[index] >= growth[index - 1] && growth[index] > growth[index + 1]) {
                double from = variable(grid[index - 1]);
                double to = variable(grid[index + 1]);
                Complex pole = pole(new Complex(variable(grid[index]), (to - from) / 8));
                if (pole.getReal() > from && pole.getReal() < to && Math.abs(pole.getImaginary()) < to - from) {
                    peaks.add(frequency(pole.getReal()));
                }
            }
        }
        return peaks;
    }

    /** Newton's method on the denominator, as a polynomial. */
    private Complex pole(Complex start) {
        Complex x = start;
        for (int step = 0; step < 6; step++) {
            x = x.subtract(newtonStep(x));
        }
        return x;
    }

    private Complex newtonStep(Complex x) {
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        Complex nodal = Complex.ZERO;
        for (int index = 0; index < support.length; index++) {
            Complex inverse = x.subtract(support[index]).reciprocal();
            Complex term = Matrices.get(weights, 0, index).multiply(inverse);
            value = value.add(term);
            slope = slope.subtract(term.multiply(inverse));
            nodal = nodal.add(inverse);
        }
        return value.divide(slope.add(value.multiply(nodal)));
    }

    /** All poles, in the variable, by Aberth's iteration. */
    List<Complex> poles() {
        Complex[] roots = new Complex[support.length - 1];
        Arrays.setAll(
                roots,
                index -> new Complex(
                        (support[index] + support[index + 1]) / 2,
                        (support[index + 1] - support[index]) * (index % 2 - 0.4)));
        double largest = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && largest > 1e-13; sweep++) {
            largest = 0;
            for (int index = 0; index < roots.length; index++) {
                Complex repulsion = Complex.ZERO;
                for (int other = 0; other < roots.length; other++) {
                    repulsion = other == index
                            ? repulsion
                            : repulsion.add(roots[index].subtract(roots[other]).reciprocal());
                }
                Complex step = newtonStep(roots[index])
                        .reciprocal()
                        .subtract(repulsion)
                        .reciprocal();
                if (!step.isNaN() && !step.isInfinite()) {
                    roots[index] = roots[index].subtract(step);
                    largest = Math.max(largest, step.abs() / roots[index].abs());
                }
            }
        }
        return List.of(roots);
    }

    /** The factor on each value in the residue at a pole, as one row. */
    ZMatrixRMaj residue(Complex pole) {
        var factors = new ZMatrixRMaj(1, support.length);
        Complex slope = Complex.ZERO;
        for (int index = 0; index < support.length; index++) {
            Complex inverse = pole.subtract(support[index]).reciprocal();
            Matrices.add(factors, 0, index, Matrices.get(weights, 0, index).multiply(inverse));
            slope = slope.subtract(Matrices.get(factors, 0, index).multiply(inverse));
        }
        return Matrices.scale(slope.reciprocal().getReal(), slope.reciprocal().getImaginary(), factors);
    }
}
