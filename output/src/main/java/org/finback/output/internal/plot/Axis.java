package org.finback.output.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Lettering;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;

/** A range of values laid along a line, and the round numbers that mark it. */
public record Axis(double low, double high, boolean logarithmic) {
    /** A mark, whose label is empty if it is a minor one. */
    public record Tick(double value, String label) {}

    /** The least of 1, 2 or 5 times a power of ten that is no smaller than a value. */
    public static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double lead = value / power - 1e-9;
        return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
    }

    /** 0 at the low end and 1 at the high one. */
    public double share(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    public double value(double share) {
        return logarithmic ? low * Math.pow(high / low, share) : low + share * (high - low);
    }

    /** Widened to round numbers. */
    public Axis rounded(double labels) {
        if (logarithmic) {
            return new Axis(
                    Math.pow(10, Math.floor(Math.log10(low) + 1e-9)),
                    Math.pow(10, Math.ceil(Math.log10(high) - 1e-9)),
                    true);
        }
        double step = roundUp((high - low) / labels);
        return new Axis(step * Math.floor(low / step + 1e-6), step * Math.ceil(high / step - 1e-6), false);
    }

    /** Marks with about so many labels at most. */
    public List<Tick> ticks(double labels) {
        if (!logarithmic || high < 4 * low) {
            return every(roundUp((high - low) / Math.max(1, labels)));
        }
        double decades = Math.log10(high / low);
        int stride = (int) Math.ceil(decades / labels);
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(Math.log10(low)); exponent <= Math.log10(high) + 1e-9; exponent++) {
            for (int lead = 1; lead < (decades > 7 ? 2 : 10); lead++) {
                double value = lead * Math.pow(10, exponent);
                boolean labelled = lead == 1
                        ? exponent % stride == 0
                        : (lead == 2 || lead == 5) && 3 * decades <= Math.max(labels, 4);
                if (share(value) > -1e-9 && share(value) < 1 + 1e-9) {
                    ticks.add(new Tick(value, labelled ? Numerals.of(value, 1) : ""));
                }
            }
        }
        return ticks;
    }

    /** A labelled mark at each multiple of a step. */
    public List<Tick> every(double step) {
        List<Tick> ticks = new ArrayList<>();
        for (long count = (long) Math.ceil(low / step - 1e-6); count <= high / step + 1e-6; count++) {
            ticks.add(new Tick(count * step, Numerals.of(count * step, 12)));
        }
        return ticks;
    }

    /** Writes the labels of some marks under a box. */
    public void labelBelow(Canvas canvas, Box box, List<Tick> ticks) {
        for (Tick tick : ticks) {
            if (!tick.label.isEmpty()) {
                double x = box.left() + share(tick.value) * box.width();
                canvas.stroke(Polylines.through(x, box.bottom(), x, box.bottom() + 3), new LineStyle(Colours.FRAME, 1));
                canvas.text(tick.label, x, box.bottom() + 12, Lettering.SMALL.centred());
            }
        }
    }

    /** Writes the labels of some marks to the left of a box. */
    public void labelLeft(Canvas canvas, Box box, List<Tick> ticks) {
        for (Tick tick : ticks) {
            if (!tick.label.isEmpty()) {
                double y = box.bottom() - share(tick.value) * box.height();
                canvas.stroke(Polylines.through(box.left() - 3, y, box.left(), y), new LineStyle(Colours.FRAME, 1));
                canvas.text(tick.label, box.left() - 6, y, Lettering.SMALL.ending());
            }
        }
    }
}
