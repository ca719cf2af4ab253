package org.finback.benchmarks;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.FormulationChoice;
import org.finback.Frequencies;
import org.finback.PartSummary;
import org.finback.Settings;
import org.finback.core.Geometry;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.Device;
import org.finback.coupling.internal.boundary.BoundaryPart;
import org.finback.coupling.internal.plan.Plan;
import org.finback.examples.ReferenceDevice;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.equations.Entries;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.problem.PartProblem;

/** What one part's solve costs. */
final class PartCosts {
    private PartCosts() {}

    private static PartProblem problem(Device device, double frequency) {
        var algebra = new DefaultAlgebra(Workers.SERIAL);
        Plan plan = Plans.of(device, frequency, 1e-6, List.of(new DirectFormulation(algebra, Workers.SERIAL)), algebra);
        return ((BoundaryPart) plan.models().get(0)).problem();
    }

    /** The first of a growing family that has some number of unknowns. */
    private static PartProblem withUnknowns(int unknowns, IntFunction<PartProblem> family) {
        return IntStream.iterate(1, size -> size + 1)
                .mapToObj(family)
                .filter(problem -> problem.nodes() >= unknowns)
                .findFirst()
                .orElseThrow();
    }

    static void assembly(Table table) {
        PartProblem problem = withUnknowns(1950, teeth -> problem(Shapes.comb(Geometry.PLANAR, teeth), 20_000));
        double alone = 0;
        for (int threads = 1; threads <= 2; threads++) {
            try (var workers = new Workers(threads)) {
                var algebra = new DefaultAlgebra(workers);
                double assembly =
                        Timing.warm(2, 7, () -> new Entries(new BoundaryLaw(problem, 20_000), workers).whole());
                ZMatrixRMaj matrix = new Entries(new BoundaryLaw(problem, 20_000), workers).whole();
                double[] times = IntStream.range(0, 7)
                        .mapToObj(run -> matrix.copy())
                        .mapToDouble(copy -> Timing.seconds(() -> algebra.factor(copy)))
                        .toArray();
                double factoring = Timing.best(times);
                alone = threads == 1 ? assembly + factoring : alone;
                table.row(
                        "%,d | %d | %.0f ms | %.0f ms, %.0f GFlop/s | %.2f | %.2f",
                        problem.nodes(),
                        threads,
                        1000 * assembly,
                        1000 * factoring,
                        8e-9 / 3 * Math.pow(problem.nodes(), 3) / factoring,
                        assembly / factoring,
                        alone / (assembly + factoring));
            }
        }
    }

    static void round(Table table) {
        try (var workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            var direct = new DirectFormulation(new DefaultAlgebra(workers), workers);
            for (double frequency : new double[] {2000, 20_000, 60_000}) {
                PartProblem round = problem(Shapes.comb(Geometry.AXISYMMETRIC, 3), frequency);
                PartProblem planar = problem(Shapes.comb(Geometry.PLANAR, 3), frequency);
                double roundTime = Timing.warm(1.5, 7, () -> direct.solve(new BoundaryLaw(round, frequency)));
                double planarTime = Timing.warm(1.5, 7, () -> direct.solve(new BoundaryLaw(planar, frequency)));
                table.row(
                        "%.1f | %,d unknowns, %.0f ms | %,d unknowns, %.0f ms | %.1f",
                        0.03 * round.conditions().wavenumber(),
                        round.nodes(),
                        1000 * roundTime,
                        planar.nodes(),
                        1000 * planarTime,
                        roundTime / planarTime);
            }
        }
    }

    /** Where skeletonization overtakes the dense solve. */
    static void crossover(Table table) {
        try (var workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            var algebra = new DefaultAlgebra(workers);
            for (int wavelengths : new int[] {100, 200, 300, 450}) {
                PartProblem problem = problem(Shapes.spiral(wavelengths), Shapes.SPIRAL_FREQUENCY);
                double dense = Timing.warm(
                        0.1,
                        1,
                        () -> new DirectFormulation(algebra, workers, Integer.MAX_VALUE)
                                .solve(new BoundaryLaw(problem, Shapes.SPIRAL_FREQUENCY)));
                double fast = Timing.warm(
                        2,
                        1,
                        () -> new DirectFormulation(algebra, workers, 0)
                                .solve(new BoundaryLaw(problem, Shapes.SPIRAL_FREQUENCY)));
                table.row("%,d | %.2f s | %.2f s", problem.nodes(), dense, fast);
            }
        }
    }

    static void formulations(Table table) {
        for (String name : List.of("disk-outside", "star-cavity", "slit", "hairpin")) {
            var reference = ReferenceDevice.named(name);
            Frequencies last = Frequencies.of(reference
                    .file()
                    .frequencies()
                    .get(reference.file().frequencies().count() - 1));
            for (double tolerance : new double[] {1e-3, 1e-6, 1e-9}) {
                double[] seconds = new double[2];
                int[] unknowns = new int[2];
                for (int index = 0; index < 2; index++) {
                    Settings settings = Settings.defaults()
                            .withTolerance(tolerance)
                            .withFormulation(index == 0 ? FormulationChoice.DIRECT : FormulationChoice.SECOND_KIND);
                    unknowns[index] = Timing.cold(reference.file().device(), settings, last).parts().stream()
                            .mapToInt(PartSummary::unknowns)
                            .sum();
                    seconds[index] = Timing.warm(
                            tolerance == 1e-3 ? 1 : 0,
                            unknowns[index] > 1000 ? 1 : 9,
                            () -> Timing.cold(reference.file().device(), settings, last));
                }
                table.row(
                        "%s | %.0e | %,d | %,d | %.1f",
                        name, tolerance, unknowns[0], unknowns[1], seconds[1] / seconds[0]);
            }
        }
    }
}
