package org.finback.cluster.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.ejml.data.ZMatrixRMaj;
import org.finback.coupling.internal.store.EntryFormat;
import org.finback.coupling.internal.store.Store;
import org.finback.input.internal.schema.Key;

/** A store that starts empty and keeps all that is put in it as bytes, to be sent on. */
final class PackingStore implements Store {
    private final Map<String, byte[]> parcel = new ConcurrentHashMap<>();

    /** The entries by their digests. */
    Map<String, byte[]> parcel() {
        return new HashMap<>(parcel);
    }

    @Override
    public Optional<List<ZMatrixRMaj>> get(Key key, Consumer<String> troubles) {
        return Optional.ofNullable(parcel.get(key.digest())).flatMap(bytes -> EntryFormat.decode(key.digest(), bytes));
    }

    @Override
    public void put(Key key, List<ZMatrixRMaj> entry, Consumer<String> troubles) {
        parcel.put(key.digest(), EntryFormat.encode(key.digest(), entry));
    }
}
