package org.finback.output.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.finback.Sweep;
import org.finback.core.Driver;
import org.finback.core.internal.text.Phrases;
import org.finback.output.internal.files.FileNames;
import org.finback.output.internal.files.OutputFolder;
import org.finback.output.internal.scene.FieldGrid;

/** Which files of numbers a run has, and what they are called. */
public final class NumberFiles {
    private NumberFiles() {}

    /** All but the summary. */
    public static Map<String, OutputFolder.Content> of(Run run) {
        Sweep sweep = run.sweep();
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("probes.csv", file -> ProbeFiles.table(sweep, file));
        List<String> probes = List.copyOf(sweep.device().probes().keySet());
        List<String> stems = FileNames.stems(probes);
        for (int index = 0; index < probes.size(); index++) {
            String probe = probes.get(index);
            files.put(
                    "probe-" + stems.get(index) + ".frd",
                    file -> ProbeFiles.frd(
                            run, "probe " + probe, place -> sweep.pressure(run.order()[place], probe), file));
        }
        if (run.hasTransfer()) {
            files.put("transfer-impedance.csv", file -> ProbeFiles.transfer(sweep, file));
        }
        run.resonances()
                .ifPresent(search -> files.put("resonances.csv", file -> ProbeFiles.resonances(search.found(), file)));
        addDrivers(run, files);
        int terminals = sweep.device().terminals().size();
        if (terminals > 0) {
            files.put("scattering.csv", file -> TerminalFiles.scattering(sweep, file));
            files.put("terminals.csv", file -> TerminalFiles.terminals(sweep, file));
            files.put("network.s" + terminals + "p", file -> Touchstone.write(TerminalNetwork.of(run), file));
        }
        if (terminals > 1) {
            files.put("transmission.csv", file -> TerminalFiles.transmission(sweep, file));
        }
        if (!run.samples().isEmpty()) {
            files.put("power.csv", file -> FieldFiles.power(run, file));
        }
        if (!run.patterns().isEmpty()) {
            addAngles(run, files);
            files.put("directivity.csv", file -> FieldFiles.directivity(run, file));
            files.put("far-field.csv", file -> FieldFiles.farField(run.patterns(), file));
            files.put("polar.csv", file -> FieldFiles.polar(run.patterns(), file));
        }
        if (!run.verticalPatterns().isEmpty()) {
            files.put("far-field-vertical.csv", file -> FieldFiles.farField(run.verticalPatterns(), file));
            files.put("polar-vertical.csv", file -> FieldFiles.polar(run.verticalPatterns(), file));
        }
        shown(run)
                .forEach((stem, sample) -> files.put(
                        stem + ".vtk",
                        run.isSpatial()
                                ? file -> run.volume().write(sample.frequency(), sample.volume(), file)
                                : file -> FieldFiles.vtk(sample.grids().get(0), file)));
        return files;
    }

    private static void addDrivers(Run run, Map<String, OutputFolder.Content> files) {
        Map<String, Driver> drivers = run.sweep().device().drivers();
        if (!drivers.isEmpty()) {
            files.put("drivers.csv", file -> DriverFiles.table(run.sweep(), file));
        }
        List<String> driven = drivers.entrySet().stream()
                .filter(driver -> driver.getValue().peakVolts() != 0)
                .map(Map.Entry::getKey)
                .toList();
        List<String> stems = FileNames.stems(driven);
        for (int index = 0; index < driven.size(); index++) {
            String name = driven.get(index);
            files.put("driver-" + stems.get(index) + ".zma", file -> DriverFiles.zma(run, name, file));
        }
    }

    private static void addAngles(Run run, Map<String, OutputFolder.Content> files) {
        for (int index = 0; index < run.angles().size(); index++) {
            int angle = index;
            String degrees = Phrases.number(run.angles().get(index));
            files.put(
                    "angle_" + degrees.replace('.', '_') + ".frd",
                    file -> ProbeFiles.frd(
                            run,
                            "the far field at " + degrees + " degrees, referred to 1 m",
                            place -> run.patterns().get(place).asked().get(angle),
                            file));
        }
    }

    /** The samples that have fields, by the stems of their files' names, such as {@code field-857_5hz}. */
    private static Map<String, Run.Sample> shown(Run run) {
        List<Run.Sample> samples = run.samples().stream()
                .filter(sample -> !sample.grids().isEmpty())
                .toList();
        List<String> stems = FileNames.stems(samples.stream()
                .map(sample -> BigDecimal.valueOf(sample.frequency())
                        .round(new MathContext(6))
                        .stripTrailingZeros())
                .map(frequency -> frequency.toPlainString().replace('.', '_') + "hz")
                .toList());
        Map<String, Run.Sample> named = new LinkedHashMap<>();
        IntStream.range(0, samples.size()).forEach(index -> named.put("field-" + stems.get(index), samples.get(index)));
        return named;
    }

    /** The fields on grids, by those stems. That of a slice ends in its two axes. */
    public static Map<String, FieldGrid> grids(Run run) {
        Map<String, FieldGrid> named = new LinkedHashMap<>();
        shown(run)
                .forEach((stem, sample) -> sample.grids()
                        .forEach(grid -> named.put(
                                stem
                                        + grid.scene()
                                                .slice()
                                                .map(slice -> "-x" + slice.up())
                                                .orElse(""),
                                grid)));
        return named;
    }
}
