package org.finback.subdomains.internal.corners;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.equations.Entries;
import org.finback.subdomains.internal.equations.TestSources;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.problem.Mirror;

/**
 * The direct formulation with its corners compressed; the whole matrix is never formed. Each zone is solved on its own, which leaves
 * the equations of its skeleton and of the nodes outside all zones. Of a part with a mirror, only half the boundary is integrated.
 */
public final class CornerSystem {
    private final BoundaryLaw law;
    private final CornerLayout layout;
    private final Entries entries;
    private final LinearAlgebra algebra;
    private final Workers workers;
    private final Optional<Mirror> mirror;
    private final int nodes;

    public CornerSystem(BoundaryLaw law, CornerLayout layout, LinearAlgebra algebra, Workers workers) {
        this.law = law;
        this.layout = layout;
        this.algebra = algebra;
        this.workers = workers;
        entries = new Entries(law, layout.equations, workers);
        mirror = law.problem().mirror();
        nodes = law.problem().nodes();
    }

    /** All unknowns, for each input and test source. */
    public ZMatrixRMaj solve(TestSources tests) {
        ZMatrixRMaj sources = tests.appendTo(
                entries.withSources(
                        new ZMatrixRMaj(
                                nodes, law.problem().surroundings().sources().size()),
                        0),
                layout.equations);
        ZMatrixRMaj incident = withImages(sources);
        List<ZoneSolution> local = workers.map(
                layout.zones,
                zone -> new ZoneSolution(
                        zone,
                        entries,
                        Matrices.gatherRows(incident, Matrices.pick(layout.equationOf, zone.nodes())),
                        algebra));
        ZMatrixRMaj rows = rows(local, incident);
        int kept = layout.kept.length;
        int given = law.problem().columns().firstSource() + sources.numCols;
        ZMatrixRMaj solution = layout.halves
                .map(both -> Matrices.block(both.solve(rows, algebra, workers), 0, 0, kept, given))
                .orElseGet(() -> algebra.factor(Matrices.block(rows, 0, 0, kept, kept))
                        .solve(Matrices.scale(-1, 0, Matrices.block(rows, 0, kept, kept, given))));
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

    /** A source need not be symmetric, so its image is solved for too. */
    private ZMatrixRMaj withImages(ZMatrixRMaj incident) {
        if (mirror.isEmpty()) {
            return incident;
        }
        var both = new ZMatrixRMaj(nodes, 2 * incident.numCols);
        Matrices.insert(incident, both, 0, 0);
        Matrices.insert(
                Matrices.gatherRows(
                        incident,
                        IntStream.range(0, nodes).map(mirror.get()::image).toArray()),
                both,
                0,
                incident.numCols);
        return both;
    }

    /** The kept equations over the kept unknowns and the given columns. With a mirror they lack their image. */
    private ZMatrixRMaj rows(List<ZoneSolution> local, ZMatrixRMaj incident) {
        var rows = new ZMatrixRMaj(layout.kept.length, layout.columns.length);
        Matrices.insert(
                Matrices.scale(
                        mirror.isPresent() ? -0.5 : -1,
                        0,
                        Matrices.gatherRows(incident, Matrices.pick(layout.equationOf, layout.kept))),
                rows,
                0,
                layout.places[layout.firstSource]);
        ZMatrixRMaj plain = entries.of(layout.plain.block());
        addColumns(1, plain, layout.plain.unsolved(), rows);
        layout.onMirror.ifPresent(own -> addColumns(0.5, entries.of(own.block()), own.unsolved(), rows));
        List<ZMatrixRMaj> shares = workers.map(local, zone -> zone.share(law, entries, layout, plain));
        for (int index = 0; index < shares.size(); index++) {
            addColumns(1, shares.get(index), local.get(index).layout().drivers(), rows);
        }
        return rows;
    }

    /** Adds a multiple of a matrix's first columns, which are these of the state. */
    private void addColumns(double factor, ZMatrixRMaj source, int[] columns, ZMatrixRMaj target) {
        int[] places = Matrices.pick(layout.places, columns);
        for (int row = 0; row < source.numRows; row++) {
            addRow(factor, source.data, 2 * row * source.numCols, places, target.data, 2 * row * target.numCols);
        }
    }

    private static void addRow(double factor, double[] source, int from, int[] places, double[] target, int to) {
        for (int index = 0; index < places.length; index++) {
            target[to + 2 * places[index]] += factor * source[from + 2 * index];
            target[to + 2 * places[index] + 1] += factor * source[from + 2 * index + 1];
        }
    }

    private void recover(ZoneSolution zone, ZMatrixRMaj values, ZMatrixRMaj unknowns) {
        int[] drivers = Matrices.pick(layout.places, zone.layout().drivers());
        int[] own = zone.layout().nodes();
        Matrices.scatterRows(zone.unknowns(Matrices.gatherRows(values, drivers)), unknowns, own);
        layout.halves.ifPresent(both -> Matrices.scatterRows(
                zone.unknowns(both.imagesOf(values, drivers)),
                unknowns,
                Arrays.stream(own).map(mirror.orElseThrow()::image).toArray()));
    }
}
