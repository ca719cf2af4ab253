package org.finback.subdomains.internal.skeleton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.Point;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.core.internal.algebra.Skeleton;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.equations.Entries;
import org.finback.subdomains.internal.equations.TestSources;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.skeleton.Elimination.Box;
import org.slf4j.LoggerFactory;

/**
 * A fast direct solver by recursive skeletonization (Martinsson and Rokhlin 2005). The panels are halved again and again by
 * place. A box acts on the rest through few of its unknowns, found against its neighbours and a ring of proxies, and the
 * others are eliminated within it. What is left of two boxes makes the next.
 */
public final class Skeletonization {

    /** The most nodes in a box of the finest level. The benchmark "crossover" times the solver with it. */
    private static final int LEAF = 600;

    /** The exact equations that a solution is checked on, evenly spaced. They cost little beside the solve. */
    private static final int CHECKED_ROWS = 96;

    private final Entries entries;
    private final double tolerance;
    private final LinearAlgebra algebra;
    private final Workers workers;
    private final List<List<Elimination>> levels = new ArrayList<>();

    private Skeletonization(Entries entries, double tolerance, LinearAlgebra algebra, Workers workers) {
        this.entries = entries;
        this.tolerance = tolerance;
        this.algebra = algebra;
        this.workers = workers;
    }

    /** The unknowns for each input and test source, unless a sample of the exact equations shows that they miss the tolerance. */
    public static Optional<ZMatrixRMaj> solve(
            BoundaryLaw law, TestSources tests, LinearAlgebra algebra, Workers workers) {
        var entries = new Entries(law, workers);
        ZMatrixRMaj right = tests.appendTo(entries.right(), entries.equations());
        // The error is a leak, like that of the quadrature.
        double tolerance = Math.max(1e-14, law.accuracy());
        int size = right.numRows;
        int[] sample = IntStream.range(0, CHECKED_ROWS)
                .map(index -> (int) ((index + 0.5) * size / CHECKED_ROWS))
                .distinct()
                .toArray();
        try {
            ZMatrixRMaj solution = new Skeletonization(entries, tolerance, algebra, workers)
                    .run(law.problem().mesh(), right.copy());
            ZMatrixRMaj residual = Matrices.gatherRows(right, sample);
            algebra.multiplyAdd(-1, entries.block(sample, Matrices.range(0, size)), solution, residual);
            double error = Matrices.largest(residual) / Math.max(Double.MIN_NORMAL, Matrices.largest(solution));
            LoggerFactory.getLogger(Skeletonization.class)
                    .debug("Skeletonization of {} unknowns left a residual of {}", size, error);
            return error <= Math.max(100 * tolerance, 1e-11) ? Optional.of(solution) : Optional.empty();
        } catch (SingularSystemException withinBox) {
            return Optional.empty();
        }
    }

    private ZMatrixRMaj run(Mesh mesh, ZMatrixRMaj right) {
        List<int[]> leaves = new ArrayList<>();
        int depth = Math.max(1, 32 - Integer.numberOfLeadingZeros(mesh.nodes() / LEAF));
        halve(
                mesh,
                Arrays.stream(Matrices.range(0, mesh.panels().size())).boxed().toList(),
                depth,
                leaves);
        List<Box> boxes = workers.map(leaves, nodes -> new Box(nodes, nodes, entries.block(nodes, nodes)));
        while (boxes.size() > 1) {
            List<Box> level = boxes;
            List<Elimination> eliminations =
                    workers.map(IntStream.range(0, level.size()).boxed().toList(), index -> compress(level, index));
            levels.add(eliminations);
            boxes = workers.map(
                    IntStream.range(0, level.size() / 2).boxed().toList(),
                    pair -> merge(
                            eliminations.get(2 * pair).reduced(),
                            eliminations.get(2 * pair + 1).reduced()));
        }
        var solution = new ZMatrixRMaj(right.numRows, right.numCols);
        levels.forEach(
                level -> workers.forEach(level.size(), box -> level.get(box).forward(right, solution)));
        Box root = boxes.get(0);
        Matrices.scatterRows(
                algebra.factor(root.block()).solve(Matrices.gatherRows(right, root.rows())), solution, root.columns());
        for (int index = levels.size() - 1; index >= 0; index--) {
            List<Elimination> level = levels.get(index);
            workers.forEach(level.size(), box -> level.get(box).backward(solution));
        }
        return solution;
    }

    /** Splits panels across the longer side of their box, into halves with equally many nodes. */
    private static void halve(Mesh mesh, List<Integer> panels, int depth, List<int[]> leaves) {
        int[] nodes = panels.stream()
                .sorted()
                .flatMapToInt(panel -> IntStream.range(mesh.firstNode(panel), mesh.firstNode(panel + 1)))
                .toArray();
        if (depth == 0) {
            leaves.add(nodes);
            return;
        }
        IntFunction<Point> middle =
                panel -> mesh.panel(panel).anchor.plus(mesh.panel(panel).derivative(0, 0));
        Bounds box = panels.stream()
                .map(panel -> Bounds.of(middle.apply(panel)))
                .reduce(Bounds::union)
                .orElseThrow();
        Point axis = box.width() > box.height() ? new Point(1, 0) : new Point(0, 1);
        List<Integer> sorted = panels.stream()
                .sorted(Comparator.comparingDouble(panel -> middle.apply(panel).dot(axis)))
                .toList();
        int cut = 0;
        for (int count = 0; 2 * count < nodes.length; cut++) {
            count += mesh.panel(sorted.get(cut)).order();
        }
        halve(mesh, sorted.subList(0, cut), depth - 1, leaves);
        halve(mesh, sorted.subList(cut, sorted.size()), depth - 1, leaves);
    }

    private Elimination compress(List<Box> level, int index) {
        Box box = level.get(index);
        int size = box.rows().length;
        int[] otherRows = IntStream.range(0, level.size())
                .filter(other -> other != index)
                .flatMap(other -> Arrays.stream(level.get(other).rows()))
                .toArray();
        int[] otherColumns = IntStream.range(0, level.size())
                .filter(other -> other != index)
                .flatMap(other -> Arrays.stream(level.get(other).columns()))
                .toArray();

        List<double[]> seen = new ArrayList<>();
        Surround around = surround(box.rows(), entries::row, otherColumns, entries::column);
        addRows(CommonOps_ZDRM.transpose(entries.block(box.rows(), around.near), null), seen);
        addRows(entries.incoming(around.proxies, box.rows()), seen);
        var rows = new Skeleton(seen, size, tolerance, algebra);

        List<double[]> sent = new ArrayList<>();
        around = surround(box.columns(), entries::column, otherRows, entries::row);
        addRows(entries.block(around.near, box.columns()), sent);
        addRows(entries.outgoing(around.proxies, box.columns()), sent);
        var columns = new Skeleton(sent, size, tolerance, algebra);

        rows.extendTo(columns.size());
        columns.extendTo(rows.size());
        return new Elimination(box, rows, columns, algebra);
    }

    /** What stands for everything outside a box. */
    private record Surround(int[] near, List<Point> proxies) {}

    private Surround surround(int[] own, IntFunction<Bounds> ownPlace, int[] others, IntFunction<Bounds> otherPlace) {
        if (own.length == 0) {
            return new Surround(new int[0], List.of());
        }
        Bounds box = Arrays.stream(own).mapToObj(ownPlace).reduce(Bounds::union).orElseThrow();
        Bounds within = box.grown(entries.margin(box));
        int[] near = Arrays.stream(others)
                .filter(other -> otherPlace.apply(other).distance(within) == 0)
                .toArray();
        List<Point> proxies = entries.proxies(box, tolerance);
        // Proxies stand for sources on every side, so where little lies outside, that itself gives a smaller skeleton.
        return others.length <= near.length + 3 * proxies.size()
                ? new Surround(others, List.of())
                : new Surround(near, proxies);
    }

    private static void addRows(ZMatrixRMaj matrix, List<double[]> rows) {
        for (int row = 0; row < matrix.numRows; row++) {
            rows.add(Arrays.copyOfRange(matrix.data, 2 * row * matrix.numCols, 2 * (row + 1) * matrix.numCols));
        }
    }

    private Box merge(Box first, Box second) {
        int split = first.rows().length;
        int[] rows = IntStream.concat(Arrays.stream(first.rows()), Arrays.stream(second.rows()))
                .toArray();
        int[] columns = IntStream.concat(Arrays.stream(first.columns()), Arrays.stream(second.columns()))
                .toArray();
        var block = new ZMatrixRMaj(rows.length, rows.length);
        Matrices.insert(first.block(), block, 0, 0);
        Matrices.insert(second.block(), block, split, split);
        Matrices.insert(entries.block(first.rows(), second.columns()), block, 0, split);
        Matrices.insert(entries.block(second.rows(), first.columns()), block, split, 0);
        return new Box(rows, columns, block);
    }
}
