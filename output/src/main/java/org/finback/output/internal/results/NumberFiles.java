package org.finback.output.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            files.put("far-field.csv", file -> FieldFiles.farField(run, file));
            files.put("polar.csv", file -> FieldFiles.polar(run, file));
        }
        grids(run).forEach((stem, grid) -> files.put(stem + ".vtk", file -> FieldFiles.vtk(grid, file)));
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

    /** The fields on grids, by the stems of their files' names, such as {@code field-857_5hz}. */
    public static Map<String, FieldGrid> grids(Run run) {
        List<FieldGrid> grids =
                run.samples().stream().flatMap(sample -> sample.grid().stream()).toList();
        List<String> stems = FileNames.stems(grids.stream()
                .map(grid -> BigDecimal.valueOf(grid.frequency())
                        .round(new MathContext(6))
                        .stripTrailingZeros())
                .map(frequency -> frequency.toPlainString().replace('.', '_') + "hz")
                .toList());
        Map<String, FieldGrid> named = new LinkedHashMap<>();
        for (int index = 0; index < grids.size(); index++) {
            named.put("field-" + stems.get(index), grids.get(index));
        }
        return named;
    }
}
