package org.finback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.subdomains.Channel;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LongPartTest {
    private static final double LENGTH = 1.2;

    /** The truth is the plane wave exp(−ikx) of a rigid pipe. */
    @ParameterizedTest
    @EnumSource(
            value = Geometry.class,
            names = {"PLANAR", "AXISYMMETRIC"})
    void aLongPipeIsCutIntoEqualPiecesThatShareTheirMaps(Geometry geometry) {
        Outline pipe = Outline.inside(List.of(Loop.from(new Point(0, 0))
                        .line(new Point(LENGTH, 0))
                        .port("out", new Point(LENGTH, 0.004))
                        .line(new Point(0, 0.004))
                        .port("in", new Point(0, 0))
                        .close()))
                .withWalls(Wall.rigid());
        Device device = Device.builder()
                .geometry(geometry)
                .part("pipe", pipe)
                .terminal("in", "pipe.in", Termination.PLANE, Complex.ONE)
                .terminal("out", "pipe.out", Termination.PLANE, Complex.ZERO)
                .probe("early", new Point(0.1, 0.001))
                .probe("cut", new Point(LENGTH / 2, 0.002))
                .build();
        double wavenumber = Medium.air().wavenumber(19_000);
        try (var finback = Finback.create()) {
            Sweep sweep = finback.sweep(device, Frequencies.of(19_000));
            Solution solution = sweep.solution(0);

            assertThat(sweep.result().plan().layout().parts()).hasSizeGreaterThanOrEqualTo(4);
            assertThat(sweep.result().plan().models())
                    .hasSizeLessThan(sweep.result().plan().layout().parts().size());
            assertThat(sweep.parts()).extracting(PartSummary::name).containsExactly("pipe");
            assertThat(solution.power().losses())
                    .extracting(PowerBalance.Loss::part)
                    .containsExactly("pipe");
            Map.of(
                            0.1,
                            solution.pressure("early"),
                            LENGTH / 2,
                            solution.pressure("cut"),
                            1.0,
                            solution.pressure(new Point(1, 0.002)))
                    .forEach((x, pressure) -> assertThat(pressure.subtract(new Complex(0, -wavenumber * x).exp())
                                    .abs())
                            .isLessThan(1e-6));
        }
    }

    /** The truth is the same channel with a speck of a source in it, which keeps it whole. */
    @Test
    void cuttingACurvedLossyChannelChangesNothing() {
        Outline channel = Channel.along(t -> new Point(t, 0.02 * Math.sin(30 * t)), 0, 0.4, 0.003);
        var builder = Device.builder()
                .part("channel", channel)
                .terminal("in", "channel.in", 1)
                .terminal("out", "channel.out");
        try (var finback = Finback.create()) {
            Sweep cut = finback.sweep(builder.build(), Frequencies.of(18_000));
            Sweep whole = finback.sweep(
                    builder.pointSource(new Point(Math.PI / 30, 0), new Complex(1e-12))
                            .build(),
                    Frequencies.of(18_000));

            assertThat(cut.result().plan().layout().parts()).hasSizeGreaterThan(1);
            assertThat(whole.result().plan().layout().parts()).hasSize(1);
            assertThat(cut.scattering(0)
                            .get("out", "in")
                            .subtract(whole.scattering(0).get("out", "in"))
                            .abs())
                    .isLessThan(1e-6);
            assertThat(cut.solution(0).power().absorbed())
                    .isCloseTo(whole.solution(0).power().absorbed(), withinPercentage(1e-3));
        }
    }
}
