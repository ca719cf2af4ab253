package org.finback.core.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Region;
import org.junit.jupiter.api.Test;

class CurvesTest {
    private static Point star(double t) {
        return Point.direction(t).times(2 + 0.5 * Math.cos(5 * t));
    }

    @Test
    void aFitMatchesItsFormulaAndItsDerivatives() {
        List<Curve> curves = CurveFit.curves(CurvesTest::star, 0, 2 * Math.PI);
        assertThat(curves).hasSize(1);
        Curve curve = curves.get(0);
        for (int index = 0; index <= 1024; index++) {
            double share = index / 1024.0;
            double t = 2 * Math.PI * share;
            double radius = 2 + 0.5 * Math.cos(5 * t);
            double slope = -2.5 * Math.sin(5 * t);
            double curvature = (radius * radius + 2 * slope * slope + 12.5 * Math.cos(5 * t) * radius)
                    / Math.pow(radius * radius + slope * slope, 1.5);
            Point velocity = Point.direction(t).times(slope).minus(star(t).right());
            assertThat(curve.point(share).distance(star(t))).isLessThan(1e-14);
            assertThat(curve.tangent(share).distance(velocity.unit())).isLessThan(2e-12);
            assertThat(curve.curvature(share)).isCloseTo(curvature, within(1e-9));
        }
        assertThat(Curves.area(curves)).isCloseTo(Math.PI * (4 + 0.125), within(1e-13));
    }

    @Test
    void kinksAreLocatedWhereverTheyLie() {
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            double kink = trial == 0 ? 0 : 1.9 * random.nextDouble() - 0.95;
            List<Curve> curves = CurveFit.curves(t -> new Point(t, Math.abs(Math.sin(t - kink))), -1, 1);
            assertThat(curves).hasSize(2);
            assertThat(curves.get(0).end().distance(new Point(kink, 0))).isLessThan(1e-13);
            assertThat(curves.get(0).end().distance(curves.get(1).start())).isLessThan(1e-15);
            assertThat(curves.get(1).tangent(0).distance(new Point(1, 1).unit()))
                    .isLessThan(1e-10);
        }
    }

    @Test
    void aJumpInCurvatureEndsACurveToo() {
        List<Curve> curves = CurveFit.curves(t -> new Point(t, (t - 0.3) * Math.abs(t - 0.3)), -1, 1);
        assertThat(curves).hasSize(2);
        assertThat(curves.get(0).end().x()).isCloseTo(0.3, within(1e-6));
    }

    @Test
    void aNarrowBumpIsNotMissed() {
        List<Curve> curves =
                CurveFit.curves(t -> new Point(t, 0.01 * Math.exp(-Math.pow((t - 0.4321) / 0.001, 2))), 0, 1);
        assertThat(curves.stream()
                        .mapToDouble(curve -> Bounds.of(curve).maxY())
                        .max()
                        .orElseThrow())
                .isCloseTo(0.01, within(1e-13));
    }

    @Test
    void formulasThatGiveNoCurveAreRefused() {
        assertThatThrownBy(() -> CurveFit.curves(t -> new Point(t, Math.log(t)), 0, 1))
                .hasMessageContaining("not finite at t = 0");
        assertThatThrownBy(() -> CurveFit.curves(t -> new Point(t * t, t * t * t), -1, 0.7))
                .hasMessageContaining("derivative vanishes");
        for (int power : new int[] {3, 5, 9, 21}) {
            assertThatThrownBy(() -> CurveFit.curves(t -> Point.direction(Math.pow(t, power)), -1, 0.7))
                    .hasMessageContaining("derivative vanishes");
        }
        assertThatThrownBy(() -> CurveFit.curves(t -> new Point(1, 2), 0, 1))
                .hasMessageContaining("derivative vanishes");
        assertThatThrownBy(() -> CurveFit.curves(t -> new Point(t, t < 0.3 ? 0 : 1), 0, 1))
                .hasMessageContaining("jumps")
                .hasMessageContaining("0.3");
        assertThatThrownBy(() -> CurveFit.curves(t -> new Point(t, Math.sqrt(1 - t * t)), -1, 1))
                .hasMessageContaining("infinitely fast");
        assertThatThrownBy(() -> CurveFit.curves(t -> new Point(t, (float) Math.sin(t)), 0, 1))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> CurveFit.curves(Point::direction, 1, 1)).hasMessageContaining("from 1 to 1");
    }

    @Test
    void aNaturalSplineMatchesCommonsMath() {
        List<Point> points =
                List.of(new Point(0, 0), new Point(1, 2), new Point(1.2, 2.1), new Point(4, 1), new Point(5, 3));
        double[] chords = new double[points.size()];
        for (int index = 1; index < chords.length; index++) {
            chords[index] = chords[index - 1] + points.get(index).distance(points.get(index - 1));
        }
        var x = new SplineInterpolator()
                .interpolate(chords, points.stream().mapToDouble(Point::x).toArray());
        var y = new SplineInterpolator()
                .interpolate(chords, points.stream().mapToDouble(Point::y).toArray());
        List<Curve> spans = Spline.through(points, false);
        for (int span = 0; span < 4; span++) {
            double s = 0.7 * chords[span] + 0.3 * chords[span + 1];
            assertThat(spans.get(span).point(0.3).distance(new Point(x.value(s), y.value(s))))
                    .isLessThan(1e-14);
        }
    }

    @Test
    void aPeriodicSplineIsSmoothAcrossEveryKnot() {
        List<Curve> spans = Spline.through(
                DoubleStream.of(0, 1, 2.5, 3, 5, 0).mapToObj(CurvesTest::star).toList(), true);
        for (int span = 0; span < 5; span++) {
            Curve next = spans.get((span + 1) % 5);
            assertThat(spans.get(span).tangent(1).distance(next.tangent(0))).isLessThan(1e-14);
            assertThat(spans.get(span).curvature(1)).isCloseTo(next.curvature(0), within(1e-13));
        }
    }

    @Test
    void arcsHaveTheirLengthsBoundsAndPolylines() {
        Curve arc = Curves.arc(Point.direction(0.3), Point.direction(-1), Point.direction(-4));
        assertThat(Curves.length(arc)).isCloseTo(4.3, within(1e-14));
        assertThat(Bounds.of(arc).minY()).isCloseTo(-1, within(1e-15));
        assertThat(Bounds.of(arc).maxY()).isCloseTo(Math.sin(-4), within(1e-14));
        List<Point> points = Curves.polyline(arc, 1e-4);
        for (int index = 1; index < points.size(); index++) {
            assertThat(points.get(index).plus(points.get(index - 1)).norm() / 2).isBetween(1 - 1e-4, 1.0);
        }
    }

    private static Locator locator(List<Curve> loop) {
        return new Locator(new Region(
                List.of(loop.stream()
                        .map(curve -> Edge.wall(curve, Wall.rigid()))
                        .toList()),
                false,
                Motion.IDENTITY));
    }

    @Test
    void theLocatorAgreesWithTheFormulaOfAStar() {
        Curve curve = CurveFit.curves(CurvesTest::star, 0, 2 * Math.PI).get(0);
        Locator locator = locator(List.of(curve));
        List<Point> samples = IntStream.range(0, 4000)
                .mapToObj(index -> star(Math.PI * index / 2000))
                .toList();
        var random = new Random(2);
        for (int trial = 0; trial < 1000; trial++) {
            var point = new Point(6 * random.nextDouble() - 3, 6 * random.nextDouble() - 3);
            Locator.Nearest nearest = locator.nearest(point);
            assertThat(nearest.inFluid())
                    .isEqualTo(point.norm()
                            < star(Math.atan2(point.y(), point.x())).norm());
            assertThat(nearest.distance())
                    .isLessThanOrEqualTo(
                            samples.stream().mapToDouble(point::distance).min().orElseThrow() + 1e-14);

            double t = random.nextDouble();
            double offset = random.nextBoolean() ? 1e-9 : -1e-9;
            Locator.Nearest grazing =
                    locator.nearest(curve.point(t).plus(curve.tangent(t).right().times(offset)));
            assertThat(grazing.inFluid()).isEqualTo(offset < 0);
            assertThat(grazing.distance()).isCloseTo(1e-9, within(1e-14));
            assertThat(grazing.parameter()).isCloseTo(t, within(1e-14));
            assertThat(locator.contains(star(7 * t))).isTrue();
        }
    }

    @Test
    void theLocatorIsRightRoundSharpCorners() {
        // A dart: a sharp tip of fluid at (10, 0), and a sharp tip of solid at (8, 0).
        List<Point> corners = List.of(new Point(10, 0), new Point(0, 1), new Point(8, 0), new Point(0, -1));
        Locator locator = locator(IntStream.range(0, 4)
                .<Curve>mapToObj(index -> new Line(corners.get(index), corners.get((index + 1) % 4)))
                .toList());
        for (double angle = 0.01; angle < 2 * Math.PI; angle += 0.02) {
            Point step = Point.direction(angle).times(1e-3);
            assertThat(locator.contains(corners.get(0).plus(step)))
                    .isEqualTo(Math.abs(angle - Math.PI) < Math.atan(0.1));
            assertThat(locator.contains(corners.get(2).plus(step)))
                    .isEqualTo(Math.abs(angle - Math.PI) > Math.atan(0.125));
        }
    }
}
