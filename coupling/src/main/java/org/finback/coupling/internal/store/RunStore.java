package org.finback.coupling.internal.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.ejml.data.ZMatrixRMaj;

/** One run's use of a store that others share, with the troubles that this run has met there. */
public final class RunStore {
    private final Store shared;
    private final Set<String> troubles = new CopyOnWriteArraySet<>();

    public RunStore(Store shared) {
        this.shared = shared;
    }

    public Store shared() {
        return shared;
    }

    public Optional<List<ZMatrixRMaj>> get(Store.Key key) {
        return shared.get(key, troubles::add);
    }

    public void put(Store.Key key, List<ZMatrixRMaj> entry) {
        shared.put(key, entry, troubles::add);
    }

    /** As sentences for the user. */
    public List<String> warnings() {
        return List.copyOf(troubles);
    }
}
