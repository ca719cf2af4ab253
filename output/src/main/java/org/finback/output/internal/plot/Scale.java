package org.finback.output.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What one direction of a plot measures, and how its range follows from the data.
 *
 * @param narrowest the least range, lest rounding errors fill the plot
 * @param widest the greatest range, counted down from the highest value
 */
public record Scale(String label, String unit, Kind kind, double narrowest, double widest) {
    /** How values are laid out. A phase runs from −180 to 180 and wraps round; a share runs at least from 0 to 100. */
    public enum Kind {
        LINEAR,
        LOGARITHMIC,
        PHASE,
        SHARE
    }

    public static Scale linear(String label, String unit) {
        return new Scale(label, unit, Kind.LINEAR, 0, Double.POSITIVE_INFINITY);
    }

    public static Scale log(String label, String unit) {
        return new Scale(label, unit, Kind.LOGARITHMIC, 0, Double.POSITIVE_INFINITY);
    }

    public static Scale decibels(String label, String unit) {
        return new Scale(label, unit, Kind.LINEAR, 1, 160);
    }

    public static Scale phase() {
        return new Scale("Phase", "°", Kind.PHASE, 0, Double.POSITIVE_INFINITY);
    }

    public static Scale share(String label) {
        return new Scale(label, "%", Kind.SHARE, 0, Double.POSITIVE_INFINITY);
    }

    /** Logarithmic, unless the band is narrow. */
    public static Scale frequency(double lowest, double highest) {
        return highest >= 4 * lowest ? log("Frequency", "Hz") : linear("Frequency", "Hz");
    }

    String caption() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (kind != Kind.LOGARITHMIC || value > 0);
    }

    Axis over(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(this::shows).summaryStatistics();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double low = range.getCount() == 0 ? 1 : Math.max(range.getMin(), high - widest);
        boolean flat = high - low <= 1e-9 * Math.abs(high);
        double least = narrowest > 0 || !flat ? narrowest : high == 0 ? 2 : Math.abs(high) / 5;
        double lacking = Math.max(0, least - (high - low)) / 2;
        return switch (kind) {
            case PHASE -> new Axis(-180, 180, false);
            case SHARE -> new Axis(low < -0.5 ? low : 0, high > 100.5 ? high : 100, false);
            case LINEAR, LOGARITHMIC -> new Axis(low - lacking, high + lacking, kind == Kind.LOGARITHMIC);
        };
    }

    List<Axis.Tick> ticks(Axis axis, double labels) {
        return kind == Kind.PHASE ? axis.every(90) : axis.ticks(labels);
    }
}
