package org.finback.output.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.finback.Sweep;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.curve.Bounds;
import org.finback.coupling.internal.layout.Layout;
import org.finback.output.internal.plot.Decibels;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.plot.Scale;
import org.finback.output.internal.plot.Series;
import org.finback.output.internal.results.Run;
import org.finback.output.internal.scene.Ruler;

/** Level and phase at the probes. */
final class ProbeSection {
    /** A probe that stays so many dB under the loudest holds only rounding errors. */
    private static final double SILENCE = 240;

    private final Run run;
    private final Sweep sweep;
    private final List<Layout.Probe> probes;

    ProbeSection(Run run) {
        this.run = run;
        sweep = run.sweep();
        probes = sweep.device().layout().probes();
    }

    void addTo(Page page) {
        page.section("Probes");
        List<Series> all = probes.stream()
                .map(probe -> new Series(
                        probe.name(),
                        run.frequencies(),
                        run.over(index -> Decibels.level(sweep.pressure(index, probe.name())))))
                .toList();
        double floor = all.stream().mapToDouble(ProbeSection::highest).max().orElseThrow() - SILENCE;
        List<Series> levels = new ArrayList<>();
        List<Series> phases = new ArrayList<>();
        List<String> silent = new ArrayList<>();
        for (int index = 0; index < probes.size(); index++) {
            if (highest(all.get(index)) > floor) {
                levels.add(all.get(index));
                phases.add(phase(probes.get(index)));
            } else {
                silent.add(probes.get(index).name());
            }
        }
        if (!silent.isEmpty()) {
            page.text("Silent at every frequency: " + String.join(", ", silent) + ".");
        }
        if (!levels.isEmpty() && run.frequencies().length > 1) {
            page.figure(
                    "plot-level",
                    Spectra.plot(
                            run,
                            "Level at the probes",
                            Scale.decibels("Sound pressure level re 20 µPa", "dB"),
                            levels,
                            Plot.WIDE,
                            320));
            page.figure("plot-phase", Spectra.plot(run, "Phase at the probes", Scale.phase(), phases, Plot.WIDE, 200));
            if (run.hasTransfer()) {
                List<Series> impedances = levels.stream()
                        .map(level -> new Series(
                                level.name(),
                                run.frequencies(),
                                run.over(index -> sweep.transferImpedance(index, level.name())
                                        .orElseThrow()
                                        .abs())))
                        .toList();
                page.figure(
                        "plot-transfer-impedance",
                        Spectra.plot(
                                run,
                                "Transfer impedance",
                                Scale.log("Pressure over the driving flow", "Pa·s/m³"),
                                impedances,
                                Plot.WIDE,
                                220));
            }
        }
        table(page, all);
    }

    /** A distant probe's phase turns too fast to follow, so its time of flight from the device is taken out. */
    private Series phase(Layout.Probe probe) {
        Bounds bodies = run.scene().bodies();
        var middle = new Point((bodies.minX() + bodies.maxX()) / 2, (bodies.minY() + bodies.maxY()) / 2);
        double delay = run.scene().shows(probe.position()) || run.frequencies().length <= Spectra.MOST_TABULATED
                ? 0
                : Point3.of(middle).distance(probe.place())
                        / sweep.device().medium().soundSpeed();
        String name =
                delay == 0 ? probe.name() : probe.name() + ", less " + Numerals.of(1e3 * delay, 4) + " ms of flight";
        return new Series(name, run.frequencies(), run.over(index -> {
            Complex pressure = sweep.pressure(index, probe.name());
            Complex advance = ComplexUtils.polar2Complex(
                    1, 2 * Math.PI * sweep.frequencies().get(index) * delay);
            return pressure.abs() == 0 ? Double.NaN : Decibels.phase(pressure.multiply(advance));
        }));
    }

    private String position(Layout.Probe probe) {
        Ruler ruler = run.scene().ruler();
        return run.scene().slice().isPresent() ? ruler.position(probe.place()) : ruler.position(probe.position());
    }

    private void table(Page page, List<Series> levels) {
        double[] frequencies = run.frequencies();
        boolean few = frequencies.length <= Spectra.MOST_TABULATED;
        List<String> header = new ArrayList<>(List.of("probe", "position"));
        header.addAll(
                few ? Arrays.stream(frequencies).mapToObj(Numerals::hertz).toList() : List.of("lowest", "highest"));
        List<List<String>> rows = new ArrayList<>();
        for (int probe = 0; probe < probes.size(); probe++) {
            String name = probes.get(probe).name();
            double[] level = levels.get(probe).y();
            List<String> row = new ArrayList<>(List.of(name, position(probes.get(probe))));
            int lowest = 0;
            int highest = 0;
            for (int index = 0; index < level.length; index++) {
                lowest = level[index] < level[lowest] ? index : lowest;
                highest = level[index] > level[highest] ? index : highest;
            }
            for (int index : few ? IntStream.range(0, level.length).toArray() : new int[] {lowest, highest}) {
                String detail = few
                        ? ", " + Numerals.fixed(Decibels.phase(sweep.pressure(run.order()[index], name)), 1) + "°"
                        : " at " + Numerals.hertz(frequencies[index]);
                row.add(Double.isFinite(level[index]) ? Numerals.fixed(level[index], 2) + " dB" + detail : "silent");
            }
            rows.add(row);
        }
        page.table(few ? "Level and phase" : "Range of the level", header, rows);
    }

    private static double highest(Series levels) {
        return Arrays.stream(levels.y()).max().orElseThrow();
    }
}
