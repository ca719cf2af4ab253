package org.finback.output.internal.report;

import static org.finback.output.internal.canvas.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.finback.output.internal.canvas.Figure;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;

/** An HTML page of sections, text, tables and figures with readouts. Whatever it is given is text, never markup. */
public final class Page {
    private static final int MOST_ROWS = 200;
    private static final int MOST_OPEN_ROWS = 14;

    private final String title;
    private final String subtitle;
    private final Map<String, Plot> earlier;
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final Map<String, String> drawn = new HashMap<>();
    private StringBuilder body = new StringBuilder();

    /** It is stale if it was taken from an earlier page. */
    private record Section(String heading, StringBuilder body, boolean stale) {}

    /** A table's cell that shows a share of a whole as a bar and a percentage. */
    public record Share(double value) {}

    public Page(String title, String subtitle) {
        this(title, subtitle, Map.of());
    }

    /** Each plot will have the curves of the earlier one with its key behind it. */
    public Page(String title, String subtitle, Map<String, Plot> earlier) {
        this.title = title;
        this.subtitle = subtitle;
        this.earlier = earlier;
    }

    public void section(String heading) {
        body = new StringBuilder();
        sections.add(new Section(heading, body, false));
    }

    /** Holds the place of a section that is not ready with that of an earlier page, if that has one. */
    void standIn(Page other, String heading) {
        other.sections.stream()
                .filter(section -> section.heading.equals(heading))
                .forEach(section -> sections.add(new Section(heading, section.body, true)));
    }

    public void text(String text) {
        body.append("<p>").append(escape(text)).append("</p>\n");
    }

    public void warnings(List<String> warnings) {
        body.append("<ul class=\"warnings\">\n");
        warnings.forEach(warning -> body.append("<li>").append(escape(warning)).append("</li>\n"));
        body.append("</ul>\n");
    }

    /** A row of large figures, each over its label. */
    public void facts(Map<String, String> facts) {
        body.append("<dl>\n");
        facts.forEach((label, value) ->
                body.append("<div><dt>" + escape(label) + "</dt><dd>" + escape(value) + "</dd></div>\n"));
        body.append("</dl>\n");
    }

    /** Links to files beside the page. */
    public void links(List<String> files) {
        body.append("<ul class=\"files\">\n");
        files.forEach(file -> body.append("<li><a href=\"./" + escape(file) + "\">" + escape(file) + "</a></li>\n"));
        body.append("</ul>\n");
    }

    /** Takes a key that no other figure has, and that is fit for a file's name. */
    public void figure(String key, Figure figure) {
        Figure shown = figure instanceof Plot plot && earlier.containsKey(key) ? plot.before(earlier.get(key)) : figure;
        String svg = shown.svg(key);
        figure(key, figure, shown.readout(), svg);
        if (shown.equals(figure)) {
            drawn.put(key, svg);
        }
    }

    /** With a figure that has been drawn for this key already. */
    void figure(String key, Figure figure, String readout, String svg) {
        figures.put(key, figure);
        body.append("<figure id=\"" + key + "\" class=\"" + (figure.width() < Plot.WIDE ? "narrow" : "wide") + "\"");
        body.append(readout.isEmpty() ? "" : " data-readout=\"" + escape(readout) + "\"");
        body.append(">").append(svg).append("</figure>\n");
    }

    /** One of its figures on its own, with no earlier curves. */
    String svg(String key, Figure figure) {
        return drawn.containsKey(key) ? drawn.get(key) : figure.svg(key);
    }

    /** The first cell of a row names it. A long table is folded away, and a very long one is cut short. */
    public void table(String caption, List<String> header, List<? extends List<?>> rows) {
        body.append(rows.size() > MOST_OPEN_ROWS ? "<details>" : "<details open>");
        body.append("<summary>" + escape(caption) + (rows.size() > MOST_OPEN_ROWS ? " (" + rows.size() + ")" : "")
                + "</summary><div class=\"table\"><table>\n<tr>");
        header.forEach(cell -> body.append("<th>").append(escape(cell)).append("</th>"));
        body.append("</tr>\n");
        for (List<?> row : rows.subList(0, Math.min(MOST_ROWS, rows.size()))) {
            body.append("<tr>");
            row.forEach(this::cell);
            body.append("</tr>\n");
        }
        body.append("</table></div>\n");
        if (rows.size() > MOST_ROWS) {
            text("And " + (rows.size() - MOST_ROWS) + " more rows.");
        }
        body.append("</details>\n");
    }

    private void cell(Object cell) {
        if (cell instanceof Share share) {
            body.append("<td class=\"share\" style=\"--share:" + Math.round(100 * Math.max(0, Math.min(1, share.value)))
                    + "%\"><span>");
            body.append(Double.isFinite(share.value) ? Numerals.fixed(100 * share.value, 2) + " %" : "–")
                    .append("</span></td>");
        } else {
            body.append("<td>").append(escape(cell.toString())).append("</td>");
        }
    }

    /** The figures so far, by their keys. */
    public Map<String, Figure> figures() {
        return Collections.unmodifiableMap(figures);
    }

    public String html() {
        var html = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <link rel="icon" href="data:,">
                """);
        html.append("<title>" + escape(title) + "</title>\n<style>\n" + resource("page.css")
                + "</style>\n</head>\n<body>\n");
        html.append("<header><div class=\"brand\">Finback</div><h1>" + escape(title) + "</h1><p>" + escape(subtitle)
                + "</p></header>\n<nav>");
        for (int index = 0; index < sections.size(); index++) {
            html.append("<a href=\"#section-" + (index + 1) + "\">" + escape(sections.get(index).heading) + "</a>");
        }
        html.append("</nav>\n<main>\n");
        for (int index = 0; index < sections.size(); index++) {
            Section section = sections.get(index);
            html.append("<section id=\"section-" + (index + 1) + (section.stale ? "\" class=\"stale" : "") + "\">\n<h2>"
                    + escape(section.heading) + "</h2>\n");
            html.append(section.body).append("</section>\n");
        }
        return html.append("</main>\n<script>\n" + resource("readout.js") + "</script>\n</body>\n</html>\n")
                .toString();
    }

    public static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
