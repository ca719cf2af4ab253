package org.finback.kernels.internal.special;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RingIntegralsTest {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(20);

    /** The truth is the defining integral by brute force, on pieces that double from the singularity and stay under a radian. */
    private static Complex[] bruteForce(double near, double root) {
        Complex[] sums = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
        for (double from = 0, to; from < Math.PI / 2; from = to) {
            to = Math.min(Math.PI / 2, from + Math.min(Math.max(from, near / root), Math.min(0.3, 4 / root)));
            for (int node = 0; node < 20; node++) {
                double excess = Math.pow(root * Math.sin((from + to + (to - from) * GAUSS.getPoint(node)) / 2), 2);
                double distance = Math.sqrt(near * near + excess);
                Complex value = new Complex(0, -distance)
                        .exp()
                        .multiply(GAUSS.getWeight(node) * (to - from) / (Math.PI * distance));
                Complex slope = value.multiply(new Complex(1 / distance, 1)).divide(-2 * distance);
                sums[0] = sums[0].add(value);
                sums[1] = sums[1].add(slope);
                sums[2] = sums[2].add(slope.multiply(excess));
            }
        }
        return sums;
    }

    /** From rings on the axis to k r = 1,000, and from 1e-10 of a wavelength off the ring to far away. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1e-8, 1e-11})
    void allThreeMeansMeetTheAccuracy(double accuracy) {
        var random = new SplittableRandom(1);
        var integrals = new RingIntegrals(accuracy);
        double[] ours = new double[8];
        for (int sample = 0; sample < 1500; sample++) {
            double root = Math.pow(10, sample % 2 == 0 ? random.nextDouble(-6, 3.3) : random.nextDouble(0, 2));
            double near = Math.pow(10, sample % 3 == 0 ? random.nextDouble(-9, 3) : random.nextDouble(-2, 2));
            OneRing.means(integrals::means, near * near, root * root, ours);
            Complex[] truth = bruteForce(near, root);
            double size = Math.max(truth[0].abs(), 1 / Math.hypot(near, root));
            double[] scales = {size, Math.max(truth[1].abs(), size / near), size * (1 + root)};
            for (int mean = 0; mean < 3; mean++) {
                assertThat(truth[mean]
                                        .subtract(new Complex(ours[2 * mean], ours[2 * mean + 1]))
                                        .abs()
                                / scales[mean])
                        .as("mean %d at %s, %s", mean, near, root)
                        .isLessThan(3 * accuracy);
            }
        }
    }
}
