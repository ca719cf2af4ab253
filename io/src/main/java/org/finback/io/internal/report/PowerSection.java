package org.finback.io.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.finback.PowerBalance;
import org.finback.io.internal.picture.Numerals;
import org.finback.io.internal.picture.Plot;
import org.finback.io.internal.picture.Scale;
import org.finback.io.internal.picture.Series;
import org.finback.io.internal.results.Run;

/** Where the power goes, part by part. */
final class PowerSection {
    private static final int MOST_PARTS = 7;

    private final Run run;
    private final String unit;
    private final List<Run.Sample> featured;

    private record Sink(String name, ToDoubleFunction<PowerBalance> power) {
        double share(Run.Sample sample) {
            return total(sample.power()) > 0 ? power.applyAsDouble(sample.power()) / total(sample.power()) : Double.NaN;
        }
    }

    PowerSection(Run run, String unit) {
        this.run = run;
        this.unit = unit;
        featured = run.samples().stream().filter(Run.Sample::featured).toList();
    }

    void addTo(Page page) {
        page.section("Power");
        List<Sink> sinks = sinks();
        if (sinks.isEmpty()) {
            page.text("No wall absorbs and no sound can leave, so the device takes no power.");
            return;
        }
        if (run.samples().size() > Spectra.MOST_TABULATED) {
            double[] frequencies =
                    run.samples().stream().mapToDouble(Run.Sample::frequency).toArray();
            List<Series> curves = sinks.stream()
                    .map(sink -> new Series(
                            sink.name,
                            frequencies,
                            run.samples().stream()
                                    .mapToDouble(sample -> 100 * sink.share(sample))
                                    .toArray()))
                    .toList();
            String title = "Where the power goes"
                    + (frequencies.length < run.frequencies().length
                            ? ", at " + frequencies.length + " of the frequencies"
                            : "");
            page.figure(
                    "plot-power",
                    Spectra.plot(run, title, Scale.share("Share of the power supplied"), curves, Plot.WIDE, 260));
        }
        List<String> header = row("", sample -> Numerals.hertz(sample.frequency()));
        page.table(
                "Shares of the power supplied",
                header,
                sinks.stream()
                        .map(sink -> this.<Object>row(sink.name, sample -> new Page.Share(sink.share(sample))))
                        .toList());
        page.table(
                "The balance",
                header,
                List.of(
                        watts("supplied", PowerBalance::supplied),
                        watts("leaving by terminals or radiated", power -> total(power) - power.absorbed()),
                        watts(
                                "lost to viscosity",
                                power -> power.losses().stream()
                                        .mapToDouble(PowerBalance.Loss::viscous)
                                        .sum()),
                        watts(
                                "lost to heat conduction or into walls",
                                power -> power.losses().stream()
                                        .mapToDouble(PowerBalance.Loss::thermal)
                                        .sum()),
                        watts("unaccounted for, a check on the solve", PowerBalance::residual)));
    }

    /** The ways out, the parts that absorb most, and the other parts as one. */
    private List<Sink> sinks() {
        List<Sink> sinks = new ArrayList<>();
        for (String terminal : run.sweep().device().terminals()) {
            sinks.add(new Sink(
                    "leaves by " + terminal,
                    power -> Objects.requireNonNull(power.outgoing().get(terminal))));
        }
        if (run.scene().isOpen()) {
            sinks.add(new Sink("radiated", PowerBalance::radiated));
        }
        List<PowerBalance.Loss> parts = run.samples().get(0).power().losses();
        double[] weights = new double[parts.size()];
        for (Run.Sample sample : run.samples()) {
            double total = total(sample.power());
            for (int part = 0; total != 0 && part < weights.length; part++) {
                weights[part] += Math.abs(lost(sample.power(), part) / total);
            }
        }
        List<Integer> lossy = IntStream.range(0, parts.size())
                .filter(part -> weights[part] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(part -> -weights[part]))
                .toList();
        int named = lossy.size() <= MOST_PARTS + 1 ? lossy.size() : MOST_PARTS;
        lossy.subList(0, named)
                .forEach(part -> sinks.add(new Sink("lost in " + parts.get(part).part(), power -> lost(power, part))));
        List<Integer> rest = lossy.subList(named, lossy.size());
        if (!rest.isEmpty()) {
            sinks.add(new Sink(
                    "lost in " + rest.size() + " other parts",
                    power ->
                            rest.stream().mapToDouble(part -> lost(power, part)).sum()));
        }
        return sinks;
    }

    private List<String> watts(String name, ToDoubleFunction<PowerBalance> power) {
        return row(name, sample -> Numerals.of(power.applyAsDouble(sample.power()), 4) + " " + unit);
    }

    private <T> List<T> row(T name, Function<Run.Sample, T> cell) {
        List<T> row = new ArrayList<>(List.of(name));
        featured.forEach(sample -> row.add(cell.apply(sample)));
        return row;
    }

    private static double lost(PowerBalance power, int part) {
        return power.losses().get(part).viscous() + power.losses().get(part).thermal();
    }

    /** All that is accounted for. */
    private static double total(PowerBalance power) {
        return power.supplied() - power.residual();
    }
}
