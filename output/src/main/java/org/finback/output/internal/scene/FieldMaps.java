package org.finback.output.internal.scene;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.region.Edge;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Figure;
import org.finback.output.internal.canvas.Lettering;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;
import org.finback.output.internal.canvas.Raster;
import org.finback.output.internal.plot.Axis;
import org.finback.output.internal.plot.ColourScale;
import org.finback.output.internal.plot.Decibels;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;

/** The level and the real part of a field: side by side, or one above the other if the device is long. */
public final class FieldMaps implements Figure {
    private static final double LONG = 2.8;
    private static final double NARROWEST_LEVELS = 2;
    private static final double WIDEST_LEVELS = 60;
    private static final double MOST_SATURATION = 100;

    /** A device that would be fewer pixels thick than this is drawn as a band. */
    private static final double THINNEST = 4;

    private final FieldGrid grid;
    private final Scene scene;
    private final List<Chart> charts;

    private record Chart(String title, List<Pane> panes, ColourScale scale, Raster raster) {
        double bottom() {
            return Pane.bottom(panes) + 4 + ColourScale.HEIGHT;
        }
    }

    public FieldMaps(FieldGrid grid) {
        this.grid = grid;
        scene = grid.scene();
        boolean stacked = scene.window().width() > LONG * scene.window().height();
        double width = (stacked ? Plot.WIDE : Plot.WIDE / 2) - Pane.LEFT - 16;
        double height = stacked ? 340 : 480;
        Chart level = chart("Level", new Box(Pane.LEFT, 34, width, height), levels(), Decibels::level);
        var room = stacked
                ? new Box(Pane.LEFT, level.bottom() + 38, width, height)
                : new Box(Plot.WIDE / 2 + Pane.LEFT, 34, width, height);
        charts = List.of(level, chart("Real part", room, pressures(), Complex::getReal));
    }

    @Override
    public double width() {
        return Plot.WIDE;
    }

    @Override
    public double height() {
        return charts.get(1).bottom() + 4;
    }

    @Override
    public String title() {
        return "The field at " + where();
    }

    private String where() {
        return Numerals.hertz(grid.frequency())
                + scene.slice().map(slice -> ", " + slice.place(scene.ruler())).orElse("");
    }

    @Override
    public void draw(Canvas canvas) {
        for (Chart chart : charts) {
            Pane first = chart.panes.get(0);
            String remark = isHairline(first) ? " (drawn thicker than it is)" : "";
            canvas.text(
                    chart.title + " at " + where() + remark,
                    first.box().centreX(),
                    first.box().top() - 16,
                    Lettering.TITLE.centred());
            for (Pane pane : chart.panes) {
                canvas.clipped(pane.box(), () -> drawField(canvas, pane, chart.raster));
                pane.drawFrame(canvas, pane.equals(chart.panes.get(chart.panes.size() - 1)));
            }
            chart.scale.draw(canvas, first.box().centreX(), Pane.bottom(chart.panes) + 4, 340);
        }
    }

    /** Walls go under the field, so that they show only on the side of the solid and hide no thin slot. */
    private void drawField(Canvas canvas, Pane pane, Raster raster) {
        canvas.fill(Polylines.of(pane.box()), Pane.SOLID);
        Box window = pane.pixels(scene.window());
        if (isHairline(pane)) {
            double width = Math.max(window.width(), 2 * THINNEST);
            double height = Math.max(window.height(), 2 * THINNEST);
            var band = new Box(window.centreX() - width / 2, window.centreY() - height / 2, width, height);
            canvas.image(raster, band, Polylines.of(band));
            return;
        }
        canvas.stroke(
                pane.boundary(edge -> edge.isWall() && WallStyle.moves(edge.requireWall())),
                new LineStyle(Colours.INK, 5.5));
        canvas.stroke(pane.boundary(Edge::isWall), new LineStyle(Colours.INK, 1.8));
        canvas.image(raster, window, pane.fluid());
        pane.drawAxisOfRevolution(canvas, Colours.FRAME);
    }

    private boolean isHairline(Pane pane) {
        return !scene.isOpen()
                && Math.min(scene.bodies().width(), scene.bodies().height()) * pane.scale() < THINNEST;
    }

    private Chart chart(String title, Box room, ColourScale scale, ToDoubleFunction<Complex> quantity) {
        List<Pane> panes = Pane.fit(scene, scene.window(), room, 0);
        Bounds window = scene.window();
        double zoom = 1.25 * panes.get(0).scale();
        int width = (int) Math.max(grid.columns(), zoom * window.width());
        int height = (int) Math.max(grid.rows(), zoom * window.height());
        return new Chart(title, panes, scale, Raster.of(width, height, (column, row) -> {
            Complex pressure = grid.between((column + 0.5) / width, 1 - (row + 0.5) / height);
            return pressure.isNaN() ? Pane.SOLID : scale.colour(quantity.applyAsDouble(pressure));
        }));
    }

    /** Leaves out the deepest nulls and the peak at a source. */
    private ColourScale levels() {
        double[] levels = sorted(Decibels::level);
        if (levels.length == 0) {
            return new ColourScale(
                    "Sound pressure level (dB re 20 µPa): silent", new Axis(0, 1, false), Colours::rising, true, false);
        }
        double high = quantile(levels, 0.9995);
        double low = Math.max(high - WIDEST_LEVELS, Math.min(high - NARROWEST_LEVELS, quantile(levels, 0.015)));
        Axis range = new Axis(low, high, false).rounded(30);
        return new ColourScale(
                "Sound pressure level (dB re 20 µPa)",
                range,
                Colours::rising,
                levels[0] < range.low(),
                levels[levels.length - 1] > range.high());
    }

    /** A small loud region saturates, lest all the rest be white; but not a pipe that opens into air. */
    private ColourScale pressures() {
        double[] sizes = sorted(pressure -> Math.abs(pressure.getReal()));
        double largest = sizes.length == 0 ? 0 : sizes[sizes.length - 1];
        double limit = largest == 0
                ? 1
                : Math.min(
                        largest,
                        Math.max(largest / MOST_SATURATION, 3 * quantile(sizes, scene.isOpen() ? 0.85 : 0.95)));
        double[] enclosed = scene.isOpen()
                ? grid.enclosed().stream()
                        .mapToDouble(pressure -> Math.abs(pressure.getReal()))
                        .sorted()
                        .toArray()
                : new double[0];
        limit = enclosed.length == 0 ? limit : Math.max(limit, Math.min(largest, 3 * quantile(enclosed, 0.95)));
        Axis range = new Axis(-limit, limit, false).rounded(30);
        return new ColourScale(
                "Pressure at t = 0 (Pa)", range, Colours::signed, largest > range.high(), largest > range.high());
    }

    private double[] sorted(ToDoubleFunction<Complex> quantity) {
        List<Complex> values = grid.pressures().stream().allMatch(Complex::isNaN) ? grid.drawn() : grid.pressures();
        return values.stream()
                .mapToDouble(quantity)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
