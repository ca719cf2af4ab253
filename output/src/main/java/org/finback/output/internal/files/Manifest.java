package org.finback.output.internal.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The list, in a run's JSON summary, of its other files and their checksums. By it the next run knows which are ours. */
public final class Manifest {
    private static final String KEY = "files";

    private Manifest() {}

    /** Writes the list as a field of the open object. The files lie beside the summary. */
    public static void write(JsonGenerator json, Path summary, Collection<String> names) throws IOException {
        json.writeObjectFieldStart(KEY);
        for (String name : names) {
            json.writeStringField(name, checksum(summary.resolveSibling(name)));
        }
        json.writeEndObject();
    }

    /** The files that an earlier summary lists, that are not wanted again, and that nobody has changed since. */
    public static Set<String> stale(Path summary, Set<String> wanted) {
        if (!Files.isRegularFile(summary)) {
            return Set.of();
        }
        try (JsonParser json = new JsonFactory().createParser(Files.newInputStream(summary))) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean found = json.currentName().equals(KEY);
                if (json.nextToken() == JsonToken.START_OBJECT && found) {
                    return unchanged(json, summary, wanted);
                }
                json.skipChildren();
            }
            return Set.of();
        } catch (IOException e) {
            // What cannot be shown to be ours is left alone.
            return Set.of();
        }
    }

    private static Set<String> unchanged(JsonParser json, Path summary, Set<String> wanted) throws IOException {
        Set<String> names = new HashSet<>();
        while (json.nextToken() == JsonToken.FIELD_NAME && json.nextToken() == JsonToken.VALUE_STRING) {
            String name = json.currentName();
            if (!wanted.contains(name)
                    && FileNames.isPlain(name)
                    && Files.isRegularFile(summary.resolveSibling(name), LinkOption.NOFOLLOW_LINKS)
                    && checksum(summary.resolveSibling(name)).equals(json.getText())) {
                names.add(name);
            }
        }
        return names;
    }

    private static String checksum(Path file) throws IOException {
        var checksum = new CRC32();
        try (InputStream stream = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            stream.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
