package org.finback.input.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.finback.core.InputException;
import org.jspecify.annotations.Nullable;

/** Decodes a file. The text that comes out has no byte-order mark, only plain spaces, and only \n between lines. */
public final class TextFile {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final char END_OF_FILE = 0x1a;

    private TextFile() {}

    /** Reads a device file or a table. */
    public static String read(Path file, Consumer<String> warnings) {
        return decode(bytes(file, Limits.TEXT_BYTES), file.toString(), null, warnings);
    }

    /** Reads at most {@code limit} bytes. An error has no place: the caller knows who asked for the file. */
    public static byte[] bytes(Path file, int limit) {
        String name = "'" + file + "'";
        if (Files.isDirectory(file)) {
            throw new InputException(name + " is a folder", "Name a file in it");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new InputException(
                        name + " is larger than the limit of " + (limit >> 20) + " MiB",
                        "Check that it is the right file, and remove what the device does not need");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException("there is no file " + name, "Check its name and its folder");
        } catch (AccessDeniedException e) {
            throw new InputException(name + " may not be read", "Check its permissions");
        } catch (IOException e) {
            throw new InputException(name + " cannot be read: " + e.getMessage(), "Check its name and its folder");
        }
    }

    /** Takes a byte-order mark at its word, then tries UTF-16, UTF-8, the declared code page and Windows-1252. */
    public static String decode(byte[] bytes, String file, @Nullable Charset declared, Consumer<String> warnings) {
        Charset charset = wideCharset(bytes);
        if (charset == null) {
            int badLine = firstLineNotUtf8(bytes);
            charset = badLine == 0 ? StandardCharsets.UTF_8 : declared == null ? WESTERN : declared;
            if (badLine > 0 && declared == null) {
                warnings.accept(new Place(file, badLine) + ": the file is not UTF-8 and was read as Windows-1252."
                        + " Save it as UTF-8 if names look wrong.");
            }
        }
        return clean(new String(bytes, charset), file);
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head == 0xfffe0000 || (bytes[0] != 0 && (head & 0xffffff) == 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head >>> 16 == 0xfffe || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return head >>> 16 == 0xfeff || bytes[0] == 0 ? StandardCharsets.UTF_16BE : null;
    }

    /** Zero if all of it is UTF-8. */
    private static int firstLineNotUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        if (!result.isError()) {
            return 0;
        }
        int line = 1;
        for (int index = 0; index < in.position(); index++) {
            line += bytes[index] == '\n' ? 1 : 0;
        }
        return line;
    }

    private static String clean(String text, String file) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == END_OF_FILE || text.charAt(end - 1) == 0)) {
            end--;
        }
        var clean = new StringBuilder(end);
        int line = 1;
        for (int index = 0; index < end; index++) {
            char c = text.charAt(index);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", index + 1) && !text.startsWith("\r\n", index + 1))) {
                clean.append('\n');
                line++;
            } else if (Character.isSpaceChar(c) || c == '\f') {
                clean.append(' ');
            } else if (c < ' ' && c != '\t' && c != '\r') {
                throw new Place(file, line)
                        .error(
                                "this is not a text file: it holds the control character " + (int) c,
                                "Save it as plain text (YAML, CSV, ASCII DXF or uncompressed SVG)");
            } else if (c != '\r' && !isInvisible(c)) {
                clean.append(c);
            }
        }
        return clean.toString();
    }

    /** The byte-order mark, the zero-width space, the marks of writing direction and the word joiner. */
    private static boolean isInvisible(char c) {
        return c == 0xfeff || c == 0x200b || c == 0x200e || c == 0x200f || c == 0x2060;
    }
}
