package org.finback.kernels.internal.special;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The truths are the defining integrals, by brute force. */
class DampedFunctionsTest {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(20);

    /** K_ν(w) = √(π/2w) exp(−w) ∫ exp(−u²) u^2ν (1 + u²/2w)^(ν − ½) du/Γ(ν + ½), over the whole line. */
    private static Complex bessel(int order, Complex w) {
        Complex sum = Complex.ZERO;
        for (double from = 0, to; from < 7; from = to) {
            to = from + Math.min(0.4, Math.max(from, Math.sqrt(w.abs())) / 2);
            for (int node = 0; node < 20; node++) {
                double square = Math.pow((from + to + (to - from) * GAUSS.getPoint(node)) / 2, 2);
                Complex root = new Complex(square / 2).divide(w).add(1).sqrt();
                sum = sum.add((order == 0 ? root.reciprocal() : root.multiply(2 * square))
                        .multiply(Math.exp(-square) * (to - from) * GAUSS.getWeight(node)));
            }
        }
        return sum.multiply(w.negate().exp()).divide(w.multiply(2).sqrt());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, Math.PI / 4, 1.3, Math.PI / 2 - 1e-7})
    void besselFunctionsAreGoodToRoundingOnEveryRay(double angle) {
        Complex direction = ComplexUtils.polar2Complex(1, angle);
        var functions = new ModifiedBessel(direction, 1e-15);
        double[] found = new double[4];
        for (double x = 1e-9; x < 200; x *= x < 0.3 ? 3 : 1.07) {
            Complex w = direction.multiply(x);
            functions.of(x, found);
            double allowed = 1e-14 + 4e-16 * x;
            assertThat(new Complex(found[0], found[1])
                            .divide(bessel(0, w))
                            .subtract(1)
                            .abs())
                    .as("K0 at %s", x)
                    .isLessThan(allowed);
            assertThat(new Complex(found[2], found[3])
                            .divide(w.multiply(bessel(1, w)))
                            .subtract(1)
                            .abs())
                    .as("K1 at %s", x)
                    .isLessThan(allowed);
        }
    }

    private static Complex[] ring(Complex direction, boolean azimuthal, double near, double root) {
        Complex[] sums = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
        for (double from = 0, to; from < Math.PI / 2; from = to) {
            to = Math.min(Math.PI / 2, from + Math.min(Math.max(from, near / root), Math.min(0.3, 4 / root)));
            for (int node = 0; node < 20; node++) {
                double angle = (from + to + (to - from) * GAUSS.getPoint(node)) / 2;
                double excess = Math.pow(root * Math.sin(angle), 2);
                double distance = Math.sqrt(near * near + excess);
                Complex value = direction
                        .multiply(-distance)
                        .exp()
                        .multiply((azimuthal ? Math.cos(2 * angle) : 1)
                                * (to - from)
                                * GAUSS.getWeight(node)
                                / (Math.PI * distance));
                Complex slope = value.multiply(direction.add(1 / distance)).divide(-2 * distance);
                sums = new Complex[] {sums[0].add(value), sums[1].add(slope), sums[2].add(slope.multiply(excess))};
            }
        }
        return sums;
    }

    /** Each error is measured against the mean that there would be with no decay. */
    @ParameterizedTest
    @CsvSource({"1e-7, false", "1e-7, true", "1e-10, true", "1e-13, false", "1e-13, true"})
    void ringMeansMeetTheirAccuracyFromNearlyLosslessToALayer(double accuracy, boolean azimuthal) {
        var random = new SplittableRandom(3);
        double[] found = new double[8];
        for (double angle : new double[] {0.3, Math.PI / 4, 1.2, Math.PI / 2 - 1e-6}) {
            Complex direction = ComplexUtils.polar2Complex(1, angle);
            var integrals = new DampedRingIntegrals(direction, azimuthal, accuracy);
            for (int trial = 0; trial < 300; trial++) {
                double root = Math.pow(10, trial % 2 == 0 ? random.nextDouble(-3, 2.7) : random.nextDouble(0.5, 1.8));
                double near = Math.pow(10, trial % 3 == 0 ? random.nextDouble(-7, 0) : random.nextDouble(-1, 1.6));
                OneRing.means(
                        rings -> {
                            integrals.means(rings);
                            if (azimuthal) {
                                rings.weightByCosine();
                            }
                        },
                        near * near,
                        root * root,
                        found);
                Complex[] truth = ring(direction, azimuthal, near, root);
                double size = Math.log(3 + root / near) / Math.hypot(near, root);
                double[] scales = {size, size * (1 + near) / (near * near), size * (1 + root)};
                for (int mean = 0; mean < 3; mean++) {
                    assertThat(new Complex(found[2 * mean], found[2 * mean + 1])
                                            .subtract(truth[mean])
                                            .abs()
                                    / scales[mean])
                            .as("mean %d at d = %s, √s = %s, ψ = %s", mean, near, root, angle)
                            .isLessThan(3 * accuracy);
                }
            }
        }
    }
}
