package org.finback.subdomains.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.finback.subdomains.Measures.area;
import static org.finback.subdomains.Measures.assertRefused;
import static org.finback.subdomains.Measures.at;
import static org.finback.subdomains.Measures.port;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.WallPoint;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.region.Edge;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Measures;
import org.finback.subdomains.Outline;
import org.finback.subdomains.Shape;
import org.junit.jupiter.api.Test;

class LibraryTest {
    private static final Spectrum UNIT = Spectrum.constant(Complex.ONE);

    private static Curve wall(Outline horn) {
        return horn.region().edges().stream()
                .map(Edge::curve)
                .filter(curve -> !curve.isStraight())
                .findFirst()
                .orElseThrow();
    }

    private static void assertEnds(Outline horn, double radiusIn, double radiusOut, double length) {
        assertThat(port(horn, "in").start().distance(at(0, radiusIn))).isLessThan(1e-13);
        assertThat(port(horn, "out").end().distance(at(length, radiusOut))).isLessThan(1e-12);
    }

    @Test
    void sectionsHaveTheirAreasAndPorts() {
        assertThat(area(Sections.step(1, 3, 2, 4))).isEqualTo(14);
        assertThat(area(Sections.taper(List.of(at(0, 1), at(2, 3), at(3, 1)), false)))
                .isEqualTo(6);
        assertThat(area(Sections.cavity(4, 3, 1))).isEqualTo(12);
        assertThat(area(Sections.helmholtzResonator(1, 2, 5, 3))).isEqualTo(17);
        assertThat(Measures.wallLength(Sections.quarterWaveResonator(1, 8))).isEqualTo(17);
        assertThat(port(Sections.tee(2, 6, 1), "side")).isEqualTo(new Line(at(3.5, 1), at(2.5, 1)));
        assertThat(Measures.wallLength(Sections.tee(2, 2, 2))).isEqualTo(2);
        assertThat(area(Sections.mouth(1, 4, 5))).isEqualTo(-20);
        assertThat(port(Sections.mouth(1, 4, 5), "in").tangent(0).right().x()).isEqualTo(-1);
    }

    @Test
    void onlyTheFaceOfAPistonOrACapTakesItsWall() {
        Wall face = Wall.rigid().moving(1);
        Map.of(0.0, Sections.piston(2, 1, face), 1.0, Sections.endCap(2, 1, face))
                .forEach((x, outline) -> assertThat(
                                outline.withWalls(Wall.rigid()).region().edges())
                        .filteredOn(edge -> edge.wall() == face)
                        .singleElement()
                        .satisfies(edge -> assertThat(edge.curve().point(0.5).distance(at(x, 0)))
                                .isZero()));
    }

    @Test
    void hornsFollowTheirLaws() {
        assertThat(area(Round.tube(2, 5))).isEqualTo(10);
        assertThat(area(Round.cone(1, 3, 5))).isEqualTo(10);
        assertThat(area(Round.exponentialHorn(1, 4, 5))).isCloseTo(15 / Math.log(4), within(1e-13));
        Outline spheroidal = Round.oblateSpheroidalHorn(1, 4, 5);
        assertEnds(spheroidal, 1, 4, 5);
        Point point = wall(spheroidal).point(0.4);
        assertThat(point.y() * point.y()).isCloseTo(1 + point.x() * point.x() * 15 / 25, within(1e-13));
        List<Point> table = IntStream.rangeClosed(0, 40)
                .mapToObj(row -> at(row / 8.0, Math.pow(4, row / 40.0)))
                .toList();
        assertThat(area(Round.horn(table, true))).isCloseTo(15 / Math.log(4), within(1e-4));
    }

    @Test
    void everyTangentOfATractrixMeetsTheAxisAtOneDistance() {
        // The full tractrix of radius 10 is 10 arcosh(10) − √99 = 19.982 long from a radius of 1.
        for (double length : new double[] {19.99, 30, 300}) {
            Outline horn = Round.tractrixHorn(1, 10, length);
            assertEnds(horn, 1, 10, length);
            DoubleUnaryOperator reach =
                    t -> wall(horn).point(t).y() / wall(horn).tangent(t).y();
            assertThat(reach.applyAsDouble(0.8)).isCloseTo(reach.applyAsDouble(0.1), withinPercentage(1e-8));
        }
        assertRefused(() -> Round.tractrixHorn(1, 10, 19), "length", "at least 19.98");
    }

    @Test
    void aDomeSweepsTheVolumeOfItsRim() {
        for (double height : new double[] {-0.6, 0, 0.6}) {
            Outline outline = Round.diaphragm(1, height, 2, Wall.rigid(), UNIT);
            Edge dome = outline.region().edges().stream()
                    .filter(edge ->
                            edge.isWall() && !Wall.isZero(edge.requireWall().f()))
                    .findFirst()
                    .orElseThrow();
            double flow = new GaussIntegratorFactory().legendre(20, 0, 1).integrate(t -> {
                Curve curve = dome.curve();
                var point = new WallPoint(
                        curve.point(t), curve.tangent(t), curve.tangent(t).right(), 0, 1, Medium.air());
                double inwards = dome.requireWall().f().at(point).getImaginary()
                        / (2 * Math.PI * Medium.air().density());
                return inwards
                        * 2
                        * Math.PI
                        * curve.point(t).y()
                        * curve.derivative(t).norm();
            });
            assertThat(flow).isCloseTo(Math.PI, within(1e-13));
            assertThat(dome.curve().end().distance(at(height, 0))).isLessThan(1e-15);
        }
    }

    @Test
    void allSlotsOfAPlanarPlugAreEquallyLong() {
        for (int count = 1; count <= 9; count++) {
            Assembly plug = PhasePlug.builder()
                    .diaphragm(30, 1)
                    .slots(count, 0.8, 22)
                    .throat(9, 5)
                    .build();
            assertThat(plug.members())
                    .filteredOn(member -> member.name().startsWith("slot"))
                    .hasSize(count)
                    .allSatisfy(slot ->
                            assertThat(Measures.wallLength(slot.shape()) / 2).isCloseTo(22, within(1e-12)));
        }
    }

    @Test
    void roundSlotsLieOnTheNodesOfTheChambersMode() {
        Shape chamber = RoundPhasePlug.builder()
                .diaphragm(20, 0, 1)
                .slots(3, 1, 18)
                .throat(6, 5)
                .build()
                .members()
                .get(0)
                .shape();
        // Zeros of J0, and the third of J1, from Abramowitz and Stegun's table 9.5.
        double[] zeros = {2.4048255577, 5.5200781103, 8.6537279129};
        for (int slot = 0; slot < 3; slot++) {
            assertThat(port(chamber, "slot" + (slot + 1)).point(0.5).y())
                    .isCloseTo(20 * zeros[slot] / 10.17347, within(1e-5));
        }
    }

    @Test
    void impossibleSizesAreRefusedByTheirKeys() {
        assertRefused(() -> Sections.tee(1, 2, 3), "side_width", "more than the length");
        assertRefused(() -> Sections.helmholtzResonator(3, 1, 2, 1), "neck_width", "cavity's width");
        assertRefused(() -> Sections.mouth(2, 2, 1), "width", "not less than");
        assertRefused(() -> Sections.taper(List.of(at(0, 1), at(2, 1), at(1, 1)), false), "table", "row 3");
        assertRefused(() -> Sections.taper(List.of(at(0, 1)), true), "table", "no length");
        assertRefused(() -> Round.horn(List.of(at(0, 1), at(1, 0), at(2, 1)), true), "table", "radius is 0");
        assertRefused(() -> Round.oblateSpheroidalHorn(2, 1, 1), "radius_in", "not less than");
        assertRefused(() -> Round.diaphragm(1, -1, 1, Wall.rigid(), UNIT), "height", "below its radius");
        assertRefused(() -> Round.diaphragm(2, 1, 0.5, Wall.rigid(), UNIT), "height", "the length");
        PhasePlug planar = PhasePlug.builder().diaphragm(30, 1).throat(9, 5);
        assertRefused(() -> planar.slots(0, 1, 22).build(), "slots", "from 1 to");
        assertRefused(() -> planar.slots(3, 3, 22).build(), "slot_width", "share of the throat");
        assertRefused(() -> planar.slots(3, 1, 10).build(), "length", "longer than 16.49");
        RoundPhasePlug round = RoundPhasePlug.builder().diaphragm(20, 5, 1).throat(6, 5);
        assertRefused(() -> round.slots(List.of(5.0, 5.5), 1, 18).build(), "slots", "slot 2");
        assertRefused(() -> round.slots(List.of(25.0), 1, 18).build(), "slots", "slot 1");
        assertRefused(() -> round.slots(3, 1, 18).land(3).build(), "land", "not less than");
    }
}
