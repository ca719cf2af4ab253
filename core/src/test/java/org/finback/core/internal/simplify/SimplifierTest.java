package org.finback.core.internal.simplify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The truths are the shapes that the noise was added to. */
class SimplifierTest {
    private static final double NOISE = 2e-5;
    private static final double DISTANCE = 5e-5;

    private static double distance(Point point, List<Curve> curves) {
        double least = Double.POSITIVE_INFINITY;
        for (Curve curve : curves) {
            for (int step = 0; step < 100; step++) {
                Point from = curve.point(step / 100.0);
                Point run = curve.point((step + 1) / 100.0).minus(from);
                least = Math.min(
                        least,
                        from.plus(run.times(Math.max(
                                        0, Math.min(1, point.minus(from).dot(run) / run.dot(run)))))
                                .distance(point));
            }
        }
        return least;
    }

    private static long corners(List<Curve> curves) {
        return IntStream.range(1, curves.size())
                .filter(index -> curves.get(index - 1)
                                .tangent(1)
                                .distance(curves.get(index).tangent(0))
                        > 1e-6)
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aNoisyBoreKeepsItsStepAndItsFlareInAFewSpans(int seed) {
        var random = new Random(seed);
        List<Point> rows = new ArrayList<>();
        for (int row = 0; row <= 3000; row++) {
            double x = 1.4 * row / 3000;
            double radius = 0.005 + 0.055 * Math.exp(14 * (x - 1.4));
            if (row == 900) {
                rows.add(new Point(x, radius));
            }
            rows.add(new Point(x, radius + (row >= 900 ? 0.001 : 0) + NOISE * random.nextDouble(-1, 1)));
        }
        List<Curve> curves = Simplifier.simplify(rows, DISTANCE);
        assertThat(curves.size()).isLessThan(30);
        assertThat(corners(curves)).isEqualTo(2);
        assertThat(curves.get(0).start()).isEqualTo(rows.get(0));
        assertThat(curves.get(curves.size() - 1).end()).isEqualTo(rows.get(3001));
        assertThat(rows).allMatch(row -> distance(row, curves) < 1.02 * DISTANCE);
    }

    @Test
    void aScannedCircleClosesSmoothlyAndAScannedSquareHasFourLines() {
        var random = new Random(4);
        List<Point> circle = new ArrayList<>();
        List<Point> square = new ArrayList<>();
        for (int step = 0; step < 400; step++) {
            var along = new Point(Math.cos(Math.PI * step / 200), Math.sin(Math.PI * step / 200));
            circle.add(along.times(0.02 + NOISE * random.nextDouble(-1, 1)));
            square.add(along.times(
                    (0.02 + NOISE * random.nextDouble(-1, 1)) / Math.max(Math.abs(along.x()), Math.abs(along.y()))));
        }
        circle.add(circle.get(0));
        square.add(square.get(0));
        List<Curve> round = Simplifier.simplify(circle, DISTANCE);
        assertThat(round)
                .hasSizeLessThan(20)
                .allMatch(span -> Math.abs(span.point(0.5).norm() - 0.02) < DISTANCE + NOISE);
        assertThat(round.get(0).tangent(0).distance(round.get(round.size() - 1).tangent(1)))
                .isLessThan(1e-9);
        assertThat(Simplifier.simplify(square, DISTANCE)).hasSize(4).allMatch(Curve::isStraight);
    }

    @Test
    void aSparseTableIsFollowedBetweenItsRows() {
        List<Curve> curves = Simplifier.simplify(
                List.of(new Point(0, 0.005), new Point(0.3, 0.005), new Point(0.4, 0.015)), DISTANCE);
        for (int step = 0; step <= 80; step++) {
            assertThat(distance(new Point(step / 200.0, 0.005 + Math.max(0, step - 60) / 2000.0), curves))
                    .isLessThan(1.02 * DISTANCE);
        }
    }

    /** Bessel flares, r = r₀ (1 − x/x₀)^−power, as tables of few or many rows. */
    @Test
    void aSteepFlareThatOnlyRisesGivesAWallThatOnlyRises() {
        var random = new Random(21);
        for (int trial = 0; trial < 60; trial++) {
            int count = trial % 3 == 0 ? random.nextInt(20, 80) : random.nextInt(4, 12);
            double power = random.nextDouble(0.3, 1);
            double pole = 0.3 / (1 - Math.pow(random.nextDouble(3, 12), -1 / power));
            List<Point> rows = IntStream.rangeClosed(0, count)
                    .mapToObj(row ->
                            new Point(0.3 * row / count, 0.006 * Math.pow(1 - 0.3 * row / count / pole, -power)))
                    .toList();
            double allowed = 1e-5 * Math.pow(30, random.nextDouble());
            List<Curve> curves = Simplifier.simplify(rows, allowed);

            for (Curve curve : curves) {
                for (int step = 0; step <= 50; step++) {
                    Point tangent = curve.tangent(step / 50.0);
                    assertThat(Math.min(tangent.x(), tangent.y()))
                            .as("trial %d", trial)
                            .isGreaterThan(-1e-6);
                }
            }
            assertThat(rows).as("trial %d", trial).allMatch(row -> distance(row, curves) < 1.05 * allowed);
        }
    }
}
