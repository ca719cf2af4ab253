package org.finback.io.internal.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finback.io.Results;
import org.finback.output.internal.canvas.Markup;
import org.finback.output.internal.files.OutputFolder;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.report.Page;
import org.finback.output.internal.report.Report;

/**
 * A report that follows its device. A page that was opened from a file may read no other but as a script, so it keeps loading a small one
 * that names the newest revision, and reloads itself when that is newer than its own.
 */
public final class LiveReport {
    private static final String SIGNAL = "watch.js";
    private static final Pattern ADDED = Pattern.compile("(?s)<!--watch-->.*?<!--/watch-->");

    private final Path folder;
    private Page page;
    private Map<String, Plot> earlier = Map.of();
    private Map<String, Plot> latest = Map.of();
    private long revision;

    /** The title serves until there are results. */
    public LiveReport(Path folder, String title) {
        this.folder = folder;
        page = new Page(title, "There are no results yet.");
    }

    public Path file() {
        return folder.resolve(Report.NAME);
    }

    /** Makes sure that there is a page to open, which is an earlier run's if that left one. */
    public void open() {
        show(onDisk(), "", true);
    }

    public void solving() {
        signal(true);
    }

    /** Shows the new curves at once. Those that were shown go behind them. */
    public void showCurves(Results results) {
        Page next = results.curves(latest, page);
        earlier = latest;
        keep(next);
        show(next.html(), "", true);
    }

    /** Writes all the files of the results whose curves are shown. */
    public void showAll(Results results) {
        results.write(folder, (summary, others) -> {
            Page whole = Report.page(summary, others, earlier);
            keep(whole);
            Map<String, OutputFolder.Content> files = Report.pictures(whole);
            files.put(Report.NAME, content(whole.html(), ""));
            return files;
        });
        signal(false);
    }

    /** Puts a mistake above what is there. */
    public void showMistake(String message) {
        show(onDisk(), message, false);
    }

    private void keep(Page next) {
        page = next;
        Map<String, Plot> plots = new HashMap<>(earlier);
        next.figures().forEach((key, figure) -> {
            if (figure instanceof Plot plot) {
                plots.put(key, plot);
            }
        });
        latest = plots;
    }

    private String onDisk() {
        try {
            String html = Files.readString(file());
            return html.contains("<body>\n") ? html : page.html();
        } catch (IOException none) {
            return page.html();
        }
    }

    private void show(String html, String mistake, boolean busy) {
        OutputFolder.replace(file(), content(html, mistake));
        signal(busy);
    }

    private OutputFolder.Content content(String html, String mistake) {
        // A page that an earlier watch left open must find this one's revisions newer.
        revision = Math.max(revision + 1, System.currentTimeMillis());
        String banner =
                mistake.isEmpty() ? "" : "<div class=\"mistake\" role=\"alert\">" + Markup.escape(mistake) + "</div>\n";
        String added = "<!--watch--><style>\n" + Page.resource("watch.css") + "</style>\n" + banner
                + "<div class=\"busy\" role=\"status\" hidden>Solving…</div>\n" + "<script data-revision=\"" + revision
                + "\" data-signal=\"" + SIGNAL + "\">\n" + Page.resource("watch.js") + "</script><!--/watch-->";
        String live = ADDED.matcher(html)
                .replaceFirst("")
                .replaceFirst("script-src 'unsafe-inline'\">", "script-src 'unsafe-inline' 'self' file:\">")
                .replaceFirst("<body>\n", Matcher.quoteReplacement("<body>\n" + added));
        return file -> Files.writeString(file, live);
    }

    private void signal(boolean busy) {
        OutputFolder.replace(
                folder.resolve(SIGNAL), file -> Files.writeString(file, "heard(" + revision + ", " + busy + ");\n"));
    }
}
