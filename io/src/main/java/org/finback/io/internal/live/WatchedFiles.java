package org.finback.io.internal.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The files that one reading of a device opened or tried to, each as it was just before. */
public final class WatchedFiles {
    private static final long POLL_MILLISECONDS = 25;

    /** An editor may empty or remove a file before it writes it anew. It gets so many polls to finish. */
    private static final int PATIENCE = 12;

    private static final Stamp MISSING = new Stamp("", 0, "");

    private final Map<Path, Stamp> stamps = new ConcurrentHashMap<>();

    private record Stamp(String modified, long size, String identity) {}

    public void add(Path file) {
        stamps.computeIfAbsent(file, WatchedFiles::stamp);
    }

    /** Returns once a file has changed and all have come to rest. */
    public void awaitSave() throws InterruptedException {
        Map<Path, Stamp> before = Map.of();
        for (int waited = 0; ; ) {
            Thread.sleep(POLL_MILLISECONDS);
            Map<Path, Stamp> changed = new HashMap<>();
            stamps.forEach((file, known) -> {
                Stamp now = stamp(file);
                if (!now.equals(known)) {
                    changed.put(file, now);
                }
            });
            waited = changed.equals(before) ? waited + 1 : 0;
            boolean whole = changed.values().stream().allMatch(stamp -> stamp.size > 0);
            if (!changed.isEmpty() && waited >= (whole ? 1 : PATIENCE)) {
                return;
            }
            before = changed;
        }
    }

    private static Stamp stamp(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(now.lastModifiedTime().toString(), now.size(), String.valueOf(now.fileKey()));
        } catch (IOException e) {
            return MISSING;
        }
    }
}
