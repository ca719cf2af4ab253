package org.finback.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.finback.coupling.internal.layout.Layout;
import org.finback.io.internal.output.Decibels;
import org.finback.io.internal.picture.Numerals;
import org.finback.io.internal.picture.PolarPlot;
import org.finback.io.internal.picture.Series;
import org.finback.io.internal.results.Pattern;
import org.finback.io.internal.results.Run;

/** The far field in open air. */
final class DirectivitySection {
    private static final int FEWEST_FOR_MAP = 8;
    private static final double BEAM_EDGE = -6;

    private final Run run;

    DirectivitySection(Run run) {
        this.run = run;
    }

    void addTo(Page page) {
        page.section("Directivity");
        boolean scattered = run.scene().layout().sources().stream().anyMatch(Layout.Source::planeWave);
        page.text("The far field" + (scattered ? ", less the incident plane waves" : "")
                + ", in dB re its loudest direction. 0° is along x and 90° along y.");
        List<Series> curves = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (Run.Sample sample :
                run.samples().stream().filter(Run.Sample::featured).toList()) {
            Pattern pattern = sample.pattern().orElseThrow();
            var curve = new Series(Numerals.hertz(sample.frequency()), pattern.angles(), pattern.relativeLevels());
            curves.add(curve);
            int loudest = IntStream.range(0, curve.y().length)
                    .filter(index -> curve.y()[index] == 0)
                    .max()
                    .orElse(0);
            rows.add(List.of(
                    curve.name(),
                    Numerals.of(curve.x()[loudest], 4) + "°",
                    Numerals.fixed(Decibels.level(pattern.values().get(loudest)), 2) + " dB",
                    beamWidth(curve.y(), loudest)));
        }
        page.figure("plot-polar", new PolarPlot("Polar pattern", curves));
        if (run.samples().size() >= FEWEST_FOR_MAP) {
            page.figure("plot-directivity", new DirectivityMap(run.samples()));
        }
        page.table(
                "The main lobe", List.of("frequency", "direction", "level, referred to 1 m", "width to −6 dB"), rows);
    }

    private static String beamWidth(double[] levels, int loudest) {
        int steps = levels.length - 1;
        double width = 0;
        for (int way : new int[] {-1, 1}) {
            int count = 1;
            while (count < steps && !(levels[Math.floorMod(loudest + way * count, steps)] < BEAM_EDGE)) {
                count++;
            }
            if (count == steps) {
                return "all round";
            }
            double outer = levels[Math.floorMod(loudest + way * count, steps)];
            double inner = levels[Math.floorMod(loudest + way * (count - 1), steps)];
            width += count - 1 + (inner - BEAM_EDGE) / (inner - outer);
        }
        return Math.round(width * 360 / steps) + "°";
    }
}
