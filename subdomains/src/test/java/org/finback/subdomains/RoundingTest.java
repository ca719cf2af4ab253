package org.finback.subdomains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.finback.subdomains.Measures.area;
import static org.finback.subdomains.Measures.assertRefused;
import static org.finback.subdomains.Measures.assertSmooth;
import static org.finback.subdomains.Measures.at;
import static org.finback.subdomains.OutlineTest.inside;

import java.util.List;
import java.util.Random;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.region.Locator;
import org.junit.jupiter.api.Test;

class RoundingTest {
    private static final Loop SQUARE = OutlineTest.polygon(0, 0, 2, 0, 2, 2, 0, 2);

    @Test
    void aCornerBecomesItsConvolution() {
        Outline outline = inside(SQUARE.rounded(0.5));
        assertSmooth(outline);
        assertThat(outline.region().edges()).hasSize(8);
        // The corner moves along each wall by the radius times the integral of u (1 − u²)⁶ from 0 to 1, which is 1/14,
        // over the kernel's mass, 2048/3003.
        double shift = 0.5 / 14 * 3003 / 2048;
        assertThat(new Locator(outline.region()).nearest(at(0, 0)).distance())
                .isCloseTo(Math.sqrt(2) * shift, within(1e-14));
        Curve blend = outline.region().edge(0).curve();
        assertThat(blend.start().distance(at(0, 0.5))).isLessThan(1e-14);
        // The curvature sets in with the sixth power of the distance.
        assertThat(blend.curvature(0.02) / blend.curvature(0.01))
                .isCloseTo(64 * Math.pow(0.98 / 0.99, 6), within(1e-2));
    }

    @Test
    void blendsMayUseUpAWallButNoMore() {
        Outline outline = inside(SQUARE.rounded(1));
        assertSmooth(outline);
        assertThat(outline.region().edges()).hasSize(4);
        assertRefused(
                () -> inside(SQUARE.rounded(1.01)), "loops[0]", "does not fit the corner at (0, 0)", "at most 1 m");
        assertRefused(() -> inside(SQUARE.rounded(-1)), "loops[0]", "rounding is -1 m");
    }

    @Test
    void linesArcsAndSplinesBlendWhilePortsStay() {
        Loop loop = Loop.from(at(0, 0))
                .line(at(3, 0))
                .line(at(3, -1))
                .arc(at(5, -2), at(7, -1))
                .wall(Wall.rigid())
                .spline(List.of(at(7, -0.9), at(7.02, -0.75), at(7.5, 1), at(6, 3), at(3, 2.5)))
                .line(at(3, 1))
                .line(at(0, 1))
                .port("in", at(0, 0))
                .close();
        Outline outline = inside(loop.rounded(0.4));
        assertSmooth(outline);
        assertThat(Measures.port(outline, "in")).isEqualTo(new Line(at(0, 1), at(0, 0)));
        assertThat(area(outline)).isCloseTo(area(inside(loop)), within(0.05));
        double rigid = outline.region().edges().stream()
                .filter(edge -> edge.wall() == Wall.rigid())
                .mapToDouble(edge -> Curves.length(edge.curve()))
                .sum();
        assertThat(rigid).isCloseTo(2.5 * 2 * Math.asin(0.8), within(0.1));
    }

    @Test
    void aJumpInCurvatureIsBlendedToo() {
        Loop stadium = Loop.from(at(0, 0))
                .line(at(2, 0))
                .arc(at(3, 1), at(2, 2))
                .line(at(0, 2))
                .arc(at(-1, 1), at(0, 0))
                .close();
        assertSmooth(inside(stadium.rounded(0.3)));
        assertThat(area(inside(stadium.rounded(0.3)))).isCloseTo(4 + Math.PI, within(1e-2));
        assertThat(area(inside(Loop.circle(at(0, 0), 1).rounded(5)))).isCloseTo(Math.PI, within(1e-14));
    }

    @Test
    void randomPolygonsComeOutSmooth() {
        var random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            Loop.Path path = Loop.from(at(2, 0));
            for (int corner = 1; corner < 9; corner++) {
                path.line(Point.direction(2 * Math.PI * corner / 9).times(1 + 2 * random.nextDouble()));
            }
            assertSmooth(inside(path.close().rounded(0.1 + 0.2 * random.nextDouble())));
        }
    }
}
