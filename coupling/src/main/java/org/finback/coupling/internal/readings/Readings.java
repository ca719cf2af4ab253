package org.finback.coupling.internal.readings;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.plan.DeviceKey;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.RunStore;
import org.finback.coupling.internal.store.Store;
import org.finback.subdomains.internal.identity.Fingerprint;

/** Keeps what has been read off a solved device, so that the same report needs none of its maps again. */
public final class Readings {
    private final Plan plan;
    private final double tolerance;
    private final RunStore store;
    private final Lazy<String> device;

    /** Takes the tolerance that tells these readings from others of the same plan. */
    public Readings(Plan plan, double tolerance, RunStore store) {
        this.plan = plan;
        this.tolerance = tolerance;
        this.store = store;
        device = new Lazy<>(() -> DeviceKey.of(plan));
    }

    public Plan plan() {
        return plan;
    }

    /** A reading is known by its kind and some numbers, such as its frequencies. */
    public Optional<List<ZMatrixRMaj>> get(EntryKind kind, double... where) {
        return store.get(key(kind, where));
    }

    public void put(EntryKind kind, List<ZMatrixRMaj> entry, double... where) {
        store.put(key(kind, where), entry);
    }

    /** From the store, or else made and put there. */
    public List<ZMatrixRMaj> of(EntryKind kind, Supplier<List<ZMatrixRMaj>> maker, double... where) {
        return get(kind, where).orElseGet(() -> {
            List<ZMatrixRMaj> entry = maker.get();
            put(kind, entry, where);
            return entry;
        });
    }

    private Store.Key key(EntryKind kind, double[] where) {
        Fingerprint print = kind.fingerprint().add(device.get()).addExactly(tolerance);
        print.addExactly(where);
        return new Store.Key(print.finish(), plan.models().stream().allMatch(PartModel::isLasting));
    }
}
