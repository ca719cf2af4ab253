package org.finback.coupling.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.plan.Pieces;
import org.finback.coupling.internal.store.Store;
import org.finback.subdomains.internal.map.Band;
import org.finback.subdomains.internal.map.Fingerprint;

/** The bands over which a set of shapes was last fitted. They only say where to look: each fit has a key of its own. */
final class KnownBands {
    private static final int MOST = 8;

    private final Store store;
    private final Store.Key key;

    /** A band, and how much its parts had to be tightened. */
    record Known(Band band, int level) {}

    KnownBands(Job job, Store store) {
        this.store = store;
        Pieces pieces = job.pieces();
        Fingerprint print = Maps.fingerprint("bands")
                .add(pieces.layout().geometry().name())
                .add(pieces.layout().medium().toString());
        pieces.forms().stream()
                .map(form -> form.name() + job.formulations().get(form.index()).name())
                .sorted()
                .forEach(print::add);
        key = new Store.Key(print.addExactly(job.tolerance()).finish(), true);
    }

    /** Those that hold a band, narrowest first. */
    List<Known> covering(Band band) {
        return all().stream()
                .filter(known -> known.band.low() <= band.low() && known.band.high() >= band.high())
                .sorted(Comparator.comparingDouble(known -> known.band.high() - known.band.low()))
                .toList();
    }

    void add(Known latest) {
        List<Known> all = all();
        if (!all.contains(latest)) {
            List<ZMatrixRMaj> entry = new ArrayList<>();
            all.removeIf(known -> known.band.equals(latest.band));
            all.add(0, latest);
            all.stream()
                    .limit(MOST)
                    .forEach(known -> entry.add(Matrices.realRow(known.band.low(), known.band.high(), known.level)));
            store.put(key, entry);
        }
    }

    private List<Known> all() {
        List<Known> all = new ArrayList<>();
        for (ZMatrixRMaj row : store.get(key).orElse(List.of())) {
            all.add(new Known(new Band(row.getReal(0, 0), row.getReal(0, 1)), (int) row.getReal(0, 2)));
        }
        return all;
    }
}
