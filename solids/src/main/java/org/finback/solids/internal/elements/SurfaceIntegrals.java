package org.finback.solids.internal.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.RealAlgebra;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.solids.internal.refinement.Cell;
import org.finback.solids.internal.sparse.SparseMatrix;
import org.finback.solids.internal.tetrahedra.Element;
import org.finback.solids.internal.tetrahedra.Jacobian;
import org.finback.solids.internal.tetrahedra.Lattice;
import org.finback.solids.internal.tetrahedra.Places;
import org.finback.solids.internal.tetrahedra.SimplexRule;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.solids.internal.tetrahedra.VertexPair;

/** Integrates over the faces of cells that lie on one wall or port. */
public final class SurfaceIntegrals {
    private final Numbering numbering;
    private final List<Side> sides;

    /** A cell's face, with the nodes of the lattice that lie on it and their unknowns. */
    private record Side(Cell cell, int opposite, int[] nodes, int[] unknowns) {
        /** Each as two of the cell's corners. */
        Stream<int[]> edges() {
            return IntStream.range(0, 3).mapToObj(step ->
                    new int[] {(opposite + 1 + step) % 4, (opposite + 1 + (step + 1) % 3) % 4});
        }

        VertexPair vertices(int[] ends) {
            return VertexPair.of(cell.vertices()[ends[0]], cell.vertices()[ends[1]]);
        }
    }

    /** Some functions on a surface. */
    @FunctionalInterface
    public interface Data {
        double[] at(Point3 position, Point3 normal);
    }

    private SurfaceIntegrals(Numbering numbering, List<Side> sides) {
        this.numbering = numbering;
        this.sides = sides;
    }

    /** Takes what each facet of the coarse mesh belongs to, and gives the surface of each of those. */
    public static <T> Map<T, SurfaceIntegrals> of(Numbering numbering, List<T> owners) {
        TetMesh mesh = numbering.cells().mesh();
        Map<Integer, T> byFace = new HashMap<>();
        IntStream.range(0, owners.size())
                .forEach(facet -> byFace.put(
                        4 * mesh.facets().get(facet).element()
                                + mesh.facets().get(facet).opposite(),
                        owners.get(facet)));
        Lattice lattice = numbering.lattice();
        List<int[]> onFace = IntStream.range(0, 4)
                .mapToObj(opposite -> IntStream.range(0, lattice.size())
                        .filter(node -> lattice.node(node)[opposite] == 0)
                        .toArray())
                .toList();
        Map<T, SurfaceIntegrals> surfaces = new HashMap<>();
        for (int index = 0; index < numbering.unknowns().size(); index++) {
            Cell cell = numbering.cells().all().get(index);
            for (int opposite = 0; opposite < 4; opposite++) {
                int faces = cell.facesHolding(0b1111 & ~(1 << opposite));
                T owner = faces == 0 ? null : byFace.get(4 * cell.element() + Integer.numberOfTrailingZeros(faces));
                if (owner != null) {
                    surfaces.computeIfAbsent(owner, unused -> new SurfaceIntegrals(numbering, new ArrayList<>()))
                            .sides
                            .add(new Side(
                                    cell,
                                    opposite,
                                    onFace.get(opposite),
                                    Matrices.pick(numbering.unknowns().get(index), onFace.get(opposite))));
                }
            }
        }
        return surfaces;
    }

    /** A rule on each face of a cell, with the values and the slopes of the unknowns' and the shapes' polynomials at its points. */
    private static final class Tabulated {
        private final List<SimplexRule> rules;
        private final Map<List<Integer>, double[][][]> known = new HashMap<>();

        Tabulated(int degree) {
            rules = IntStream.range(0, 4)
                    .mapToObj(opposite -> SimplexRule.onFace(opposite, degree))
                    .toList();
        }

        double[][][] of(Lattice lattice, int opposite) {
            double[][] places = rules.get(opposite).places();
            return known.computeIfAbsent(List.of(lattice.degree(), opposite), unused -> new double[][][] {
                Arrays.stream(places).map(lattice::values).toArray(double[][]::new),
                Arrays.stream(places).map(lattice::slopes).toArray(double[][]::new)
            });
        }
    }

    private Element shape(Side side) {
        return numbering.cells().mesh().element(side.cell.element()).piece(side.cell.places());
    }

    /** ∫ ∇p·∇q along the surface, and ∫ pq. */
    public VolumeIntegrals.Pair<SparseMatrix> matrices(RealAlgebra algebra) {
        SparseMatrix stiffness =
                SparseMatrix.coupling(sides.stream().map(Side::unknowns).toList(), numbering.count());
        SparseMatrix mass = stiffness.blank();
        var tables = new Tabulated(numbering.lattice().degree());
        for (Side side : sides) {
            Element element = shape(side);
            double[] weights = tables.rules.get(side.opposite).weights();
            double[][][] own = tables.of(numbering.lattice(), side.opposite);
            int size = side.nodes.length;
            var gradients = new DMatrixRMaj(size, 3 * weights.length);
            var values = new DMatrixRMaj(size, weights.length);
            for (int point = 0; point < weights.length; point++) {
                Jacobian jacobian = element.jacobianFrom(tables.of(element.lattice(), side.opposite)[1][point]);
                double root = Math.sqrt(weights[point] * jacobian.areaFactor(side.opposite));
                Point3 normal = jacobian.normal(side.opposite);
                List<Point3> along = IntStream.rangeClosed(1, 3)
                        .mapToObj(jacobian::gradient)
                        .map(whole ->
                                whole.minus(normal.times(whole.dot(normal))).times(root))
                        .toList();
                for (int row = 0; row < size; row++) {
                    int at = 3 * side.nodes[row];
                    double[] slopes = own[1][point];
                    Point3 gradient = along.get(0)
                            .times(slopes[at])
                            .plus(along.get(1).times(slopes[at + 1]))
                            .plus(along.get(2).times(slopes[at + 2]));
                    gradients.set(row, 3 * point, gradient.x());
                    gradients.set(row, 3 * point + 1, gradient.y());
                    gradients.set(row, 3 * point + 2, gradient.z());
                    values.set(row, point, root * own[0][point][side.nodes[row]]);
                }
            }
            stiffness.add(side.unknowns, gram(gradients, algebra), 1);
            mass.add(side.unknowns, gram(values, algebra), 1);
        }
        return new VolumeIntegrals.Pair<>(stiffness, mass);
    }

    private static DMatrixRMaj gram(DMatrixRMaj rows, RealAlgebra algebra) {
        var gram = new DMatrixRMaj(rows.numRows, rows.numRows);
        algebra.addGram(1, rows, gram);
        return gram;
    }

    /** Each unknown's weight in the mean along the line where it meets some other surfaces. Only the edges whose start passes a test count. */
    public double[] meanAlong(Collection<SurfaceIntegrals> others, Predicate<Point3> wanted) {
        Set<VertexPair> shared = others.stream()
                .flatMap(other -> other.sides.stream())
                .flatMap(side -> side.edges().map(side::vertices))
                .collect(Collectors.toSet());
        double[] weights = new double[numbering.count()];
        for (Side side : sides) {
            side.edges()
                    .filter(ends -> shared.contains(side.vertices(ends))
                            && wanted.test(numbering.cells().position(side.cell.vertices()[ends[0]])))
                    .forEach(ends -> addAlong(side, Places.corner(ends[0]), Places.corner(ends[1]), weights));
        }
        double length = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / length).toArray();
    }

    private void addAlong(Side side, double[] from, double[] to, double[] weights) {
        GaussRule rule = GaussRule.of(Lattice.HIGHEST_DEGREE);
        Element element = shape(side);
        for (int point = 0; point < rule.order; point++) {
            double[] place = Places.between(from, to, (1 + rule.nodes[point]) / 2);
            double weight = rule.weights[point]
                    * element.jacobian(place).along(from, to).norm();
            double[] values = numbering.lattice().values(place);
            for (int row = 0; row < side.nodes.length; row++) {
                weights[side.unknowns[row]] += weight * values[side.nodes[row]];
            }
        }
    }

    /** Adds ∫ fq for some functions f of about some degree to the columns of a matrix, from the first on. */
    public void addLoads(Data data, int degree, DMatrixRMaj loads, int first) {
        var tables = new Tabulated(numbering.lattice().degree() + Math.min(degree / 2, Lattice.HIGHEST_DEGREE));
        for (Side side : sides) {
            Element element = shape(side);
            SimplexRule rule = tables.rules.get(side.opposite);
            for (int point = 0; point < rule.weights().length; point++) {
                Jacobian jacobian = element.jacobianFrom(tables.of(element.lattice(), side.opposite)[1][point]);
                double[] functions = data.at(element.position(rule.places()[point]), jacobian.normal(side.opposite));
                double[] values = tables.of(numbering.lattice(), side.opposite)[0][point];
                double weight = rule.weights()[point] * jacobian.areaFactor(side.opposite);
                for (int row = 0; row < side.nodes.length; row++) {
                    for (int function = 0; function < functions.length; function++) {
                        loads.data[side.unknowns[row] * loads.numCols + first + function] +=
                                weight * values[side.nodes[row]] * functions[function];
                    }
                }
            }
        }
    }
}
