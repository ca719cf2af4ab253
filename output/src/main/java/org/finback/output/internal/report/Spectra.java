package org.finback.output.internal.report;

import java.util.List;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.plot.Scale;
import org.finback.output.internal.plot.Series;
import org.finback.output.internal.results.Run;

/** Plots against a run's frequencies. */
final class Spectra {
    /** With no more frequencies than this, the values are also given as a table. */
    static final int MOST_TABULATED = 4;

    private Spectra() {}

    static Plot plot(Run run, String title, Scale scale, List<Series> curves, double width, double height) {
        double[] frequencies = run.frequencies();
        return new Plot(
                title,
                Scale.frequency(frequencies[0], frequencies[frequencies.length - 1]),
                scale,
                curves,
                width,
                height);
    }
}
