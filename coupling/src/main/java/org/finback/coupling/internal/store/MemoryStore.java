package org.finback.coupling.internal.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A store of bounded size in memory, in front of a slower one if there is any. */
public final class MemoryStore implements Store {
    private final Cache<Key, List<ZMatrixRMaj>> cache;
    private final @Nullable Store behind;

    public MemoryStore(long bytes, @Nullable Store behind) {
        this.behind = behind;
        cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(bytes >> 10)
                .<Key, List<ZMatrixRMaj>>weigher((key, entry) -> 1 + (int) (EntryFormat.bytes(entry) >> 10))
                .build();
    }

    @Override
    public Optional<List<ZMatrixRMaj>> get(Key key) {
        Optional<List<ZMatrixRMaj>> entry = Optional.ofNullable(cache.getIfPresent(key));
        if (entry.isEmpty() && behind != null && key.lasting()) {
            entry = behind.get(key);
            entry.ifPresent(found -> cache.put(key, found));
        }
        return entry;
    }

    @Override
    public void put(Key key, List<ZMatrixRMaj> entry) {
        cache.put(key, entry);
        if (behind != null && key.lasting()) {
            behind.put(key, entry);
        }
    }

    @Override
    public List<String> takeWarnings() {
        return behind == null ? List.of() : behind.takeWarnings();
    }
}
