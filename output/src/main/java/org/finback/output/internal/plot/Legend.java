package org.finback.output.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Lettering;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;

/** Names beside their symbols, in rows of a given width. */
public final class Legend {
    private static final double ROW = 19;
    private static final double SYMBOL = 26;
    private static final double GAP = 18;
    private static final int MOST = 24;

    private final double width;
    private final List<Entry> entries = new ArrayList<>();
    private Point next = Point.ORIGIN;

    /** Draws a sample round a point. */
    @FunctionalInterface
    public interface Symbol {
        void draw(Canvas canvas, double x, double y);
    }

    private record Entry(String name, Symbol symbol, Point position) {}

    public Legend(double width) {
        this.width = width;
    }

    /** Names some curves in their colours. Of very many it names a few, evenly spread. */
    static Legend of(List<Series> curves, double width) {
        var legend = new Legend(width);
        int count = curves.size() > MOST ? MOST / 2 : curves.size();
        for (int entry = 0; entry < count; entry++) {
            int index = count == curves.size() ? entry : (int) Math.round(entry * (curves.size() - 1.0) / (count - 1));
            legend.add(curves.get(index).name(), new LineStyle(Colours.curve(index, curves.size()), 2.5));
        }
        if (count < curves.size()) {
            legend.add(
                    "and " + (curves.size() - count) + " more between these",
                    new LineStyle(Colours.FRAME, 2.5, 0.1, 6));
        }
        return legend;
    }

    public void add(String name, LineStyle pen) {
        add(name, (canvas, x, y) -> canvas.stroke(Polylines.through(x - 9, y, x + 9, y), pen));
    }

    public void add(String name, Symbol symbol) {

        String shown = Lettering.LABEL.fit(name, Math.min(260, width - SYMBOL));
        double needed = SYMBOL + Lettering.LABEL.width(shown);
        Point position = next.x() > 0 && next.x() + needed > width ? new Point(0, next.y() + ROW) : next;
        entries.add(new Entry(shown, symbol, position));
        next = new Point(position.x() + needed + GAP, position.y());
    }

    /** The width that the entries take. */
    public double width() {
        return next.y() > 0 ? width : next.x() - GAP;
    }

    public double height() {
        return entries.isEmpty() ? 0 : next.y() + ROW;
    }

    public void draw(Canvas canvas, double left, double top) {
        for (Entry entry : entries) {
            double y = top + entry.position.y() + ROW / 2;
            entry.symbol.draw(canvas, left + entry.position.x() + 10, y);
            canvas.text(entry.name, left + entry.position.x() + SYMBOL, y, Lettering.LABEL);
        }
    }
}
