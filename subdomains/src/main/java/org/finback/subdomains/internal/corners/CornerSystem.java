package org.finback.subdomains.internal.corners;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.equations.Entries;
import org.finback.subdomains.internal.equations.TestSources;
import org.finback.subdomains.internal.law.BoundaryLaw;

/**
 * The direct formulation with its corners compressed; the whole matrix is never formed. Each zone is solved on its own, which leaves
 * the equations of its skeleton and of the nodes outside all zones.
 */
public final class CornerSystem {
    private final BoundaryLaw law;
    private final CornerLayout layout;
    private final Entries entries;
    private final LinearAlgebra algebra;
    private final Workers workers;
    private final int nodes;

    public CornerSystem(BoundaryLaw law, CornerLayout layout, LinearAlgebra algebra, Workers workers) {
        this.law = law;
        this.layout = layout;
        this.algebra = algebra;
        this.workers = workers;
        entries = new Entries(law, layout.equations, workers);
        nodes = law.problem().nodes();
    }

    /** All unknowns, for each input and test source. */
    public ZMatrixRMaj solve(TestSources tests) {
        ZMatrixRMaj incident = tests.appendTo(
                entries.withSources(
                        new ZMatrixRMaj(
                                nodes, law.problem().surroundings().sources().size()),
                        0),
                layout.equations);
        List<ZoneSolution> local = workers.map(
                layout.zones,
                zone -> new ZoneSolution(
                        zone,
                        entries,
                        Matrices.gatherRows(incident, Matrices.pick(layout.equationOf, zone.nodes())),
                        algebra));
        ZMatrixRMaj rows = rows(local, incident);
        int kept = layout.kept.length;
        int given = law.problem().columns().firstSource() + incident.numCols;
        ZMatrixRMaj solution = algebra.factor(Matrices.block(rows, 0, 0, kept, kept))
                .solve(Matrices.scale(-1, 0, Matrices.block(rows, 0, kept, kept, given)));
        var values = new ZMatrixRMaj(layout.columns.length, given);
        Matrices.insert(solution, values, 0, 0);
        for (int column = 0; column < given; column++) {
            values.set(kept + column, column, 1, 0);
        }
        var unknowns = new ZMatrixRMaj(nodes, given);
        Matrices.scatterRows(solution, unknowns, layout.kept);
        workers.forEach(local.size(), index -> recover(local.get(index), values, unknowns));
        return unknowns;
    }

    /** The kept equations over the kept unknowns and the given columns. */
    private ZMatrixRMaj rows(List<ZoneSolution> local, ZMatrixRMaj incident) {
        var rows = new ZMatrixRMaj(layout.kept.length, layout.columns.length);
        Matrices.insert(
                Matrices.scale(-1, 0, Matrices.gatherRows(incident, Matrices.pick(layout.equationOf, layout.kept))),
                rows,
                0,
                layout.places[layout.firstSource]);
        ZMatrixRMaj plain = entries.of(layout.plain.block());
        addColumns(plain, layout.plain.unsolved(), rows);
        List<ZMatrixRMaj> shares = workers.map(local, zone -> zone.share(law, entries, layout, plain));
        for (int index = 0; index < shares.size(); index++) {
            addColumns(shares.get(index), local.get(index).layout().drivers(), rows);
        }
        return rows;
    }

    /** Adds a matrix's first columns, which are these of the state. */
    private void addColumns(ZMatrixRMaj source, int[] columns, ZMatrixRMaj target) {
        int[] places = Matrices.pick(layout.places, columns);
        for (int row = 0; row < source.numRows; row++) {
            addRow(source.data, 2 * row * source.numCols, places, target.data, 2 * row * target.numCols);
        }
    }

    private static void addRow(double[] source, int from, int[] places, double[] target, int to) {
        for (int index = 0; index < places.length; index++) {
            target[to + 2 * places[index]] += source[from + 2 * index];
            target[to + 2 * places[index] + 1] += source[from + 2 * index + 1];
        }
    }

    private void recover(ZoneSolution zone, ZMatrixRMaj values, ZMatrixRMaj unknowns) {
        int[] drivers = Matrices.pick(layout.places, zone.layout().drivers());
        int[] own = zone.layout().nodes();
        Matrices.scatterRows(zone.unknowns(Matrices.gatherRows(values, drivers)), unknowns, own);
    }
}
