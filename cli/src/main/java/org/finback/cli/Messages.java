package org.finback.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.finback.core.InputException;
import org.finback.core.SolveException;

/** All that goes to standard error: errors, warnings, the log and the progress bar. It is static as the log is. */
final class Messages {
    private static final Set<String> WARNED = new HashSet<>();
    private static PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    private static boolean verbose;
    private static int barLength;

    private Messages() {}

    static synchronized void open(PrintWriter writer, boolean showLog) {
        err = writer;
        verbose = showLog;
        WARNED.clear();
    }

    static void error(String text) {
        print("error: " + text);
    }

    /** What to tell the user of a failure. */
    static synchronized String describe(Throwable error) {
        if (error instanceof OutOfMemoryError) {
            return "out of memory, with a heap of "
                    + Printout.bytes(Runtime.getRuntime().maxMemory())
                    + ". Allow more with JAVA_OPTS=-Xmx..., or use fewer --threads or a looser --tolerance.";
        }
        return error instanceof InputException
                        || error instanceof SolveException
                        || error instanceof UncheckedIOException
                ? String.valueOf(error.getMessage())
                : error + ". This is a fault in Finback" + (verbose ? "." : "; --verbose shows where.");
    }

    /** Lets earlier warnings be printed again. */
    static synchronized void forgetWarnings() {
        WARNED.clear();
    }

    /** Prints a warning once, even if it comes through both the log and the result. */
    static synchronized void warning(String text) {
        if (WARNED.add(text)) {
            print("warning: " + text);
        }
    }

    static synchronized void log(String text) {
        if (verbose) {
            print(text);
        }
    }

    /** Draws over the bar that is there; an empty text removes it. */
    static synchronized void bar(String text) {
        if (barLength > 0 || !text.isEmpty()) {
            err.print("\r" + text + " ".repeat(Math.max(0, barLength - text.length())) + "\r");
            err.flush();
            barLength = text.length();
        }
    }

    private static synchronized void print(String text) {
        bar("");
        err.println(Printout.plain(text));
    }
}
