package org.finback.output.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.plot.Scale;
import org.finback.output.internal.plot.Series;
import org.finback.output.internal.results.Run;
import org.finback.output.internal.scene.CrossSection;
import org.finback.output.internal.scene.Ruler;

/** The velocity across the narrowest passage, with its boundary layers. */
final class VelocitySection {
    private final Run run;
    private final CrossSection section;

    VelocitySection(Run run, CrossSection section) {
        this.run = run;
        this.section = section;
    }

    void addTo(Page page) {
        Ruler ruler = run.scene().ruler();
        double[] distances = Arrays.stream(section.distances())
                .map(distance -> distance * ruler.perMetre())
                .toArray();
        List<Series> curves = new ArrayList<>();
        for (Run.Sample sample : run.samples()) {
            double peak = sample.speeds().stream()
                    .filter(Double::isFinite)
                    .mapToDouble(Double::doubleValue)
                    .max()
                    .orElse(0);
            if (peak > 0) {
                curves.add(new Series(
                        Numerals.hertz(sample.frequency()) + ", peak " + Numerals.of(1e3 * peak, 3) + " mm/s",
                        distances,
                        sample.speeds().stream()
                                .mapToDouble(speed -> 100 * speed / peak)
                                .toArray()));
            }
        }
        if (!curves.isEmpty()) {
            page.section("Velocity");
            page.text(
                    "This is the flow through the narrowest passage with thermoviscous walls, in part " + section.part()
                            + ", from " + ruler.position(section.from()) + " to " + ruler.position(section.to()) + ".");
            page.figure(
                    "plot-velocity",
                    new Plot(
                            "Velocity across the narrowest passage",
                            Scale.linear("Distance from the wall", ruler.symbol()),
                            Scale.share("Share of the peak"),
                            curves,
                            Plot.WIDE,
                            260));
        }
    }
}
