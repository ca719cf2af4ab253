package org.finback.subdomains.internal.law;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;
import org.finback.kernels.internal.layers.Green;
import org.finback.kernels.internal.layers.Kernel;
import org.finback.kernels.internal.layers.PanelIntegrals;
import org.finback.kernels.internal.layers.Targets;

/**
 * The rows of Green's identity, D p − S q, as functions of a part's state. For a tile of targets each column is a short
 * vector, so the boundary law is applied by loops that the compiler vectorizes, and a column is handed on as soon as its
 * last panel is done.
 */
public final class GreenRows {
    private final BoundaryPair field;
    private final double accuracy;
    private final double wavenumber;
    private final Mesh mesh;

    /** For each column of the state, the panels that it acts on, in order. */
    private final List<List<Integer>> supports = new ArrayList<>();

    /** Takes finished columns, by their places in the selection: the real and imaginary parts of each by target, at [2i] and [2i + 1]. */
    @FunctionalInterface
    public interface Sink {
        void accept(int[] columns, double[][] values);
    }

    /** Some columns: the place of each among them or −1, and for each panel that they act on, those that it finishes. */
    public record Selection(int[] places, int size, SortedMap<Integer, int[]> finished) {}

    public GreenRows(BoundaryLaw law) {
        this(law, new BoundaryPair(law.pressure(), law.flux()));
    }

    /** For another field than the pressure. */
    public GreenRows(BoundaryLaw law, BoundaryPair field) {
        this.field = field;
        accuracy = law.problem().ruleAccuracy();
        wavenumber = law.problem().conditions().wavenumber();
        mesh = law.problem().mesh();
        for (int column = 0;
                column < law.problem().unknowns() + law.problem().columns().count();
                column++) {
            supports.add(new ArrayList<>());
        }
        int[] last = new int[supports.size()];
        Arrays.fill(last, -1);
        for (int panel = 0; panel < mesh.panels().size(); panel++) {
            for (SparseRows rows : List.of(field.values(), field.flux())) {
                for (int node = mesh.firstNode(panel); node < mesh.firstNode(panel + 1); node++) {
                    for (int entry = 0; entry < rows.size(node); entry++) {
                        int column = rows.column(node, entry);
                        if (last[column] != panel) {
                            last[column] = panel;
                            supports.get(column).add(panel);
                        }
                    }
                }
            }
        }
    }

    /** The panels that a column acts on. */
    public List<Integer> support(int column) {
        return supports.get(column);
    }

    /** The whole state. */
    public Selection all() {
        return select(Matrices.range(0, supports.size()));
    }

    public Selection select(int[] columns) {
        return select(columns, panel -> true);
    }

    /** With the integrals over some of the panels only. */
    public Selection select(int[] columns, IntPredicate panels) {
        int[] places = new int[supports.size()];
        Arrays.fill(places, -1);
        SortedMap<Integer, int[]> finished = new TreeMap<>();
        for (int place = 0; place < columns.length; place++) {
            places[columns[place]] = place;
            int last = -1;
            for (int panel : supports.get(columns[place])) {
                if (panels.test(panel)) {
                    finished.putIfAbsent(panel, new int[0]);
                    last = panel;
                }
            }
            if (last >= 0) {
                int[] done = Objects.requireNonNull(finished.get(last));
                done = Arrays.copyOf(done, done.length + 1);
                done[done.length - 1] = place;
                finished.put(last, done);
            }
        }
        return new Selection(places, columns.length, finished);
    }

    /** At a target that is a node, the row holds the jump p/2 too. */
    public void compute(Kernel green, Targets targets, Selection selection, Sink sink) {
        var integrals = new PanelIntegrals(green, targets, accuracy, wavenumber);
        var sums = new Sums(selection, targets.count());
        selection.finished.forEach((panel, finished) -> {
            if (integrals.reaches(mesh.panel(panel))) {
                integrals.integrate(mesh.panel(panel));
                integrals.addOnSelf(mesh.panel(panel), Green.DOUBLE, 0.5);
                for (int node = 0; node < mesh.panel(panel).order(); node++) {
                    int row = mesh.firstNode(panel) + node;
                    sums.add(field.values(), row, 1, integrals, node, Green.DOUBLE);
                    sums.add(field.flux(), row, -1, integrals, node, Green.SINGLE);
                }
            }
            sums.release(finished, sink);
        });
    }

    /** The rows at some points that are no nodes. */
    public ZMatrixRMaj at(Green green, List<Point> points, Selection selection) {
        var rows = new ZMatrixRMaj(points.size(), selection.size);
        for (int start = 0; start < points.size(); start += Targets.TILE) {
            int first = start;
            Targets targets = Targets.of(points.subList(first, Math.min(points.size(), first + Targets.TILE)));
            compute(green, targets, selection, (done, values) -> {
                for (int target = 0; target < targets.count(); target++) {
                    for (int index = 0; index < done.length; index++) {
                        rows.set(first + target, done[index], values[2 * index][target], values[2 * index + 1][target]);
                    }
                }
            });
        }
        return rows;
    }

    /** The columns that are under way. */
    private static final class Sums {
        private final int[] places;
        private final double[][] open;
        private final Deque<double[]> spare = new ArrayDeque<>();
        private final int count;

        Sums(Selection selection, int count) {
            places = selection.places;
            open = new double[2 * selection.size][];
            this.count = count;
        }

        void add(SparseRows rows, int row, double sign, PanelIntegrals integrals, int node, int part) {
            for (int entry = 0; entry < rows.size(row); entry++) {
                int at = 2 * places[rows.column(row, entry)];
                if (at < 0) {
                    continue;
                }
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

        /** A column that no panel within reach has touched is zero, and is not handed on. */
        void release(int[] finished, Sink sink) {
            int[] done = Arrays.stream(finished)
                    .filter(column -> open[2 * column] != null)
                    .toArray();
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
