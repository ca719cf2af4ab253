package org.finback.subdomains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.finback.subdomains.Measures.area;
import static org.finback.subdomains.Measures.assertRefused;
import static org.finback.subdomains.Measures.at;
import static org.finback.subdomains.Measures.port;

import java.util.List;
import java.util.function.Supplier;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.region.Edge;
import org.finback.subdomains.library.Sections;
import org.junit.jupiter.api.Test;

class OutlineTest {
    static Loop polygon(double... coordinates) {
        Loop.Path path = Loop.from(at(coordinates[0], coordinates[1]));
        for (int index = 2; index < coordinates.length; index += 2) {
            path.line(at(coordinates[index], coordinates[index + 1]));
        }
        return path.close();
    }

    static Outline inside(Loop... loops) {
        return Outline.inside(List.of(loops));
    }

    @Test
    void loopsMayRunEitherWayAndComeInAnyOrder() {
        Loop island = Loop.circle(at(2, 2), 1);
        for (Loop square : List.of(polygon(0, 0, 4, 0, 4, 4, 0, 4), polygon(0, 0, 0, 4, 4, 4, 4, 0))) {
            for (Outline outline : List.of(inside(square, island), inside(island, square))) {
                assertThat(area(outline)).isCloseTo(16 - Math.PI, within(1e-13));
                assertThat(outline.region().loops().get(0)).hasSize(4);
            }
            assertThat(area(Outline.outside(List.of(square, Loop.circle(at(9, 9), 1)))))
                    .isCloseTo(-16 - Math.PI, within(1e-13));
        }
    }

    @Test
    void repeatedPointsAndGapsOfRoundingSizeVanish() {
        Outline outline = inside(polygon(0, 0, 0, 0, 1, 0, 1, 1e-13, 1, 1, 1e-12, 0, 0, 0));
        assertThat(outline.region().edges()).hasSize(3);
        assertThat(area(outline)).isEqualTo(0.5);
        Measures.assertSmooth(inside(Loop.curve(t -> at(2 * Math.cos(t), Math.sin(t)), 0, 6.28318530718)));
    }

    @Test
    void aStepsWallGoesBeforeItsLoopsAndThatBeforeTheOutlines() {
        Loop outer = Loop.from(at(-9, -9))
                .line(at(9, -9))
                .wall(Wall.soft())
                .line(at(0, 9))
                .close()
                .withWall(Wall.lossy());
        assertThat(inside(outer, Loop.circle(at(0, 0), 1))
                        .withWalls(Wall.rigid())
                        .region()
                        .edges())
                .extracting(Edge::wall)
                .containsExactly(Wall.soft(), Wall.lossy(), Wall.lossy(), Wall.rigid());
    }

    @Test
    void crossingAndTouchingAreFoundOnTheTrueCurves() {
        assertRefused(() -> inside(polygon(0, 0, 4, 4, 4, 0, 0, 4)), "loops[0].path[2]", "itself at (2, 2) m");
        assertRefused(() -> inside(polygon(0, 0, 4, 0)), "loops[0]", "itself");
        assertRefused(() -> inside(polygon(0, 0, 4, 0, 4, 4, 2, 0, 0, 4)), "loops[0].path[3]", "(2, 0) m");
        assertRefused(
                () -> inside(Loop.curve(t -> at(3 + Math.sin(t), Math.sin(2 * t)), 1, 1 + 2 * Math.PI)),
                "loops[0]",
                "itself at (3, ");
        Loop outer = Loop.circle(at(0, 0), 2);
        Point direction = Point.direction(0.123);
        assertRefused(() -> inside(outer, Loop.circle(direction, 1)), "loops[1]", "touches loops[0] at (1.98");
        assertRefused(() -> inside(outer, Loop.circle(direction.times(1 + 1e-7), 1)), "loops[1]", "crosses");
        assertThat(area(inside(outer, Loop.circle(direction.times(1 - 1e-7), 1))))
                .isCloseTo(3 * Math.PI, within(1e-13));
        assertThat(area(inside(outer, Loop.circle(at(0, 0), 2 - 1e-6))))
                .isCloseTo(Math.PI * 1e-6 * (4 - 1e-6), within(1e-13));
    }

    @Test
    void fluidMustBeInOnePiece() {
        Loop large = Loop.circle(at(0, 0), 3);
        Loop small = Loop.circle(at(0, 0), 1);
        assertRefused(() -> inside(Loop.circle(at(9, 0), 1), large), "loops[0]", "outside loops[1]", "separate piece");
        assertRefused(() -> inside(large, small, Loop.circle(at(0, 0), 2)), "loops[1]", "within loops[2]");
        assertRefused(() -> Outline.outside(List.of(large, small)), "loops[1]", "separate piece");
        assertRefused(() -> inside(), "loops", "no loops");
    }

    @Test
    void faultyStepsAreNamed() {
        Supplier<Loop.Path> begun = () -> Loop.from(at(0, 0)).port("a", at(1, 0));
        assertRefused(
                () -> inside(begun.get().port("a", at(1, 1)).close()), "loops[0].path[1]", "two ports are named 'a'");
        assertRefused(() -> inside(begun.get().port("b", at(1, 0)).close()), "loops[0].path[1]", "no width");
        assertRefused(() -> inside(begun.get().line(at(1, Double.NaN)).close()), "loops[0].path[1]", "not finite");
        assertRefused(() -> inside(begun.get().arc(at(1, 2), at(1, 1)).close()), "loops[0].path[1]", "no arc runs");
        assertRefused(
                () -> inside(begun.get().arc(at(1, 2), at(1, 0)).close()),
                "loops[0].path[1]",
                "three different points");
        assertRefused(
                () -> inside(begun.get().spline(List.of(at(1, 2), at(1, 1))).close()),
                "loops[0].path[1]",
                "doubling back");
        assertRefused(
                () -> inside(begun.get().curve(t -> at(2, t), 0, 1).close()), "loops[0].path[1]", "1 m from where");
        assertRefused(() -> inside(Loop.curve(Point::direction, 0, Math.PI)), "loops[0]", "does not close", "2 m");
        assertRefused(() -> inside(Loop.circle(at(0, 0), 0)), "loops[0]", "radius is 0 mm");
        assertRefused(() -> inside(polygon(1, 1)), "loops[0]", "no area");
        assertRefused(() -> inside(Loop.circle(at(0, 0), 1e200)), "loops", "beyond what can be computed");
        assertThatThrownBy(() -> begun.get().wall(Wall.rigid())).hasMessageContaining("a port cannot have a wall");
    }

    @Test
    void ductsBendsAndTapersHaveTheirClosedForms() {
        assertThat(area(Duct.of(2, 5).shape())).isEqualTo(10);
        for (double angle : new double[] {1e-6, -1, Math.PI, -6.28}) {
            Outline bend = Bend.of(1, 2, angle).shape();
            assertThat(area(bend)).isCloseTo(2 * Math.abs(angle), within(1e-12));
            Point end = at(2 * Math.sin(Math.abs(angle)), Math.copySign(2 - 2 * Math.cos(angle), angle));
            assertThat(port(bend, "out").point(0.5).distance(end)).isLessThan(1e-14);
        }
        Taper taper = Taper.of(1, 3, 5);
        Measures.assertSmooth(taper.shape());
        assertThat(area(taper.shape())).isCloseTo(10, within(1e-13));
        assertThat(Measures.wallLength(taper.withProfile(Taper.Profile.LINEAR).shape()))
                .isCloseTo(2 * Math.sqrt(26), within(1e-13));
        assertThat(area(taper.withProfile(Taper.Profile.EXPONENTIAL).shape()))
                .isCloseTo(10 / Math.log(3), within(1e-13));
    }

    @Test
    void impossibleSizesAreRefusedByTheirKeys() {
        for (double bad : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertRefused(() -> Duct.of(bad, 1), "width", "greater than zero");
            assertRefused(() -> Taper.of(1, bad, 1), "width_out", "greater than zero");
        }
        assertRefused(() -> Bend.of(2, 1, 1), "radius", "half the width");
        assertRefused(() -> Bend.of(1, 2, 0), "angle", "other than zero");
        assertRefused(() -> Bend.of(1, 2, 7), "angle", "overlaps itself");
    }

    @Test
    void aRepeatedCellOffersItsOtherPortsByNumber() {
        assertThat(Assembly.repeat(Sections.tee(1, 3, 1), 2).ports()).containsExactly("in", "out", "side1", "side2");
        assertRefused(() -> Assembly.repeat(Duct.of(1, 1), 0), "count", "from 1 to");
        assertRefused(() -> Assembly.repeat(Assembly.repeat(Duct.of(1, 1), 2000), 2000), "count", "from 1 to 500");
        assertThatThrownBy(() -> Assembly.repeat(Duct.of(1, 1), 2, "in", "exit"))
                .hasMessageContaining("no free port 'exit'");
    }
}
