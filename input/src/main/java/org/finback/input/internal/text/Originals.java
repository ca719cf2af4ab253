package org.finback.input.internal.text;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Files as they were when first read, by the paths that named them. A device can be read from these again after the files
 * have changed, or on a machine that does not have them.
 *
 * @param identities what each path leads to, which is the same for two names of one file
 * @param opening hears of each file just before it is read, even if it then cannot be
 */
public record Originals(Map<String, byte[]> contents, Map<String, String> identities, Consumer<Path> opening) {

    public Originals {
        contents = Collections.synchronizedMap(new LinkedHashMap<>(contents));
        identities = Collections.synchronizedMap(new LinkedHashMap<>(identities));
    }

    public Originals(Map<String, byte[]> contents, Map<String, String> identities) {
        this(contents, identities, file -> {});
    }

    public Originals() {
        this(Map.of(), Map.of());
    }

    public byte[] bytes(Path file, int limit) {
        return contents.computeIfAbsent(key(file), unused -> {
            opening.accept(file);
            return TextFile.bytes(file, limit);
        });
    }

    public String identity(Path file) {
        return identities.computeIfAbsent(key(file), key -> {
            try {
                return file.toRealPath().toString();
            } catch (IOException e) {
                return key;
            }
        });
    }

    /** A path as every system reads it. */
    public static String key(Path file) {
        return file.toString().replace(File.separatorChar, '/');
    }
}
