package org.finback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.coupling.Device;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.junit.jupiter.api.Test;

class LargeDeviceTest {
    private static Device ducts(int count, double length) {
        var builder = Device.builder().terminal("in", "d0.in", 1).terminal("out", "d" + (count - 1) + ".out");
        for (int index = 0; index < count; index++) {
            builder.part("d" + index, Duct.of(0.002, length));
            if (index > 0) {
                builder.connect("d" + (index - 1) + ".out", "d" + index + ".in");
            }
        }
        return builder.probe("early", new Point(0.1003, 0.0002))
                .probe("middle", new Point(0.5, 0))
                .probe("late", new Point(1.0005, -0.0004))
                .build();
    }

    /** The truth is the same duct in one piece, solved a hundred times more finely. */
    @Test
    void aThousandAndOneShortDuctsAreOneLongDuct() {
        var frequencies = Frequencies.of(200, 20_000);
        Sweep chain = Checks.sweep(ducts(1001, 0.001), Settings.defaults(), frequencies);
        Sweep whole = Checks.sweep(ducts(1, 1.001), Settings.defaults().withTolerance(1e-8), frequencies);
        assertThat(chain.maps().built()).isLessThanOrEqualTo(2 * 3);
        for (int index = 0; index < 2; index++) {
            assertThat(Checks.error(Checks.probes(chain, index), Checks.probes(whole, index)))
                    .isLessThan(1e-6);
        }
    }

    /** The truth is the plain sum over all panels, point by point. */
    @Test
    void aFieldMapMatchesItsPointsTakenSingly() {
        Loop body = Loop.from(Point.ORIGIN)
                .line(new Point(0.04, 0))
                .line(new Point(0.03, 0.02))
                .arc(new Point(0.015, 0.025), new Point(0, 0.02))
                .close();
        Device device = Device.builder()
                .part("air", Outline.outside(List.of(body)))
                .pointSource(new Point(0.0603, 0.0301), Complex.ONE)
                .build();
        Solution solution = Checks.sweep(device, 1e-6, 20_000).solution(0);
        List<Point> grid = new ArrayList<>();
        for (int index = 0; index < 200 * 200; index++) {
            grid.add(new Point(-0.05 + 0.001 * (index % 200), -0.06 + 0.001 * (index / 200)));
        }
        List<Complex> map = solution.pressures(grid);
        assertThat(map.get(70 * 200 + 70).isNaN()).isTrue();
        for (int index = 0; index < grid.size(); index += 97) {
            if (!map.get(index).isNaN()) {
                assertThat(map.get(index)
                                .subtract(solution.pressure(grid.get(index)))
                                .abs())
                        .isLessThan(2e-8);
            }
        }
    }
}
