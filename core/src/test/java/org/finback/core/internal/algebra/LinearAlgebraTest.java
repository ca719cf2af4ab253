package org.finback.core.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.RandomMatrices_ZDRM;
import org.finback.core.internal.parallel.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract that every back end meets. The truth is the definition of a product, and what was built into each matrix. */
class LinearAlgebraTest {
    private final Random random = new Random(1);

    static Stream<LinearAlgebra> backEnds() {
        return Stream.of(new EjmlAlgebra(), new DefaultAlgebra(new Workers(2)));
    }

    private ZMatrixRMaj matrix(int rows, int columns) {
        return RandomMatrices_ZDRM.rectangle(rows, columns, random);
    }

    private static ZMatrixRMaj product(ZMatrixRMaj left, ZMatrixRMaj right) {
        var product = new ZMatrixRMaj(left.numRows, right.numCols);
        for (int row = 0; row < left.numRows; row++) {
            for (int inner = 0; inner < left.numCols; inner++) {
                Matrices.addRow(Matrices.get(left, row, inner), right, inner, product, row);
            }
        }
        return product;
    }

    private static double distance(ZMatrixRMaj first, ZMatrixRMaj second) {
        ZMatrixRMaj difference = first.copy();
        Matrices.addScaled(-1, 0, second, difference);
        return Matrices.largest(difference);
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void multipliesEveryShape(LinearAlgebra algebra) {
        for (int[] shape : new int[][] {{1, 1, 1}, {3, 0, 2}, {0, 4, 2}, {40, 30, 1}, {37, 21, 53}}) {
            ZMatrixRMaj left = matrix(shape[0], shape[1]);
            ZMatrixRMaj right = matrix(shape[1], shape[2]);
            ZMatrixRMaj sum = product(left, right);
            algebra.multiplyAdd(-3, left, right, sum);
            assertThat(distance(sum, Matrices.scale(-2, 0, product(left, right))))
                    .isLessThan(1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void recoversAKnownSolution(LinearAlgebra algebra) {
        for (int order : new int[] {0, 1, 7, 60, 385, 530}) {
            ZMatrixRMaj system = matrix(order, order);
            ZMatrixRMaj known = matrix(order, 3);
            ZMatrixRMaj right = product(system, known);
            assertThat(distance(algebra.factor(system).solve(right), known)).isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void factorsOnAThreadWithASmallStack(LinearAlgebra algebra) throws Exception {
        ZMatrixRMaj system = matrix(600, 600);
        ZMatrixRMaj known = matrix(600, 1);
        ZMatrixRMaj right = product(system, known);
        var task = new FutureTask<>(() -> algebra.factor(system).solve(right));
        new Thread(null, task, "small stack", 512 << 10).start();
        assertThat(distance(task.get(), known)).isLessThan(1e-9);
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void refusesSingularAndNonFiniteMatrices(LinearAlgebra algebra) {
        for (int order : new int[] {3, 50, 400}) {
            ZMatrixRMaj zeroRow = matrix(order, order);
            Arrays.fill(zeroRow.data, 2 * order, 4 * order, 0);
            assertThatThrownBy(() -> algebra.factor(zeroRow)).isInstanceOf(SingularSystemException.class);
            ZMatrixRMaj broken = matrix(order, order);
            broken.set(1, 1, Double.NaN, 0);
            assertThatThrownBy(() -> algebra.factor(broken)).isInstanceOf(SingularSystemException.class);
        }
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void findsSingularValuesThatWereBuiltIn(LinearAlgebra algebra) {
        ZMatrixRMaj right = orthonormalRows(6, 6);
        var scales = new ZMatrixRMaj(6, 6);
        for (int index = 0; index < 6; index++) {
            scales.set(index, index, Math.pow(0.01, index), 0);
        }
        var found = algebra.singularValues(
                product(CommonOps_ZDRM.transpose(orthonormalRows(6, 20), null), product(scales, right)));
        ZMatrixRMaj overlaps = product(found.right(), CommonOps_ZDRM.transposeConjugate(right, null));
        for (int index = 0; index < 6; index++) {
            assertThat(found.values()[index]).isCloseTo(Math.pow(0.01, index), within(1e-14));
            assertThat(Matrices.abs(overlaps, index, index)).isCloseTo(1, within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("backEnds")
    void aSkeletonFindsTheRankAndReproducesTheRest(LinearAlgebra algebra) {
        ZMatrixRMaj lowRank = product(matrix(150, 61), matrix(61, 120));
        List<double[]> rows = new ArrayList<>();
        for (int row = 0; row < 150; row++) {
            rows.add(Matrices.block(lowRank, row, 0, 1, 120).data);
        }
        var skeleton = new Skeleton(rows, 120, 1e-9, algebra);
        assertThat(skeleton.size()).isEqualTo(61);
        skeleton.extendTo(70);
        assertThat(skeleton.chosen()).hasSize(70).doesNotHaveDuplicates();
        int[] all = Matrices.range(0, 150);
        assertThat(distance(
                        product(Matrices.gather(lowRank, all, skeleton.chosen()), skeleton.weights()),
                        Matrices.gather(lowRank, all, skeleton.rest())))
                .isLessThan(1e-9);
    }

    /** The identity plus a matrix of rank 5 has a minimal polynomial of degree 6. */
    @ParameterizedTest
    @MethodSource("backEnds")
    void gmresEndsWhenTheKrylovSpaceDoes(LinearAlgebra algebra) {
        ZMatrixRMaj system = Matrices.addIdentity(1, product(matrix(80, 5), matrix(5, 80)));
        ZMatrixRMaj known = matrix(80, 1);
        Gmres result = Gmres.solve(vector -> algebra.multiply(system, vector), product(system, known), 1e-12, 80);
        assertThat(result.residuals()).hasSize(6).isSortedAccordingTo((first, second) -> Double.compare(second, first));
        assertThat(distance(result.solution(), known)).isLessThan(1e-10);
    }

    private ZMatrixRMaj orthonormalRows(int count, int length) {
        var rows = new ZMatrixRMaj(count, length);
        for (int row = 0; row < count; row++) {
            ZMatrixRMaj next = matrix(1, length);
            for (int earlier = 0; earlier < 2 * row; earlier++) {
                Matrices.removeShare(Matrices.block(rows, earlier % row, 0, 1, length), next);
            }
            Matrices.addRow(
                    1
                            / Math.sqrt(Arrays.stream(next.data)
                                    .map(value -> value * value)
                                    .sum()),
                    0,
                    next,
                    0,
                    rows,
                    row);
        }
        return rows;
    }
}
