package org.finback.output.internal.plot;

import java.util.Arrays;
import java.util.List;
import org.finback.core.Point;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Figure;
import org.finback.output.internal.canvas.Lettering;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;

/** Levels of at most 0 dB against angles from −180° to 180°, with 0° to the right. */
public final class PolarPlot implements Figure {
    private static final Box FRAME = new Box(75, 56, 320, 320);

    private final String title;
    private final List<Series> curves;
    private final Axis levels;
    private final Legend legend;

    public PolarPlot(String title, List<Series> curves) {
        this.title = title;
        this.curves = List.copyOf(curves);
        legend = Legend.of(curves, Plot.NARROW - 40);
        boolean deep = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                .anyMatch(level -> level < -16);
        levels = new Axis(deep ? -40 : -20, 0, false);
    }

    @Override
    public double width() {
        return Plot.NARROW;
    }

    @Override
    public double height() {
        return FRAME.bottom() + 38 + legend.height();
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.text(title, FRAME.centreX(), 16, Lettering.TITLE.centred());
        for (int angle = -150; angle <= 180; angle += 30) {
            Point rim = at(angle, 1);
            canvas.stroke(
                    Polylines.through(FRAME.centreX(), FRAME.centreY(), rim.x(), rim.y()),
                    new LineStyle(Colours.GRID, 1));
            Point label = at(angle, angle % 180 == 90 || angle == -90 ? 1.08 : 1.12);
            canvas.text(Numerals.of(angle, 3) + "°", label.x(), label.y(), Lettering.SMALL.centred());
        }
        for (int ring = 1; ring <= 4; ring++) {
            canvas.stroke(
                    Polylines.circle(FRAME.centreX(), FRAME.centreY(), ring * FRAME.width() / 8),
                    new LineStyle(ring == 4 ? Colours.FRAME : Colours.GRID, 1));
        }
        for (int index = 0; index < curves.size(); index++) {
            Series curve = curves.get(index);
            var line = new Polylines();
            for (int point = 0; point < curve.x().length; point++) {
                double share = levels.share(curve.y()[point]);
                Point position = at(curve.x()[point], share > 0 ? share : 0);
                line = point == 0 ? line.moveTo(position.x(), position.y()) : line.lineTo(position.x(), position.y());
            }
            canvas.stroke(line, new LineStyle(Colours.curve(index, curves.size()), 1.8));
        }
        for (int ring = 1; ring <= 4; ring++) {
            Point label = at(75, ring / 4.0 - 0.05);
            canvas.text(
                    Numerals.of(levels.value(ring / 4.0), 3) + (ring == 4 ? " dB" : ""),
                    label.x(),
                    label.y(),
                    Lettering.SMALL.centred().haloed());
        }
        legend.draw(canvas, FRAME.centreX() - legend.width() / 2, FRAME.bottom() + 32);
    }

    @Override
    public String readout() {
        return Readout.json(
                FRAME,
                true,
                new Readout.Direction(new Axis(-180, 180, false), "°"),
                new Readout.Direction(levels, "dB"),
                curves);
    }

    private static Point at(double degrees, double share) {
        return new Point(FRAME.centreX(), FRAME.centreY())
                .plus(Point.direction(-Math.toRadians(degrees)).times(share * FRAME.width() / 2));
    }
}
