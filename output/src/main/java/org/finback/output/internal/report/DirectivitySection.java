package org.finback.output.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.finback.coupling.internal.layout.Layout;
import org.finback.output.internal.plot.Decibels;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.plot.PolarPlot;
import org.finback.output.internal.plot.Scale;
import org.finback.output.internal.plot.Series;
import org.finback.output.internal.results.Pattern;
import org.finback.output.internal.results.Run;

/** The far field in open air. */
final class DirectivitySection {
    private static final int FEWEST_FOR_MAP = 8;

    private final Run run;

    DirectivitySection(Run run) {
        this.run = run;
    }

    void addTo(Page page) {
        page.section("Directivity");
        boolean scattered = run.scene().layout().sources().stream().anyMatch(Layout.Source::planeWave);
        page.text("The far field" + (scattered ? ", less the incident plane waves" : "")
                + ", in dB re its loudest direction. "
                + (run.isSpatial()
                        ? "0° is straight ahead of the baffle, or else along x. From there, the horizontal plane turns towards y and the vertical towards z. The table's direction and width are horizontal."
                        : "0° is along x and 90° along y."));
        List<Series> curves = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        Set<Double> featured = run.samples().stream()
                .filter(Run.Sample::featured)
                .map(Run.Sample::frequency)
                .collect(Collectors.toSet());
        for (Pattern pattern : run.patterns().stream()
                .filter(one -> featured.contains(one.frequency()))
                .toList()) {
            var curve = new Series(Numerals.hertz(pattern.frequency()), pattern.angles(), pattern.relativeLevels());
            curves.add(curve);
            int loudest = pattern.loudest();
            rows.add(List.of(
                    curve.name(),
                    Numerals.of(curve.x()[loudest], 4) + "°",
                    Numerals.fixed(Decibels.level(pattern.values().get(loudest)), 2) + " dB",
                    pattern.beamwidth() == 360 ? "all round" : Math.round(pattern.beamwidth()) + "°",
                    Numerals.fixed(pattern.directivityIndex(run.scene().isRound()), 1) + " dB"));
        }
        page.figure(
                "plot-polar", new PolarPlot(run.isSpatial() ? "Horizontal polar pattern" : "Polar pattern", curves));
        if (run.isSpatial()) {
            page.figure(
                    "plot-polar-vertical",
                    new PolarPlot(
                            "Vertical polar pattern",
                            run.verticalPatterns().stream()
                                    .filter(one -> featured.contains(one.frequency()))
                                    .map(one -> new Series(
                                            Numerals.hertz(one.frequency()), one.angles(), one.relativeLevels()))
                                    .toList()));
        }
        if (run.patterns().size() >= FEWEST_FOR_MAP) {
            page.figure("plot-directivity", new DirectivityMap(run.patterns()));
            page.figure(
                    "plot-directivity-index",
                    plot(
                            "Directivity index",
                            Scale.decibels("Directivity index", "dB"),
                            pattern -> pattern.directivityIndex(run.scene().isRound())));
            page.figure("plot-beamwidth", plot("Beamwidth", Scale.linear("Width to −6 dB", "°"), Pattern::beamwidth));
            if (run.isSpatial()) {
                page.figure(
                        "plot-beamwidth-vertical",
                        plot(
                                "Vertical beamwidth",
                                Scale.linear("Width to −6 dB", "°"),
                                pattern ->
                                        pattern.space().orElseThrow().vertical().beamwidth()));
            }
        }
        page.table(
                "The main lobe",
                List.of("frequency", "direction", "level, referred to 1 m", "width to −6 dB", "directivity index"),
                rows);
    }

    private Plot plot(String title, Scale scale, ToDoubleFunction<Pattern> quantity) {
        return Spectra.plot(
                run,
                title,
                scale,
                List.of(new Series(
                        title,
                        run.frequencies(),
                        run.patterns().stream().mapToDouble(quantity).toArray())),
                Plot.NARROW,
                220);
    }
}
