package org.finback.subdomains.internal.law;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.integral.NearTable;
import org.finback.kernels.internal.integral.PanelIntegrals;
import org.finback.kernels.internal.integral.Targets;
import org.jspecify.annotations.Nullable;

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

    private final Supports supports;

    /** Takes finished columns, by their places in the selection: the real and imaginary parts of each by target, at [2i] and [2i + 1]. */
    @FunctionalInterface
    public interface Sink {
        void accept(int[] columns, double[][] values);
    }

    /**
     * Some columns.
     *
     * @param places that of each of the state's columns among them, or −1
     * @param panels those that they act on, rising
     * @param finished for each of those, the places of the columns that it finishes
     */
    public record Selection(int[] places, int size, int[] panels, int[][] finished) {}

    /** For one of a law's fields. */
    public GreenRows(BoundaryLaw law, BoundaryPair field) {
        this.field = field;
        accuracy = law.problem().ruleAccuracy();
        wavenumber = law.problem().conditions().wavenumber();
        mesh = law.problem().mesh();
        supports = new Supports(
                mesh, field, law.problem().unknowns() + law.problem().columns().count());
    }

    public Supports supports() {
        return supports;
    }

    /** The whole state. */
    public Selection all() {
        return select(Matrices.range(0, supports.columns()));
    }

    public Selection select(int[] columns) {
        return select(columns, panel -> true);
    }

    /** With the integrals over some of the panels only. */
    public Selection select(int[] columns, IntPredicate panels) {
        int[] places = new int[supports.columns()];
        Arrays.fill(places, -1);
        var used = new BitSet();
        int[][] finished = new int[mesh.panels().size()][0];
        for (int place = 0; place < columns.length; place++) {
            places[columns[place]] = place;
            int last = -1;
            for (int panel : supports.of(columns[place])) {
                if (panels.test(panel)) {
                    used.set(panel);
                    last = panel;
                }
            }
            if (last >= 0) {
                finished[last] = Arrays.copyOf(finished[last], finished[last].length + 1);
                finished[last][finished[last].length - 1] = place;
            }
        }
        return new Selection(
                places,
                columns.length,
                used.stream().toArray(),
                used.stream().mapToObj(panel -> finished[panel]).toArray(int[][]::new));
    }

    /** At a target that is a node, the row holds the jump p/2 too. */
    public void compute(Kernel green, Targets targets, Selection selection, Sink sink) {
        compute(green, targets, null, selection, sink);
    }

    /** With a table of the targets' near integrals, if there is one. */
    public void compute(Kernel green, Targets targets, @Nullable NearTable table, Selection selection, Sink sink) {
        var integrals = new PanelIntegrals(green, targets, accuracy, wavenumber);
        if (table != null) {
            integrals.use(table);
        }
        var sums = new Sums(selection, targets.count());
        for (int place = 0; place < selection.panels.length; place++) {
            Panel panel = mesh.panel(selection.panels[place]);
            if (integrals.reaches(panel)) {
                integrals.integrate(panel);
                integrals.addOnSelf(panel, Green.DOUBLE, 0.5);
                for (int node = 0, row = mesh.firstNode(selection.panels[place]); node < panel.order(); node++, row++) {
                    sums.add(field.values(), row, 1, integrals, node, Green.DOUBLE);
                    sums.add(field.flux(), row, -1, integrals, node, Green.SINGLE);
                }
            }
            sums.release(selection.finished[place], sink);
        }
    }

    /** The rows at some points that are no nodes. */
    public ZMatrixRMaj at(Green green, List<Point> points, Selection selection) {
        return rows(
                green,
                points.size(),
                first -> Targets.of(points.subList(first, Math.min(points.size(), first + Targets.TILE))),
                selection);
    }

    /** The far field's rows in some directions, with the phase of a point. */
    public ZMatrixRMaj far(Kernel far, Point reference, List<Point> directions) {
        return rows(far, directions.size(), first -> Targets.facing(reference, directions, first), all());
    }

    private ZMatrixRMaj rows(Kernel kernel, int count, IntFunction<Targets> tiles, Selection selection) {
        var rows = new ZMatrixRMaj(count, selection.size);
        for (int start = 0; start < count; start += Targets.TILE) {
            int first = start;
            compute(kernel, tiles.apply(first), selection, (done, values) -> {
                for (int index = 0; index < values.length; index++) {
                    int at = 2 * (first * rows.numCols + done[index / 2]) + index % 2;
                    for (double value : values[index]) {
                        rows.data[at] = value;
                        at += 2 * rows.numCols;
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
            int[] done = new int[finished.length];
            int touched = 0;
            for (int column : finished) {
                done[touched] = column;
                touched += open[2 * column] == null ? 0 : 1;
            }
            done = Arrays.copyOf(done, touched);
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
