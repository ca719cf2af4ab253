package org.finback.output.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.finback.Scattering;
import org.finback.output.internal.files.FileNames;
import org.finback.output.internal.plot.Decibels;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.plot.Scale;
import org.finback.output.internal.plot.Series;
import org.finback.output.internal.results.Run;

/** Reflection, transmission, absorption and input impedance. */
final class TerminalSection {
    private static final int MOST_INLETS = 3;

    private final Run run;
    private final List<String> terminals;
    private final List<String> inlets;
    private final String lost;

    TerminalSection(Run run) {
        this.run = run;
        terminals = run.sweep().device().terminals();
        inlets = run.inlets().stream().limit(MOST_INLETS).toList();
        lost = run.scene().isOpen() ? "absorption and radiation" : "absorption";
    }

    void addTo(Page page) {
        page.section("Terminals");
        page.text("What becomes of a plane wave that enters by a terminal, with sources and moving walls at rest."
                + (inlets.size() < terminals.size() ? " The files have it for every terminal." : ""));
        if (run.frequencies().length > 1) {
            plots(page);
        }
        if (run.frequencies().length <= Spectra.MOST_TABULATED) {
            inlets.forEach(inlet -> table(page, inlet));
        }
    }

    private void plots(Page page) {
        List<String> stems = FileNames.stems(inlets);
        List<Series> losses = new ArrayList<>();
        List<Series> sizes = new ArrayList<>();
        List<Series> phases = new ArrayList<>();
        for (String inlet : inlets) {
            List<Series> shares =
                    new ArrayList<>(List.of(curve("reflection", scattering -> 100 * scattering.reflection(inlet))));
            shares.add(curve(lost, scattering -> 100 * scattering.absorption(inlet)));
            for (String outlet : others(inlet)) {
                shares.add(
                        curve("transmission to " + outlet, scattering -> 100 * scattering.transmission(inlet, outlet)));
                losses.add(curve(inlet + " to " + outlet, scattering -> scattering.transmissionLoss(inlet, outlet)));
            }
            page.figure(
                    "plot-from-" + stems.get(inlets.indexOf(inlet)),
                    Spectra.plot(
                            run,
                            "A wave that enters by " + inlet,
                            Scale.share("Share of its power"),
                            shares,
                            Plot.WIDE,
                            240));
            sizes.add(curve(inlet, scattering -> impedance(scattering, inlet).abs()));
            phases.add(curve(inlet, scattering -> Decibels.phase(impedance(scattering, inlet))));
        }
        if (!losses.isEmpty()) {
            page.figure(
                    "plot-transmission-loss",
                    Spectra.plot(
                            run,
                            "Transmission loss",
                            new Scale("Loss", "dB", Scale.Kind.LINEAR, 0.1, Double.POSITIVE_INFINITY),
                            losses,
                            Plot.WIDE,
                            220));
        }
        page.figure(
                "plot-impedance",
                Spectra.plot(run, "Input impedance", Scale.log("Magnitude over ρc/S", ""), sizes, Plot.NARROW, 200));
        page.figure(
                "plot-impedance-phase",
                Spectra.plot(run, "Phase of the input impedance", Scale.phase(), phases, Plot.NARROW, 200));
    }

    private void table(Page page, String inlet) {
        List<String> header = new ArrayList<>(List.of("frequency", "reflection", lost));
        others(inlet).forEach(outlet -> header.addAll(List.of("transmission to " + outlet, "loss")));
        header.add("input impedance over ρc/S");
        List<List<Object>> rows = new ArrayList<>();
        for (int index : run.order()) {
            Scattering scattering = run.sweep().scattering(index);
            List<Object> row = new ArrayList<>(
                    List.of(Numerals.hertz(run.sweep().frequencies().get(index))));
            row.add(new Page.Share(scattering.reflection(inlet)));
            row.add(new Page.Share(scattering.absorption(inlet)));
            for (String outlet : others(inlet)) {
                row.add(new Page.Share(scattering.transmission(inlet, outlet)));
                row.add(Numerals.fixed(scattering.transmissionLoss(inlet, outlet), 2) + " dB");
            }
            Complex impedance = impedance(scattering, inlet);
            row.add(Numerals.of(impedance.abs(), 4) + " at " + Numerals.fixed(Decibels.phase(impedance), 1) + "°");
            rows.add(row);
        }
        page.table("A wave that enters by " + inlet, header, rows);
    }

    private List<String> others(String inlet) {
        return terminals.stream().filter(terminal -> !terminal.equals(inlet)).toList();
    }

    private Series curve(String name, ToDoubleFunction<Scattering> quantity) {
        return new Series(
                name,
                run.frequencies(),
                run.over(index -> quantity.applyAsDouble(run.sweep().scattering(index))));
    }

    private static Complex impedance(Scattering scattering, String terminal) {
        return scattering.inputImpedance(terminal).divide(scattering.referenceImpedance(terminal));
    }
}
