package org.finback.coupling.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A folder with one file for each entry. A file is written under another name and then renamed, so processes can share the
 * folder with no locks and a kill leaves no half entry. When the folder is full, the least recently used go.
 */
public final class DiskStore implements Store {
    /** The size that a folder is held to. */
    public static final long DEFAULT_LIMIT = 4L << 30;

    private static final Logger LOG = LoggerFactory.getLogger(DiskStore.class);
    private static final String SUFFIX = ".finback";
    private static final Pattern OURS = Pattern.compile("[0-9a-f]{64}\\.finback(\\.[0-9a-f]{16}\\.part)?");
    private static final Duration ABANDONED = Duration.ofHours(1);

    private final Path folder;
    private final long limit;

    /** What may be written before the folder must be measured again. */
    private long room;

    /** One of our files; it is whole unless it is still being written, or its writer was killed. */
    public record StoredFile(Path path, long bytes, Instant used, boolean whole) {}

    public DiskStore(Path folder, long limit) {
        this.folder = folder;
        this.limit = limit;
    }

    /** Our own files in a folder, and no others. */
    public static List<StoredFile> list(Path folder) throws IOException {
        List<StoredFile> files = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return files;
        }
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.filter(
                            one -> OURS.matcher(one.getFileName().toString()).matches())
                    .toList()) {
                try {
                    var attributes = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                    if (attributes.isRegularFile()) {
                        files.add(new StoredFile(
                                path,
                                attributes.size(),
                                attributes.lastModifiedTime().toInstant(),
                                path.toString().endsWith(SUFFIX)));
                    }
                } catch (NoSuchFileException gone) {
                    LOG.debug("Another process removed {}", path);
                }
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        return files;
    }

    @Override
    public Optional<List<ZMatrixRMaj>> get(Key key, Consumer<String> troubles) {
        Path path = folder.resolve(key.digest() + SUFFIX);
        Optional<List<ZMatrixRMaj>> entry = Optional.empty();
        try {
            if (Files.isRegularFile(path)) {
                entry = Files.size(path) > largestEntry()
                        ? entry
                        : EntryFormat.decode(key.digest(), Files.readAllBytes(path));
                if (entry.isEmpty()) {
                    troubles.accept("A damaged entry of the cache in " + folder + " was built again.");
                }
                Files.setLastModifiedTime(path, FileTime.from(Instant.now()));
            }
        } catch (IOException failure) {
            LOG.debug("Could not read or touch {}", path, failure);
        }
        return entry;
    }

    @Override
    public void put(Key key, List<ZMatrixRMaj> entry, Consumer<String> troubles) {
        long bytes = EntryFormat.bytes(entry);
        if (bytes > largestEntry()) {
            troubles.accept(
                    "An entry of over " + (largestEntry() >> 20) + " MB is too large for the cache in " + folder
                            + ", so the next run will build it again. The results are not affected; cut large parts into smaller ones to have them cached.");
            return;
        }
        Path path = folder.resolve(key.digest() + SUFFIX);
        Path part = folder.resolve(key.digest() + SUFFIX + "."
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            Files.createDirectories(folder);
            makeRoom(bytes);
            try {
                Files.write(part, EntryFormat.encode(key.digest(), entry), StandardOpenOption.CREATE_NEW);
                Files.move(part, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException failure) {
            LOG.debug("Could not write {}", path, failure);
            troubles.accept(
                    "The cache in " + folder
                            + " cannot be written to, so the next run will build these maps again. The results are not affected.");
        }
    }

    private long largestEntry() {
        return Math.min(limit / 4, 1 << 30);
    }

    /** Other processes write too, so the folder is measured again after each tenth of the limit. */
    private synchronized void makeRoom(long bytes) throws IOException {
        if (room < bytes) {
            room = Math.max(bytes, limit / 10);
            List<StoredFile> files = list(folder);
            files.sort(Comparator.comparing(StoredFile::used));
            long total = files.stream().mapToLong(StoredFile::bytes).sum();
            for (StoredFile file : files) {
                if (file.whole
                        ? total + room > limit
                        : file.used.isBefore(Instant.now().minus(ABANDONED))) {
                    Files.deleteIfExists(file.path);
                    total -= file.bytes;
                }
            }
        }
        room -= bytes;
    }
}
