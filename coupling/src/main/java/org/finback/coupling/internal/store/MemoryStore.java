package org.finback.coupling.internal.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.inject.Key;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A store of bounded size in memory, in front of a slower one if there is any. */
public final class MemoryStore implements Store {
    /** Enough to take a change back. */
    private static final int ROUNDS_KEPT = 3;

    private final Cache<Key, List<ZMatrixRMaj>> cache;
    private final @Nullable Store behind;

    /** The round in which each entry was last used. */
    private final Map<Key, Integer> used = new ConcurrentHashMap<>();

    private final AtomicInteger round = new AtomicInteger();

    public MemoryStore(long bytes, @Nullable Store behind) {
        this.behind = behind;
        cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(bytes >> 10)
                .<Key, List<ZMatrixRMaj>>evictionListener((key, entry, cause) -> used.remove(key))
                .<Key, List<ZMatrixRMaj>>weigher((key, entry) -> 1 + (int) (EntryFormat.bytes(entry) >> 10))
                .build();
    }

    @Override
    public Optional<List<ZMatrixRMaj>> get(Key key, Consumer<String> troubles) {
        Optional<List<ZMatrixRMaj>> entry = Optional.ofNullable(cache.getIfPresent(key));
        if (entry.isEmpty() && behind != null && key.lasting()) {
            entry = behind.get(key, troubles);
            entry.ifPresent(found -> cache.put(key, found));
        }
        entry.ifPresent(found -> used.put(key, round.get()));
        return entry;
    }

    @Override
    public void put(Key key, List<ZMatrixRMaj> entry, Consumer<String> troubles) {
        used.put(key, round.get());
        cache.put(key, entry);
        if (behind != null && key.lasting()) {
            behind.put(key, entry, troubles);
        }
    }

    @Override
    public void endRound() {
        int oldest = round.incrementAndGet() - ROUNDS_KEPT;
        used.values().removeIf(last -> last < oldest);
        cache.asMap().keySet().retainAll(used.keySet());
    }
}
