package org.finback.subdomains.internal.direct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.problem.Mirror;

/**
 * The direct formulation with its corners compressed; the whole matrix is never formed. Each cluster is solved on its own, which leaves
 * the equations of its skeleton and of the nodes outside all clusters. Of a part with a mirror, only half the boundary is integrated.
 */
final class CornerSystem {
    private final BoundaryLaw law;
    private final Entries entries;
    private final LinearAlgebra algebra;
    private final Workers workers;
    private final Optional<Mirror> mirror;
    private final List<Clusters.Cluster> clusters;
    private final int nodes;

    /** Among the state's columns. */
    private final int firstSource;

    /** For each unknown, the node whose equation goes with it. */
    private final int[] equations;

    /** The unknowns that remain, with their equations. */
    private final int[] kept;

    /** The panels of all clusters' arms, and of their images. */
    private final BitSet held = new BitSet();

    /** The nodes whose unknowns the clusters give. */
    private final BitSet solved = new BitSet();

    /** What panels outside the clusters send to the kept equations. Last come the clusters' columns that act on them, through a layer. */
    private record Block(ZMatrixRMaj matrix, int[] columns) {}

    CornerSystem(BoundaryLaw law, LinearAlgebra algebra, Workers workers) {
        this.law = law;
        this.algebra = algebra;
        this.workers = workers;
        entries = new Entries(law, workers);
        mirror = law.problem().mirror();
        Clusters.Found found = Clusters.of(law.problem(), entries);
        clusters = found.clusters();
        equations = found.equations();
        nodes = law.problem().nodes();
        firstSource = nodes + law.problem().columns().firstSource();
        var skeleton = new BitSet();
        for (Clusters.Cluster cluster : clusters) {
            mark(cluster.panels().stream().toArray(), Mirror::panel, held);
            for (Arm arm : cluster.arms()) {
                mark(arm.nodes(), Mirror::image, solved);
                mark(arm.skeletonNodes(), Mirror::image, skeleton);
            }
        }
        kept = IntStream.range(0, nodes)
                .filter(node -> skeleton.get(node) || !solved.get(node))
                .toArray();
    }

    private void mark(int[] indices, ToIntBiFunction<Mirror, Integer> image, BitSet set) {
        for (int index : indices) {
            set.set(index);
            mirror.ifPresent(known -> set.set(image.applyAsInt(known, index)));
        }
    }

    /** The order of the dense system. */
    int size() {
        return mirror.isPresent() ? (kept.length + 1) / 2 : kept.length;
    }

    /** All unknowns, for each input and test source. */
    ZMatrixRMaj solve(TestSources tests) {
        ZMatrixRMaj right = tests.appendTo(
                entries.withSources(
                        new ZMatrixRMaj(nodes, law.problem().columns().count())),
                entries.equations());
        ZMatrixRMaj incident =
                withImages(Matrices.block(right, 0, firstSource - nodes, nodes, nodes + right.numCols - firstSource));
        int[] columns = Matrices.joined(kept, Matrices.range(nodes, firstSource + incident.numCols));
        int[] places = new int[firstSource + incident.numCols];
        for (int place = 0; place < columns.length; place++) {
            places[columns[place]] = place;
        }
        List<ClusterSolution> local = workers.map(
                clusters,
                cluster -> new ClusterSolution(cluster, entries, equations, kept, incident, firstSource, algebra));
        ZMatrixRMaj rows = rows(local, places, incident);
        Optional<Halves> halves = mirror.map(known -> halves(known, columns, places));
        ZMatrixRMaj solution = halves.map(both -> both.solve(rows, algebra, workers))
                .orElseGet(() -> algebra.factor(Matrices.block(rows, 0, 0, kept.length, kept.length))
                        .solve(Matrices.scale(
                                -1, 0, Matrices.block(rows, 0, kept.length, kept.length, right.numCols))));

        var values = new ZMatrixRMaj(columns.length, right.numCols);
        Matrices.insert(Matrices.block(solution, 0, 0, kept.length, right.numCols), values, 0, 0);
        Matrices.insert(CommonOps_ZDRM.identity(right.numCols), values, kept.length, 0);
        var unknowns = new ZMatrixRMaj(nodes, right.numCols);
        Matrices.scatterRows(Matrices.block(values, 0, 0, kept.length, right.numCols), unknowns, kept);
        workers.forEach(local.size(), index -> recover(local.get(index), values, places, halves, unknowns));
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

    private Halves halves(Mirror known, int[] columns, int[] places) {
        int sources = places.length - firstSource;
        return new Halves(
                Arrays.stream(columns)
                        .map(column -> places[
                                column < firstSource
                                        ? known.image(column)
                                        : firstSource + (column - firstSource + sources / 2) % sources])
                        .toArray(),
                Arrays.stream(columns)
                        .map(column -> column < firstSource ? known.sign(column) : 1)
                        .toArray());
    }

    /** The kept equations over the kept unknowns and the given columns. With a mirror they lack their image. */
    private ZMatrixRMaj rows(List<ClusterSolution> local, int[] places, ZMatrixRMaj incident) {
        var rows = new ZMatrixRMaj(kept.length, kept.length + places.length - nodes);
        Matrices.insert(
                Matrices.scale(
                        mirror.isPresent() ? -0.5 : -1,
                        0,
                        Matrices.gatherRows(incident, Matrices.pick(equations, kept))),
                rows,
                0,
                places[firstSource]);
        Block plain = plain(panel -> mirror.isEmpty() || panel < mirror.get().panel(panel));
        addUnsolved(1, plain, places, rows);
        mirror.ifPresent(known -> addUnsolved(0.5, plain(panel -> panel == known.panel(panel)), places, rows));
        List<Equations.Tile> tiles = entries.equations().tiles(Matrices.pick(equations, kept));
        List<ZMatrixRMaj> shares = workers.map(local, cluster -> {
            ZMatrixRMaj share = cluster.share(law, entries, kept, tiles);
            cluster.substitute(plain.matrix, plain.columns, share);
            return share;
        });
        for (int index = 0; index < shares.size(); index++) {
            addColumns(1, shares.get(index), local.get(index).drivers(), places, rows);
        }
        return rows;
    }

    private Block plain(IntPredicate chosen) {
        IntPredicate plain = panel -> !held.get(panel) && chosen.test(panel);
        int[] acting = IntStream.range(0, firstSource)
                .filter(column -> entries.support(column).stream().anyMatch(plain::test))
                .toArray();
        int[] columns = Matrices.joined(
                Arrays.stream(acting).filter(column -> !solved.get(column)).toArray(),
                Arrays.stream(acting).filter(solved::get).toArray());
        return new Block(entries.block(Matrices.pick(equations, kept), columns, plain), columns);
    }

    private void addUnsolved(double factor, Block block, int[] places, ZMatrixRMaj rows) {
        addColumns(
                factor,
                block.matrix,
                Arrays.stream(block.columns)
                        .filter(column -> !solved.get(column))
                        .toArray(),
                places,
                rows);
    }

    private static void addColumns(double factor, ZMatrixRMaj source, int[] columns, int[] places, ZMatrixRMaj target) {
        int[] offsets = Arrays.stream(columns).map(column -> 2 * places[column]).toArray();
        for (int row = 0; row < source.numRows; row++) {
            int from = 2 * row * source.numCols;
            int to = 2 * row * target.numCols;
            for (int offset : offsets) {
                target.data[to + offset] += factor * source.data[from++];
                target.data[to + offset + 1] += factor * source.data[from++];
            }
        }
    }

    private void recover(
            ClusterSolution cluster, ZMatrixRMaj values, int[] places, Optional<Halves> halves, ZMatrixRMaj unknowns) {
        int[] drivers =
                Arrays.stream(cluster.drivers()).map(column -> places[column]).toArray();
        Matrices.scatterRows(cluster.unknowns(Matrices.gatherRows(values, drivers)), unknowns, cluster.nodes());
        halves.ifPresent(both -> Matrices.scatterRows(
                cluster.unknowns(both.imagesOf(values, drivers)),
                unknowns,
                Arrays.stream(cluster.nodes()).map(mirror.orElseThrow()::image).toArray()));
    }
}
