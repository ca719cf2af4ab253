package org.finback.subdomains.internal.skeleton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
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
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.equations.Entries;
import org.finback.subdomains.internal.equations.TestSources;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Surroundings;
import org.finback.subdomains.internal.problem.Vertices;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The truth is the dense solve of the same equations. */
class SkeletonizationTest {
    @ParameterizedTest
    @EnumSource(
            value = Geometry.class,
            names = {"PLANAR", "AXISYMMETRIC"})
    void aFieldOfObstaclesWithEveryKindOfWallMatchesTheDenseSolve(Geometry geometry) {
        List<Wall> walls = List.of(Wall.lossy().moving(1e-3), Wall.soft(), Wall.rigid(), Wall.lossy());
        List<Loop> loops = new ArrayList<>();
        for (int index = 0; index < 16; index++) {
            var at = new Point(0.03 * (index % 8), 0.01 + 0.025 * (index / 8));
            Loop triangle = Loop.from(at)
                    .line(at.plus(new Point(0.012, -0.003)))
                    .line(at.plus(new Point(0.004, 0.009)))
                    .close();
            loops.add((index % 3 == 0 ? triangle : Loop.circle(at, 0.007)).withWall(walls.get(index % 4)));
        }
        var contour = new Contour(Outline.outside(loops).region());
        var conditions = new Conditions(geometry, Medium.air(), 15_000, 1e-6);
        var surroundings = new Surroundings(
                Map.of(),
                Map.of(),
                Set.of(),
                new Vertices(contour, conditions).ownSingularities(),
                List.of(),
                List.of(new Excitation(true, new Point(1, 0))));
        try (var workers = new Workers(2)) {
            var algebra = new DefaultAlgebra(workers);
            var dense = new DirectFormulation(algebra, workers, Integer.MAX_VALUE);
            PartProblem problem = dense.discretize(contour, conditions, surroundings);
            var law = new BoundaryLaw(problem, 15_000);
            var system = new Entries(law, workers);
            ZMatrixRMaj truth = algebra.factor(system.whole()).solve(system.right());
            ZMatrixRMaj error = Matrices.block(
                    Skeletonization.solve(law, new TestSources(law), algebra, workers)
                            .orElseThrow(),
                    0,
                    0,
                    truth.numRows,
                    truth.numCols);
            Matrices.addScaled(-1, 0, truth, error);
            assertThat(problem.nodes()).isGreaterThan(1500);
            assertThat(Matrices.largest(error)).isLessThan(3e-7 * Matrices.largest(truth));
        }
    }
}
