package org.finback.output.internal.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** A text file of rows of cells, in UTF-8. A number has the fewest digits that read back as the same number. */
public final class TextRows implements Closeable {
    private static final int BUFFER = 1 << 15;

    private final OutputStream stream;
    private final char separator;
    private final StringBuilder pending = new StringBuilder();
    private final Map<String, String> quoted = new HashMap<>();
    private boolean begun;

    private TextRows(Path file, char separator) throws IOException {
        stream = Files.newOutputStream(file);
        this.separator = separator;
    }

    /** Starts a CSV file with its header, which is written as it is. */
    public static TextRows csv(Path file, String header) throws IOException {
        var rows = new TextRows(file, ',');
        rows.line(header);
        return rows;
    }

    /** Starts a file with spaces between its cells. */
    public static TextRows spaced(Path file) throws IOException {
        return new TextRows(file, ' ');
    }

    /** A user's text as it may stand in a comment of an ASCII format: short, and on one line. */
    public static String comment(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[\\s!]", " ")
                .replaceAll("[^ -~]", "?");
        return plain.substring(0, Math.min(120, plain.length()));
    }

    /** Adds a CSV cell that a spreadsheet will not run: an apostrophe goes before what starts like a formula. */
    public TextRows text(String text) {
        return cell(quoted.computeIfAbsent(text, TextRows::quote));
    }

    public TextRows number(double value) {
        return cell(NumberOutput.toString(value, true));
    }

    public TextRows count(int value) {
        return cell(Integer.toString(value));
    }

    /** Adds the real and the imaginary part. */
    public TextRows number(Complex value) {
        return number(value.getReal()).number(value.getImaginary());
    }

    public void line(String text) throws IOException {
        cell(text).end();
    }

    /** Ends the row. */
    public void end() throws IOException {
        pending.append('\n');
        begun = false;
        if (pending.length() > BUFFER) {
            flush();
        }
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            flush();
        }
    }

    private TextRows cell(String text) {
        if (begun) {
            pending.append(separator);
        }
        pending.append(text);
        begun = true;
        return this;
    }

    private void flush() throws IOException {
        stream.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        pending.setLength(0);
    }

    /** Where the list separator is a semicolon or a tab, those start a cell too. A signed plain number is harmless. */
    private static String quote(String name) {
        String text = name.matches("[+-]\\d+(\\.\\d+)?")
                ? name
                : name.replaceAll("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@])", "$1'");
        return text.matches("[^,;\"\\t\\r\\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
