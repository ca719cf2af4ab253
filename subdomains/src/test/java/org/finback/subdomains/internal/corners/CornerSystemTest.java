package org.finback.subdomains.internal.corners;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.mesh.Singularity;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.region.Meridian;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.equations.Entries;
import org.finback.subdomains.internal.equations.TestSources;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.Band;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.Fluid;
import org.finback.subdomains.internal.problem.Surroundings;
import org.finback.subdomains.internal.problem.Vertices;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The truth is the dense solve of the same equations. */
class CornerSystemTest {
    @ParameterizedTest
    @CsvSource({"PLANAR, 60", "PLANAR, 14000", "AXISYMMETRIC, 60", "AXISYMMETRIC, 14000"})
    void everyKindOfCornerKeepsEveryNodesValueWithFarFewerUnknowns(Geometry geometry, double frequency) {
        Loop outer = Loop.from(new Point(0, 0.002))
                .line(new Point(0.03, 0.002))
                .wall(Wall.soft())
                .line(new Point(0.03, 0.012))
                .wall(Wall.rigid())
                .line(new Point(0.016, 0.012))
                .arc(new Point(0.013, 0.02), new Point(0.004, 0.024))
                .line(new Point(0, 0.024))
                .line(new Point(0, 0.002))
                .wall(Wall.lossy().moving(1e-3))
                .close();
        Loop island = Loop.from(new Point(0.004, 0.006))
                .line(new Point(0.012, 0.005))
                .line(new Point(0.006, 0.012))
                .close();
        var contour = new Contour(Outline.inside(List.of(outer, island)).region());
        var conditions = new Conditions(geometry, Medium.air(), frequency, 1e-7);
        // The source lies among the graded panels of a corner.
        var surroundings = new Surroundings(
                Map.of(),
                Map.of(),
                Set.of(),
                new Vertices(contour, conditions).ownSingularities(),
                List.of(),
                geometry == Geometry.PLANAR ? List.of(new Excitation(false, new Point(0.0159, 0.0117))) : List.of());

        assertAgreesWithTheDenseSolve(contour, conditions, surroundings, 0.6);
    }

    /** Within a band the near integrals come from tables, and the dense solve still integrates each one. */
    @ParameterizedTest
    @CsvSource({"PLANAR, 0.002, 700", "PLANAR, 0.002, 19000", "AXISYMMETRIC, 0, 700", "AXISYMMETRIC, 0.05, 19000"})
    void nearIntegralsThatWereTabulatedForABandHoldWithinIt(Geometry geometry, double floor, double frequency) {
        Loop step = Loop.from(new Point(0, floor))
                .line(new Point(0.02, floor))
                .line(new Point(0.02, floor + 0.004))
                .wall(Wall.rigid())
                .line(new Point(0.012, floor + 0.004))
                .arc(new Point(0.009, floor + 0.008), new Point(0, floor + 0.01))
                .line(new Point(0, floor))
                .wall(Wall.lossy().moving(1e-3))
                .close();
        Region region = Outline.inside(List.of(step)).region();
        var contour = new Contour(geometry == Geometry.PLANAR ? region : Meridian.of(region));
        var conditions = new Conditions(
                geometry, new Fluid(Medium.air(), null), new Band(300, 20_000), new double[] {frequency}, 1e-7, false);
        var surroundings = new Surroundings(
                Map.of(),
                Map.of(),
                Set.of(),
                new Vertices(contour, conditions).ownSingularities(),
                List.of(),
                List.of());
        assertAgreesWithTheDenseSolve(contour, conditions, surroundings, 0.8);
    }

    private static void assertAgreesWithTheDenseSolve(
            Contour contour, Conditions conditions, Surroundings surroundings, double share) {
        double frequency = conditions.frequencies()[0];
        try (var workers = new Workers(2)) {
            var algebra = new DefaultAlgebra(workers);
            var law = new BoundaryLaw(
                    new DirectFormulation(algebra, workers).discretize(contour, conditions, surroundings), frequency);
            var entries = new Entries(law, workers);
            ZMatrixRMaj truth = algebra.factor(entries.whole()).solve(entries.right());
            var tests = new TestSources(law);
            var compressed = new CornerLayout(law, tests.count());
            ZMatrixRMaj found = new CornerSystem(law, compressed, algebra, workers).solve(tests);
            assertThat(compressed.size()).isLessThan((int) (law.problem().nodes() * share));
            for (int column = 0; column < truth.numCols; column++) {
                ZMatrixRMaj right = Matrices.block(truth, 0, column, truth.numRows, 1);
                ZMatrixRMaj error = Matrices.block(found, 0, column, truth.numRows, 1);
                Matrices.addScaled(-1, 0, right, error);
                assertThat(Matrices.largest(error)).isLessThan(1e-7 * Matrices.largest(right));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"PLANAR, 60", "PLANAR, 14000", "AXISYMMETRIC, 9000"})
    void aSymmetricPartIsSolvedInHalvesForDrivesAndSourcesThatAreNot(Geometry geometry, double frequency) {
        Wall moving = Wall.rigid().moving(1e-3);
        Loop house = Loop.from(new Point(0.01, 0.002))
                .port("floor", new Point(0.03, 0.002))
                .line(new Point(0.032, 0.008))
                .wall(moving)
                .port("right", new Point(0.032, 0.012))
                .line(new Point(0.02, 0.02))
                .wall(Wall.rigid())
                .line(new Point(0.008, 0.012))
                .wall(Wall.rigid())
                .port("left", new Point(0.008, 0.008))
                .line(new Point(0.01, 0.002))
                .wall(moving)
                .close();
        var contour = new Contour(Outline.inside(List.of(house)).region());
        var conditions = new Conditions(geometry, Medium.air(), frequency, 1e-7);
        Map<Integer, PortBasis> bases = new HashMap<>();
        List<Singularity> corners = new ArrayList<>();
        for (int edge = 0; edge < contour.region().edges().size(); edge++) {
            corners.add(new Singularity(
                    contour.region().edge(edge).curve().start(), 0, Singularity.Growth.power(0.004, 1, 0.67, 0.67)));
            if (contour.region().edge(edge).isPort()) {
                bases.put(edge, PortBasis.symmetric(new Division(new double[] {0, 1}, new int[] {4})));
            }
        }
        var surroundings = new Surroundings(
                bases,
                Map.of(),
                Set.of(),
                corners,
                List.of(),
                geometry == Geometry.PLANAR ? List.of(new Excitation(false, new Point(0.015, 0.009))) : List.of());

        assertAgreesWithTheDenseSolve(contour, conditions, surroundings, 0.3);
    }
}
