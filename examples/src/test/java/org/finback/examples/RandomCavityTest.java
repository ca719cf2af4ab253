package org.finback.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.Finback;
import org.finback.Sweep;
import org.finback.core.Geometry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The truth is the linearized Navier–Stokes equations in FreeFEM, as the benchmark "layer-survey" solves them. */
class RandomCavityTest {
    /** The real and imaginary parts at the two probes, for each frequency. */
    static List<Arguments> answers() {
        return List.of(
                arguments(3010, Geometry.PLANAR, false, new double[] {
                    10.1503095,
                    -5209.57161,
                    10.1492483,
                    -5209.57161,
                    4.37296504,
                    -38.5273759,
                    4.37190541,
                    -38.5280522,
                    0.0503732596,
                    -1.45418575,
                    0.0481716819,
                    -1.47354554
                }),
                arguments(3014, Geometry.PLANAR, false, new double[] {
                    45.7173948,
                    -15845.8463,
                    45.7168742,
                    -15845.8463,
                    18.6958722,
                    -171.457188,
                    18.6953009,
                    -171.457663,
                    0.0393346554,
                    -1.98533485,
                    0.0368804557,
                    -2.02344975
                }),
                arguments(3033, Geometry.AXISYMMETRIC, false, new double[] {
                    131.635783,
                    -8906.7656,
                    131.625592,
                    -8906.76576,
                    50.8925946,
                    -473.225677,
                    50.8810042,
                    -473.227123,
                    0.170624614,
                    -7.17965669,
                    0.155835865,
                    -7.19567755
                }),
                arguments(3017, Geometry.PLANAR, true, new double[] {
                    0.00354534388,
                    8.90549063e-07,
                    0.00236298028,
                    5.93713276e-07,
                    0.00354535786,
                    6.39762187e-05,
                    0.00236298961,
                    4.26518112e-05,
                    0.00356998207,
                    0.00269291374,
                    0.00237941973,
                    0.00179532488
                }),
                arguments(3052, Geometry.AXISYMMETRIC, true, new double[] {
                    0.00464156046,
                    5.72834285e-07,
                    0.00334752548,
                    3.90697177e-07,
                    0.00464156081,
                    7.98114702e-06,
                    0.00334752574,
                    5.44347935e-06,
                    0.00464315794,
                    0.000536911127,
                    0.00334874008,
                    0.000366192979
                }));
    }

    @ParameterizedTest
    @MethodSource("answers")
    void aThermoviscousDeviceMeetsItsTolerance(int seed, Geometry geometry, boolean open, double[] truth) {
        RandomCavity cavity = RandomCavity.of(seed, geometry, open);
        try (var finback = Finback.create()) {
            Sweep sweep = finback.sweep(cavity.device(), cavity.frequencies());

            for (int index = 0; index < 3; index++) {
                List<Complex> known = List.of(
                        new Complex(truth[4 * index], truth[4 * index + 1]),
                        new Complex(truth[4 * index + 2], truth[4 * index + 3]));
                assertThat(Paper.error(ReferenceDevice.probes(sweep, index), known))
                        .isLessThan(1e-4);
            }
            assertThat(sweep.warnings()).isEmpty();
        }
    }
}
