package org.finback.output.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Replaces a set of files in a folder together, and touches no other. */
public final class OutputFolder {
    private OutputFolder() {}

    /** Writes one file at the path that it is given, beside those written before it. */
    @FunctionalInterface
    public interface Content {
        void write(Path file) throws IOException;
    }

    /** Replaces one file. */
    public static void replace(Path file, Content content) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
        replace(folder, Map.of(String.valueOf(file.getFileName()), content), Set.of());
    }

    /**
     * Writes every file aside, then moves each in and the stale ones out. If a move fails, as on a file open in Excel,
     * those before it are undone.
     */
    public static void replace(Path folder, Map<String, Content> files, Set<String> stale) {
        replace(folder, files, stale, jobs -> jobs.forEach(Runnable::run));
    }

    /** Takes what runs some jobs, in any order and perhaps at once. Only the last file is then sure to find the others beside it. */
    public static void replace(
            Path folder, Map<String, Content> files, Set<String> stale, Consumer<List<Runnable>> runner) {
        try {
            Files.createDirectories(folder);
            Path aside = Files.createTempDirectory(folder, ".writing-");
            Path fresh = Files.createDirectory(aside.resolve("fresh"));
            Path earlier = Files.createDirectory(aside.resolve("earlier"));
            try {
                List<Runnable> jobs = files.entrySet().stream()
                        .map(file -> job(file.getValue(), within(fresh, file.getKey())))
                        .toList();
                try {

                    runner.accept(jobs.subList(0, Math.max(0, jobs.size() - 1)));
                    jobs.stream().skip(Math.max(0, jobs.size() - 1)).forEach(Runnable::run);
                } catch (UncheckedIOException failure) {
                    throw failure.getCause();
                }
                Set<String> names = new LinkedHashSet<>(stale);
                names.addAll(files.keySet());
                moveIn(folder, fresh, earlier, names);
            } finally {
                remove(earlier);
                remove(fresh);
                remove(aside);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot write the results to '" + folder + "' (" + e.getMessage()
                            + "). Check the space on the disk and the permissions, and close programs that hold them open.",
                    e);
        }
    }

    private static Runnable job(Content content, Path file) {
        return () -> {
            try {
                content.write(file);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        };
    }

    private static Path within(Path folder, String name) {
        Path file = folder.resolve(name);
        if (name.equals(".")
                || name.equals("..")
                || !folder.toAbsolutePath().equals(file.toAbsolutePath().getParent())) {
            throw new IllegalArgumentException("Not a plain file name: " + name);
        }
        return file;
    }

    private static void moveIn(Path folder, Path fresh, Path earlier, Set<String> names) throws IOException {
        List<String> moved = new ArrayList<>();
        try {
            for (String name : names) {
                Path target = within(folder, name);
                if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
                    throw new FileSystemException(target.toString(), null, "a folder is in the way");
                }
                if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    Files.copy(target, earlier.resolve(name), LinkOption.NOFOLLOW_LINKS);
                }
                if (Files.exists(fresh.resolve(name))) {
                    Files.move(fresh.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.deleteIfExists(target);
                }
                moved.add(name);
            }
        } catch (IOException e) {
            for (String name : moved) {
                if (Files.exists(earlier.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                    Files.move(earlier.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.deleteIfExists(folder.resolve(name));
                }
            }
            throw e;
        }
    }

    private static void remove(Path flatFolder) throws IOException {
        try (var files = Files.newDirectoryStream(flatFolder)) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
        Files.delete(flatFolder);
    }
}
