package org.finback.coupling.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;

/** The rational function Σ wⱼ yⱼ/(x − xⱼ) over Σ wⱼ/(x − xⱼ), for any values yⱼ. Its variable x is the root of the frequency. */
final class Barycentric {

    /** It only guards against an endless loop. */
    private static final int MOST_SWEEPS = 60;

    private final double[] frequencies;
    private final double[] support;
    private final ZMatrixRMaj weights;

    /** Takes rising frequencies, and the weights as one row. */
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

    /** The factor on each value, with a row for each of some frequencies. */
    ZMatrixRMaj factors(double... at) {
        var factors = new ZMatrixRMaj(at.length, support.length);
        for (int row = 0; row < at.length; row++) {
            writeFactors(variable(at[row]), factors.data, 2 * row * support.length);
        }
        return factors;
    }

    private void writeFactors(double x, double[] row, int first) {
        int exact = Arrays.binarySearch(support, x);
        if (exact >= 0) {
            row[first + 2 * exact] = 1;
            return;
        }
        double real = 0;
        double imaginary = 0;
        for (int index = 0; index < support.length; index++) {
            double inverse = 1 / (x - support[index]);
            row[first + 2 * index] = weights.data[2 * index] * inverse;
            row[first + 2 * index + 1] = weights.data[2 * index + 1] * inverse;
            real += row[first + 2 * index];
            imaginary += row[first + 2 * index + 1];
        }
        double scale = 1 / (real * real + imaginary * imaginary);
        for (int at = first; at < first + 2 * support.length; at += 2) {
            double term = row[at];
            row[at] = (term * real + row[at + 1] * imaginary) * scale;
            row[at + 1] = (row[at + 1] * real - term * imaginary) * scale;
        }
    }

    /** The frequencies of the poles so near the real axis that a few points in each gap could step over their peaks. */
    double[] peaks() {
        return poles(1e-5).stream()
                .filter(pole -> {
                    int gap = -Arrays.binarySearch(support, pole.getReal()) - 1;
                    return gap > 0
                            && gap < support.length
                            && Math.abs(pole.getImaginary()) < (support[gap] - support[gap - 1]) / 4;
                })
                .mapToDouble(pole -> frequency(pole.getReal()))
                .toArray();
    }

    /** All poles, in the variable and to a relative accuracy, by Aberth's iteration on the denominator as a polynomial. */
    List<Complex> poles(double accuracy) {
        int count = support.length - 1;
        double[] real = new double[count];
        double[] imaginary = new double[count];
        Arrays.setAll(real, index -> (support[index] + support[index + 1]) / 2);
        Arrays.setAll(imaginary, index -> (support[index + 1] - support[index]) * (index % 2 - 0.4));
        boolean[] settled = new boolean[count];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            for (int index = 0; index < count; index++) {
                settled[index] = settled[index] || !(improve(real, imaginary, index) > accuracy);
            }
        }
        return IntStream.range(0, count)
                .mapToObj(index -> new Complex(real[index], imaginary[index]))
                .toList();
    }

    /** Takes the step 1/(d′/d + Σ 1/(z − xⱼ) − Σ 1/(z − other roots)), with d = Σ wⱼ/(z − xⱼ), and returns its relative size. */
    private double improve(double[] real, double[] imaginary, int root) {
        double x = real[root];
        double y = imaginary[root];
        double[] sums = new double[6];
        for (int index = 0; index < support.length; index++) {
            double along = x - support[index];
            double scale = 1 / (along * along + y * y);
            double termReal = (weights.data[2 * index] * along + weights.data[2 * index + 1] * y) * scale;
            double termImaginary = (weights.data[2 * index + 1] * along - weights.data[2 * index] * y) * scale;
            sums[0] += termReal;
            sums[1] += termImaginary;
            sums[2] -= (termReal * along + termImaginary * y) * scale;
            sums[3] -= (termImaginary * along - termReal * y) * scale;
            sums[4] += along * scale;
            sums[5] -= y * scale;
        }
        for (int other = 0; other < real.length; other++) {
            double along = x - real[other];
            double across = y - imaginary[other];
            double scale = other == root ? 0 : 1 / (along * along + across * across);
            sums[4] -= along * scale;
            sums[5] += across * scale;
        }
        double square = sums[0] * sums[0] + sums[1] * sums[1];
        double slopeReal = (sums[2] * sums[0] + sums[3] * sums[1]) / square + sums[4];
        double slopeImaginary = (sums[3] * sums[0] - sums[2] * sums[1]) / square + sums[5];
        double step = 1 / (slopeReal * slopeReal + slopeImaginary * slopeImaginary);
        if (!(step > 0 && Double.isFinite(step))) {
            return 0;
        }
        real[root] -= slopeReal * step;
        imaginary[root] += slopeImaginary * step;
        return Math.sqrt(step / (x * x + y * y));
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
