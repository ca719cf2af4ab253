package org.finback.cluster.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ejml.data.ZMatrixRMaj;
import org.finback.coupling.internal.store.EntryFormat;
import org.finback.coupling.internal.store.MemoryStore;
import org.finback.coupling.internal.store.Store;
import org.finback.input.internal.schema.Key;

/** The store of one task: the executor's memory, and behind it the entries that were sent to the task as bytes. */
final class ParcelStore implements Store {
    /** Keys name content, so all tasks of an executor can share it. */
    private static final Store MEMORY = new MemoryStore(Runtime.getRuntime().maxMemory() / 8, null);

    private final Map<String, byte[]> received;

    ParcelStore(Map<String, byte[]> received) {
        this.received = received;
    }

    @Override
    public Optional<List<ZMatrixRMaj>> get(Key key, Consumer<String> troubles) {
        return MEMORY.get(key, troubles)
                .or(() -> Optional.ofNullable(received.get(key.digest()))
                        .flatMap(bytes -> EntryFormat.decode(key.digest(), bytes)));
    }

    @Override
    public void put(Key key, List<ZMatrixRMaj> entry, Consumer<String> troubles) {
        MEMORY.put(key, entry, troubles);
    }
}
