package org.finback.output.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.finback.DriverResult;
import org.finback.output.internal.plot.Decibels;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;
import org.finback.output.internal.plot.Scale;
import org.finback.output.internal.plot.Series;
import org.finback.output.internal.results.Run;

/** Each driver's impedance, current and excursion. */
record DriverSection(Run run) {
    void addTo(Page page) {
        page.section("Drivers");
        if (run.frequencies().length > 1) {
            plot(
                    page,
                    "plot-driver-impedance",
                    "Electrical impedance",
                    Scale.linear("Magnitude", "Ω"),
                    driver -> driver.impedance().abs());
            plot(
                    page,
                    "plot-driver-phase",
                    "Phase of the electrical impedance",
                    Scale.phase(),
                    driver -> Decibels.phase(driver.impedance()));
            plot(
                    page,
                    "plot-driver-current",
                    "Current",
                    Scale.linear("Peak current", "mA"),
                    driver -> 1e3 * driver.current().abs());
            plot(
                    page,
                    "plot-driver-excursion",
                    "Excursion",
                    Scale.log("Peak excursion", "µm"),
                    driver -> 1e6 * driver.excursion().abs());
        }
        List<List<String>> rows = new ArrayList<>();
        run.sweep()
                .device()
                .drivers()
                .forEach((name, driver) -> rows.add(List.of(
                        name,
                        Numerals.of(driver.peakVolts() / Math.sqrt(2), 4) + " V",
                        driver.peakVolts() == 0
                                ? "–"
                                : extreme(name, result -> result.impedance().abs(), -1, " Ω"),
                        extreme(name, result -> 1e3 * result.current().abs(), 1, " mA"),
                        extreme(name, result -> 1e6 * result.excursion().abs(), 1, " µm"))));
        page.table(
                "Extremes",
                List.of("driver", "RMS voltage", "least impedance", "largest current", "largest excursion"),
                rows);
    }

    private double[] over(String name, ToDoubleFunction<DriverResult> quantity) {
        return run.over(index -> quantity.applyAsDouble(run.sweep().driver(index, name)));
    }

    private String extreme(String name, ToDoubleFunction<DriverResult> quantity, int sign, String unit) {
        double[] values = over(name, quantity);
        int place = IntStream.range(0, values.length)
                .reduce((best, index) -> sign * values[index] > sign * values[best] ? index : best)
                .orElseThrow();
        return Numerals.of(values[place], 4) + unit + " at " + Numerals.hertz(run.frequencies()[place]);
    }

    private void plot(Page page, String key, String title, Scale scale, ToDoubleFunction<DriverResult> quantity) {
        List<Series> curves = run.sweep().device().drivers().keySet().stream()
                .map(name -> new Series(name, run.frequencies(), over(name, quantity)))
                .toList();
        page.figure(key, Spectra.plot(run, title, scale, curves, Plot.NARROW, 220));
    }
}
