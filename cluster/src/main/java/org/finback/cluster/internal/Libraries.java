package org.finback.cluster.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.finback.core.internal.wiring.Extension;
import org.finback.input.internal.text.Originals;

/** Finds the code that executors need beyond Spark: Finback and its libraries. */
final class Libraries {
    /** A folder or a file that each of them holds. Spark brings Commons Math, Commons IO, Jackson and SLF4J. */
    private static final List<String> PACKAGES = List.of(
            "org/finback",
            "META-INF/services/" + Extension.class.getName(),
            "org/bytedeco",
            "org/ejml",
            "org/locationtech/jts",
            "org/snakeyaml/engine",
            "org/apache/commons/csv",
            "org/aopalliance/intercept",
            "jakarta/inject",
            "com/google/inject",
            "com/google/common",
            "com/github/benmanes/caffeine");

    private Libraries() {}

    /** Their entries of the class path, the first of each name. */
    static List<Path> entries() {
        Map<String, Path> entries = new LinkedHashMap<>();
        try {
            for (String name : PACKAGES) {
                for (URL url : Collections.list(Libraries.class.getClassLoader().getResources(name))) {
                    if (url.openConnection() instanceof JarURLConnection connection) {
                        Path jar = Path.of(connection.getJarFileURL().toURI());
                        entries.putIfAbsent(String.valueOf(jar.getFileName()), jar);
                    } else {
                        Path folder = Path.of(url.toURI())
                                .resolve(name.replaceAll("[^/]+", ".."))
                                .normalize();
                        entries.putIfAbsent(folder.toString(), folder);
                    }
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The class path cannot be read.", e);
        }
        return List.copyOf(entries.values());
    }

    /** The entries as jars. A folder of classes, as in an IDE or a test, is packed into one. */
    static List<Path> jars() {
        return entries().stream()
                .map(entry -> Files.isDirectory(entry) ? pack(entry) : entry)
                .toList();
    }

    private static Path pack(Path folder) {
        try {
            Path jar = Files.createTempFile("finback-", ".jar");
            jar.toFile().deleteOnExit();
            try (var out = new JarOutputStream(Files.newOutputStream(jar));
                    Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    out.putNextEntry(new JarEntry(Originals.key(folder.relativize(file))));
                    Files.copy(file, out);
                }
            }
            return jar;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot pack " + folder + " for Spark's executors. Check the temporary folder.", e);
        }
    }
}
