package org.finback.output.internal.plot;

import java.util.function.DoubleToIntFunction;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Lettering;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;
import org.finback.output.internal.canvas.Raster;

/**
 * Colours for a range of values, and the bar that explains them.
 *
 * @param label the quantity and its unit
 * @param under whether some values lie below the range, which a point on the bar shows
 * @param over likewise above it
 */
public record ColourScale(String label, Axis range, DoubleToIntFunction colours, boolean under, boolean over) {
    /** The height that the bar and its text take. */
    public static final double HEIGHT = 48;

    private static final double THICKNESS = 11;

    public int colour(double value) {
        return colours.applyAsInt(range.share(value));
    }

    /** Draws the bar centred on x, from a top downwards. */
    public void draw(Canvas canvas, double x, double top, double width) {
        var bar = new Box(x - width / 2, top, width, THICKNESS);
        Polylines outline = Polylines.through(
                bar.left(),
                top,
                bar.left() - (under ? THICKNESS : 0),
                bar.centreY(),
                bar.left(),
                bar.bottom(),
                bar.right(),
                bar.bottom(),
                bar.right() + (over ? THICKNESS : 0),
                bar.centreY(),
                bar.right(),
                top,
                bar.left(),
                top);
        var whole = new Box(bar.left() - THICKNESS, top, width + 2 * THICKNESS, THICKNESS);
        int columns = (int) whole.width();
        canvas.image(
                Raster.of(
                        columns,
                        1,
                        (column, row) ->
                                colours.applyAsInt(((column + 0.5) * whole.width() / columns - THICKNESS) / width)),
                whole,
                outline);
        canvas.stroke(outline, new LineStyle(Colours.FRAME, 0.6));
        range.labelBelow(canvas, bar, range.ticks(width / 48));
        canvas.text(label, x, bar.bottom() + 28, Lettering.LABEL.centred());
    }
}
