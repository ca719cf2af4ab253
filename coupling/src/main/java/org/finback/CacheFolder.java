package org.finback;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.finback.coupling.internal.store.DiskStore;
import org.finback.coupling.internal.store.DiskStore.StoredFile;

/** A folder of stored maps. Files that Finback did not write are neither counted nor touched. */
public final class CacheFolder {
    private final Path folder;

    private CacheFolder(Path folder) {
        this.folder = folder;
    }

    /** Returns the cache in a folder, which need not exist. */
    public static CacheFolder at(Path folder) {
        return new CacheFolder(folder);
    }

    /** Returns the number of stored maps and fits. */
    public long entries() {
        return files().stream().filter(StoredFile::whole).count();
    }

    /** Returns their size in bytes. */
    public long bytes() {
        return files().stream().mapToLong(StoredFile::bytes).sum();
    }

    /** Returns the size in bytes beyond which the least recently used are removed. */
    public long limit() {
        return DiskStore.DEFAULT_LIMIT;
    }

    /** Removes them all. */
    public void clear() {
        try {
            for (StoredFile file : files()) {
                Files.deleteIfExists(file.path());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot clear the cache in " + folder, failure);
        }
    }

    private List<StoredFile> files() {
        try {
            return DiskStore.list(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read the cache in " + folder, failure);
        }
    }
}
