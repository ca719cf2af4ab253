package org.finback.subdomains.internal.secondkind;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.Point;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.Skeleton;
import org.finback.core.internal.mesh.Corners;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.skeleton.Elimination;

/** Compresses the corners of a system that has been formed, whose first unknowns and equations are those of the nodes. */
public final class FormedCorners {

    /** With fewer, finding their skeletons costs more than it saves. */
    private static final int LEAST_NODES = 40;

    private FormedCorners() {}

    /** The solution for a right-hand side; both may be overwritten. */
    public static ZMatrixRMaj solve(
            BoundaryLaw law, ZMatrixRMaj matrix, ZMatrixRMaj right, LinearAlgebra algebra, Workers workers) {
        List<int[]> groups = groups(law.problem());
        List<Elimination> eliminations =
                workers.map(groups, group -> eliminate(matrix, group, Math.max(1e-14, law.accuracy()), algebra));
        var others = new BitSet();
        others.set(0, matrix.numRows);
        groups.forEach(group -> Arrays.stream(group).forEach(others::clear));
        int[] rows = IntStream.concat(
                        eliminations.stream()
                                .flatMapToInt(one -> Arrays.stream(one.reduced().rows())),
                        others.stream())
                .toArray();
        int[] columns = IntStream.concat(
                        eliminations.stream()
                                .flatMapToInt(one -> Arrays.stream(one.reduced().columns())),
                        others.stream())
                .toArray();

        ZMatrixRMaj reduced = Matrices.gather(matrix, rows, columns);
        var solution = new ZMatrixRMaj(right.numRows, right.numCols);
        int first = 0;
        for (Elimination elimination : eliminations) {
            Matrices.insert(elimination.reduced().block(), reduced, first, first);
            first += elimination.reduced().rows().length;
            elimination.forward(right, solution);
        }
        Matrices.scatterRows(algebra.factor(reduced).solve(Matrices.gatherRows(right, rows)), solution, columns);
        eliminations.forEach(elimination -> elimination.backward(solution));
        return solution;
    }

    private static List<int[]> groups(PartProblem problem) {
        List<Point> vertices = problem.region().edges().stream()
                .map(edge -> edge.curve().start())
                .toList();
        Mesh mesh = problem.mesh();
        return vertices.stream()
                .map(vertex -> {
                    double room = Corners.GRADED_SHARE
                            * vertices.stream()
                                    .mapToDouble(vertex::distance)
                                    .filter(distance -> distance > 0)
                                    .min()
                                    .orElse(0);
                    return IntStream.range(0, mesh.nodes())
                            .filter(node -> mesh.panel(mesh.panelOf(node))
                                            .position(node - mesh.firstNode(mesh.panelOf(node)))
                                            .distance(vertex)
                                    < room)
                            .toArray();
                })
                .filter(group -> group.length >= LEAST_NODES)
                .toList();
    }

    private static Elimination eliminate(ZMatrixRMaj matrix, int[] group, double tolerance, LinearAlgebra algebra) {
        int[] rest = IntStream.range(0, matrix.numRows)
                .filter(node -> Arrays.binarySearch(group, node) < 0)
                .toArray();
        var rows = new Skeleton(
                rowsOf(CommonOps_ZDRM.transpose(Matrices.gather(matrix, group, rest), null)),
                group.length,
                tolerance,
                algebra);
        var columns = new Skeleton(rowsOf(Matrices.gather(matrix, rest, group)), group.length, tolerance, algebra);
        rows.extendTo(columns.size());
        columns.extendTo(rows.size());
        return new Elimination(
                new Elimination.Box(group, group, Matrices.gather(matrix, group, group)), rows, columns, algebra);
    }

    private static List<double[]> rowsOf(ZMatrixRMaj matrix) {
        return IntStream.range(0, matrix.numRows)
                .mapToObj(row -> Matrices.block(matrix, row, 0, 1, matrix.numCols).data)
                .toList();
    }
}
