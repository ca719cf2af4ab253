package org.finback.study.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.ejml.data.ZMatrixRMaj;
import org.finback.coupling.internal.store.DiskStore;
import org.finback.coupling.internal.store.Store;
import org.finback.input.internal.schema.Key;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A study's maps: the latest used in memory, and those before them in a scratch folder. What every design uses is never the
 * least recently used, so it stays for the whole study, whatever the user's cache drops and even if there is none.
 */
final class SpillingStore implements Store {
    private static final long SCRATCH_BYTES = 16L << 30;

    private final Map<Key, List<ZMatrixRMaj>> memory = new LinkedHashMap<>(16, 0.75f, true);
    private final Store scratch;
    private final @Nullable Store cache;
    private long room;

    SpillingStore(long bytes, Path folder, @Nullable Store cache) {
        room = bytes;
        this.cache = cache;
        // Half of the disk is left for the results.
        File disk = Objects.requireNonNull(folder.toAbsolutePath().getParent()).toFile();
        scratch = new DiskStore(folder, Math.min(SCRATCH_BYTES, disk.getUsableSpace() / 2));
    }

    @Override
    public synchronized Optional<List<ZMatrixRMaj>> get(Key key, Consumer<String> troubles) {
        Optional<List<ZMatrixRMaj>> entry = Optional.ofNullable(memory.get(key));
        if (entry.isEmpty()) {
            entry = scratch.get(key, troubles)
                    .or(() -> cache != null && key.lasting() ? cache.get(key, troubles) : Optional.empty());
            entry.ifPresent(found -> hold(key, found, troubles));
        }
        return entry;
    }

    @Override
    public void put(Key key, List<ZMatrixRMaj> entry, Consumer<String> troubles) {
        hold(key, entry, troubles);
        if (cache != null && key.lasting()) {
            cache.put(key, entry, troubles);
        }
    }

    private synchronized void hold(Key key, List<ZMatrixRMaj> entry, Consumer<String> troubles) {
        List<ZMatrixRMaj> earlier = memory.put(key, entry);
        room += (earlier == null ? 0 : bytes(earlier)) - bytes(entry);
        for (var oldest = memory.entrySet().iterator(); room < 0; oldest.remove()) {
            var spilled = oldest.next();
            scratch.put(spilled.getKey(), spilled.getValue(), troubles);
            room += bytes(spilled.getValue());
        }
    }

    private static long bytes(List<ZMatrixRMaj> entry) {
        return entry.stream()
                .mapToLong(matrix -> 256 + (long) Double.BYTES * matrix.data.length)
                .sum();
    }

    /** Removes the scratch files, those of a killed run too. */
    static void clear(Path folder) {
        try {
            for (DiskStore.StoredFile file : DiskStore.list(folder)) {
                Files.deleteIfExists(file.path());
            }
            Files.deleteIfExists(folder);
        } catch (IOException e) {
            LoggerFactory.getLogger(SpillingStore.class).warn("The scratch folder {} could not be removed.", folder);
        }
    }
}
