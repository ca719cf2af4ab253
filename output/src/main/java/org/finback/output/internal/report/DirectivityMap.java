package org.finback.output.internal.report;

import java.util.Arrays;
import java.util.List;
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
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.results.Pattern;

/** The far field's level by frequency and angle, in bands of 3 dB. */
record DirectivityMap(List<Pattern> patterns) implements Figure {
    private static final Box FRAME = new Box(64, 40, Plot.NARROW - 84, 290);
    private static final int BANDS = 10;
    private static final ColourScale SCALE = new ColourScale(
            "Level re the loudest direction (dB)",
            new Axis(-3.0 * BANDS, 0, false),
            share -> Colours.rising(Math.floor(Math.min(0.999, share) * BANDS) / (BANDS - 1)),
            true,
            false);

    @Override
    public double width() {
        return Plot.NARROW;
    }

    @Override
    public double height() {
        return FRAME.bottom() + 48 + ColourScale.HEIGHT;
    }

    @Override
    public String title() {
        return "Directivity, from " + patterns.size() + " frequencies";
    }

    @Override
    public void draw(Canvas canvas) {
        double[] frequencies = patterns.stream().mapToDouble(Pattern::frequency).toArray();
        // Behind a baffle the level has no bottom.
        List<double[]> levels = patterns.stream()
                .map(pattern -> Arrays.stream(pattern.relativeLevels())
                        .map(level -> Math.max(-6.0 * BANDS, level))
                        .toArray())
                .toList();
        var across = new Axis(frequencies[0], frequencies[frequencies.length - 1], true);
        var up = new Axis(-180, 180, false);
        int columns = (int) (2 * FRAME.width());
        int rows = (int) (2 * FRAME.height());
        int[] above = new int[columns];
        double[] shares = new double[columns];
        for (int column = 0; column < columns; column++) {
            double frequency = across.value((column + 0.5) / columns);
            int found = Arrays.binarySearch(frequencies, frequency);
            int next = Math.max(1, Math.min(frequencies.length - 1, found < 0 ? -found - 1 : found));
            above[column] = next;
            shares[column] = (frequency - frequencies[next - 1]) / (frequencies[next] - frequencies[next - 1]);
        }
        Raster raster = Raster.of(columns, rows, (column, row) -> {
            double turn = 1 - (row + 0.5) / rows;
            return SCALE.colour((1 - shares[column]) * between(levels.get(above[column] - 1), turn)
                    + shares[column] * between(levels.get(above[column]), turn));
        });
        canvas.text(title(), FRAME.left(), 16, Lettering.TITLE);
        canvas.image(raster, FRAME, Polylines.of(FRAME));
        canvas.stroke(Polylines.of(FRAME), new LineStyle(Colours.FRAME, 1));
        across.labelBelow(canvas, FRAME, across.ticks(FRAME.width() / 52));
        up.labelLeft(canvas, FRAME, up.every(45));
        canvas.text("Frequency (Hz)", FRAME.centreX(), FRAME.bottom() + 30, Lettering.LABEL.centred());
        canvas.text("Angle (°)", 12, FRAME.centreY(), Lettering.LABEL.centred().turned());
        SCALE.draw(canvas, FRAME.centreX(), FRAME.bottom() + 48, 300);
    }

    private static double between(double[] levels, double turn) {
        double position = turn * (levels.length - 1);
        int below = (int) position;
        return levels[below] + (position - below) * (levels[below + 1] - levels[below]);
    }
}
