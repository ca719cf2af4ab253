package org.finback.output.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.finback.PowerBalance;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.plot.Scale;
import org.finback.output.internal.plot.Series;
import org.finback.output.internal.results.Run;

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
        List<List<String>> balance = new ArrayList<>(List.of(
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
                                .sum())));
        if (!first().fills().isEmpty()) {
            balance.add(watts("lost in fills", power -> sum(power.fills())));
        }
        if (!first().screens().isEmpty()) {
            balance.add(watts("lost in screens", power -> sum(power.screens())));
        }
        if (!first().coils().isEmpty()) {
            balance.add(watts("lost in coils and suspensions", power -> sum(power.coils()) + sum(power.suspensions())));
        }
        balance.add(watts("unaccounted for, a check on the solve", PowerBalance::residual));
        page.table("The balance", header, balance);
    }

    /** The ways out, the walls, fills and screens that absorb most, and the others as one. */
    private List<Sink> sinks() {
        List<Sink> sinks = new ArrayList<>();
        for (String terminal : run.sweep().device().terminals()) {
            sinks.add(new Sink(
                    "leaves by " + terminal,
                    power -> Objects.requireNonNull(power.outgoing().get(terminal))));
        }
        if (run.scene().isOpen() || first().radiated() != 0) {
            sinks.add(new Sink("radiated", PowerBalance::radiated));
        }
        List<Sink> absorbers = new ArrayList<>();
        IntStream.range(0, first().losses().size())
                .forEach(part -> absorbers.add(
                        new Sink("lost in " + first().losses().get(part).part(), power -> lost(power, part))));
        first().fills()
                .keySet()
                .forEach(part -> absorbers.add(new Sink(
                        "lost in the fill of " + part, power -> power.fills().getOrDefault(part, 0.0))));
        first().screens()
                .keySet()
                .forEach(joint -> absorbers.add(new Sink(
                        "lost in the screen at " + joint,
                        power -> power.screens().getOrDefault(joint, 0.0))));
        first().coils().keySet().forEach(driver -> {
            absorbers.add(new Sink(
                    "lost in the coil of " + driver, power -> power.coils().getOrDefault(driver, 0.0)));
            absorbers.add(new Sink(
                    "lost in the suspension of " + driver,
                    power -> power.suspensions().getOrDefault(driver, 0.0)));
        });
        double[] totals = run.samples().stream()
                .mapToDouble(sample -> total(sample.power()))
                .toArray();
        double[] weights = absorbers.stream()
                .mapToDouble(sink -> IntStream.range(0, totals.length)
                        .filter(sample -> totals[sample] != 0)
                        .mapToDouble(sample -> Math.abs(sink.power.applyAsDouble(
                                        run.samples().get(sample).power())
                                / totals[sample]))
                        .sum())
                .toArray();
        List<Sink> lossy = IntStream.range(0, weights.length)
                .filter(index -> weights[index] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -weights[index]))
                .map(absorbers::get)
                .toList();
        int named = lossy.size() <= MOST_PARTS + 1 ? lossy.size() : MOST_PARTS;
        sinks.addAll(lossy.subList(0, named));
        List<Sink> rest = lossy.subList(named, lossy.size());
        if (!rest.isEmpty()) {
            sinks.add(new Sink(
                    "lost in " + rest.size() + " other parts",
                    power -> rest.stream()
                            .mapToDouble(sink -> sink.power.applyAsDouble(power))
                            .sum()));
        }
        return sinks;
    }

    private PowerBalance first() {
        return run.samples().get(0).power();
    }

    private static double sum(Map<String, Double> powers) {
        return powers.values().stream().mapToDouble(Double::doubleValue).sum();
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
