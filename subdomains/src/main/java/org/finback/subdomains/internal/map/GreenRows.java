package org.finback.subdomains.internal.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;
import org.finback.kernels.internal.layers.Green;
import org.finback.kernels.internal.layers.PanelIntegrals;
import org.finback.kernels.internal.layers.Targets;

/**
 * The rows of Green's identity, D p − S q, as functions of a part's state. For a tile of targets each column is a short
 * vector, so the boundary law is applied by loops that the compiler vectorizes, and a column is handed on as soon as its
 * last panel is done.
 */
public final class GreenRows {
    private final BoundaryLaw law;
    private final Mesh mesh;
    private final int[] panels;
    private final int[] columns;
    private final int[][] finished;

    /** Takes finished columns: the real and imaginary parts of each by target, at [2i] and [2i + 1]. */
    @FunctionalInterface
    public interface Sink {
        void accept(int[] columns, double[][] values);
    }

    /** For all of the state. */
    public GreenRows(BoundaryLaw law) {
        this.law = law;
        mesh = law.problem().mesh();
        panels = new int[mesh.panels().size()];
        Arrays.setAll(panels, panel -> panel);
        columns = new int[mesh.nodes() + law.problem().inputs().columns()];
        Arrays.fill(columns, -1);
        for (int panel : panels) {
            for (int node = mesh.firstNode(panel); node < mesh.firstNode(panel + 1); node++) {
                for (SparseRows rows : List.of(law.pressure(), law.flux())) {
                    for (int entry = 0; entry < rows.size(node); entry++) {
                        columns[rows.column(node, entry)] = panel;
                    }
                }
            }
        }
        List<List<Integer>> lists = new ArrayList<>();
        Arrays.stream(panels).forEach(panel -> lists.add(new ArrayList<>()));
        for (int column = 0; column < columns.length; column++) {
            if (columns[column] >= 0) {
                lists.get(columns[column]).add(column);
            }
        }
        finished = lists.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** At a target that is a node, the row holds the jump p/2 too. */
    public void compute(Green green, Targets targets, Sink sink) {
        var integrals = new PanelIntegrals(green, targets, law.problem().accuracy());
        var sums = new Sums(columns.length, targets.count());
        for (int panel : panels) {
            integrals.integrate(mesh.panel(panel));
            integrals.addOnSelf(mesh.panel(panel), Green.DOUBLE, 0.5);
            for (int node = 0; node < mesh.panel(panel).order(); node++) {
                int row = mesh.firstNode(panel) + node;
                sums.add(law.pressure(), row, 1, integrals, node, Green.DOUBLE);
                sums.add(law.flux(), row, -1, integrals, node, Green.SINGLE);
            }
            sums.release(finished[panel], sink);
        }
    }

    /** The columns that are under way. */
    private static final class Sums {
        private final double[][] open;
        private final Deque<double[]> spare = new ArrayDeque<>();
        private final int count;

        Sums(int columns, int count) {
            open = new double[2 * columns][];
            this.count = count;
        }

        void add(SparseRows rows, int row, double sign, PanelIntegrals integrals, int node, int part) {
            for (int entry = 0; entry < rows.size(row); entry++) {
                int at = 2 * rows.column(row, entry);
                if (open[at] == null) {
                    open[at] = spare.isEmpty() ? new double[count] : spare.pop();
                    open[at + 1] = spare.isEmpty() ? new double[count] : spare.pop();
                }
                integrals.addTo(
                        open[at],
                        open[at + 1],
                        node,
                        part,
                        sign * rows.real(row, entry),
                        sign * rows.imaginary(row, entry));
            }
        }

        void release(int[] done, Sink sink) {
            double[][] values = new double[2 * done.length][];
            for (int index = 0; index < values.length; index++) {
                values[index] = open[2 * done[index / 2] + index % 2];
            }
            sink.accept(done, values);
            for (double[] vector : values) {
                Arrays.fill(vector, 0);
                spare.push(vector);
            }
        }
    }
}
