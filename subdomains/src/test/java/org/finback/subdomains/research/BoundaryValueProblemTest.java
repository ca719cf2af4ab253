package org.finback.subdomains.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.Bend;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.junit.jupiter.api.Test;

/** The truth is the field of sources outside the fluid, from which all boundary data are derived. */
class BoundaryValueProblemTest {
    private static final Medium MEDIUM = Medium.withFixedLayers(1, 1, 1.4, 1 / 160.0, 1 / 160.0);
    private static final double FREQUENCY = 1 / 1.1;
    private static final double K = MEDIUM.wavenumber(FREQUENCY);
    private static final ExactField EXACT =
            ExactField.of(Geometry.PLANAR, List.of(new Point(0.1, 1.1), new Point(2.5, -0.5)));
    private static final List<Point> POINTS = List.of(new Point(0.3, 0.05), new Point(1, 0.5), new Point(1.2, 0.7));
    private static final LinearAlgebra ALGEBRA = new DefaultAlgebra(Workers.SERIAL);

    private static BoundaryValueProblem bend(Complex robin, double tolerance) {
        Outline bend = Bend.of(0.6, 1.4, 1.3).withWalls(EXACT.on(Wall.lossy())).shape();
        return BoundaryValueProblem.of(bend, MEDIUM, FREQUENCY)
                .tolerance(tolerance)
                .robin(robin)
                .portData("in", EXACT.onPort(robin))
                .portData("out", EXACT.onPort(robin));
    }

    private static double error(BoundarySolution solution) {
        List<Complex> found = solution.pressures(POINTS);
        double size = POINTS.stream()
                .mapToDouble(point -> EXACT.pressure(point, K).abs())
                .max()
                .orElseThrow();
        return IntStream.range(0, POINTS.size())
                        .mapToDouble(index -> found.get(index)
                                .subtract(EXACT.pressure(POINTS.get(index), K))
                                .abs())
                        .max()
                        .orElseThrow()
                / size;
    }

    @Test
    void bothFormulationsSolveCaseTwoForAnyRobinConstant() {
        for (Complex robin : List.of(new Complex(0, K), new Complex(2, -1), Complex.ZERO)) {
            assertThat(error(bend(robin, 1e-7).secondKind().solve())).isLessThan(1e-7);
            assertThat(error(bend(robin, 1e-7).direct().solve())).isLessThan(1e-7);
        }
    }

    @Test
    void refinementLeavesTheSecondKindIterationsAloneButNotWithoutFins() {
        var robin = new Complex(0, K);
        BoundarySolution coarse = bend(robin, 1e-3).secondKind().solveByGmres(1e-10, 200);
        Discretization fine = bend(robin, 1e-6).secondKind();
        BoundarySolution iterated = fine.solveByGmres(1e-10, 200);
        assertThat(iterated.converged()).isTrue();
        assertThat(error(iterated)).isLessThan(1e-6);
        assertThat(iterated.residuals().size())
                .isLessThanOrEqualTo(coarse.residuals().size() + 5);
        Discretization bare = bend(robin, 1e-6).secondKindWithoutFins();
        assertThat(error(bare.solve())).isGreaterThan(1e-4);
        assertThat(bare.conditionNumber()).isGreaterThan(100 * fine.conditionNumber());
        assertThat(fine.solveByGmres(1e-10, 3).converged()).isFalse();
    }

    @Test
    void theTwoPortMapsUndoEachOther() {
        ZMatrixRMaj forth =
                bend(new Complex(0, K), 1e-3).withCornerUnknowns().secondKind().portMap();
        Discretization backwards =
                bend(new Complex(0, -K), 1e-3).withCornerUnknowns().secondKind();
        assertThat(forth.numRows)
                .isEqualTo(backwards.nodes().stream()
                                .filter(Discretization.Node::onPort)
                                .count()
                        + 4);
        assertThat(Matrices.largest(Matrices.addIdentity(-1, ALGEBRA.multiply(backwards.portMap(), forth))))
                .isLessThan(1e-9);
    }

    /** With no data on the walls, the ports' densities solve the reduced system alone. */
    @Test
    void theSchurComplementGivesThePortsDensities() {
        Discretization system = BoundaryValueProblem.of(Bend.of(0.6, 1.4, 1.3).shape(), MEDIUM, FREQUENCY)
                .tolerance(1e-3)
                .portData("in", at -> new Complex(at.position().y(), 1))
                .secondKind();
        List<Discretization.Node> nodes = system.nodes();
        int[] ports = IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).onPort())
                .toArray();
        var residual = new ZMatrixRMaj(ports.length, 1);
        CommonOps_ZDRM.subtract(
                ALGEBRA.multiply(
                        system.reducedMatrix(),
                        Matrices.gatherRows(system.solve().density(), ports)),
                Matrices.gatherRows(system.rightHandSide(), ports),
                residual);
        assertThat(Matrices.largest(residual)).isLessThan(1e-10);
    }

    @Test
    void roundedCornersMakeAPolygonFitForCaseOne() {
        Loop box = Loop.from(new Point(0, -0.4))
                .line(new Point(1.8, -0.2))
                .line(new Point(1.6, 1.2))
                .line(new Point(0.8, 0.9))
                .line(new Point(-0.2, 0.4))
                .close();
        Wall wall = EXACT.on(Wall.lossy());
        assertThatThrownBy(() -> problem(box.withWall(wall)).secondKind())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a lossy wall has a corner at (");
        assertThat(error(problem(box.withWall(wall).rounded(0.15))
                        .tolerance(1e-9)
                        .secondKind()
                        .solve()))
                .isLessThan(1e-9);
    }

    @Test
    void whatTheSecondKindDoesNotCoverIsRefusedWithTheReason() {
        assertThatThrownBy(() -> problem(Loop.circle(Point.ORIGIN, 1).withWall(Wall.rigid()))
                        .secondKind())
                .hasMessageContaining("c1 = 0");
        Loop wedge = Loop.from(Point.ORIGIN)
                .arc(new Point(0.5, -0.2), new Point(1, 0))
                .port("mouth", Point.ORIGIN)
                .close();
        assertThatThrownBy(() -> problem(wedge).secondKind()).hasMessageContaining("oblique port");
    }

    /** With c₁ = a + bx, the term (c₁pₛ)ₛ has b tₓ pₛ beside what a constant c₁ gives. */
    @Test
    void coefficientsMayVaryAlongAWall() {
        var slope = new Complex(0.004, -0.003);
        Wall varying = Wall.generalized(
                at -> new Complex(0.01, -0.01).add(slope.multiply(at.position().x())),
                at -> new Complex(Math.sin(3 * at.position().y()), 0.2 * at.wavenumber() + at.curvature()),
                Wall.constant(Complex.ZERO));
        Wall frozen = EXACT.on(varying);
        Wall wall = varying.withData(
                at -> frozen.f()
                        .at(at)
                        .add(slope.multiply(at.tangent().x())
                                .multiply(EXACT.derivative(at.position(), at.tangent(), K))),
                frozen.h());
        Loop ellipse = Loop.curve(t -> new Point(0.9 + 0.9 * Math.cos(t), 0.35 + 0.6 * Math.sin(t)), 0, 2 * Math.PI)
                .withWall(wall);
        assertThat(error(problem(ellipse).tolerance(1e-9).direct().solve())).isLessThan(1e-9);
        assertThatThrownBy(() -> problem(ellipse).secondKind()).hasMessageContaining("varies along a wall");
    }

    private static BoundaryValueProblem problem(Loop loop) {
        return BoundaryValueProblem.of(Outline.inside(List.of(loop)), MEDIUM, FREQUENCY);
    }
}
