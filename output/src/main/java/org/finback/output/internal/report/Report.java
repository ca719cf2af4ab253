package org.finback.output.internal.report;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.finback.FittedResonances;
import org.finback.PartSummary;
import org.finback.Sweep;
import org.finback.core.Medium;
import org.finback.core.Wall;
import org.finback.coupling.internal.layout.Layout;
import org.finback.output.internal.files.OutputFolder;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.results.NumberFiles;
import org.finback.output.internal.results.Run;
import org.finback.output.internal.results.Summary;
import org.finback.output.internal.scene.DeviceDrawing;
import org.finback.output.internal.scene.FieldMaps;
import org.finback.output.internal.scene.SpaceDrawing;
import org.finback.subdomains.internal.part.Footprint;

/** A run's page, and each of its figures as a file. */
public final class Report {
    public static final String NAME = "report.html";

    private static final List<String> OF_FIELDS = List.of("Field", "Velocity", "Directivity", "Power");

    private final Summary summary;
    private final Run run;
    private final Sweep sweep;
    private final Layout layout;
    private final Page page;

    private Report(Summary summary, Map<String, Plot> earlier) {
        this.summary = summary;
        run = summary.run();
        sweep = run.sweep();
        layout = sweep.device().layout();
        page = new Page(
                sweep.device().name().isBlank() ? "Results" : sweep.device().name(), subtitle(), earlier);
    }

    /**
     * The whole page.
     *
     * @param others the names of the run's other files, which it links to
     * @param earlier plots to show faintly behind those with the same keys
     */
    public static Page page(Summary summary, List<String> others, Map<String, Plot> earlier) {
        var report = new Report(summary, earlier);
        report.compose(
                () -> report.run
                        .resonances()
                        .filter(search -> !search.found().isEmpty())
                        .ifPresent(report::resonances),
                report::fields);
        Page page = report.page;
        page.section("Files");
        page.text(
                "These lie beside this page, which needs none of them. Amplitudes are peak values with the time factor exp(+iωt); levels are of the RMS pressure, re 20 µPa.");
        page.links(
                Stream.concat(others.stream(), pictures(page).keySet().stream()).toList());
        return page;
    }

    /** The sections that need no field. Those of a former page stand in for the others. */
    public static Page curves(Summary summary, Map<String, Plot> earlier, Page former) {
        var report = new Report(summary, earlier);
        Page page = report.page;
        report.compose(
                () -> page.standIn(former, "Resonances"),
                () -> OF_FIELDS.forEach(heading -> page.standIn(former, heading)));
        page.standIn(former, "Files");
        return page;
    }

    /** Each figure of a page as a file. */
    public static Map<String, OutputFolder.Content> pictures(Page page) {
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        page.figures().forEach((key, figure) -> {
            if (figure instanceof FieldMaps) {
                files.put(key + ".png", file -> Files.write(file, figure.png()));
            } else {
                files.put(key + ".svg", file -> Files.writeString(file, page.svg(key, figure)));
            }
        });
        return files;
    }

    private void compose(Runnable resonances, Runnable fields) {
        if (!summary.warnings().isEmpty()) {
            page.section("Warnings");
            page.warnings(summary.warnings());
        }
        device();
        if (!layout.probes().isEmpty()) {
            new ProbeSection(run).addTo(page);
        }
        if (!layout.drivers().isEmpty()) {
            new DriverSection(run).addTo(page);
        }
        resonances.run();
        if (!layout.terminals().isEmpty()) {
            new TerminalSection(run).addTo(page);
        }
        if (run.isDriven()) {
            fields.run();
        }
        solve();
    }

    private void fields() {
        page.section("Field");
        page.text(
                "Solid is grey, and a moving wall is bold. A colour bar ends in a point where some values lie beyond it.");
        record Drawn(String key, FieldMaps maps, String svg) {}
        run.map(List.copyOf(NumberFiles.grids(run).entrySet()), grid -> {
                    var maps = new FieldMaps(grid.getValue());
                    return new Drawn(grid.getKey(), maps, maps.svg(grid.getKey()));
                })
                .forEach(drawn -> page.figure(drawn.key, drawn.maps, drawn.maps.readout(), drawn.svg));
        run.crossSection().ifPresent(section -> new VelocitySection(run, section).addTo(page));
        if (run.scene().isOpen()) {
            new DirectivitySection(run).addTo(page);
        }
        new PowerSection(run, summary.powerUnit()).addTo(page);
    }

    private void resonances(FittedResonances search) {
        page.section("Resonances");
        page.table(
                "Those that show in the results, with a Q of 1 or more"
                        + (run.leavesOut(search)
                                ? ", from " + Numerals.hertz(search.lowest()) + " to "
                                        + Numerals.hertz(search.highest()) + " only"
                                : ""),
                List.of("frequency", "Q"),
                search.found().stream()
                        .map(one -> List.of(
                                Numerals.hertz(one.frequency()),
                                Double.isFinite(one.quality()) ? Numerals.of(one.quality(), 4) : "no loss"))
                        .toList());
    }

    private String subtitle() {
        double[] frequencies = run.frequencies();
        String band = frequencies.length == 1
                ? ""
                : frequencies.length + " frequencies from " + Numerals.of(frequencies[0], 6) + " to ";
        return (run.isSpatial() ? "Three dimensions" : run.scene().isRound() ? "Body of revolution" : "Planar") + " · "
                + layout.parts().size() + (layout.parts().size() == 1 ? " part · " : " parts · ") + band
                + Numerals.hertz(frequencies[frequencies.length - 1]);
    }

    private void device() {
        page.section("Device");
        page.figure(
                "plot-device",
                run.isSpatial()
                        ? SpaceDrawing.of(layout, sweep.device().name())
                        : new DeviceDrawing(run.scene(), sweep.device().name()));
        Medium medium = layout.medium();
        double lowest = run.frequencies()[0];
        double highest = run.frequencies()[run.frequencies().length - 1];
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("speed of sound", Numerals.of(medium.soundSpeed(), 5) + " m/s");
        facts.put("density", Numerals.of(medium.density(), 4) + " kg/m³");
        facts.put(
                "wavelength at " + Numerals.hertz(highest),
                Numerals.of(medium.soundSpeed() / highest * run.scene().ruler().perMetre(), 3) + " "
                        + run.scene().ruler().symbol());
        facts.put(
                "viscous layer at " + Numerals.hertz(lowest),
                Numerals.of(1e3 * medium.viscousLayer(lowest), 3) + " mm");
        page.facts(facts);
        if (!run.isDriven()) {
            page.text(
                    "Nothing drives this device, so it has no field to show. Give a terminal a drive, give a wall a velocity, or add a source.");
        }
    }

    private void solve() {
        page.section("Solve");
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("maps built", String.valueOf(sweep.maps().built()));
        facts.put("from the cache", String.valueOf(sweep.maps().fromCache()));
        facts.put("interpolated", String.valueOf(sweep.maps().interpolated()));
        facts.put("time", Numerals.of(sweep.seconds(), 2) + " s");
        facts.put("tolerance", Numerals.of(sweep.heldTolerance(), 3));
        summary.findings()
                .modelError()
                .ifPresent(error -> facts.put("error of the wall model", Numerals.fixed(error, 2) + " dB"));
        summary.findings().observedError().ifPresent(error -> facts.put("observed error", Numerals.of(error, 2)));
        page.facts(facts);
        page.text(
                "A map is one part's response at its ports, at one frequency. Equal parts share one; a long sweep interpolates most.");
        List<List<?>> rows = new ArrayList<>();
        List<PartSummary> parts = sweep.parts();
        for (int index = 0; index < parts.size(); index++) {
            Footprint footprint = layout.parts().get(index).footprint();
            List<String> ports = footprint.ports().stream()
                    .map(port -> port.name() + " " + run.scene().ruler().length(port.width()))
                    .toList();
            List<String> walls =
                    footprint.walls().map(Wall::toString).distinct().toList();
            rows.add(List.of(
                    parts.get(index).name(),
                    listed(ports),
                    listed(walls)
                            + layout.parts()
                                    .get(index)
                                    .fill()
                                    .map(fill -> "; fill: " + fill)
                                    .orElse(""),
                    parts.get(index).formulation(),
                    parts.get(index).unknowns()));
        }
        page.table(
                "Parts",
                List.of(
                        "part",
                        "ports and their widths",
                        layout.parts().stream().anyMatch(part -> part.fill().isPresent()) ? "walls and fill" : "walls",
                        "formulation",
                        "unknowns"),
                rows);
    }

    private static String listed(List<String> items) {
        return items.isEmpty() ? "–" : String.join(", ", items);
    }
}
