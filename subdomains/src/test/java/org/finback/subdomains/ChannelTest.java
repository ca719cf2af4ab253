package org.finback.subdomains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.finback.subdomains.Measures.area;
import static org.finback.subdomains.Measures.assertRefused;
import static org.finback.subdomains.Measures.assertSmooth;
import static org.finback.subdomains.Measures.at;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.finback.core.Point;
import org.finback.core.internal.region.Locator;
import org.junit.jupiter.api.Test;

class ChannelTest {
    @Test
    void aSpiralsAreaIsItsWidthTimesItsLength() {
        Outline spiral = Channel.along(t -> Point.direction(t).times(0.1 * t), 5, 40, 0.4);
        DoubleUnaryOperator length = t -> 0.05 * (t * Math.hypot(1, t) + Math.log(t + Math.hypot(1, t)));
        assertThat(area(spiral)).isCloseTo(0.4 * (length.applyAsDouble(40) - length.applyAsDouble(5)), within(1e-11));
        assertThat(spiral.region().edges()).hasSize(4);
        assertSmooth(spiral);
    }

    @Test
    void aSplinesOffsetsAreSmoothAcrossItsKnots() {
        List<Point> points = List.of(at(0, 0), at(2, 1), at(4, 0), at(5, -2), at(8, -1));
        Outline channel = Channel.through(points, 0.5);
        assertSmooth(channel);
        var locator = new Locator(channel.region());
        points.subList(1, 4)
                .forEach(point -> assertThat(locator.nearest(point).distance()).isCloseTo(0.25, within(1e-13)));
        assertThat(area(channel)).isCloseTo(0.25 * Measures.wallLength(channel), within(1e-12));
    }

    @Test
    void theWidthMayVary() {
        Outline arc = Channel.along(t -> Point.direction(t).times(3), 0, Math.PI, t -> 1 + 0.5 * Math.cos(t));
        assertSmooth(arc);
        assertThat(area(arc)).isCloseTo(3 * Math.PI, within(1e-12));
        Outline wedge = Channel.through(List.of(at(0, 0), at(0, 0), at(0, 1), at(0, 4)), share -> 1 + share * share);
        assertThat(area(wedge)).isCloseTo(16.0 / 3, within(1e-13));
    }

    @Test
    void channelsThatCannotBeDrawnAreRefused() {
        assertRefused(() -> Channel.along(Point::direction, 0, 1, 2.1), "width", "radius of 1", "half the width");
        assertRefused(
                () -> Channel.along(t -> Point.direction(t).times(0.1 * t), 5, 20, 0.7),
                "width",
                "crosses or touches itself");
        assertRefused(() -> Channel.along(t -> at(t, 0), 0, 1, t -> 0.5 - t), "width", "greater than zero");
        assertRefused(() -> Channel.along(t -> at(t, Math.abs(t)), -1, 2, 0.1), "curve", "has a corner");
        assertRefused(() -> Channel.through(List.of(at(1, 1), at(1, 1)), 1), "spline", "no length");
    }
}
