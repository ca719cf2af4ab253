package org.finback.coupling.internal.reuse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.finback.coupling.internal.pieces.PartGroups;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.coupling.internal.store.RunStore;
import org.finback.coupling.internal.store.Store;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.problem.Band;

/** The bands over which a set of shapes was last fitted. They only say where to look: each fit has a key of its own. */
public final class KnownBands {

    /** The most bands that are remembered for one set of shapes. */
    private static final int MOST = 8;

    private final RunStore store;
    private final Store.Key key;

    /** A band, and by how many decades its parts had to be tightened. */
    public record Known(Band band, int decades) {}

    public KnownBands(PartGroups groups, double tolerance, RunStore store) {
        this.store = store;
        Fingerprint print = EntryKind.BANDS
                .fingerprint()
                .add(groups.layout().geometry().name())
                .add(groups.layout().medium().toString());
        groups.shapes().keySet().forEach(print::add);
        key = new Store.Key(print.addExactly(tolerance).finish(), true);
    }

    /** Those that hold a band, narrowest first. */
    public List<Known> covering(Band band) {
        return all().stream()
                .filter(known -> known.band.low() <= band.low() && known.band.high() >= band.high())
                .sorted(Comparator.comparingDouble(known -> known.band.high() - known.band.low()))
                .toList();
    }

    public void add(Known latest) {
        List<Known> all = all();
        if (!all.contains(latest)) {
            var writer = new EntryWriter();

            all.add(0, latest);
            all.stream()
                    .limit(MOST)
                    .forEach(known -> writer.number(known.band.low())
                            .number(known.band.high())
                            .number(known.decades));
            store.put(key, writer.entry());
        }
    }

    private List<Known> all() {
        List<Known> all = new ArrayList<>();
        var reader = new EntryReader(store.get(key).orElse(List.of()));
        while (reader.hasMore()) {
            all.add(new Known(new Band(reader.number(), reader.number()), reader.count()));
        }
        return all;
    }
}
