package org.finback.output.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Figure;
import org.finback.output.internal.canvas.Lettering;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;

/** Any number of curves on linear or logarithmic axes, each with its own x values. */
public final class Plot implements Figure {
    /** The width of a figure that fills a page. */
    public static final double WIDE = 960;

    /** The width of two figures side by side. */
    public static final double NARROW = 470;

    private static final int MOST_POINTS = 4000;
    private static final int MOST_MARKED = 24;
    private static final int MOST_DOTTED = 4;
    private static final double FADED = 0.72;

    private final String title;
    private final Scale xScale;
    private final Scale yScale;
    private final List<Series> curves;
    private final List<Series> earlier;
    private final Box frame;
    private final Axis xAxis;
    private final Axis yAxis;
    private final Legend legend;

    public Plot(String title, Scale xScale, Scale yScale, List<Series> curves) {
        this(title, xScale, yScale, curves, WIDE, 300);
    }

    /** Takes the whole width, and the height of the frame alone. */
    public Plot(String title, Scale xScale, Scale yScale, List<Series> curves, double width, double frameHeight) {
        this(title, xScale, yScale, curves, List.of(), new Box(64, 34, width - 84, frameHeight));
    }

    private Plot(String title, Scale xScale, Scale yScale, List<Series> curves, List<Series> earlier, Box frame) {
        this.title = title;
        this.earlier = earlier;
        this.xScale = xScale;
        this.yScale = yScale;
        this.curves = curves.stream().map(curve -> curve.thinned(MOST_POINTS)).toList();
        this.frame = frame;
        xAxis = xScale.over(this.curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.x())));
        Axis range = yScale.over(Stream.concat(this.curves.stream(), earlier.stream())
                .flatMapToDouble(curve -> Arrays.stream(curve.y())));
        yAxis = yScale.kind() == Scale.Kind.PHASE ? range : range.rounded(frame.height() / 30);
        legend = Legend.of(curves, frame.width());
    }

    /** This plot, with the curves of another faintly behind its own. */
    public Plot before(Plot other) {
        return new Plot(title, xScale, yScale, curves, other.curves, frame);
    }

    @Override
    public double width() {
        return frame.right() + 20;
    }

    @Override
    public double height() {
        return frame.bottom() + 48 + legend.height();
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.text(Lettering.TITLE.fit(title, frame.width()), frame.left(), 16, Lettering.TITLE);
        List<Axis.Tick> across = xScale.ticks(xAxis, frame.width() / 52);
        List<Axis.Tick> up = yScale.ticks(yAxis, frame.height() / 26);
        for (Axis.Tick tick : across) {
            canvas.stroke(
                    Polylines.through(x(tick.value()), frame.top(), x(tick.value()), frame.bottom()), gridPen(tick));
        }
        for (Axis.Tick tick : up) {
            canvas.stroke(
                    Polylines.through(frame.left(), y(tick.value()), frame.right(), y(tick.value())), gridPen(tick));
        }
        canvas.stroke(Polylines.of(frame), new LineStyle(Colours.FRAME, 1));
        xAxis.labelBelow(canvas, frame, across);
        yAxis.labelLeft(canvas, frame, up);
        canvas.text(xScale.caption(), frame.centreX(), frame.bottom() + 30, Lettering.LABEL.centred());
        canvas.text(
                yScale.caption(), 12, frame.centreY(), Lettering.LABEL.centred().turned());
        canvas.clipped(new Box(frame.left() - 4, frame.top() - 4, frame.width() + 8, frame.height() + 8), () -> {
            List<String> names = curves.stream().map(Series::name).toList();
            for (Series curve : earlier) {
                // A name may hold a figure that has changed, such as a time of flight.
                int same = names.contains(curve.name()) || names.size() != earlier.size()
                        ? names.indexOf(curve.name())
                        : earlier.indexOf(curve);
                int colour = same < 0 ? Colours.MUTED : Colours.curve(same, curves.size());
                trace(canvas, curve.thinned((int) (2 * frame.width())), Colours.mix(colour, Colours.WHITE, FADED));
            }
            for (int index = curves.size() - 1; index >= 0; index--) {
                trace(
                        canvas,
                        curves.get(index).thinned((int) (2 * frame.width())),
                        Colours.curve(index, curves.size()));
            }
        });
        legend.draw(canvas, frame.left(), frame.bottom() + 42);
    }

    @Override
    public String readout() {
        return Readout.json(
                frame,
                false,
                new Readout.Direction(xAxis, xScale.unit()),
                new Readout.Direction(yAxis, yScale.unit()),
                curves);
    }

    private void trace(Canvas canvas, Series curve, int colour) {
        var line = new Polylines();
        var dots = new Polylines();
        boolean few = curve.x().length <= MOST_MARKED;
        for (int index = 0; index < curve.x().length; index++) {
            if (shows(curve, index)) {
                double x = x(curve.x()[index]);
                double y = y(curve.y()[index]);
                line = joins(curve, index) ? line.lineTo(x, y) : line.moveTo(x, y);
                if (few || (!joins(curve, index) && !joins(curve, index + 1))) {
                    dots.add(Polylines.circle(x, y, few ? 3 : 1.2));
                }
            }
        }
        // So few points say nothing of what lies between them.
        boolean sparse = curve.x().length <= MOST_DOTTED;
        canvas.stroke(
                line,
                sparse ? new LineStyle(colour, 1, 1, 4) : new LineStyle(colour, few || curves.size() > 10 ? 1.1 : 1.8));
        canvas.fill(dots, colour);
    }

    private boolean shows(Series curve, int index) {
        return index >= 0
                && index < curve.x().length
                && xScale.shows(curve.x()[index])
                && yScale.shows(curve.y()[index]);
    }

    /** Whether a line leads to a point from the one before. */
    private boolean joins(Series curve, int index) {
        return shows(curve, index)
                && shows(curve, index - 1)
                && (yScale.kind() != Scale.Kind.PHASE || Math.abs(curve.y()[index] - curve.y()[index - 1]) <= 180);
    }

    private static LineStyle gridPen(Axis.Tick tick) {
        return new LineStyle(tick.label().isEmpty() ? Colours.FAINT : Colours.GRID, 1);
    }

    private double x(double value) {
        return frame.left() + xAxis.share(value) * frame.width();
    }

    private double y(double value) {
        return frame.bottom() - Math.max(-10, yAxis.share(value)) * frame.height();
    }
}
