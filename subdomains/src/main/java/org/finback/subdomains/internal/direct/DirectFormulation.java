package org.finback.subdomains.internal.direct;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.corners.CornerLayouts;
import org.finback.subdomains.internal.corners.CornerSystem;
import org.finback.subdomains.internal.equations.TestSources;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.layers.LayeredSystem;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.map.ItiMap;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.PartMesher;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Surroundings;
import org.finback.subdomains.internal.skeleton.Skeletonization;

/** Solves (I/2 + D) p − S q = p_incident, with q given by the boundary law, for every input at once. */
public final class DirectFormulation implements Formulation {
    /** Measured: about here, skeletonization overtakes the dense solve. */
    private static final int LARGEST_DENSE = 3500;

    /** Skeletonization takes about as much memory for each unknown as a dense solve of this size. */
    private static final int SKELETON_SHARE = 2000;

    /** Finding the zones takes a time that grows as the square of the unknowns. */
    private static final int MOST_COMPRESSED = 12_000;

    private final int largestDense;
    private final LinearAlgebra algebra;
    private final Workers workers;
    private final CornerLayouts layouts = new CornerLayouts();

    public DirectFormulation(LinearAlgebra algebra, Workers workers) {
        this(algebra, workers, LARGEST_DENSE);
    }

    /** Takes the number of unknowns above which a part is solved by skeletonization, unless most are at corners. */
    public DirectFormulation(LinearAlgebra algebra, Workers workers, int largestDense) {
        this.largestDense = largestDense;
        this.algebra = algebra;
        this.workers = workers;
    }

    @Override
    public String name() {
        return "direct";
    }

    @Override
    public Optional<String> objection(Contour contour, Conditions conditions) {
        return Optional.empty();
    }

    @Override
    public PartProblem discretize(Contour contour, Conditions conditions, Surroundings surroundings) {
        var mesher = new PartMesher(contour, conditions);
        return mesher.problem(surroundings, mesher.resolution(), List.of());
    }

    @Override
    public boolean leaks() {
        return false;
    }

    @Override
    public long bytes(PartProblem problem) {
        long nodes = problem.nodes();
        if (problem.hasExactLayers()) {
            return layeredBytes(nodes, problem.columns().count());
        }
        return 32 * nodes * (nodes > largestDense ? SKELETON_SHARE : nodes);
    }

    @Override
    public ItiMap solve(BoundaryLaw law) {
        var tests = new TestSources(law);
        return tests.map(solve(law, tests), algebra);
    }

    private ZMatrixRMaj solve(BoundaryLaw law, TestSources tests) {
        PartProblem problem = law.problem();
        if (law.layers().isPresent()) {
            return new LayeredSystem(law, law.layers().get(), algebra, workers).solve(tests);
        }
        var compressed = new Lazy<>(() -> layouts.of(law, tests.count()));
        Supplier<ZMatrixRMaj> dense = () -> new CornerSystem(law, compressed.get(), algebra, workers).solve(tests);
        if (problem.nodes() <= largestDense
                || (problem.nodes() <= MOST_COMPRESSED
                        && compressed.get().size() <= Math.min(largestDense, SKELETON_SHARE))) {
            return dense.get();
        }
        return Skeletonization.solve(law, tests, algebra, workers).orElseGet(() -> {
            long bytes = 32L * problem.nodes() * problem.nodes();
            if (bytes > Math.min(Runtime.getRuntime().maxMemory(), 16L * Integer.MAX_VALUE)) {
                throw new InputException(
                        "the fast solver missed the tolerance at " + law.frequency()
                                + " Hz, and the part is too large for the dense one",
                        "Cut the part into smaller ones, or loosen the tolerance");
            }
            return workers.withMemory(bytes, dense);
        });
    }

    /** About what a part with thermoviscous walls takes. */
    public static long layeredBytes(long nodes, int columns) {
        return 16 * nodes * (nodes + columns) * LayeredSystem.MATRICES;
    }
}
