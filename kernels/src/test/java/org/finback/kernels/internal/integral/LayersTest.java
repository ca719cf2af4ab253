package org.finback.kernels.internal.integral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.curve.Arc;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.SurfaceGreen;
import org.finback.kernels.internal.space.Space;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
    private static final double K = 5;
    private static final Division QUARTERS =
            new Division(new double[] {0, 0.25, 0.5, 0.75, 1}, new int[] {16, 16, 16, 16});

    /** A quarter of the unit disc; as a body of revolution, half a ball. */
    private static Mesh quadrant(boolean round) {
        var base = new Line(Point.ORIGIN, new Point(1, 0));
        List<Edge> loop = List.of(
                round ? Edge.axis(base) : Edge.wall(base, Wall.rigid()),
                Edge.wall(Arc.around(Point.ORIGIN, 1, 0, Math.PI / 2), Wall.rigid()),
                Edge.wall(new Line(new Point(0, 1), Point.ORIGIN), Wall.rigid()));
        return new Mesh(
                new Region(List.of(loop), false, Motion.IDENTITY),
                List.of(round ? Division.NONE : QUARTERS, QUARTERS, QUARTERS));
    }

    private static Complex wave(Point point) {
        return new Complex(0, -K * point.x()).exp();
    }

    /** Green's identity for a plane wave: S ∂ₙp − D p is p inside, p/2 on the boundary, and 0 outside. */
    @ParameterizedTest
    @EnumSource(
            value = Geometry.class,
            names = {"PLANAR", "AXISYMMETRIC"})
    void greensIdentityHoldsAtAnyDistanceFromAWallOrACorner(Geometry geometry) {
        Mesh mesh = quadrant(geometry == Geometry.AXISYMMETRIC);
        var targets = new Targets();
        double[] shares = new double[Targets.TILE];
        for (double distance = 0.3; distance > 1e-13; distance /= 100) {
            for (int side : new int[] {1, -1}) {
                for (Point[] place : new Point[][] {
                    {new Point(0, 0.4), new Point(1, 0)},
                    {new Point(0, 1), new Point(0.6, -0.8)},
                    {Point.direction(0.9), Point.direction(0.9).times(-1)}
                }) {
                    shares[targets.count()] = side > 0 ? 1 : 0;
                    targets.add(place[0], place[1].times(side * distance), Point.ORIGIN);
                }
            }
        }
        for (Panel panel : mesh.panels()) {
            for (int node : new int[] {0, 7, 15}) {
                shares[targets.count()] = 0.5;
                targets.addNode(panel, node);
            }
        }
        var integrals = new PanelIntegrals(Space.of(geometry).green(K, 1e-13), targets, 1e-13);
        double[] real = new double[targets.count()];
        double[] imaginary = new double[targets.count()];
        for (Panel panel : mesh.panels()) {
            integrals.integrate(panel);
            for (int node = 0; node < panel.order(); node++) {
                Complex pressure = wave(panel.position(node));
                Complex flux = pressure.multiply(new Complex(0, -K * panel.normalX[node]));
                integrals.addTo(real, imaginary, node, Green.SINGLE, flux.getReal(), flux.getImaginary());
                integrals.addTo(real, imaginary, node, Green.DOUBLE, -pressure.getReal(), -pressure.getImaginary());
            }
        }
        for (int target = 0; target < targets.count(); target++) {
            Point point = targets.position(target);
            double error = wave(point)
                    .multiply(shares[target])
                    .subtract(new Complex(real[target], imaginary[target]))
                    .abs();
            // Two panels of this size meet only to rounding, and a target at a distance d from their corner sees that
            // gap.
            assertThat(error).as("at %s", point).isLessThan(1e-11 + 1e-15 / point.distance(new Point(0, 1)));
        }
    }

    /** On a wall of length L, 𝒢 divides cos(jπs/L) by κ² − (jπ/L)²; if the wall is closed, it does so to sines of even j too. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 20, 1e5})
    void theSurfaceGreensFunctionInvertsItsOperator(double decay) {
        List<Panel> arc = quadrant(false).panels().subList(4, 8);
        var wavenumber = new Complex(decay, decay);
        for (boolean closed : new boolean[] {true, false}) {
            double along = closed ? 4 : 6;
            double[] mode = arc.stream()
                    .flatMapToDouble(panel -> Arrays.stream(Matrices.range(0, 16))
                            .mapToDouble(node -> Math.atan2(
                                    panel.position(node).y(),
                                    panel.position(node).x())))
                    .map(angle -> Math.cos(along * angle + (closed ? 1 : 0)))
                    .toArray();
            ZMatrixRMaj values = Matrices.realRow(mode);
            values.reshape(mode.length, 1);
            ZMatrixRMaj result = new SurfaceGreen(arc, closed, wavenumber).apply(values);
            for (int node = 0; node < mode.length; node++) {
                assertThat(Matrices.get(result, node, 0)
                                .multiply(wavenumber.multiply(wavenumber).subtract(along * along))
                                .subtract(mode[node])
                                .abs())
                        .isLessThan(1e-10);
            }
        }
    }
}
