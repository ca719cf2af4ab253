package org.finback.io.internal.picture;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;

/** Names beside their symbols, in rows of a given width. */
public final class Legend {
    private static final double ROW = 19;
    private static final double SYMBOL = 26;
    private static final double GAP = 18;
private static final int MOST = 24;

    private final double width;
    private final List<Entry> entries = new ArrayList<>();
    private Point next = Point.ORIGIN;
    private int omitted;

    /** Draws a sample round a point. */
    @FunctionalInterface
    public interface Symbol {
        void draw(Canvas canvas, double x, double y);
    }

    private record Entry(String name, Symbol symbol, Point position) {}

    public Legend(double width) {
        this.width = width;
    }

    public void add(String name, Pen pen) {
        add(name, (canvas, x, y) -> canvas.stroke(Shape.through(x - 9, y, x + 9, y), pen));
    }

    public void add(String name, Symbol symbol) {
        if (entries.size() == MOST) {
            omitted++;
            return;
        }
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
        return entries.isEmpty() ? 0 : next.y() + ROW * (omitted > 0 ? 2 : 1);
    }

    public void draw(Canvas canvas, double left, double top) {
        for (Entry entry : entries) {
            double y = top + entry.position.y() + ROW / 2;
            entry.symbol.draw(canvas, left + entry.position.x() + 10, y);
            canvas.text(entry.name, left + entry.position.x() + SYMBOL, y, Lettering.LABEL);
        }
        if (omitted > 0) {
            canvas.text("and " + omitted + " more", left, top + height() - ROW / 2, Lettering.SMALL);
        }
    }
}
