package org.finback.solids.internal.elements;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.RealAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.solids.internal.refinement.Cell;
import org.finback.solids.internal.sparse.SparseMatrix;
import org.finback.solids.internal.tetrahedra.Element;
import org.finback.solids.internal.tetrahedra.Jacobian;
import org.finback.solids.internal.tetrahedra.Lattice;
import org.finback.solids.internal.tetrahedra.SimplexRule;

/** Integrates ∇p·∇q and pq over the air. */
public final class VolumeIntegrals {
    /** The cells that are integrated before their matrices are added up, and that one thread takes at a time. */
    private static final int BATCH = 1024;

    private static final int STRIP = 32;

    private final Numbering numbering;
    private final RealAlgebra algebra;
    private final SimplexRule rule;
    private final double[][] values;
    private final double[][] slopes;

    /** For each degree of an element's shape, the slopes of its polynomials at each point. */
    private final List<double[][]> shapeSlopes;

    /** The two matrices. They share their places. */
    public record Pair<T>(T stiffness, T mass) {}

    private VolumeIntegrals(Numbering numbering, RealAlgebra algebra) {
        this.numbering = numbering;
        this.algebra = algebra;
        rule = SimplexRule.within(numbering.lattice().degree());
        values = Arrays.stream(rule.places()).map(numbering.lattice()::values).toArray(double[][]::new);
        shapeSlopes = IntStream.rangeClosed(1, Lattice.HIGHEST_DEGREE)
                .mapToObj(degree -> Arrays.stream(rule.places())
                        .map(Lattice.of(degree)::slopes)
                        .toArray(double[][]::new))
                .toList();
        slopes = shapeSlopes.get(numbering.lattice().degree() - 1);
    }

    public static Pair<SparseMatrix> of(Numbering numbering, RealAlgebra algebra, Workers workers) {
        var integrals = new VolumeIntegrals(numbering, algebra);
        SparseMatrix stiffness = SparseMatrix.coupling(numbering.unknowns(), numbering.count());
        SparseMatrix mass = stiffness.blank();
        int next = 0;
        for (List<Cell> batch : Lists.partition(numbering.cells().all(), BATCH)) {
            List<Pair<DMatrixRMaj>> found = workers
                    .map(
                            Lists.partition(batch, STRIP),
                            strip -> strip.stream().map(integrals::ofCell).toList())
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            int first = next;
            workers.forEach(2, which -> {
                for (int cell = 0; cell < found.size(); cell++) {
                    (which == 0 ? stiffness : mass)
                            .add(
                                    numbering.unknowns().get(first + cell),
                                    which == 0 ? found.get(cell).stiffness : found.get(cell).mass,
                                    1);
                }
            });
            next += batch.size();
        }
        return new Pair<>(stiffness, mass);
    }

    /** Each is the product of a matrix of weighted values with its own transpose. */
    private Pair<DMatrixRMaj> ofCell(Cell cell) {
        Element element = numbering.cells().mesh().element(cell.element()).piece(cell.places());
        int size = numbering.lattice().size();
        int points = rule.weights().length;
        var gradients = new DMatrixRMaj(size, 3 * points);
        var weighted = new DMatrixRMaj(size, points);
        for (int point = 0; point < points; point++) {
            Jacobian jacobian =
                    element.jacobianFrom(shapeSlopes.get(element.lattice().degree() - 1)[point]);
            double root = Math.sqrt(rule.weights()[point] * Math.abs(jacobian.determinant()));
            Point3 a = jacobian.gradient(1).times(root);
            Point3 b = jacobian.gradient(2).times(root);
            Point3 c = jacobian.gradient(3).times(root);
            double[] own = slopes[point];
            for (int node = 0; node < size; node++) {
                int at = 3 * (node * points + point);
                gradients.data[at] = own[3 * node] * a.x() + own[3 * node + 1] * b.x() + own[3 * node + 2] * c.x();
                gradients.data[at + 1] = own[3 * node] * a.y() + own[3 * node + 1] * b.y() + own[3 * node + 2] * c.y();
                gradients.data[at + 2] = own[3 * node] * a.z() + own[3 * node + 1] * b.z() + own[3 * node + 2] * c.z();
                weighted.data[node * points + point] = root * values[point][node];
            }
        }
        var matrices = new Pair<>(new DMatrixRMaj(size, size), new DMatrixRMaj(size, size));
        algebra.addGram(1, gradients, matrices.stiffness);
        algebra.addGram(1, weighted, matrices.mass);
        return matrices;
    }
}
