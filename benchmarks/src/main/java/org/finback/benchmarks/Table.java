package org.finback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** A Markdown table, which takes the place between the marks {@code <!-- NAME -->} and {@code <!-- end -->} in the docs. */
final class Table {
    private final StringBuilder text = new StringBuilder();

    /** Takes the headings, with " | " between them. */
    Table(String headings) {
        row(headings);
        text.append("|---".repeat(headings.split(" \\| ", -1).length)).append("|\n");
    }

    @SuppressWarnings(
            "AnnotateFormatMethod") // The annotation would be this module's only use of Error Prone's library.
    void row(String format, Object... values) {
        String row =
                "| " + String.format(Locale.ROOT, format, values).replaceAll("(\\de-?)\\+?0?(\\d)", "$1$2") + " |\n";
        System.out.print(row);
        text.append(row);
    }

    /** A benchmark that was skipped has no rows, and leaves the docs alone. */
    void publish(String name) throws IOException {
        if (text.toString().lines().count() == 2) {
            return;
        }
        String mark = "<!-- " + name + " -->\n";
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page :
                    pages.filter(path -> path.toString().endsWith(".md")).toList()) {
                String old = Files.readString(page);
                int start = old.indexOf(mark);
                if (start >= 0) {
                    Files.writeString(
                            page,
                            old.substring(0, start) + mark + "\n" + text + "\n"
                                    + old.substring(old.indexOf("<!-- end -->", start)));
                }
            }
        }
    }
}
